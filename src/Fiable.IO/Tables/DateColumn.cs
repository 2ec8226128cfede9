namespace Fiable.IO.Tables;

/// <summary>Reads a column of dates, in the one order of day, month and year that fits them all.</summary>
internal static class DateColumn
{
    public static List<DateTime> Read(Grid grid, Columns columns, int column, List<int> rows, DateOrder? stated)
    {
        // Where the year leads with four digits, no order can change the meaning.
        DateOrder[] orders = stated is { } given ? [given]
            : rows.TrueForAll(row => grid[row, column] is { Length: >= 4 } cell && !cell[..4].ContainsAnyExceptInRange('0', '9'))
                ? [DateOrder.YearFirst]
            : Enum.GetValues<DateOrder>();
        var attempts = orders.Select(order => (Order: order, Dates: ReadWhileValid(grid, column, rows, order))).ToList();
        var readings = attempts.FindAll(attempt => attempt.Dates.Count == rows.Count);
        if (readings.Count == 0)
        {
            var row = rows[attempts.Max(attempt => attempt.Dates.Count)];
            throw grid.Error(row, $"{Wording.Quote(grid[row, column])} in {columns.Describe(column)} is not a date"
                + $"{(DateText.IsDate(grid[row, column]) ? " in the order of the others" : "")}. Write dates such as 2024-01-31.");
        }

        // A record runs in the order of time, and only the day comes first where points separate.
        if (readings.FindAll(reading => IsInOrder(reading.Dates)) is { Count: > 0 } inOrder)
        {
            readings = inOrder;
        }

        var first = readings[0];
        var differing = Enumerable.Range(0, rows.Count)
            .FirstOrDefault(index => readings.Exists(other => other.Dates[index] != first.Dates[index]), -1);
        return differing < 0 || (first.Order == DateOrder.DayFirst && grid[rows[differing], column].Count('.') >= 2) ? first.Dates
            : throw grid.Error(
                rows[differing], $"The date {Wording.Quote(grid[rows[differing], column])} can be read in more than one way. "
                + $"Say which with {Wording.Option("date-order", [.. readings.Select(reading => Wording.Word(reading.Order))])}.");
    }

    private static bool IsInOrder(List<DateTime> dates) =>
        dates.Zip(dates.Skip(1), (before, after) => after.CompareTo(before)).Where(step => step != 0).Distinct().Count() <= 1;

    private static List<DateTime> ReadWhileValid(Grid grid, int column, List<int> rows, DateOrder order)
    {
        var dates = new List<DateTime>(rows.Count);
        foreach (var row in rows)
        {
            var cell = grid[row, column];
            if ((NumberText.Read(cell).Value is var number && double.IsNaN(number)
                ? DateText.Read(cell, order) : DateText.FromNumber(number)) is not { } date)
            {
                break;
            }

            dates.Add(date);
        }

        return dates;
    }
}
