using System.Text;
using System.Text.Json;

namespace Fiable.IO.Tables;

/// <summary>How messages about tables spell cells, options and names.</summary>
internal static class Wording
{
    private const string Accented = "áàâãäåéèêëíìîïóòôõöúùûüñçý", Unaccented = "aaaaaaeeeeiiiiooooouuuuncy";

    /// <summary>An option, as the command line and a model file write it.</summary>
    public static string Option(string name, params IReadOnlyList<string> values) =>
        $"{string.Join(" or ", values.Select(value => $"--{name} {value}"))} (in a model, the key '{name.Replace('-', '_')}')";

    /// <summary>The word that users write for a choice: day-first.</summary>
    public static string Word<T>(T choice)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString());

    public static IReadOnlyList<string> Words<T>()
        where T : struct, Enum => [.. Enum.GetValues<T>().Select(Word)];

    /// <summary>The choice for one of <see cref="Words{T}"/>.</summary>
    public static T? Choice<T>(string? word)
        where T : struct, Enum => word is null ? null : Enum.GetValues<T>().First(choice => Word(choice) == word);

    public static string Quote(ReadOnlySpan<char> cell) => cell.Length > 40 ? $"'{cell[..40]}…'" : $"'{cell}'";

    /// <summary>Just the letters and digits, in lower case and without accents.</summary>
    public static string Plain(ReadOnlySpan<char> name)
    {
        var plain = new StringBuilder();
        foreach (var letter in name)
        {
            if (char.IsLetterOrDigit(letter))
            {
                var lower = char.ToLowerInvariant(letter);
                plain.Append(Accented.IndexOf(lower) is var index and >= 0 ? Unaccented[index] : lower);
            }
        }

        return plain.ToString();
    }
}
