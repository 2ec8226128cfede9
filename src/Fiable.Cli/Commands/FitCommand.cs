using System.CommandLine;
using Fiable.Cli.Options;
using Fiable.Cli.Printing;
using Fiable.Fitting;
using Fiable.Formulas;
using Fiable.IO.Fits;
using Fiable.IO.Json;
using Fiable.IO.Reports.Figures;
using Fiable.IO.Tables;
using Fiable.IO.Yaml;

namespace Fiable.Cli.Commands;

internal static class FitCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("data") { Description = "The data file: CSV, TSV, plain columns, xlsx or xls." };
        var families = Flags.Repeated(
            "--distribution", $"One of: {string.Join(", ", Wording.Words<Family>())}. Default: the usual ones, ranked.", "name",
            ParseFamily);
        var periods = Flags.Numbers("--return-period", "Gives the level that is passed once in so many years.", "years");
        var designLife = Flags.Number("--design-life", "Makes the line for a model that of the extreme in so many years.");
        var (min, max) = (Flags.Number("--min", "The lower end of a beta distribution."), Flags.Number("--max", "Its upper end."));
        var (bins, seed) =
            (Flags.WholeNumber("--bins", "The number of bins of a histogram."), Flags.WholeNumber("--seed", "The seed of the bootstrap."));
        var command = new ExplainedCommand(
            "fit",
            "Fits distributions to measurements, and gives the variable for a model.",
            "fiable fit cubes.xlsx --column strength",
            "fiable fit wind.csv --distribution gumbel --return-period 50",
            "fiable fit daily.csv --block year --design-life 50") { path, families, periods, designLife };
        var (data, series, output) = (new DataOptions(command), new SeriesOptions(command), new OutputOptions(command));
        Array.ForEach<Option>([min, max, bins, seed], command.Add);
        command.SetAction(parsed =>
        {
            var (wanted, life) = (parsed.GetValue(periods) ?? [], parsed.GetValue(designLife));
            var choice = series.Apply(parsed, data.Sample(parsed)) with { NeedsYears = wanted.Length > 0 || life is not null };
            var (columns, sample) = choice.Read(data.Load(parsed, parsed.GetRequiredValue(path), series.DateOrder(parsed)));
            var options = data.Fit(parsed) with
            {
                Ends = (parsed.GetValue(min) ?? parsed.GetValue(max)) is null
                    ? null : new(parsed.GetValue(min) ?? 0, parsed.GetValue(max) ?? 1),
                Bins = DataOptions.Small(parsed.GetValue(bins)),
                Seed = parsed.GetValue(seed) ?? 1,
            };
            var found = new DataFit(columns, Ranking.Of(sample, parsed.GetValue(families) is [_, ..] named ? named : null, options), wanted,
                choice.Tail, life);
            var file = parsed.GetRequiredValue(path);
            JsonMap Json() => FitJson.Of(found, options.Seed);
            output.Print(parsed, terminal, new(Path.GetFileName(file), Json, page => FitText.Write(page, found))
            {
                Figures = report => FitFigures.Add(report, found),
                Provenance = new(Data: file, Seed: options.Seed),
            });
        });
        return command;
    }

    private static Family ParseFamily(string text) => Wording.Choice<Family>(Keywords.Match(text, Wording.Words<Family>()))
        ?? throw new UsageException($"'{text}' is not known.{Spelling.Hint(text, Wording.Words<Family>())}");
}
