using System.CommandLine;
using Fiable.Cli.Printing;
using Fiable.IO.Models;
using Fiable.IO.Reports;
using Fiable.Methods;
using Fiable.Structures.Plastic;

namespace Fiable.Cli.Options;

/// <summary>The options that choose a method and say how hard it works.</summary>
internal sealed class MethodOptions
{
    private const int MostThreads = 4096;

    private static readonly Method[] Methods =
    [
        new Auto(), new Form(), new Sorm(), new MonteCarlo(), new ImportanceSampling(), new SubsetSimulation(), new DirectionalSampling(),
        new LineSampling(), new ConditionalSimulation(), new Kriging(), new FailureTree(),
    ];

    private readonly Option<string?> method = Flags.Choice(
        "--method", "The method; auto by default.", [.. Methods.Select(known => known.Name)]);
    private readonly Option<double?> cov = Flags.Number("--cov", "The target error of pf, as a coefficient of variation. Default 0.01.");
    private readonly Option<long?> samples = Flags.WholeNumber(
        "--samples", "With monte-carlo, exactly so many samples; otherwise the most evaluations.");
    private readonly Option<long?> seed = Flags.WholeNumber("--seed", "The seed of the random numbers. Default 1.");
    private readonly Option<long?> threads = Flags.WholeNumber(
        "--threads", "The number of threads; it never changes the digits. Default: all.");
    private readonly Option<double?> maxTime = Flags.Number(
        "--max-time", "Seconds after which to stop. Default 300; none for a costly model.");
    private readonly Option<long?> maxEvaluations = Flags.WholeNumber(
        "--max-evaluations", "Evaluations after which to stop. Default 2e9; 2000 for a costly model.");
    private readonly Option<bool> bounds = new("--bounds") { Description = "Adds lower and upper bounds on the probability of collapse." };

    public MethodOptions(Command command, bool hasMethod = true, bool hasBounds = true)
    {
        Option?[] options = [hasMethod ? method : null, cov, samples, seed, threads, maxTime, maxEvaluations, hasBounds ? bounds : null];
        foreach (var option in options.OfType<Option>())
        {
            command.Add(option);
        }
    }

    public Method Method(ParseResult parsed)
    {
        var chosen = Methods.First(known => known.Name == (parsed.GetValue(method) ?? "auto"));
        chosen = chosen is MonteCarlo crude ? crude with { Samples = Samples(parsed) } : chosen;
        return parsed.GetValue(bounds) ? new WithBounds(chosen) : chosen;
    }

    public Provenance Provenance(ParseResult parsed, Model model) =>
        new(model.File, Method: Method(parsed).Name, Seed: Options(parsed).Seed);

    /// <summary>The value of --samples.</summary>
    public long? Samples(ParseResult parsed) => Positive(parsed, samples);

    /// <summary>A progress line for these options, to be disposed before the result is printed.</summary>
    public ProgressLine Progress(ParseResult parsed, Terminal terminal) => new(terminal, Options(parsed).TargetCov, Samples(parsed));

    public SolveOptions Options(ParseResult parsed, IProgress<Estimate>? progress = null)
    {
        var defaults = new SolveOptions();
        return new SolveOptions
        {
            TargetCov = parsed.GetValue(cov) is not (<= 0 or >= 1) ? parsed.GetValue(cov) ?? defaults.TargetCov
                : throw new UsageException("--cov is a fraction between 0 and 1: write 0.05 for 5 %."),
            Seed = parsed.GetValue(seed) ?? defaults.Seed,
            Threads = (int)Math.Min(Positive(parsed, threads) ?? defaults.Threads, MostThreads),
            MaxTime = Positive(parsed, maxTime) is { } seconds ? TimeSpan.FromSeconds(Math.Clamp(seconds, 1e-6, 1e10)) : null,
            MaxEvaluations = Positive(parsed, maxEvaluations) ?? (parsed.GetValue(method) == "monte-carlo" ? null : Samples(parsed)),
            Progress = progress,
        };
    }

    private static T? Positive<T>(ParseResult parsed, Option<T?> option)
        where T : struct, System.Numerics.INumber<T> =>
        parsed.GetValue(option) is { } value && value <= T.Zero ? throw new UsageException($"{option.Name} must be above zero.")
            : parsed.GetValue(option);
}
