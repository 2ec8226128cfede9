using Fiable.Distributions;
using Fiable.Fitting;

namespace Fiable.IO.Tables;

/// <summary>Which values of a data file make a sample. The command line and model files fill it alike.</summary>
internal sealed record SampleChoice
{
    public string? Column { get; init; }

    public string? DateColumn { get; init; }

    public string? CensoredColumn { get; init; }

    public string? FailedColumn { get; init; }

    public CalendarBlock? Block { get; init; }

    public int? YearStart { get; init; }

    public Tail Tail { get; init; }

    public double? Threshold { get; init; }

    /// <summary>In days.</summary>
    public double? StormGap { get; init; }

    public double? PerYear { get; init; }

    public double? Years { get; init; }

    public bool IsLifeTest { get; init; }

    /// <summary>Whether return periods or a design life will be asked for, so that the number of values a year matters.</summary>
    public bool NeedsYears { get; init; }

    public (DataColumns Data, Sample Sample) Read(DataFile file)
    {
        Check();
        var columns = file.Columns;
        var status = (CensoredColumn ?? FailedColumn) is { } named ? new StatusColumn(columns.Find(named), CensoredColumn is not null)
            : Block is null && Threshold is null ? StatusColumn.Certain(columns, IsLifeTest) : null;
        var dates = Block is not null || StormGap is not null || DateColumn is not null ? file.DatesIn(DateColumn)
            : Threshold is not null && (PerYear ?? Years) is null ? columns.OnlyDates() : null;
        var column = Column is null ? columns.OnlyMeasured(dates, status?.Column) : columns.Find(Column);
        var data = file.Read([column], dates, status?.Column == column ? null : status);
        List<string> warnings = [.. data.Warnings];
        if (status is null && StatusColumn.Possible(columns) is { } possible && possible != column)
        {
            var advice = $"If {columns.Describe(possible)} marks items that had not failed, name it with "
                + $"{Wording.Option("censored-column", "NAME")} "
                + "where 1 means censored, or with --failed-column where 1 means failed.";
            warnings.Add(IsLifeTest ? throw new Files.InputException(file.Path, advice) : $"Every value was taken as exact. {advice}");
        }
        else if (status is null && StatusColumn.Suspected(columns, IsLifeTest) is { } suspected && suspected != column)
        {
            warnings.Add($"Every value was taken as exact. If {columns.Describe(suspected)} marks items that had not failed, "
                + "write 'failed' and 'censored' in it.");
        }

        if (columns.Named("count", "qty", "quantity", "frequency", "freq", "cantidad", "frecuencia") is { } counts && counts != column)
        {
            warnings.Add($"Each row counted once. If {columns.Describe(counts)} says how often a value occurred, repeat its row so often.");
        }

        if (NeedsYears && dates is null && (PerYear ?? Years) is null
            && (Threshold is not null || HasSeveralAYear(columns, data.Lines.Count)))
        {
            warnings.Add("Periods are counted in rows of the file, as if each were a year. For years, use "
                + $"{Wording.Option("per-year", "N")}, --years N{(Threshold is null ? " or --block year" : " or a column of dates")}.");
        }

        return (data with { Warnings = warnings }, Draw(data));
    }

    private static bool HasSeveralAYear(Columns columns, int rows) => columns.YearsSpanned() is { } years && rows > 1.5 * years;

    private void Check()
    {
        var refusal = CensoredColumn is not null && FailedColumn is not null ? "Name a censored column or a failed column, not both."
            : PerYear is not null && Years is not null ? "Give the values a year or the years of the record, not both."
            : Block is not null && (Threshold ?? PerYear ?? Years) is not null
                ? "Blocks cannot be combined with a threshold, or with a stated time span."
            : (Block is not null || Threshold is not null) && (CensoredColumn ?? FailedColumn) is not null
                ? "Blocks and thresholds cannot have censored values."
            : YearStart is not null && Block != CalendarBlock.Year ? "The start of the year matters only for blocks of a year."
            : StormGap is not null && Threshold is null ? "A storm gap needs a threshold."
            : StormGap is < 0 or > 3650 ? "A storm gap lies from 0 to 3650 days."
            : DateColumn is not null && Block is null && Threshold is null ? "Dates are used only with blocks or a threshold."
            : Threshold is not null && Tail == Tail.Lower ? "Values above a threshold say nothing of the lower tail."
            : null;
        if (refusal is not null)
        {
            throw new ArgumentException(refusal);
        }
    }

    private Sample Draw(DataColumns data)
    {
        var values = data.Columns[0];
        var years = Years is { } stated ? Require.Positive(stated, "length of the record") : values.Count / PerYear;
        if (data.Dates is not null)
        {
            var series = new TimeSeries(data.Dates, values);
            var drawn = Block is { } block ? series.BlockExtremes(block, Tail, YearStart ?? 1)
                : series.PeaksAbove(Threshold!.Value, TimeSpan.FromDays(StormGap ?? 0));
            return years is null ? drawn : drawn.WithPerYear(drawn.Count / years.Value);
        }

        var sample = data.IsCensored is { } flags
            ? new Sample(values.Where((_, row) => !flags[row]), values.Where((_, row) => flags[row])) : new(values);
        sample = years is null ? sample : sample.WithPerYear(PerYear ?? values.Count / years.Value);
        return Threshold is { } threshold ? sample.Above(threshold) : sample;
    }
}
