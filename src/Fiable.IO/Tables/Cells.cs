namespace Fiable.IO.Tables;

internal enum CellKind
{
    Missing,
    Number,
    Date,
    Text,
}

/// <summary>Tells what a cell holds.</summary>
internal static class Cells
{
    private static readonly HashSet<string> MissingWords = ["", "na", "nan", "nd", "null", "none", "nil", "missing", "sd", "nodata"];

    private static readonly HashSet<string> Totals =
        ["total", "totals", "totales", "subtotal", "grandtotal", "sum", "suma", "soma", "summe", "somme"];

    private static readonly HashSet<string> Statistics =
    [
        "mean", "average", "avg", "median", "max", "maximum", "min", "minimum", "sd", "std", "stdev", "stddev", "standarddeviation", "cov",
        "count", "media", "promedio", "mediana", "maximo", "minimo", "desviacion", "moyenne", "mittelwert",
    ];

    private static readonly HashSet<string> Units =
    [
        "", "m", "mm", "cm", "km", "in", "ft", "s", "h", "min", "d", "yr", "kg", "t", "tf", "n", "kn", "mn", "knm", "pa", "kpa",
        "mpa", "gpa", "psi", "ksi", "mph", "kmh", "kt", "kts", "knots", "c", "k", "g", "deg", "m2", "m3", "unit", "units",
    ];

    public static CellKind KindOf(ReadOnlySpan<char> cell) =>
        NumberText.IsNumber(cell) ? CellKind.Number
        : IsMissing(cell) ? CellKind.Missing
        : DateText.IsDate(cell) ? CellKind.Date
        : CellKind.Text;

    public static bool IsValue(ReadOnlySpan<char> cell) => KindOf(cell) is CellKind.Number or CellKind.Date;

    /// <summary>Whether the cell is empty, a dash, a word such as NA, or a spreadsheet's error such as #DIV/0!.</summary>
    public static bool IsMissing(ReadOnlySpan<char> cell) =>
        cell.Length <= 16
            && (cell is ['#', not ' ', .., '!' or '?'] || (MissingWords.Contains(Wording.Plain(cell)) && !cell.ContainsAny('∞', '#')))
        || cell is "#N/A" or "#N/D" or "#NV" || (cell.Length > 2 && !cell.ContainsAnyExcept("-=:#"));

    /// <summary>Whether text is likelier a spoilt value, such as "ca. 12" or "12 km/h", than a name or a note.</summary>
    public static bool IsNearlyNumber(ReadOnlySpan<char> text) =>
        Wording.Plain(text) is var plain && (plain is "inf" or "infinity" || text.Contains('∞')
            || (plain.Any(char.IsDigit) && plain.Count(char.IsLetter) <= 7 && (!char.IsLetter(text[0]) || text.ContainsAny(' ', '.'))));

    public static bool IsTotal(ReadOnlySpan<char> cell) =>
        cell is ['t' or 'T' or 's' or 'S' or 'g' or 'G', ..] && cell.Length <= 24
        && (Totals.Contains(Wording.Plain(cell)) || cell.StartsWith("total ", StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether the cell names a statistic, as "Mean" and "Mean value" do, and "SD 12" and "Media Luna" do not.</summary>
    public static bool IsStatistic(ReadOnlySpan<char> cell) => cell.Length <= 30 && (Statistics.Contains(Wording.Plain(cell))
        || (cell.IndexOf(' ') is > 0 and var space && cell[space + 1] is '(' or (>= 'a' and <= 'z')
            && Statistics.Contains(Wording.Plain(cell[..space]))));

    public static bool IsUnit(ReadOnlySpan<char> cell) =>
        cell is ['(', .., ')'] or ['[', .., ']'] || Units.Contains(Wording.Plain(cell))
            || (cell.Length <= 8 && cell.Contains('/') && !cell.Contains('('));
}
