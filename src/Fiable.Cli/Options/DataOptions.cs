using System.CommandLine;
using Fiable.Fitting;
using Fiable.IO.Tables;

namespace Fiable.Cli.Options;

/// <summary>The options that say how to read a data file, and how to fit a distribution to it.</summary>
internal sealed class DataOptions
{
    private readonly Option<string?> column = Text("--column", "The column, by name or number. Not needed if only one holds measurements.");
    private readonly Option<string?> censored = Text("--censored-column", "A column in which 1 or yes marks an item that had not failed.");
    private readonly Option<string?> failed = Text("--failed-column", "A column in which 1 or yes marks an item that failed.");
    private readonly Option<string?> estimator = Choice<Estimator>(
        "--estimator", "How to fit. Default: mle, maximum likelihood. For L-moments, pwm.");
    private readonly Option<double?> location = Flags.Parsed<double?>(
        "--location", "The end of a one-sided distribution, or 'fit' to estimate it. Default: 0.", "number|fit",
        text => text.Equals("fit", StringComparison.OrdinalIgnoreCase) ? double.NaN : Flags.ParseNumber(text));

    private readonly Option<string?> sheet = Text("--sheet", "The sheet of a workbook, by name or number.");
    private readonly Option<string?> separator = Choice<Separator>("--separator", "What stands between cells, if the file leaves it open.");
    private readonly Option<string?> decimalMark = Choice<DecimalMark>("--decimal", "The decimal mark, if the file leaves it open.");
    private readonly Option<long?> headerLine = Flags.WholeNumber("--header-line", "The line that holds the column names; 0 if none does.");
    private readonly Option<string?> missing = Text(
        "--missing", "A further word or number, such as -999, that stands for a missing value.", "text");

    public DataOptions(Command command) => Array.ForEach(All, command.Add);

    private Option[] All => [column, censored, failed, estimator, location, sheet, separator, decimalMark, headerLine, missing];

    public static Option<string?> Text(string name, string description, string helpName = "name") =>
        new(name) { Description = description, HelpName = helpName };

    public static Option<string?> Choice<T>(string name, string description)
        where T : struct, Enum => Flags.Choice(name, description, Wording.Words<T>());

    public static int? Small(long? number) => number is { } value ? int.CreateSaturating(value) : null;

    /// <summary>The first of these options that is given, if any is.</summary>
    public string? FirstGiven(ParseResult parsed) => Array.Find(All, option => parsed.GetResult(option) is not null)?.Name;

    public DataFile Load(ParseResult parsed, string path, DateOrder? dateOrder = null) => DataFile.Load(path, new()
    {
        Sheet = parsed.GetValue(sheet),
        Separator = Wording.Choice<Separator>(parsed.GetValue(separator)),
        DecimalMark = Wording.Choice<DecimalMark>(parsed.GetValue(decimalMark)),
        DateOrder = dateOrder,
        HeaderLine = Small(parsed.GetValue(headerLine)),
        Missing = parsed.GetValue(missing),
    });

    public SampleChoice Sample(ParseResult parsed) =>
        new() { Column = parsed.GetValue(column), CensoredColumn = parsed.GetValue(censored), FailedColumn = parsed.GetValue(failed) };

    public FitOptions Fit(ParseResult parsed) => new()
    {
        Estimator = Wording.Choice<Estimator>(parsed.GetValue(estimator)) ?? Estimator.Mle,
        Location = parsed.GetValue(location) is not double.NaN and var known ? known : null,
        EstimateLocation = parsed.GetValue(location) is double.NaN,
    };
}
