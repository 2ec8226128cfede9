namespace Fiable.IO.Text;

internal static class MarginWords
{
    private const int MostTerms = 12;

    /// <summary>A long margin without its middle. Both ends are kept, as the capacities come first and the loads last.</summary>
    public static string Shortened(string margin)
    {
        // A sign inside brackets belongs to a load's formula, and starts no term.
        var (starts, depth) = (new List<int> { 0 }, 0);
        for (var i = 0; i < margin.Length; i++)
        {
            depth += margin[i] switch { '(' => 1, ')' => -1, _ => 0 };
            if (depth == 0 && margin.AsSpan(i) is [' ', '+' or '-', ' ', ..])
            {
                starts.Add(i);
            }
        }

        return starts.Count <= MostTerms ? margin : $"{margin[..starts[MostTerms / 2]]} …{margin[starts[^(MostTerms / 4)]..]}";
    }
}
