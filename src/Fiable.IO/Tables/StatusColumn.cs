namespace Fiable.IO.Tables;

/// <summary>The column of a life test that tells failures from items that were still working.</summary>
/// <param name="Column">Its index.</param>
/// <param name="YesMeansCensored">What 1, yes and true stand for.</param>
internal sealed record StatusColumn(int Column, bool YesMeansCensored)
{
    private static readonly HashSet<string> Failed =
        ["f", "fail", "failed", "failure", "broken", "broke", "fracture", "fractured", "dead", "falla", "fallo", "rotura"];

    private static readonly HashSet<string> Censored =
    [
        "s", "c", "ok", "censored", "rightcensored", "suspended", "suspension", "survived", "running", "working", "runout", "alive",
        "nofailure", "notfailed", "unbroken", "censurado", "suspendido", "funciona",
    ];

    private static readonly HashSet<string> Yes = ["1", "yes", "y", "true", "t", "si", "x"];
    private static readonly HashSet<string> No = ["0", "no", "n", "false"];
    private static readonly string[] StatusNames = ["status", "event", "state", "cens", "delta", "estado"];
    private static readonly string[] LifeTestNames = [.. StatusNames, "fail", "result", "outcome"];

    /// <summary>A column whose name or words leave no doubt that it gives the status.</summary>
    public static StatusColumn? Certain(Columns columns, bool isLifeTest) => Candidates(columns).Select(column =>
        NameOf(columns, column) is var name && IsWholeCensored(name) ? new StatusColumn(column, true)
        : (isLifeTest && Failed.Contains(name)) || HasTellingWords(columns, column, isLifeTest) ? new StatusColumn(column, false)
        : null).FirstOrDefault(found => found is not null);

    /// <summary>A column that may give the status, but does not say how.</summary>
    public static int? Possible(Columns columns) => Candidates(columns).Cast<int?>().FirstOrDefault(column =>
        NameOf(columns, column!.Value) is var name && (StatusNames.Contains(name) || Failed.Contains(name)));

    /// <summary>A column whose name, or one of whose words, hints at a status that is written in some other way.</summary>
    public static int? Suspected(Columns columns, bool isLifeTest) => Enumerable.Range(0, columns.Names.Count).Cast<int?>().FirstOrDefault(
        column => columns.SampleOf(column!.Value).Distinct().ToList() is { Count: > 0 } cells
            && (cells.Exists(cell => IsWholeCensored(Word(cell)))
                || (cells.Count <= 3 && (isLifeTest ? LifeTestNames : ["cens"]).Any(NameOf(columns, column.Value).Contains))));

    /// <summary>Whether the column marks items of one kind, and is empty for the others.</summary>
    public bool OnlyMarks(Grid grid, List<int> rows) =>
        rows.Where(row => !grid[row, Column].IsEmpty).Select(row => Word(grid[row, Column])).Distinct().ToList() is [var mark]
        && IsKnown(mark) && !No.Contains(mark) && rows.Exists(row => grid[row, Column].IsEmpty);

    /// <summary>Whether each row is censored. An empty cell is the opposite of the marks, as for <see cref="OnlyMarks"/>.</summary>
    public List<bool> Read(Grid grid, Columns columns, List<int> rows, List<string> warnings)
    {
        // Beside T, an F is "false" and not "failed".
        var usesTruth = rows.Exists(row => grid[row, Column] is "T" or "t");
        var unmarked = !IsCensored(rows.Find(row => !grid[row, Column].IsEmpty));
        if (rows.Exists(row => grid[row, Column].IsEmpty))
        {
            warnings.Add($"Empty cells in {columns.Describe(Column)} were read as {(unmarked ? "censored" : "failed")}.");
        }

        return rows.ConvertAll(row => grid[row, Column].IsEmpty ? unmarked : IsCensored(row));

        bool IsCensored(int row) => Word(grid[row, Column]) switch
        {
            var word when Yes.Contains(word) => YesMeansCensored,
            var word when No.Contains(word) || (usesTruth && word == "f") => !YesMeansCensored,
            var word when Failed.Contains(word) || Censored.Contains(word) => Censored.Contains(word),
            _ => throw grid.Error(
                row, $"{Wording.Quote(grid[row, Column])} in {columns.Describe(Column)} does not say whether the item failed. "
                + "Write 1 or 0, yes or no, failed or censored."),
        };
    }

    private static string NameOf(Columns columns, int column) =>
        Wording.Plain(columns.Names[column]) is var name && name.StartsWith("is", StringComparison.Ordinal) ? name[2..] : name;

    // S, C and OK mean other things in a table of measurements.
    private static bool IsWholeCensored(string word) => word.Length > 2 && Censored.Contains(word);

    private static string Word(ReadOnlySpan<char> cell) =>
        NumberText.Read(cell).Value switch { 0 => "0", 1 => "1", double.NaN => Wording.Plain(cell), _ => "" };

    private static bool HasTellingWords(Columns columns, int column, bool isLifeTest) =>
        columns.SampleOf(column).Select(cell => Word(cell)).ToList() is var words && words.Exists(Failed.Contains)
            ? words.Exists(isLifeTest ? Censored.Contains : IsWholeCensored)
            : isLifeTest && words.TrueForAll(IsWholeCensored);

    private static IEnumerable<int> Candidates(Columns columns) => Enumerable.Range(0, columns.Names.Count).Where(column =>
        columns.SampleOf(column).Any()
        && columns.SampleOf(column).Select(cell => Word(cell)).All(IsKnown));

    private static bool IsKnown(string word) => Yes.Contains(word) || No.Contains(word) || Failed.Contains(word) || Censored.Contains(word);
}
