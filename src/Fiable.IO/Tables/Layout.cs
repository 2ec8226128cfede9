using Fiable.IO.Files;

namespace Fiable.IO.Tables;

/// <summary>Finds the table among titles, units, comments, totals and notes.</summary>
internal sealed class Layout
{
    private const int SampleSize = 400, LongestPreamble = 2000, MostDetails = 30, MostSummaries = 8;

    private readonly Grid grid;
    private readonly bool hashStartsLabel, statisticsAreLabels;

    public Layout(Grid grid, int? headerLine)
    {
        this.grid = grid;
        var stated = headerLine > 0
            ? Enumerable.Range(0, grid.RowCount).Cast<int?>().FirstOrDefault(row => grid.Line(row!.Value) == headerLine) : null;
        if (headerLine is not (null or 0) && stated is null)
        {
            throw new InputException(grid.Path, $"Line {headerLine} is empty or does not exist, so it cannot hold the column names.");
        }

        var top = stated + 1 ?? 0;
        var sample = Spread(top, grid.RowCount)
            .FindAll(row => Enumerable.Range(0, grid.Width(row)).Any(column => Cells.IsValue(grid[row, column])));
        hashStartsLabel = 2 * sample.Count(row => grid[row, 0] is ['#', >= '0' and <= '9', ..]) > sample.Count;
        sample.RemoveAll(IsComment);
        if (sample.Count == 0)
        {
            throw new InputException(grid.Path, grid.RowCount == 0 ? "The file is empty." : "The file has no rows with numbers. "
                + "A cell holds just a number, with no unit, such as 12.5 or 12,5.");
        }

        Width = sample.Select(grid.Width).CountBy(width => width).MaxBy(group => (group.Value, group.Key)).Key;
        ValueColumns = [.. Enumerable.Range(0, sample.Max(grid.Width)).Where(column =>
            sample.Sum(row => Cells.KindOf(grid[row, column]) switch { CellKind.Text => -1, CellKind.Missing => 0, _ => 1 }) > 0)];
        var first = FirstDataRow(top);
        (Header, Headings, Start) = stated is { } header ? (header, [header], SkipUnits(top))
            : headerLine == 0 ? (null, [], first)
            : FindHeader(first);
        Width = Header is { } names ? grid.Width(names) : Width;
        statisticsAreLabels = 2 * sample.Count(row => Cells.IsStatistic(Label(row))) > sample.Count;
        End = FindEnd(first);
    }

    /// <summary>The columns that hold mostly numbers or dates.</summary>
    public IReadOnlyList<int> ValueColumns { get; }

    /// <summary>How many cells a row should have.</summary>
    public int Width { get; }

    public int? Header { get; }

    /// <summary>The rows by whose cells a column may be named: the header, then any rows of groups or units beside it.</summary>
    public IReadOnlyList<int> Headings { get; }

    /// <summary>The first row of data.</summary>
    public int Start { get; }

    /// <summary>The row after the last row of data.</summary>
    public int End { get; }

    /// <summary>A few hundred rows of data, from first to last.</summary>
    public List<int> Sample() => Spread(Start, End).FindAll(row => !IsComment(row));

    public bool IsComment(int row) => grid[row, 0] is var cell && (cell is ['/', '/', ..] or ['`', '`', ..] or ['%', ' ' or '%', ..]
        || (cell is ['#', ..] && !Cells.IsMissing(cell) && !(hashStartsLabel && cell is [_, >= '0' and <= '9', ..])));

    /// <summary>Whether the row is labelled as a total, a mean or the like.</summary>
    public bool IsSummary(int row) =>
        Label(row) is [> '9', ..] label && (Cells.IsTotal(label) || (!statisticsAreLabels && Cells.IsStatistic(label)));

    private static bool IsWord(ReadOnlySpan<char> cell) => Cells.KindOf(cell) == CellKind.Text && !cell.ContainsAnyInRange('0', '9');

    private static List<int> Spread(int start, int end) =>
        end - start <= SampleSize ? [.. Enumerable.Range(start, Math.Max(0, end - start))]
        : [.. Enumerable.Range(0, SampleSize).Select(index => start + (int)((long)index * (end - start - 1) / (SampleSize - 1)))];

    private int Count(int row, CellKind kind) => ValueColumns.Count(column => Cells.KindOf(grid[row, column]) == kind);

    private bool HasValue(int row) => !IsComment(row) && ValueColumns.Any(column => Cells.IsValue(grid[row, column]));

    private bool IsData(int row) => HasValue(row) && Count(row, CellKind.Text) == 0;

    private bool HasSpoiltValue(int row) => !IsComment(row)
        && ValueColumns.Any(column => Cells.KindOf(grid[row, column]) == CellKind.Text && Cells.IsNearlyNumber(grid[row, column]));

