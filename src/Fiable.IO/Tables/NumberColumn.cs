using Fiable.IO.Files;
using Fiable.IO.Text;

namespace Fiable.IO.Tables;

/// <summary>Reads a column of numbers, and settles from the rest of the table whether 1,234 and 1.234 have decimals or thousands.</summary>
internal sealed class NumberColumn(Grid grid, Layout layout, Columns columns, DecimalMark? stated, List<string> warnings)
{
    private const int MostFaults = 10;

    public List<double> Read(int column, List<int> rows)
    {
        var values = new List<double>(rows.Count);
        var ambiguous = new List<(int Index, double WithComma)>();
        var shown = new HashSet<DecimalMark?>();
        var faults = new List<Fault>();
        foreach (var row in rows)
        {
            var cell = grid[row, column];
            var number = NumberText.Read(cell);
            if (number.IsAmbiguous)
            {
                ambiguous.Add((values.Count, number.WithComma));
            }
            else if (number.MarkShown(cell) is { } mark)
            {
                shown.Add(mark);
            }
            else if (double.IsNaN(number.Value) && faults.Count < MostFaults)
            {
                faults.Add(new Fault(grid.Path, grid.Line(row), 0, $"{Wording.Quote(cell)} in {columns.Describe(column)} is not a number."
                    + (faults.Count > 0 ? "" : Advice(cell))));
            }

            values.Add(number.Value);
        }

        if (faults.Count > 0)
        {
            throw new InputException(faults);
        }

        if (ambiguous.Count > 0 && (stated ?? Settle(column, rows, rows[ambiguous[0].Index], shown)) == DecimalMark.Comma)
        {
            ambiguous.ForEach(cell => values[cell.Index] = cell.WithComma);
        }

        WarnOfCodes(column, rows, values);
        return values;
    }

    // Leaving out the values that are known only to be exceeded would bias a fit.
    private static string Advice(ReadOnlySpan<char> cell) => cell is ['>' or '≥', ..] or [.., '+']
        ? " If it is only known to be exceeded, write the number alone, and 1 in a column named 'censored'."
        : $" Correct it, or leave such rows out with {Wording.Option("missing", "TEXT")}.";

    private DecimalMark Settle(int column, List<int> rows, int example, HashSet<DecimalMark?> shown)
    {
        var cell = grid[example, column].ToString();
        var number = NumberText.Read(cell);
        var (asDecimals, asThousands) = cell.Contains(',')
            ? (DecimalMark.Comma, DecimalMark.Point) : (DecimalMark.Point, DecimalMark.Comma);

        // Whole numbers in the hundreds beside 1.234 suggest thousands; a column with three decimals throughout has none.
        var hasHundreds = rows.Exists(
            row => grid[row, column].TrimStart('-') is { Length: 3 } digits && !digits.ContainsAnyExceptInRange('0', '9'));
        if (shown.Count == 0)
        {
            shown.UnionWith(layout.Sample()
                .SelectMany(row => layout.ValueColumns.Select(other => NumberText.Read(grid[row, other]).MarkShown(grid[row, other]))));
            shown.Remove(null);
        }

        var (mark, isCertain) = shown.Count > 0 ? (shown.Count == 1 ? shown.Single() : null, true)
            : (asDecimals, grid.Separator, hasHundreds) switch
            {
                (DecimalMark.Point, var separator, false) => (asDecimals, separator != Separator.Semicolon),
                (DecimalMark.Point, Separator.Comma, true) => (asDecimals, false),
                (DecimalMark.Comma, Separator.Semicolon, false) => (asDecimals, true),
                (DecimalMark.Comma, Separator.Comma, _) or (DecimalMark.Comma, not Separator.Semicolon, true) => (asThousands, false),
                _ => ((DecimalMark?)null, false),
            };
        var what = $"{Wording.Quote(cell)} in {columns.Describe(column)}";
        if (mark is not null && !isCertain)
        {
            var (taken, other) = mark == DecimalMark.Point ? (number.WithPoint, DecimalMark.Comma) : (number.WithComma, DecimalMark.Point);
            warnings.Add(
                $"{what} was read as {Digits.Of(taken, 7)}. If that is wrong, use {Wording.Option("decimal", Wording.Word(other))}.");
        }

        return mark ?? throw grid.Error(example, $"{what} is {Digits.Of(number.WithPoint, 7)} with a decimal point and "
            + $"{Digits.Of(number.WithComma, 7)} with a decimal comma. Say which with {Wording.Option("decimal", "point", "comma")}.");
    }

    // Loggers write a row of nines for "no reading". It is suspect where it stands far from all else.
    private void WarnOfCodes(int column, List<int> rows, List<double> values)
    {
        static bool IsCode(double value) =>
            value is -99 or -99.9 or -99.99 || Math.Abs(value) is 999 or 999.9 or 9999 or 9999.9 or 99_999 or 999_999;
        if (values.FindIndex(IsCode) is var index and >= 0 && values.FindAll(value => value != values[index]) is { Count: > 1 } rest
            && (rest.Min(), rest.Max()) is var (low, high)
            && (values[index] > high + (high - low) || values[index] < low - (high - low) || (values[index] < 0 && low >= 0)))
        {
            var code = Digits.Of(values[index], 7);
            warnings.Add($"{code} on line {grid.Line(rows[index])} of {columns.Describe(column)} was read as a value. "
                + $"If it stands for a missing one, use {Wording.Option("missing", code)}.");
        }
    }
}
