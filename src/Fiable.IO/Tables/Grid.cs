using System.Buffers;
using Fiable.IO.Files;
using Fiable.IO.Text;

namespace Fiable.IO.Tables;

/// <summary>The trimmed cells of a file's rows that are not empty, in one buffer, so that a million rows make no million strings.</summary>
internal sealed class Grid(string path, TableLimits limits, int expectedLength = 0)
{
    private readonly ArrayBufferWriter<char> text = new(expectedLength + 1);
    private readonly List<int> cellStarts = [0];
    private readonly List<int> rowStarts = [0];
    private readonly List<int> lines = [];

    public string Path => path;

    /// <summary>Null for a workbook.</summary>
    public Separator? Separator { get; init; }

    public string? Sheet { get; init; }

    public List<string> Warnings { get; } = [];

    public int RowCount => lines.Count;

    /// <summary>A cell; empty past the end of its row.</summary>
    public ReadOnlySpan<char> this[int row, int column] =>
        rowStarts[row] + column is var cell && cell < rowStarts[row + 1] ? text.WrittenSpan[cellStarts[cell]..cellStarts[cell + 1]] : [];

    public int Width(int row) => rowStarts[row + 1] - rowStarts[row];

    /// <summary>The row's line in the file, from 1.</summary>
    public int Line(int row) => lines[row];

    public InputException Error(int row, string message) => new(new Fault(path, lines[row], 0, message));

    public void Add(ReadOnlySpan<char> cell)
    {
        RequireWithin(lines.Count, cellStarts.Count - rowStarts[^1], cellStarts.Count);
        cell = Trim(cell);

        // A workbook can repeat one long text in any number of cells.
        if (text.WrittenCount + (long)cell.Length > limits.FileBytes)
        {
            throw new InputException(path, $"The cells hold more than the limit of {limits.FileBytes >> 20} MB of text.");
        }

        cell.CopyTo(text.GetSpan(cell.Length));
        text.Advance(cell.Length);
        cellStarts.Add(text.WrittenCount);
    }

    /// <summary>Adds a word to the cell that was added last.</summary>
    public void Extend(ReadOnlySpan<char> word)
    {
        text.Write(" ");
        text.Write(word);
        cellStarts[^1] = text.WrittenCount;
    }

    public void EndRow(int line)
    {
        var first = rowStarts[^1];
        if (cellStarts[first] == text.WrittenCount)
        {
            cellStarts.RemoveRange(first + 1, cellStarts.Count - first - 1);
            return;
        }

        rowStarts.Add(cellStarts.Count - 1);
        lines.Add(line);
        RequireWithin(lines.Count, 0, 0);
    }

    public void RequireWithin(long rows, long columns, long cells)
    {
        if (rows > limits.Rows || columns > limits.Columns || cells > limits.Cells)
        {
            var (most, what) = rows > limits.Rows ? (limits.Rows, "rows")
                : columns > limits.Columns ? (limits.Columns, "columns")
                : (limits.Cells, "cells");
            throw new InputException(
                path, $"The table has more than the limit of {Digits.Count(most)} {what}. Save just the part you need.");
        }
    }

    // Besides spaces, exports leave NULs, end-of-file marks, zero-width spaces and, where files were joined, byte-order marks.
    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell) =>
        cell is [> ' ' and <= '~', .., > ' ' and <= '~'] ? cell : cell.Trim().Trim("\0\u001A\u200B\uFEFF").Trim();
}