    private int Filled(int row) => Enumerable.Range(0, grid.Width(row)).Count(column => !grid[row, column].IsEmpty);

    private bool IsUnits(int row) => Enumerable.Range(0, grid.Width(row)).All(column => Cells.IsUnit(grid[row, column]));

    private int SkipUnits(int row) => row < grid.RowCount && IsUnits(row) ? row + 1 : row;

    private int FirstDataRow(int top)
    {
        var rows = Enumerable.Range(top, grid.RowCount - top);
        var first = rows.Take(LongestPreamble).FirstOrDefault(IsData, rows.FirstOrDefault(HasValue, top));

        // Details of an export, such as "Elevation, 110", look like data until a gap and a header follow them.
        var details = rows.Skip(first - top).Take(MostDetails)
            .TakeWhile(row => Cells.KindOf(grid[row, 0]) == CellKind.Text && Filled(row) <= 2);
        var next = details.Append(details.LastOrDefault(first) + 1).Skip(1).FirstOrDefault(
            row => 2 * row - first + 1 < grid.RowCount && grid.Line(row) > grid.Line(row - 1) + 1 && !HasValue(row)
                && CanBeHeader(row), -1);
        return next < 0 ? first : rows.Skip(next - top).Take(LongestPreamble).FirstOrDefault(IsData, first);
    }

    private (int? Header, IReadOnlyList<int> Headings, int Start) FindHeader(int first)
    {
        var start = first;
        while (start > 0 && (HasValue(start - 1) || IsGap(start - 1)))
        {
            start--;
        }

        List<int> headings =
            [.. Enumerable.Range(0, start).Reverse().TakeWhile(row => !HasValue(row)).Take(MostDetails).Where(CanBeHeader)];
        if (headings.Count == 0)
        {
            // Names may be numbers, as in "year, 10, 50"; but the first cell then is not.
            return start < first && HasValue(start) && Cells.KindOf(grid[start, 0]) == CellKind.Text
                && !Cells.IsNearlyNumber(grid[start, 0])
                ? (start, [start], start + 1) : (null, [], start);
        }

        var header = headings.MaxBy(row => (!IsComment(row), !IsUnits(row), Filled(row), !HasSpoiltValue(row), row));
        var spoilt = headings.Where(row => row > header && HasSpoiltValue(row) && !IsUnits(row)).DefaultIfEmpty(start).Min();
        return (header,
            [header, .. headings.Where(row => row != header && row < spoilt && Filled(row) > Math.Min(1, Filled(header) - 1))], spoilt);
    }

    // A row of NA is data; a column called "sd" or "Na" is not, and stands first.
    private bool IsGap(int row) => row > 0 && !IsComment(row) && ValueColumns.All(column => Cells.IsMissing(grid[row, column]))
        && ValueColumns.Any(column => !grid[row, column].IsEmpty) && !IsUnits(row);

    private bool CanBeHeader(int row)
    {
        // Where spaces separate, and in a comment, words can be matched to columns only if they are just as many.
        var matches = (grid.Separator != Separator.Space && !IsComment(row)) || grid.Width(row) == Width;
        var isTitle = Filled(row) == 1 && ValueColumns.Count > 1 && !grid[row, 0].IsEmpty;
        return matches && !isTitle
            && ValueColumns.Any(column => Wording.Plain(grid[row, column]).Length > 0 || grid[row, column] is "%" or "#");
    }

    private ReadOnlySpan<char> Label(int row)
    {
        var column = 0;
        while (grid[row, column].IsEmpty)
        {
            column++;
        }

        return grid[row, column];
    }

    // Once the summaries have begun, the few labelled rows that follow are summaries too, whatever they are called.
    private int FindEnd(int first)
    {
        var end = grid.RowCount;
        while (end > first + 1 && (IsComment(end - 1) || (HasValue(end - 1) ? IsForeignSummary(end - 1) : IsNote(end - 1))))
        {
            end--;
        }

        var last = Enumerable.Range(first, end - first).TakeLast(MostSummaries).Reverse()
            .TakeWhile(row => IsSummary(row) || IsWord(Label(row)) || Label(row).Contains('%'));

        // A label that comes again closes one batch of several, and data follow it.
        return last.Where(row => row > first + 1 && IsSummary(row)).DistinctBy(row => Label(row).ToString().Split(' ')[0])
            .DefaultIfEmpty(end).Min();
    }

    // A word where the other rows have their year or number labels a summary, in whichever language.
    private bool IsForeignSummary(int row) => IsWord(grid[row, ValueColumns[0]]) && !Cells.IsNearlyNumber(grid[row, ValueColumns[0]]);

    private bool IsNote(int row) => !HasSpoiltValue(row)
        && (Count(row, CellKind.Text) > 0 || (Filled(row) == 1 && ValueColumns.All(column => grid[row, column].IsEmpty)));
}
