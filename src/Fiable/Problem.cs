using Fiable.Dependence;
using Fiable.Formulas;

namespace Fiable;

/// <summary>What is uncertain, and what counts as failure. Immutable.</summary>
public sealed class Problem
{
    /// <summary>Seconds a point from which evaluations are worth sparing.</summary>
    private const double CostlyFrom = 0.02;

    /// <summary>A problem with one limit state, computed by a delegate that several threads may call at once.</summary>
    /// <exception cref="ArgumentException">Two variables share a name, or the correlations are impossible.</exception>
    public Problem(IReadOnlyList<Variable> variables, Func<Point, double> limitState, IReadOnlyList<Correlation>? correlations = null)
        : this(variables, LimitState.ByPoint("g", variables, limitState), correlations)
    {
    }

    /// <summary>A problem with one limit state or a system of them.</summary>
    /// <exception cref="ArgumentException">A name is unknown or used twice, or the correlations are impossible.</exception>
    public Problem(IReadOnlyList<Variable> variables, Failure failure, IReadOnlyList<Correlation>? correlations = null)
        : this(variables, failure, correlations, null)
    {
    }

    private Problem(IReadOnlyList<Variable> variables, Failure failure, IReadOnlyList<Correlation>? correlations, Transform? transform)
    {
        ArgumentNullException.ThrowIfNull(variables);
        ArgumentNullException.ThrowIfNull(failure);
        Failure = failure;
        LimitStates = [.. failure.Leaves.Distinct()];
        Variables = [.. variables.Concat(LimitStates.SelectMany(state => state.OwnVariables)).Distinct()];
        Correlations = [.. (correlations ?? []).Concat(LimitStates.SelectMany(state => state.OwnCorrelations)).Distinct()];
        VariableNames = [.. Variables.Select(variable => variable.Name)];
        RefuseRepeats(VariableNames, "variables");
        RefuseRepeats(LimitStates.Select(state => state.Name), "limit states");
        List<Formula> formulas = [.. LimitStates.Select(state => state.Formula)];
        Program = new FormulaProgram(formulas, VariableNames);
        Transform = transform
            ?? new Transform([.. Variables.Select(variable => variable.Marginal)], Groups(), Formula.NamesIn(formulas).ToHashSet());
    }

    /// <summary>The variables given, then those that come with the limit states.</summary>
    public IReadOnlyList<Variable> Variables { get; }

    /// <summary>The correlations between variables.</summary>
    public IReadOnlyList<Correlation> Correlations { get; }

    /// <summary>The limit states that <see cref="Failure"/> names.</summary>
    public IReadOnlyList<LimitState> LimitStates { get; }

    /// <summary>How the limit states make the system fail.</summary>
    public Failure Failure { get; }

    internal IReadOnlyList<string> VariableNames { get; }

    internal Transform Transform { get; }

    /// <summary>The limit states, compiled: from the variables to one output each.</summary>
    internal FormulaProgram Program { get; }

    internal int Dimension => Transform.Dimension;

    /// <summary>Rough seconds a point.</summary>
    internal double Cost => Program.Cost + (Dimension * 2e-9);

    internal bool IsCostly => Cost >= CostlyFrom;

    /// <summary>Another failure in the same standard normal space. It may use only variables that this problem uses.</summary>
    internal Problem Sibling(Failure failure) => new(Variables, failure, Correlations, Transform);

    /// <summary>One value a variable, keyed by name in the variables' order.</summary>
    internal IReadOnlyDictionary<string, double> ByName(IReadOnlyList<double> values) =>
        new OrderedDictionary<string, double>(VariableNames.Zip(values, KeyValuePair.Create));

    private static void RefuseRepeats(IEnumerable<string> names, string what)
    {
        var seen = new HashSet<string>();
        if (names.FirstOrDefault(name => !seen.Add(name)) is { } repeated)
        {
            throw new ArgumentException($"Two {what} are called '{repeated}'.");
        }
    }

    private List<CorrelatedGroup> Groups()
    {
        var indexOf = Variables.Index().ToDictionary(variable => variable.Item, variable => variable.Index);
        return [.. Correlations.Select(correlation => new CorrelatedGroup([.. correlation.Variables.Select(IndexOf)], correlation.Rho))];

        int IndexOf(Variable variable) => indexOf.TryGetValue(variable, out var index) ? index
            : throw new ArgumentException($"A correlation names '{variable}', which is not a variable of the problem.");
    }
}
