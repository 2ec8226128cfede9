namespace Fiable.IO.Tables;

/// <summary>Sorts the rows of a table into those that have all the wanted cells and those left out, with the reason.</summary>
internal sealed class RowChoice
{
    public const string Heading = "heading";
    private const string NoValue = "no value", Summary = "summary or note";

    private readonly Grid grid;
    private readonly Layout layout;
    private readonly string? missing;
    private readonly double missingNumber;
    private readonly OrderedDictionary<string, List<int>> leftOut = [];

    public RowChoice(Grid grid, Layout layout, int[] columns, string? missing)
    {
        (this.grid, this.layout, this.missing) = (grid, layout, missing?.Trim());
        missingNumber = NumberText.Read(this.missing).Value;
        for (var row = 0; row < grid.RowCount; row++)
        {
            if (row == layout.Header)
            {
                continue;
            }

            // In a table of one column, an empty line between values is an empty cell.
            if (layout.Width == 1 && row > layout.Start && row < layout.End && grid.Line(row) - grid.Line(row - 1) is > 1 and var step)
            {
                LinesFor(NoValue).AddRange(Enumerable.Range(grid.Line(row - 1) + 1, step - 1));
            }

            if ((row < layout.Start ? Heading : row >= layout.End ? Summary : ReasonToSkip(row, columns)) is { } reason)
            {
                LeaveOut(row, reason);
            }
            else
            {
                Rows.Add(row);
            }
        }
    }

    public List<int> Rows { get; } = [];

    public List<LeftOutRows> LeftOut => [.. leftOut.Select(pair => new LeftOutRows(pair.Key, pair.Value))];

    /// <summary>Leaves out the last row if it is a total without a label: its value is the sum of those above.</summary>
    public bool DropUnlabelledTotal(IReadOnlyList<double> values)
    {
        const int FewestToTell = 6;
        if (values.Count < FewestToTell || values[^1] <= 0 || values.Count(value => value > 0) < FewestToTell
            || values.Any(value => value < 0) || Math.Abs(values.Sum() - (2 * values[^1])) > 1e-3 * values[^1] || ContinuesTheRecord())
        {
            return false;
        }

        LeaveOut(Rows[^1], "the sum of the values above");
        Rows.RemoveAt(Rows.Count - 1);
        return true;
    }

    private bool ContinuesTheRecord() => Cells.KindOf(grid[Rows[^1], 0]) == CellKind.Date
        || NumberText.Read(grid[Rows[^1], 0]).Value == NumberText.Read(grid[Rows[^2], 0]).Value + 1;

    private List<int> LinesFor(string reason) => leftOut.TryGetValue(reason, out var lines) ? lines : leftOut[reason] = [];

    private void LeaveOut(int row, string reason) => LinesFor(reason).Add(grid.Line(row));

    private string? ReasonToSkip(int row, int[] columns)
    {
        if (layout.IsComment(row) || layout.IsSummary(row))
        {
            return layout.IsComment(row) ? "comment" : Summary;
        }

        // A stray separator moves every later cell into the wrong column, and so does a gap between spaces.
        var isShort = grid.Separator == Separator.Space && grid.Width(row) < layout.Width;
        for (var extra = layout.Width; grid.Separator is not null && extra < grid.Width(row) && grid[row, extra] is not ['#', ..]; extra++)
        {
            if (!grid[row, extra].IsEmpty)
            {
                var usual = layout.Header is { } header ? $"line {grid.Line(header)} names" : "most have";
                throw grid.Error(row, $"This row has {grid.Width(row)} cells where {usual} {layout.Width}, so its columns are uncertain. "
                    + $"Put quotes around a cell that holds a {Wording.Word(grid.Separator.Value)}, or use "
                    + $"{Wording.Option("separator", "NAME")}.");
            }
        }

        foreach (var column in columns)
        {
            var cell = grid[row, column];
            if (isShort || (cell is not [>= '0' and <= '9', ..] && Cells.IsMissing(cell)) || IsStatedMissing(cell))
            {
                return isShort ? "too few cells" : NoValue;
            }

            if (layout.Header is { } header && cell.SequenceEqual(grid[header, column]) && grid[row, 0].SequenceEqual(grid[header, 0])
                && !Cells.IsValue(grid[row, layout.ValueColumns[0]]))
            {
                return "repeats the header";
            }
        }

        return null;
    }

    private bool IsStatedMissing(ReadOnlySpan<char> cell) =>
        missing is not null && (cell.Equals(missing, StringComparison.OrdinalIgnoreCase) || NumberText.Read(cell).Value == missingNumber);
}
