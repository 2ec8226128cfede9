using Fiable.Distributions;
using Fiable.Fitting;
using Fiable.IO.Files;
using Fiable.IO.Tables;
using Fiable.IO.Text;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models.Variables;

/// <summary>Reads a variable that takes its distribution from a data file.</summary>
internal static class DataVariableReader
{
    private static readonly Key[] FitKeys =
    [
        new("estimator", Shape.Choice(Wording.Words<Estimator>()), "How to fit the distribution to the data. Default: mle."),
        new("block", Shape.Choice(Wording.Words<CalendarBlock>()), "Fits the extreme of each year or month of a dated series."),
        new("year_start", Shape.Formula, "The month, 1 to 12, in which a block of a year starts."),
        new("tail", Shape.Choice(Wording.Words<Tail>()), "Whether blocks and the design life take the largest or the smallest value."),
        new("threshold", Shape.Formula, "Fits only the values above this level."),
        new("storm_gap", Shape.Formula, "Values above the threshold within so many days of one another give one peak."),
        new("date_column", Shape.Text, "The column of dates, for blocks or a threshold."),
        new("per_year", Shape.Formula, "How many rows of the data make a year."),
        new("years", Shape.Formula, "The length of the record."),
        new("design_life", Shape.Formula, "Makes the variable the extreme of so many years."),
        new("censored_column", Shape.Text, "A column in which 1 or yes marks an item that had not failed."),
        new("failed_column", Shape.Text, "A column in which 1 or yes marks an item that failed."),
    ];

    public static IReadOnlyList<Key> Keys { get; } =
    [
        new("data", Shape.Text, "A data file, relative to the model, that gives the distribution."),
        new("column", Shape.Text, "The column of the data file, by name or number."),
        new("bins", Shape.Formula, "The number of bins of a histogram of the data."),
        new("joint", Shape.Text, "Any label. Variables with the same one keep the dependence of their columns."),
        .. FitKeys, .. HistoryReader.Keys, .. TableReader.Keys,
    ];

    /// <summary>The keys that pick or reshape values, which would part a column from the others of its rows.</summary>
    public static IEnumerable<string> ReshapingKeys => FitKeys.Skip(1).Concat(WrapperReader.Keys).Select(key => key.Name);

    /// <summary>Whether any key is given that makes sense only with a data file.</summary>
    public static bool Applies(Fields fields) => Keys.Any(key => fields.Given.Contains(key.Name));

    public static Variable Read(string name, Fields fields, Scope scope)
    {
        var path = fields["data"]
            ?? throw fields.Missing($"'{Keys.First(key => fields.Given.Contains(key.Name)).Name}' needs a data file: add 'data'.");
        var family = FamilyOf(fields);
        var isHistory = HistoryReader.Applies(fields);
        Refuse(fields, DistributionReader.ParameterKeys.Select(key => key.Name).Except(isHistory ? [] : ["location", "min", "max"]),
            "comes from the data");
        Refuse(fields, isHistory ? FitKeys.Select(key => key.Name) : [], "does not apply to a duration curve");
        var file = TableReader.Load(fields, path, scope);
        try
        {
            var distribution = isHistory ? HistoryReader.Read(file, family, fields, scope) : ReadFit(file, family, fields, scope);
            return WrapperReader.Read(name, distribution, fields, scope);
        }
        catch (AnalysisException error)
        {
            throw path.Error(error.Message);
        }
    }

    public static Family FamilyOf(Fields fields) => TableReader.Choice<Family>(fields["distribution"])
        ?? (fields["bins"] is not null ? Family.Histogram : HistoryReader.Applies(fields) ? Family.Discrete
            : throw fields.Missing("Name the 'distribution' to fit to the data, or histogram. 'fiable fit' ranks the usual ones."));

    public static int? Bins(Fields fields, Scope scope) => fields["bins"] is { } node ? scope.WholeNumber(node) : null;

    public static void Refuse(Fields fields, IEnumerable<string> keys, string why)
    {
        List<Fault> faults = [.. keys.Intersect(fields.Given).Select(key => fields.Require(key).At($"'{key}' {why}. Remove it."))];
        if (faults.Count > 0)
        {
            throw new InputException(faults);
        }
    }

    private static Distribution ReadFit(DataFile file, Family family, Fields fields, Scope scope)
    {
        double? Number(string key) => fields[key] is { } node ? scope.Number(node) : null;
        var (path, life) = (fields.Require("data"), Number("design_life"));
        Refuse(fields, life is null ? [] : ["maximum_of", "minimum_of"], "would take the extreme a second time, after 'design_life'");
        var choice = new SampleChoice
        {
            Column = fields["column"]?.Text(),
            DateColumn = fields["date_column"]?.Text(),
            CensoredColumn = fields["censored_column"]?.Text(),
            FailedColumn = fields["failed_column"]?.Text(),
            Block = TableReader.Choice<CalendarBlock>(fields["block"]),
            YearStart = fields["year_start"] is { } month ? scope.WholeNumber(month) : null,
            Tail = TableReader.Choice<Tail>(fields["tail"]) ?? Tail.Upper,
            Threshold = Number("threshold"),
            StormGap = Number("storm_gap"),
            PerYear = Number("per_year"),
            Years = Number("years"),
            NeedsYears = life is not null,
        };
        var fitsLocation = string.Equals(fields["location"]?.Scalar?.Trim(), "fit", StringComparison.OrdinalIgnoreCase);
        var options = new FitOptions
        {
            Estimator = TableReader.Choice<Estimator>(fields["estimator"]) ?? Estimator.Mle,
            Location = fitsLocation ? null : Number("location"),
            EstimateLocation = fitsLocation,
            Ends = (fields["min"] ?? fields["max"]) is null ? null : new(Number("min") ?? 0, Number("max") ?? 1),
            Bins = Bins(fields, scope),
        };
        var (data, sample) = TableReader.At(path, () => scope.Cached((file, choice), () => choice.Read(file)));
        var fit = scope.Cached((sample, family, options), () => Fit.Of(sample, family, options));
        TableReader.Warn(path, data with { Warnings = [.. data.Warnings, .. Ranking.Cautions(fit, life ?? 0)] }, scope);
        if (fit.IsPlainlyWrong)
        {
            scope.Warn(path, $"The data do not follow this distribution (Anderson-Darling {Digits.Of(fit.Distances.Weighted, 3)}). "
                + "Compare others with 'fiable fit'.");
        }

        return life is { } years ? fit.ExtremeIn(years, choice.Tail) : fit.Distribution;
    }
}
