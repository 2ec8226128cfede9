namespace Fiable.IO.Tables;

/// <summary>What stands between the cells of a text table.</summary>
public enum Separator
{
    /// <summary>A comma.</summary>
    Comma,

    /// <summary>A semicolon.</summary>
    Semicolon,

    /// <summary>A tab.</summary>
    Tab,

    /// <summary>A vertical bar.</summary>
    Bar,

    /// <summary>One or more spaces.</summary>
    Space,

    /// <summary>Nothing: each line is one value.</summary>
    None,
}

/// <summary>What stands before the decimals of a number. The other mark may then group thousands.</summary>
public enum DecimalMark
{
    /// <summary>1,234.5</summary>
    Point,

    /// <summary>1.234,5</summary>
    Comma,
}

/// <summary>The order of the parts of a date.</summary>
public enum DateOrder
{
    /// <summary>31/01/2024</summary>
    DayFirst,

    /// <summary>01/31/2024</summary>
    MonthFirst,

    /// <summary>24/01/31</summary>
    YearFirst,
}

/// <summary>Settles what a data file leaves open. Whatever is not set is worked out from the file.</summary>
public sealed record TableOptions
{
    /// <summary>The sheet of a workbook, by name or by number from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>What stands between the cells of a text file.</summary>
    public Separator? Separator { get; init; }

    /// <summary>How to read numbers such as 1,234 and 1.234.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>How to read dates such as 01/02/2024.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>The line, from 1, that holds the column names; 0 if none does.</summary>
    public int? HeaderLine { get; init; }

    /// <summary>A further word or number, such as -999, that stands for a missing value.</summary>
    public string? Missing { get; init; }
}
