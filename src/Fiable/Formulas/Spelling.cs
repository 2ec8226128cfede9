namespace Fiable.Formulas;

/// <summary>Finds the name that a misspelt one was meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 64;
    private const int MostListed = 20;

    /// <summary>" Did you mean 'x'?" or a list of the choices if they are few, to append to a message; else nothing.</summary>
    public static string Hint(string word, IEnumerable<string> choices)
    {
        var all = choices.ToList();
        return Nearest(word, all) is { } nearest ? $" Did you mean '{nearest}'?"
            : all.Count is > 0 and <= MostListed ? $" The choices are: {string.Join(", ", all)}."
            : "";
    }

    public static string? Nearest(string word, IEnumerable<string> choices)
    {
        var allowed = word.Length > LongestCompared ? -1 : Math.Min(3, (word.Length + 1) / 3);
        string? nearest = null;
        foreach (var choice in choices)
        {
            if (Math.Abs(choice.Length - word.Length) <= allowed && Distance(word, choice) is var distance && distance <= allowed)
            {
                (nearest, allowed) = (choice, distance - 1);
            }
        }

        return nearest;
    }

    // Edits between two words, ignoring case; swapping neighbours is one edit.
    private static int Distance(string first, string second)
    {
        var (a, b) = (first.ToUpperInvariant(), second.ToUpperInvariant());
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0 ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
