namespace Fiable;

/// <summary>The Pearson correlation of the variables themselves, between every pair of a group.</summary>
public sealed class Correlation
{
    /// <summary>Gives each pair of two or more <paramref name="variables"/> the correlation <paramref name="rho"/>, from −1 to 1.</summary>
    public Correlation(IEnumerable<Variable> variables, double rho)
    {
        ArgumentNullException.ThrowIfNull(variables);
        Variables = [.. variables];
        if (Variables.Count < 2 || Variables.Distinct().Count() < Variables.Count)
        {
            throw new ArgumentException("A correlation is between two or more different variables.", nameof(variables));
        }

        Rho = Math.Abs(rho) <= 1 ? rho : throw new ArgumentException("A correlation lies from -1 to 1.", nameof(rho));
    }

    /// <summary>The group.</summary>
    public IReadOnlyList<Variable> Variables { get; }

    /// <summary>The correlation of each pair.</summary>
    public double Rho { get; }
}
