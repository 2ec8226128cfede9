using Fiable.IO.Files;
using nietras.SeparatedValues;

namespace Fiable.IO.Tables;

/// <summary>Splits a text file into cells.</summary>
internal static class TextGrid
{
    private const int LongestLine = 1 << 20, MostHeadings = 30;

    public static Grid Read(string path, string text, TableOptions options, TableLimits limits)
    {
        if (IsOtherFormat(text.AsSpan(0, Math.Min(text.Length, 1000)).TrimStart()))
        {
            throw new InputException(path, "This is not a table. Save the data as CSV, as plain columns or as an Excel workbook.");
        }

        for (var start = 0; text.Length - start > LongestLine;)
        {
            start += text.AsSpan(start, LongestLine).LastIndexOfAny('\n', '\r') is >= 0 and var end ? end + 1
                : throw new InputException(path, $"A line is longer than the limit of {LongestLine >> 20} MB. Write one row a line.");
        }

        var grid = Split(path, text, options.Separator ?? SeparatorSearch.Find(path, text, options, limits), limits);
        return grid.Separator == Separator.Space && WithNamesQuoted(text, grid) is { } quoted
            ? Split(path, quoted, Separator.Space, limits) : grid;
    }

    // Quotes that are inch or ditto marks would swallow cells and whole rows, so the text is then read with no quoting.
    public static Grid Split(string path, string text, Separator separator, TableLimits limits) =>
        Split(path, text, separator, limits, quoted: true) ?? Split(path, text, separator, limits, quoted: false)!;

    public static char Symbol(Separator separator) => separator switch
    {
        Separator.Comma => ',',
        Separator.Semicolon => ';',
        Separator.Bar => '|',
        Separator.Space => ' ',
        _ => '\t',
    };

    // Above aligned columns, "peak flow" is one name if the wider gaps of its line give as many names as there are columns.
    private static string? WithNamesQuoted(string text, Grid grid)
    {
        var width = grid.RowCount > 2 ? grid.Width(grid.RowCount / 2) : 0;
        var wordy = Enumerable.Range(0, Math.Min(grid.RowCount, MostHeadings))
            .TakeWhile(row => width > 1 && (grid.Width(row) != width || !Cells.IsValue(grid[row, width - 1])))
            .Where(row => grid.Width(row) > width && !Cells.IsValue(grid[row, grid.Width(row) - 1])).ToList();
        var lines = wordy.Count > 0 ? text.Replace("\r\n", "\n").Replace('\r', '\n').Split('\n', grid.Line(wordy[^1]) + 1) : [];
        var isChanged = false;
        foreach (var index in wordy.Select(row => grid.Line(row) - 1).Where(index => !lines[index].AsSpan().ContainsAny('"', '#')))
        {
            var names = lines[index].Split(["  ", "\t"], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            if (names.Length == width)
            {
                (lines[index], isChanged) = (string.Join(' ', names.Select(name => $"\"{name}\"")), true);
            }
        }

        return isChanged ? string.Join('\n', lines) : null;
    }

    // Markup, JSON, PDF or binary data.
    private static bool IsOtherFormat(ReadOnlySpan<char> opening) =>
        opening is ['<', '?' or '!' or (>= 'a' and <= 'z'), ..] or ['{', ..] or ['[', '{' or '[' or '\r' or '\n', ..]
        || opening.StartsWith("%PDF") || opening.ContainsAnyInRange('\u0001', '\u0006');

    private static Grid? Split(string path, string text, Separator separator, TableLimits limits, bool quoted)
    {
        var grid = new Grid(path, limits, text.Length) { Separator = separator };
        var options = Sep.New(Symbol(separator)).Reader() with
        {
            HasHeader = false,
            DisableColCountCheck = true,
            DisableQuotesParsing = !quoted,
        };
        try
        {
            using var reader = options.FromText(separator == Separator.Space ? text.Replace('\t', ' ') : text);
            var line = 1;
            foreach (var row in reader)
            {
                if (!AddCells(grid, row, line, quoted))
                {
                    return null;
                }

                grid.EndRow(line);
                line += 1 + (row.Span.Contains('"') ? row.Span.Count('\n') + row.Span.Count('\r') - row.Span.Count("\r\n") : 0);
            }
        }
        catch (NotSupportedException) when (quoted)
        {
            // A quote that is never closed made one row of a large file.
            return null;
        }

        return grid;
    }

    private static bool AddCells(Grid grid, SepReader.Row row, int line, bool quoted)
    {
        var symbol = Symbol(grid.Separator!.Value);
        ReadOnlySpan<char> previous = [];
        var whole = grid.Separator == Separator.None;
        for (var column = 0; column < (whole ? 1 : row.ColCount); column++)
        {
            var cell = (whole ? row.Span : row[column].Span).Trim();
            if (cell.Contains('"'))
            {
                if (quoted && IsStray(cell, symbol))
                {
                    return false;
                }

                if (cell.ContainsAny('\r', '\n') && cell.Contains(symbol) && grid.RowCount > 0 && grid.Warnings.Count == 0)
                {
                    grid.Warnings.Add($"Quotes join line {line} and what follows it into one row. Check that they are one.");
                }

                cell = cell is ['"', .. var inside, '"'] ? inside.Contains('"') ? inside.ToString().Replace("\"\"", "\"") : inside : cell;
            }
            else if (symbol == ' ' && cell.IsEmpty)
            {
                continue;
            }

            if (symbol == ' ' && !previous.IsEmpty && Continues(previous, cell))
            {
                grid.Extend(cell);
            }
            else
            {
                grid.Add(cell);
            }

            previous = cell;
        }

        return true;
    }

    private static bool IsStray(ReadOnlySpan<char> cell, char symbol) =>
        cell is ['"', .. var inside, '"'] ? inside.ContainsAny('\r', '\n') && (inside[0] == symbol || inside[^1] == symbol)
            || inside.Contains('"') && inside.ToString().Replace("\"\"", "").Contains('"')
        : cell.ContainsAny(symbol, '\r', '\n');

    // Between spaces, a unit belongs to its name, a time to its date, and a comment's first word to its mark.
    private static bool Continues(ReadOnlySpan<char> previous, ReadOnlySpan<char> word) =>
        previous is "#" || (word is ['(' or '[', ..] && char.IsLetter(previous[^1]) && !NumberText.IsNumber(word.Trim("()[]")))
        || (word.Contains(':') && char.IsAsciiDigit(word[0]) && DateText.IsDate(previous) && DateText.Clock(previous) is null);
}
