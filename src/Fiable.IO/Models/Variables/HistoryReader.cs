using Fiable.Distributions;
using Fiable.Fitting;
using Fiable.IO.Tables;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models.Variables;

/// <summary>Reads a load history as its duration curve: each reading counts for as long as it lasted.</summary>
internal static class HistoryReader
{
    public static IReadOnlyList<Key> Keys { get; } =
    [
        new("duration_curve", Shape.Flag, "Takes the data as a load history, and the variable as the load at a random instant."),
        new("time_column", Shape.Text, "Duration curve: the column of times or dates at which each reading starts."),
        new("duration_column", Shape.Text, "Duration curve: the column that says how long each reading lasted."),
    ];

    public static bool Applies(Fields fields) =>
        fields["duration_curve"]?.Flag() == true || (fields["time_column"] ?? fields["duration_column"]) is not null;

    public static Distribution Read(DataFile file, Family family, Fields fields, Scope scope)
    {
        var bins = DataVariableReader.Bins(fields, scope);
        if (family != Family.Histogram && (family != Family.Discrete || bins is not null))
        {
            throw fields.Require("distribution")
                .Error("A duration curve is discrete, or a histogram with 'bins'. Nothing is fitted to it.");
        }

        var (data, durations) = Rows(file, [fields["column"]?.Text()], fields, scope);
        return scope.Cached<Distribution>((data.Columns, family, bins), () =>
            family == Family.Histogram
                ? Empirical.Histogram(data.Columns[0], bins, durations) : Empirical.DurationCurve(data.Columns[0], durations));
    }

    /// <summary>The rows that have all the named columns, and how long each lasted; null where all count alike.</summary>
    public static (DataColumns Data, IReadOnlyList<double>? Durations) Rows(
        DataFile file, IReadOnlyList<string?> names, Fields fields, Scope scope)
    {
        var (path, isHistory) = (fields.Require("data"), Applies(fields));
        var (timeName, durationName) = (fields["time_column"]?.Text(), fields["duration_column"]?.Text());
        DataVariableReader.Refuse(fields, timeName is null ? [] : ["duration_column"], "says again what 'time_column' says");
        var found = TableReader.At(path, () => scope.Cached((file, string.Join('\n', names), isHistory, timeName, durationName), () =>
        {
            var columns = file.Columns;
            var lasting = durationName is not null ? columns.Find(durationName)
                : isHistory && timeName is null ? columns.Named("duration", "duracion") : null;
            var clock = timeName is not null ? columns.Find(timeName)
                : isHistory && lasting is null ? columns.OnlyDates() ?? columns.Named("time", "t", "tiempo") ?? columns.Clock() : null;

            // Times of day go with the days beside them, if there are any.
            clock = clock is not null && clock == columns.Clock() ? columns.OnlyDates() ?? clock : clock;
            var dates = clock is { } column && columns.IsCalendar(column) ? clock : null;
            int[] extra = dates is null && (lasting ?? clock) is { } numeric ? [numeric] : [];
            var data = file.Read(
                [.. names.Select(name => name is null ? columns.OnlyMeasured(lasting, clock) : columns.Find(name)), .. extra], dates);
            return (data, lasting is not null ? data.Columns[^1]
                : clock is not null
                    ? Empirical.Durations(data.Dates?.Select(date => (date - data.Dates[0]).TotalDays).ToList() ?? data.Columns[^1])
                : null);
        }));
        TableReader.Warn(path, found.data, scope);
        return found;
    }
}
