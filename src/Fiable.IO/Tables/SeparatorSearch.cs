namespace Fiable.IO.Tables;

/// <summary>Works out what separates the cells of a text table, from its opening.</summary>
internal static class SeparatorSearch
{
    private const int OpeningLength = 1 << 15;

    public static Separator Find(string path, string text, TableOptions options, TableLimits limits)
    {
        var cut = text.Length > OpeningLength ? text.IndexOfAny(['\n', '\r'], OpeningLength) : -1;
        var opening = cut < 0 ? text : text[..cut];
        Grid Split(Separator separator) => TextGrid.Split(path, opening, separator, limits with { Columns = int.MaxValue });
        int Votes(Separator separator) => opening.Contains(TextGrid.Symbol(separator)) && Split(separator) is var grid
            ? Enumerable.Range(0, grid.RowCount).Count(row => grid.Width(row) > 1 && HasValue(grid, row)) : 0;

        // Commas and spaces also stand inside numbers and names, so the other three go first.
        var (commas, spaces) = (Votes(Separator.Comma), Votes(Separator.Space));
        var (votes, plain) = new[] { Separator.Tab, Separator.Semicolon, Separator.Bar }.Select(one => (Votes(one), one))
            .MaxBy(one => one.Item1);
        if (votes > 0 && 2 * votes >= Math.Max(commas, spaces))
        {
            return plain;
        }

        if (commas + spaces == 0)
        {
            return Separator.None;
        }

        var lines = Split(Separator.None);
        var byComma = new Run(Split(Separator.Comma), lines);
        var bySpace = new Run(Split(Separator.Space), lines);
        var useSpaces = commas == 0 || (!byComma.HeaderAgrees && (2 * commas < spaces
            || (2 * spaces >= commas && !byComma.IsAllValues && (bySpace.HeaderAgrees || bySpace.IsAllValues))));
        return (useSpaces ? bySpace : byComma).Decide(options);
    }

    private static bool HasValue(Grid grid, int row) =>
        Enumerable.Range(0, grid.Width(row)).Any(column => Cells.IsValue(grid[row, column]));

    /// <summary>The longest run of rows with values under one separator, and the row above it.</summary>
    private sealed class Run
    {
        private readonly Grid grid;
        private readonly Dictionary<int, string> wholeLines = [];
        private readonly List<int> rows = [];

        public Run(Grid grid, Grid lines)
        {
            this.grid = grid;
            for (var row = 0; row < lines.RowCount; row++)
            {
                wholeLines[lines.Line(row)] = lines[row, 0].ToString();
            }

            List<int> current = [];
            for (var row = 0; row < grid.RowCount; row++)
            {
                if (HasValue(grid, row))
                {
                    current.Add(row);
                    rows = current.Count > rows.Count ? current : rows;
                }
                else if (!Cells.IsMissing(grid[row, 0]))
                {
                    current = [];
                }
            }
        }

        public bool HeaderAgrees =>
            Header is { } header && grid.Width(header) > 1 && rows.Exists(row => grid.Width(row) == grid.Width(header));

        public bool IsAllValues => rows.TrueForAll(row => Enumerable.Range(0, grid.Width(row))
            .All(column => Cells.KindOf(grid[row, column]) != CellKind.Text));

        // The first text above the values; not a stray word between them.
        private int? Header => rows.Count == 0 ? null
            : Enumerable.Range(0, rows[0]).Reverse().Where(row => !HasValue(grid, row) && !Cells.IsMissing(Whole(row))).Cast<int?>()
                .FirstOrDefault();

        /// <summary>The separator, or none if the lines are single numbers such as 35,8 or 1 200.</summary>
        public Separator Decide(TableOptions options)
        {
            var separator = grid.Separator!.Value;
            var numbers = rows.FindAll(row => NumberText.IsNumber(Whole(row)));
            var split = numbers.FindAll(row => grid.Width(row) > 1);
            if (split.Count == 0 || numbers.Count < 0.8 * rows.Count)
            {
                return 2 * numbers.Count > rows.Count && split.Count == 0 && !HeaderAgrees ? Separator.None : separator;
            }

            var isRagged = numbers.Select(grid.Width).Distinct().Count() > 1;
            List<double> leading = [.. numbers.Select(row => NumberText.Read(grid[row, 0]).WithPoint)];
            var startsWithIndex = leading is [0 or 1 or >= 1700, _, _, ..] or [>= 1700, _] && Columns.IsIndex(leading);
            bool? isOneColumn = separator == Separator.Comma && options.DecimalMark == DecimalMark.Comma ? true
                : HeaderAgrees ? startsWithIndex || !(isRagged || Whole(Header!.Value).Contains(", ", StringComparison.Ordinal))
                    ? false : null
                : startsWithIndex ? Header is null ? false : null
                : Header is not null || isRagged || split.Exists(row => grid[row, 1] is ['0', >= '0' and <= '9', ..]) ? true
                : null;
            return isOneColumn switch
            {
                true => Separator.None,
                false => separator,
                null => throw grid.Error(split[0], $"'{Whole(split[0])}' may be one number or {grid.Width(split[0])} columns. "
                    + $"Say which with {Wording.Option("separator", "none", Wording.Word(separator))}."),
            };
        }

        private string Whole(int row) => wholeLines.GetValueOrDefault(grid.Line(row), "");
    }
}
