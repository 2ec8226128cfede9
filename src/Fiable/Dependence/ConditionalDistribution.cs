using Fiable.Distributions;
using Fiable.Formulas;

namespace Fiable.Dependence;

/// <summary>A distribution whose parameters are formulas of other variables.</summary>
/// <param name="Parameters">The formulas.</param>
/// <param name="Create">Makes the distribution from their values. Where it throws <see cref="ArgumentException"/>, the variable has no value.</param>
internal sealed record ConditionalDistribution(IReadOnlyList<Formula> Parameters, Func<IReadOnlyList<double>, Distribution> Create);

/// <summary>One variable as the transformation sees it: with a distribution of its own, or a conditional one.</summary>
internal sealed record Marginal(string Name, Distribution? Distribution, ConditionalDistribution? Conditional);

/// <summary>Variables, by index, of which each pair has this Pearson correlation.</summary>
internal sealed record CorrelatedGroup(IReadOnlyList<int> Members, double Rho);
