namespace Fiable.IO.Tables;

/// <summary>Completes dates that are spread over columns: a year with its month, day and hour, or a day with its time.</summary>
internal static class DateParts
{
    private static readonly string[] MonthNames = ["month", "mon", "mo", "mm", "mes", "mois", "monat", "mese"];
    private static readonly string[] DayNames = ["day", "dy", "dd", "dia", "jour", "tag", "giorno"];
    private static readonly string[] HourNames = ["hour", "hr", "hh", "hora", "heure", "stunde", "ora"];

    /// <summary>The dates of a column, with every finer part that all the rows have.</summary>
    public static List<DateTime> Complete(Grid grid, Columns columns, int column, List<int> rows, List<DateTime> dates)
    {
        if (dates.TrueForAll(date => date.DayOfYear == 1) && With(MonthNames, WithMonth) is { } months)
        {
            dates = months;
        }

        if (dates.TrueForAll(date => date.Day == 1) && With(DayNames, WithDay) is { } days)
        {
            dates = days;
        }

        var hasDays = dates.Exists(date => date.Day > 1) || dates[0] == dates[^1];
        return !hasDays || dates.Exists(date => date.TimeOfDay > TimeSpan.Zero) ? dates
            : From(columns.Clock(), WithTime) ?? With(HourNames, WithHour) ?? dates;

        List<DateTime>? With(string[] names, Func<DateTime, ReadOnlySpan<char>, DateTime?> add) => From(columns.Called(names), add);

        List<DateTime>? From(int? source, Func<DateTime, ReadOnlySpan<char>, DateTime?> add) => source is { } part && part != column
            && rows.Select((row, index) => add(dates[index], grid[row, part])).TakeWhile(date => date is not null).ToList() is var found
            && found.Count == rows.Count ? found.ConvertAll(date => date!.Value) : null;
    }

    private static DateTime? WithMonth(DateTime year, ReadOnlySpan<char> cell) =>
        (Whole(cell) ?? DateText.MonthNamed(cell)) is >= 1 and <= 12 and var month ? year.AddMonths(month - 1) : null;

    private static DateTime? WithDay(DateTime month, ReadOnlySpan<char> cell) =>
        Whole(cell) is >= 1 and var day && day <= DateTime.DaysInMonth(month.Year, month.Month) ? month.AddDays(day - 1) : null;

    private static DateTime? WithHour(DateTime day, ReadOnlySpan<char> cell) =>
        Whole(cell) is >= 0 and <= 24 and var hour ? day.AddHours(hour) : null;

    private static DateTime? WithTime(DateTime day, ReadOnlySpan<char> cell) => day + DateText.Clock(cell);

    private static int? Whole(ReadOnlySpan<char> cell) => int.TryParse(cell, out var number) ? number : null;
}
