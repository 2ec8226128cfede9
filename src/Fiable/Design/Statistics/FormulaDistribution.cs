using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Numerics;

namespace Fiable.Design;

/// <summary>The distribution of a result, such as a load effect or a resistance, from crude samples of it.</summary>
public sealed class FormulaDistribution
{
    /// <summary>The most values that are held in memory, over all the formulas sampled together.</summary>
    internal const int MostValues = 100_000_000;

    private readonly double[] sorted;
    private readonly QuantileSearch quantiles;

    private FormulaDistribution(Problem problem, LimitState quantity, double[] values, SolveOptions options)
    {
        Array.Sort(values);
        var finite = Math.Max(Array.FindIndex(values, double.IsFinite), 0)..(Array.FindLastIndex(values, double.IsFinite) + 1);
        sorted = finite.GetOffsetAndLength(values.Length).Length is var count && count == values.Length ? values : values[finite];
        if (count < 2)
        {
            throw new AnalysisException(
                $"'{quantity.Name}' has no finite value in {(count == 0 ? "any" : "more than one")} of the samples.");
        }

        // Measuring from the median keeps the digits of a small scatter around a large value.
        var (median, sum, squares) = (sorted[count / 2], 0.0, 0.0);
        foreach (var value in sorted)
        {
            (sum, squares) = (sum + (value - median), squares + ((value - median) * (value - median)));
        }

        Mean = median + (sum / count);
        StandardDeviation = Math.Sqrt(Math.Max(squares - (sum * sum / count), 0) / (count - 1));
        var reach = StandardNormal.Z95 * StandardDeviation / Math.Sqrt(count);
        MeanInterval = new(Mean - reach, Mean + reach);
        Histogram = SampleHistogram.Of(sorted);
        List<string> warnings = [];
        if (count < values.Length)
        {
            warnings.Add(
                $"'{quantity.Name}' has no finite value in {values.Length - count} of {values.Length} samples. They are left out.");
        }

        if (count >= 1000 && Math.Pow(Math.Max(Maximum - median, median - Minimum), 2) > 0.1 * squares)
        {
            warnings.Add($"One sample of '{quantity.Name}' makes up much of its variance, so its mean and sd may be far off or not exist.");
        }

        (Warnings, quantiles) = (warnings, new QuantileSearch(problem, quantity, sorted, options));
    }

    /// <summary>The number of samples that have a finite value.</summary>
    public int Samples => sorted.Length;

    /// <summary>The mean.</summary>
    public double Mean { get; }

    /// <summary>The 95 % interval of the mean.</summary>
    public Interval MeanInterval { get; }

    /// <summary>The standard deviation.</summary>
    public double StandardDeviation { get; }

    /// <summary>The smallest sample.</summary>
    public double Minimum => sorted[0];

    /// <summary>The largest sample.</summary>
    public double Maximum => sorted[^1];

    /// <summary>The samples in bins.</summary>
    public SampleHistogram Histogram { get; }

    /// <summary>What a reader must know before relying on the figures.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Samples a formula.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="variables">The variables that it names.</param>
    /// <param name="correlations">Their correlations.</param>
    /// <param name="samples">From 2 to 10⁸. Default: a million, or fewer of a formula that takes long.</param>
    /// <param name="options">The seed and the threads, and the target error and limits of the runs behind a far quantile.</param>
    /// <param name="cancellation">Stops the work, with no result.</param>
    /// <exception cref="AnalysisException">The formula has no finite value.</exception>
    public static FormulaDistribution Of(
        Formula formula, IReadOnlyList<Variable> variables, IReadOnlyList<Correlation>? correlations = null,
        int? samples = null, SolveOptions? options = null, CancellationToken cancellation = default) =>
        Of(new LimitState("the formula", formula), variables, correlations, samples, options, cancellation);

    /// <summary>Samples the value of a limit state, such as a delegate or a structure's collapse. Otherwise as for a formula.</summary>
    public static FormulaDistribution Of(
        LimitState limitState, IReadOnlyList<Variable> variables, IReadOnlyList<Correlation>? correlations = null,
        int? samples = null, SolveOptions? options = null, CancellationToken cancellation = default) =>
        OfEach(new Problem(variables, limitState, correlations), samples, null, options ?? new SolveOptions(), cancellation)[0];

    /// <summary>
    /// The value with <paramref name="probability"/> at or below it. Where fewer than 1,000 samples lie beyond it, it is found by runs of
    /// the automatic method, which reach any depth of tail.
    /// </summary>
    /// <exception cref="AnalysisException">Those runs give no result.</exception>
    public QuantileEstimate Quantile(double probability, CancellationToken cancellation = default) =>
        probability is > 0 and < 1 ? quantiles.At(probability, cancellation)
        : throw Require.Refusal($"A quantile's probability lies between 0 and 1, unlike {probability:G6}.", nameof(probability));

    /// <summary>The usual quantiles, as far out as the samples alone tell.</summary>
    internal IEnumerable<QuantileEstimate> UsualQuantiles() =>
        ((double[])[0.001, 0.01, 0.05, 0.5, 0.95, 0.99, 0.999]).Where(p => p == 0.5 || Samples * Math.Min(p, 1 - p) >= 9.99)
            .Select(quantiles.FromSamples);

    /// <summary>The distribution of each limit state of a problem, from the same samples.</summary>
    internal static List<FormulaDistribution> OfEach(
        Problem problem, long? samples, Action<SampleBlock>? observe, SolveOptions options, CancellationToken cancellation)
    {
        var most = MostValues / problem.LimitStates.Count;
        var count = samples ?? (long)Math.Clamp(Math.Pow(10, Math.Floor(Math.Log10(10 / problem.Cost))), 100, Math.Min(1e6, most / 10));
        if (count < 2 || count > most)
        {
            throw new ArgumentException(
                $"A distribution takes from 2 to {most} samples here. Far quantiles need no more than the default.", nameof(samples));
        }

        var (values, filled) = (problem.LimitStates.Select(_ => new double[count]).ToList(), 0);
        CrudeSamples.Draw(problem, count, Keep, options, cancellation);
        return [.. problem.LimitStates.Select((quantity, i) => new FormulaDistribution(problem, quantity, values[i], options))];

        void Keep(SampleBlock block)
        {
            for (var i = 0; i < values.Count; i++)
            {
                block.Columns[problem.Variables.Count + i].CopyTo(values[i], filled);
            }

            filled += block.Count;
            observe?.Invoke(block);
        }
    }
}
