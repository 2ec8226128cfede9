using System.CommandLine;
using System.Globalization;
using Fiable.Cli.Options;
using Fiable.Cli.Printing;
using Fiable.Fitting;
using Fiable.IO.Files;
using Fiable.IO.Json;
using Fiable.IO.Models;
using Fiable.IO.Models.Variables;
using Fiable.IO.Reports;
using Fiable.IO.Reports.Drawing;
using Fiable.IO.Reports.Figures;
using Fiable.IO.Tables;
using Fiable.Lifetime;

namespace Fiable.Cli.Commands;

internal sealed class LifetimeCommand
{
    private readonly Argument<string?> path = new("file")
    {
        Description = "A model file (.yaml, .yml, .json), or the data file of a life test.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<double[]?> times = Flags.Numbers("--at", "A time to report. Default: round times over the life.", "time");
    private readonly Option<double?> repair = Flags.Number("--repair-time", "The mean time to repair, for the MTBF and the availability.");
    private readonly Option<string?> family = DataOptions.Choice<Family>(
        "--distribution", "The distribution of the life: fitted, or with --parameter.");
    private readonly Option<(string Name, double Value)[]?> parameters =
        Flags.Settings("--parameter", "A key of the distribution, as in a model file.");

    private readonly Option<(string Name, double Value)[]?> set =
        Flags.Settings("--set", "Gives a model's constant another value.");
    private readonly DataOptions data;

    private LifetimeCommand(Command command)
    {
        command.Add(path);
        Array.ForEach<Option>([times, repair, family, parameters, set], command.Add);
        data = new(command);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "lifetime",
            "Gives the reliability over time, the hazard and the mean life of a distribution, a life test or a system.",
            "fiable lifetime --distribution weibull --parameter scale=8000 --parameter shape=1.8 --at 2000",
            "fiable lifetime bearings.csv --distribution weibull",
            "fiable lifetime pumps.yaml --at 10 --at 20");
        var (self, output) = (new LifetimeCommand(command), new OutputOptions(command));
        command.SetAction(parsed =>
        {
            var file = parsed.GetValue(self.path);
            var found = file is null ? self.OfDistribution(parsed)
                : Path.GetExtension(file).ToUpperInvariant() is ".YAML" or ".YML" or ".JSON" ? self.OfModel(parsed, file)
                : self.OfTest(parsed, file);
            var table = parsed.GetValue(self.repair) is { } time ? found.Table.WithRepair(time) : found.Table;
            table = table with { Warnings = [.. found.Warnings, .. table.Warnings] };
            output.Print(parsed, terminal, new(found.Title, () => found.Json.With(LifetimeJson.Of(table)), Write)
            {
                Figures = report => found.Figures.Add(report, table),
                Provenance = found.Provenance,
            });

            void Write(Page page)
            {
                found.Describe(page);
                LifetimeText.Write(page, table, isEmpirical: found.Figures.Life is null);
            }
        });
        return command;
    }

    private static void Refuse(string? option, string source)
    {
        if (option is not null)
        {
            throw new UsageException($"{option} does not apply to {source}.");
        }
    }

    private static string? Given(ParseResult parsed, params Option[] options) =>
        Array.Find(options, option => parsed.GetResult(option) is not null)?.Name;

    // The model reader takes the parameters, so that they mean just what they mean in a model file.
    private Found OfDistribution(ParseResult parsed)
    {
        var keyword = parsed.GetValue(family)
            ?? throw new UsageException("Name a model file, a life test's data file, or a --distribution. See 'fiable lifetime --help'.");
        Refuse(data.FirstGiven(parsed) ?? Given(parsed, set), "a distribution given by --parameter");
        var keys = (parsed.GetValue(parameters) ?? [])
            .Select(pair => $", {pair.Name}: {pair.Value.ToString("R", CultureInfo.InvariantCulture)}");
        try
        {
            var model = ModelFile.Parse($"variables: {{life: {{distribution: {keyword}{string.Concat(keys)}}}}}").Build();
            var distribution = model.Variables[0].Distribution!;
            var life = Life.Of(distribution);
            return new(DistributionDescription.Of(distribution).ToYaml()[1..^1],
                LifeTable.Of(life, parsed.GetValue(times) ?? []), new(life))
            {
                Warnings = model.Warnings.Select(warning => warning.Message),
            };
        }
        catch (InputException error)
        {
            throw new UsageException($"--parameter: {string.Join(" ", error.Faults.Select(fault => fault.Message))}");
        }
    }

    private Found OfModel(ParseResult parsed, string file)
    {
        Refuse(data.FirstGiven(parsed) ?? Given(parsed, family, parameters), "a model file");
        var model = ModelFile.Load(file).Build((parsed.GetValue(set) ?? []).Reverse().DistinctBy(pair => pair.Name).ToDictionary());
        var life = model.Lifetime ?? (model.Variables is [{ Distribution: { } only }] ? Life.Of(only)
            : throw new InputException(file,
                "The model does not say how its components' lives make the system's. Add a line such as 'lifetime: any(a, all(b, c))'."));
        var unit = model.Units.GetValueOrDefault("time");
        return new(model.Title, LifeTable.Of(life, parsed.GetValue(times) ?? []), new(life, Time: Scale.WithUnit("time", unit)))
        {
            Provenance = new(model.File),
            Warnings = model.Warnings.Select(warning => warning.ToString()),
            Describe = page => LifetimeText.System(page, life, unit),
        };
    }

    private Found OfTest(ParseResult parsed, string file)
    {
        Refuse(Given(parsed, parameters, set), "a life test");
        var (columns, sample) = (data.Sample(parsed) with { IsLifeTest = true }).Read(data.Load(parsed, file));
        var (test, at) = (new LifeTest(sample), parsed.GetValue(times) ?? []);
        var ranking = Wording.Choice<Family>(parsed.GetValue(family)) is { } named ? Ranking.Of(sample, [named], data.Fit(parsed))
            : data.Fit(parsed) == new FitOptions()
                ? null : throw new UsageException("--estimator and --location need a --distribution to fit.");
        var fit = ranking?.Fits[0];
        var life = fit is null ? null : Life.Of(fit.Distribution);
        var figures = new LifetimeFigures(life, test, fit, columns.Names[0].Length > 0 ? columns.Names[0] : "time");
        return new(Path.GetFileName(file), life is null ? LifeTable.Of(test, at) : LifeTable.Of(life, at, fit), figures)
        {
            Warnings = columns.Warnings.Concat(ranking?.Warnings() ?? []),
            Provenance = new(Data: file),
            Json = FitJson.Data(columns, sample).With(new() { ["fit"] = fit is null ? null : FitJson.Of(fit) }),
            Describe = page => LifetimeText.Test(page, columns, sample, fit),
        };
    }

    private sealed record Found(string Title, LifeTable Table, LifetimeFigures Figures)
    {
        public IEnumerable<string> Warnings { get; init; } = [];

        public Provenance Provenance { get; init; } = new();

        public JsonMap Json { get; init; } = FitJson.Data(null, null).With(new() { ["fit"] = null });

        public Action<Page> Describe { get; init; } = _ => { };
    }
}
