namespace Fiable.IO.Solvers;

/// <summary>Picks the few lines of a program's output that are most likely to say what went wrong.</summary>
internal static class SolverMessage
{
    private const int MostLines = 4, MostLetters = 400;

    /// <summary>A sentence with what a solver printed, led by a space; empty if it printed nothing.</summary>
    public static string In(WorkFolder work)
    {
        List<string> said = [.. WorkFolder.Printed.Select(Read).Where(text => text.Length > 0)];
        return said.Count == 0 ? "" : $" It said: \"{string.Join("\" and \"", said)}\".";

        string Read(string name)
        {
            try
            {
                return Gist(work.ReadText(name));
            }
            catch (CallFailedException)
            {
                return "";
            }
        }
    }

    /// <summary>The lines from the first that speaks of an error, or else the last ones, on one line.</summary>
    public static string Gist(string text)
    {
        var error = text.IndexOf("error", StringComparison.OrdinalIgnoreCase);
        var start = error >= 0 ? text.LastIndexOf('\n', error) + 1 : Math.Max(0, text.Length - (4 * MostLetters));
        var lines = text.Substring(start, Math.Min(text.Length - start, 4 * MostLetters))
            .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var gist = string.Join(" | ", error >= 0 ? lines.Take(MostLines) : lines.TakeLast(MostLines));
        return gist.Length <= MostLetters ? gist : error >= 0 ? gist[..MostLetters] + "…" : "…" + gist[^MostLetters..];
    }
}
