using System.CommandLine;
using Fiable.Fitting;
using Fiable.IO.Tables;

namespace Fiable.Cli.Options;

/// <summary>The options that draw extremes from a series, and say how much time it covers.</summary>
internal sealed class SeriesOptions
{
    private readonly Option<string?> tail = DataOptions.Choice<Tail>("--tail", "Whether extremes are large (default) or small values.");
    private readonly Option<string?> block = DataOptions.Choice<CalendarBlock>(
        "--block", "Fits the extreme of each block of a dated series.");
    private readonly Option<long?> yearStart = Flags.WholeNumber("--year-start", "The month, 1 to 12, in which a block of a year starts.");
    private readonly Option<double?> threshold = Flags.Number("--threshold", "Fits only the values above this level.");
    private readonly Option<double?> stormGap = Flags.Number(
        "--storm-gap", "Values above the threshold within so many days give one peak.");
    private readonly Option<double?> perYear = Flags.Number("--per-year", "How many rows make a year: 12 for monthly maxima. Default: 1.");
    private readonly Option<double?> years = Flags.Number("--years", "The length of the record, instead of --per-year.");
    private readonly Option<string?> dateColumn = DataOptions.Text(
        "--date-column", "The column of dates. Not needed if only one holds them.");
    private readonly Option<string?> dateOrder = DataOptions.Choice<DateOrder>("--date-order", "How to read dates such as 01/02/2024.");

    public SeriesOptions(Command command) =>
        Array.ForEach<Option>([tail, block, yearStart, threshold, stormGap, perYear, years, dateColumn, dateOrder], command.Add);

    public DateOrder? DateOrder(ParseResult parsed) => Wording.Choice<DateOrder>(parsed.GetValue(dateOrder));

    public SampleChoice Apply(ParseResult parsed, SampleChoice choice) => choice with
    {
        Tail = Wording.Choice<Tail>(parsed.GetValue(tail)) ?? Tail.Upper,
        Block = Wording.Choice<CalendarBlock>(parsed.GetValue(block)),
        YearStart = DataOptions.Small(parsed.GetValue(yearStart)),
        Threshold = parsed.GetValue(threshold),
        StormGap = parsed.GetValue(stormGap),
        PerYear = parsed.GetValue(perYear),
        Years = parsed.GetValue(years),
        DateColumn = parsed.GetValue(dateColumn),
    };
}
