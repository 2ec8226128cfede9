namespace Fiable.IO.Text;

internal static class MarginWords
{
    private const int MostTerms = 12;

    /// <summary>A long margin without its middle. Both ends are kept, as the capacities come first and the loads last.</summary>
    public static string Shortened(string margin)
    {
        var terms = margin.Replace(" + ", "\0+ ", StringComparison.Ordinal).Replace(" - ", "\0- ", StringComparison.Ordinal).Split('\0');
        return terms.Length <= MostTerms ? margin
            : $"{string.Join(' ', terms[..(MostTerms / 2)])} … {string.Join(' ', terms[^(MostTerms / 4)..])}";
    }
}
