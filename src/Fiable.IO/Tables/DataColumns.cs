namespace Fiable.IO.Tables;

/// <summary>Lines of a data file that gave no values, and why.</summary>
/// <param name="Reason">The cause, in a few words.</param>
/// <param name="Lines">The lines, from 1.</param>
public sealed record LeftOutRows(string Reason, IReadOnlyList<int> Lines)
{
    private const int MostListed = 8;

    /// <summary>The first few lines and the reason, as in <c>lines 4, 9 (no value)</c>.</summary>
    public override string ToString() => $"line{(Lines.Count > 1 ? "s" : "")} {string.Join(", ", Lines.Take(MostListed))}"
        + (Lines.Count > MostListed ? $" and {Text.Digits.Count(Lines.Count - MostListed)} more" : "") + $" ({Reason})";
}

/// <summary>Columns of numbers from a data file. A row that lacks any of them is left out of all.</summary>
public sealed record DataColumns
{
    internal DataColumns()
    {
    }

    /// <summary>The name of each column, as the file spells it; empty where it has none.</summary>
    public IReadOnlyList<string> Names { get; internal init; } = [];

    /// <summary>The numbers of each column, in the order of the file.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Columns { get; internal init; } = [];

    /// <summary>The date of each row, if dates were asked for.</summary>
    public IReadOnlyList<DateTime>? Dates { get; internal init; }

    /// <summary>The line of each row, from 1.</summary>
    public IReadOnlyList<int> Lines { get; internal init; } = [];

    /// <summary>Every line but the header that is not empty and was not read.</summary>
    public IReadOnlyList<LeftOutRows> LeftOut { get; internal init; } = [];

    /// <summary>What was read in the likelier of two ways, or looks wrong.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>For a life test, whether each row's item had not failed when it was last seen.</summary>
    internal IReadOnlyList<bool>? IsCensored { get; init; }

    /// <summary>The lines below the header that were left out.</summary>
    internal IEnumerable<LeftOutRows> DataLeftOut => LeftOut.Where(rows => rows.Reason != RowChoice.Heading);
}
