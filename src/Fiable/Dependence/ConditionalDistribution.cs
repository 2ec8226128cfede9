using Fiable.Distributions;
using Fiable.Formulas;

namespace Fiable.Dependence;

/// <summary>A distribution whose parameters are formulas of other variables.</summary>
/// <param name="Parameters">The formulas.</param>
/// <param name="Create">
/// Makes the distribution from their values. Where it throws <see cref="ArgumentException"/>, the variable has no value.
/// </param>
internal sealed record ConditionalDistribution(IReadOnlyList<Formula> Parameters, Func<IReadOnlyList<double>, Distribution> Create)
{
    /// <summary>The same distribution as one formula, where it has one. That runs on whole blocks and has exact derivatives.</summary>
    public ConditionalForm? Form { get; init; }

    /// <summary>The distribution for these values of the parameters, or null if they are impossible.</summary>
    public Distribution? At(double[] values)
    {
        try
        {
            return Array.Exists(values, double.IsNaN) ? null : Create(values);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }
}

/// <summary>A conditional variable as a formula of other variables and of <see cref="Variate"/>, in which it rises.</summary>
/// <param name="Standard">The distribution of the variate.</param>
/// <param name="Value">The formula. It is NaN where the parameters are impossible.</param>
internal sealed record ConditionalForm(Distribution Standard, Formula Value)
{
    /// <summary>The name of the variate, which no formula can spell.</summary>
    public const string Variate = "(standard variate)";
}

/// <summary>One variable as the transformation sees it: with a distribution of its own, or a conditional one.</summary>
internal sealed record Marginal(string Name, Distribution? Distribution, ConditionalDistribution? Conditional);

/// <summary>Variables, by index, of which each pair has this Pearson correlation.</summary>
internal sealed record CorrelatedGroup(IReadOnlyList<int> Members, double Rho);
