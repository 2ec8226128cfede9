using Fiable.Distributions;

namespace Fiable.Design;

/// <summary>
/// Runs of one problem over lists of values, all with the same random numbers, each starting from what its neighbour found.
/// </summary>
public sealed class Sweep
{
    private Sweep(IReadOnlyList<Trial> runs) => Runs = runs;

    /// <summary>The runs in order, the last constant changing fastest. After a cancellation, those that had begun.</summary>
    public IReadOnlyList<Trial> Runs { get; }

    /// <summary>One run for each value of a constant.</summary>
    /// <param name="problemAt">The problem for a value.</param>
    /// <param name="values">The values.</param>
    /// <param name="method">The method of each run.</param>
    /// <param name="options">The target error, seed and limits of each run.</param>
    /// <param name="cancellation">Stops the work, keeping the runs so far.</param>
    /// <exception cref="AnalysisException">No value gives a result.</exception>
    public static Sweep Run(
        Func<double, Problem> problemAt, IEnumerable<double> values,
        Method? method = null, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problemAt);
        return Over(point => problemAt(point[0]), [Checked(values)], method, options, cancellation);
    }

    /// <summary>One run for each pair of values of two constants. Otherwise as for one constant.</summary>
    public static Sweep Run(
        Func<double, double, Problem> problemAt, IEnumerable<double> first, IEnumerable<double> second,
        Method? method = null, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problemAt);
        return Over(point => problemAt(point[0], point[1]), [Checked(first), Checked(second)], method, options, cancellation);
    }

    /// <summary>A fragility curve: one run with <paramref name="variable"/> held at each value. Otherwise as for a constant.</summary>
    /// <exception cref="ArgumentException">The variable is correlated, conditional or not the problem's.</exception>
    public static Sweep Run(
        Problem problem, Variable variable, IEnumerable<double> values,
        Method? method = null, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(variable);
        return Run(value => Holding(problem, variable, value), values, method, options, cancellation);
    }

    /// <summary>The failure probability when the swept value has this distribution.</summary>
    /// <exception cref="ArgumentException">The sweep is not over two or more values of one constant.</exception>
    public FragilityIntegral Integrate(Distribution intensity) =>
        FragilityIntegral.Over(new FragilityCurve(Runs), intensity ?? throw new ArgumentNullException(nameof(intensity)));

    /// <summary>The yearly rate of failure when the swept value is the intensity of events with this hazard curve.</summary>
    /// <exception cref="ArgumentException">The sweep is not over two or more values of one constant.</exception>
    public FragilityIntegral Integrate(HazardCurve hazard) =>
        FragilityIntegral.Over(new FragilityCurve(Runs), hazard ?? throw new ArgumentNullException(nameof(hazard)));

    /// <summary>Every combination of the values of one or two constants, the last changing fastest.</summary>
    internal static IEnumerable<double[]> Grid(IReadOnlyList<IReadOnlyList<double>> axes) =>
        axes[0].SelectMany(first => axes.Count == 1 ? [[first]] : axes[1].Select(second => new[] { first, second }));

    internal static Sweep Over(
        Func<IReadOnlyList<double>, Problem> problemAt, IReadOnlyList<IReadOnlyList<double>> axes, Method? method, SolveOptions? options,
        CancellationToken cancellation)
    {
        var runs = new List<Trial>();
        try
        {
            foreach (var point in Grid(axes))
            {
                var startsRow = runs.Count > 0 && runs.Count % axes[^1].Count == 0;
                var neighbour = startsRow ? runs[^axes[^1].Count] : runs.FindLast(run => run.Result is not null);
                runs.Add(Trial.Run(point, problemAt(point), neighbour, method, options ?? new SolveOptions(), cancellation));
            }
        }
        catch (OperationCanceledException) when (runs.Exists(run => run.Result is not null))
        {
            // The finished runs are still worth having.
        }

        return runs.Exists(run => run.Result is not null) ? new(runs) : throw new AnalysisException(runs[0].Error!);
    }

    internal static Problem Holding(Problem problem, Variable variable, double value)
    {
        var refusal = !problem.Variables.Contains(variable) ? "it is not a variable of the problem"
            : problem.LimitStates.Any(state => state.OwnVariables.Contains(variable)) ? "it comes with a limit state"
            : variable.Distribution is null ? "its distribution depends on other variables"
            : problem.Correlations.Any(correlation => correlation.Rho != 0 && correlation.Variables.Contains(variable))
                ? "it is correlated with others"
            : null;
        var held = refusal is null ? new Variable(variable.Name, new Constant(value))
            : throw new ArgumentException($"'{variable}' cannot be held at a value, because {refusal}.", nameof(variable));
        return new(
            [.. problem.Variables.Select(known => known == variable ? held : known)],
            problem.Failure,
            [.. problem.Correlations.Where(correlation => !correlation.Variables.Contains(variable))]);
    }

    private static List<double> Checked(IEnumerable<double> values) =>
        (values ?? throw new ArgumentNullException(nameof(values))).ToList() is { Count: > 0 } list && list.TrueForAll(double.IsFinite)
            ? list
        : throw new ArgumentException("A sweep needs at least one value, and finite ones only.", nameof(values));
}
