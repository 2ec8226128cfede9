using Fiable.Formulas;

namespace Fiable.IO.Yaml;

/// <summary>Matches the words of the format as people type them.</summary>
internal static class Keywords
{
    /// <summary>The word meant: the exact one, or else the only one that differs just in letter case, or in '-', '_' and spaces.</summary>
    public static string? Match(string written, IReadOnlyCollection<string> words) =>
        words.Contains(written) ? written : words.Where(word => Plain(word) == Plain(written)).ToList() is [var only] ? only : null;

    /// <summary>What to append to the message about an unknown word.</summary>
    public static string Hint(string written, IReadOnlyCollection<string> words) =>
        Spelling.Hint(Synonym(Plain(written)) is { } ours && words.Contains(ours) ? ours : written, words);

    // By its letters alone, 'gumbel-max' would be nearest to 'gumbel-min', which has the opposite tail.
    private static string? Synonym(string plain) => plain switch
    {
        "gumbel-max" or "frechet-max" or "weibull-min" => plain[..^4],
        "gauss" or "gaussian" => "normal",
        "sigma" or "stdev" or "stddev" or "standard-deviation" => "sd",
        "mu" or "average" => "mean",
        "type" or "dist" or "law" => "distribution",
        _ => null,
    };

    private static string Plain(string word) =>
        string.Concat(word.Select(
            letter => letter is '_' or ' ' || FormulaLexer.IsMinus(letter) ? '-' : letter == 'é' ? 'e' : char.ToLowerInvariant(letter)));
}
