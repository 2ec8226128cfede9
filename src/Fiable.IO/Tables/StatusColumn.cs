namespace Fiable.IO.Tables;

/// <summary>The column of a life test that tells failures from items that were still working.</summary>
/// <param name="Column">Its index.</param>
/// <param name="YesMeansCensored">What 1, yes and true stand for.</param>
internal sealed record StatusColumn(int Column, bool YesMeansCensored)
{
    private static readonly HashSet<string> Failed = ["f", "fail", "failed", "failure", "broken", "broke", "dead", "falla", "fallo"];

    private static readonly HashSet<string> Censored =
        ["s", "c", "censored", "suspended", "suspension", "survived", "running", "working", "runout", "alive", "censurado", "suspendido"];

    private static readonly HashSet<string> Yes = ["1", "yes", "y", "true", "t", "si"];
    private static readonly HashSet<string> No = ["0", "no", "n", "false"];

    /// <summary>A column whose name or words leave no doubt that it gives the status.</summary>
    public static StatusColumn? Certain(Columns columns, bool isLifeTest) => Candidates(columns).Select(column =>
        Wording.Plain(columns.Names[column]) is var name && name.Length > 1 && Censored.Contains(name) ? new StatusColumn(column, true)
        : (isLifeTest && Failed.Contains(name)) || HasBothWords(columns, column, isLifeTest) ? new StatusColumn(column, false)
        : null).FirstOrDefault(found => found is not null);

    /// <summary>A column that may give the status, but does not say how.</summary>
    public static int? Possible(Columns columns) => Candidates(columns).Cast<int?>().FirstOrDefault(column =>
        Wording.Plain(columns.Names[column!.Value]) is var name
            && (name is "status" or "event" or "state" or "cens" or "delta" || Failed.Contains(name)));

    public List<bool> Read(Grid grid, Columns columns, List<int> rows)
    {
        // Beside T, an F is "false" and not "failed".
        var usesTruth = rows.Exists(row => grid[row, Column] is "T" or "t");
        return rows.ConvertAll(row => Word(grid[row, Column]) switch
        {
            var word when Yes.Contains(word) => YesMeansCensored,
            var word when No.Contains(word) || (usesTruth && word == "f") => !YesMeansCensored,
            var word when Failed.Contains(word) || Censored.Contains(word) => Censored.Contains(word),
            _ => throw grid.Error(
                row, $"{Wording.Quote(grid[row, Column])} in {columns.Describe(Column)} does not say whether the item failed. "
                + "Write 1 or 0, yes or no, failed or censored."),
        });
    }

    private static string Word(ReadOnlySpan<char> cell) =>
        NumberText.Read(cell).Value switch { 0 => "0", 1 => "1", double.NaN => Wording.Plain(cell), _ => "" };

    private static bool HasBothWords(Columns columns, int column, bool lettersCount) =>
        columns.SampleOf(column).Select(cell => Word(cell)).ToList() is var words && words.Exists(Failed.Contains)
        && words.Exists(word => Censored.Contains(word) && (lettersCount || word.Length > 1));

    private static IEnumerable<int> Candidates(Columns columns) => Enumerable.Range(0, columns.Names.Count).Where(column =>
        columns.SampleOf(column).Any()
        && columns.SampleOf(column).Select(cell => Word(cell)).All(IsKnown));

    private static bool IsKnown(string word) => Yes.Contains(word) || No.Contains(word) || Failed.Contains(word) || Censored.Contains(word);
}
