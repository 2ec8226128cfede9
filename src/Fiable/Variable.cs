using Fiable.Dependence;
using Fiable.Distributions;
using Fiable.Formulas;

namespace Fiable;

/// <summary>An uncertain quantity: a name and a distribution.</summary>
public sealed class Variable
{
    /// <summary>A variable with a distribution of its own.</summary>
    public Variable(string name, Distribution distribution)
        : this(new Marginal(name, distribution ?? throw new ArgumentNullException(nameof(distribution)), null))
    {
    }

    internal Variable(Marginal marginal)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(marginal.Name, "name");
        Marginal = marginal;
    }

    /// <summary>The name by which formulas and results know it. Case matters.</summary>
    public string Name => Marginal.Name;

    /// <summary>The distribution, or null if it is conditional on other variables.</summary>
    public Distribution? Distribution => Marginal.Distribution;

    internal Marginal Marginal { get; }

    /// <summary>The variable as a formula.</summary>
    public static implicit operator Formula(Variable variable) =>
        Formula.Name((variable ?? throw new ArgumentNullException(nameof(variable))).Name);

    /// <summary>The sum, as a formula.</summary>
    public static Formula operator +(Variable left, Formula right) => (Formula)left + right;

    /// <summary>The sum, as a formula.</summary>
    public static Formula operator +(double left, Variable right) => left + (Formula)right;

    /// <summary>The difference, as a formula.</summary>
    public static Formula operator -(Variable left, Formula right) => (Formula)left - right;

    /// <summary>The difference, as a formula.</summary>
    public static Formula operator -(double left, Variable right) => left - (Formula)right;

    /// <summary>The product, as a formula.</summary>
    public static Formula operator *(Variable left, Formula right) => (Formula)left * right;

    /// <summary>The product, as a formula.</summary>
    public static Formula operator *(double left, Variable right) => left * (Formula)right;

    /// <summary>The quotient, as a formula.</summary>
    public static Formula operator /(Variable left, Formula right) => (Formula)left / right;

    /// <summary>The quotient, as a formula.</summary>
    public static Formula operator /(double left, Variable right) => left / (Formula)right;

    /// <summary>The negative, as a formula.</summary>
    public static Formula operator -(Variable value) => -(Formula)value;

    /// <summary>A variable whose distribution depends on other variables (the Rosenblatt transformation).</summary>
    /// <param name="name">Its name.</param>
    /// <param name="parameters">Formulas of other variables.</param>
    /// <param name="distribution">Makes the distribution from the values of <paramref name="parameters"/>, in their order.</param>
    public static Variable Conditional(string name, IEnumerable<Formula> parameters, Func<IReadOnlyList<double>, Distribution> distribution)
    {
        ArgumentNullException.ThrowIfNull(parameters);
        ArgumentNullException.ThrowIfNull(distribution);
        return new(new Marginal(name, null, new ConditionalDistribution([.. parameters], distribution)));
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
