using Fiable.Formulas;

namespace Fiable;

/// <summary>One way to fail: it fails where its value is zero or less, or NaN.</summary>
public sealed class LimitState
{
    private const double DefaultCost = 1e-7;

    /// <summary>A limit state given by a formula.</summary>
    public LimitState(string name, Formula formula)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(formula);
        Name = name;
        Formula = formula;
    }

    /// <summary>The name by which results know it.</summary>
    public string Name { get; }

    /// <summary>Its value.</summary>
    public Formula Formula { get; }

    /// <summary>Variables that come with it, such as a structure's scatter. A problem adds them to its own.</summary>
    internal IReadOnlyList<Variable> OwnVariables { get; init; } = [];

    internal IReadOnlyList<Correlation> OwnCorrelations { get; init; } = [];

    /// <summary>What it knows beyond its value. Methods ask this for the optional interfaces that they can use.</summary>
    internal object? Knowledge { get; init; }

    /// <summary>A limit state computed by a delegate, which several threads may call at once.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="variables">The variables that it reads.</param>
    /// <param name="function">Its value at one point.</param>
    /// <param name="cost">Rough time for one point, if that is long: methods then spare evaluations.</param>
    public static LimitState ByPoint(string name, IEnumerable<Variable> variables, Func<Point, double> function, TimeSpan? cost = null)
    {
        ArgumentNullException.ThrowIfNull(function);
        return ByBlock(name, variables, Evaluate, cost);

        void Evaluate(PointBlock points, Span<double> values)
        {
            for (var row = 0; row < values.Length; row++)
            {
                values[row] = function(new Point(points, row));
            }
        }
    }

    /// <summary>A limit state computed a block at a time by a delegate, which several threads may call at once.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="variables">The variables that it reads.</param>
    /// <param name="function">Its values at many points.</param>
    /// <param name="cost">Rough time for one point, if that is long: methods then spare evaluations.</param>
    public static LimitState ByBlock(string name, IEnumerable<Variable> variables, BlockFunction function, TimeSpan? cost = null)
    {
        ArgumentNullException.ThrowIfNull(variables);
        ArgumentNullException.ThrowIfNull(function);
        List<Variable> inputs = [.. variables.Distinct()];
        var source = new DelegateSource(inputs, function, Math.Max(cost?.TotalSeconds ?? 0, DefaultCost));
        return new(name, Formula.Call(source, inputs.Select(variable => (Formula)variable)).Response(name));
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
