using System.Globalization;
using System.Text.RegularExpressions;

namespace Fiable.IO.Solvers;

/// <summary>How a template writes a number: as C's printf does, with a width, a precision and one of e, f, g and d.</summary>
internal sealed partial record NumberFormat(char Kind, int Width, int Precision)
{
    /// <summary>Finite-element programs commonly read no longer numbers.</summary>
    private const int PlainLength = 20;

    /// <summary>As many digits as are needed to read the value back, or as fit in 20 characters.</summary>
    public static NumberFormat Plain { get; } = new('r', 0, 17);

    /// <summary>The relative rounding, where that does not depend on the value.</summary>
    public double Rounding => Kind switch { 'e' => 0.5 * Math.Pow(10, -Precision), 'g' => 5 * Math.Pow(10, -Precision), _ => 0 };

    /// <summary>The format that this text names; null if none.</summary>
    public static NumberFormat? Parse(string text)
    {
        if (Syntax().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var kind = char.ToLowerInvariant(parts[3].Value[0]);
        var (width, precision) = (Whole(parts[1], 0), Whole(parts[2], 6));
        return kind == 'd' ? new('f', width, 0) : new(kind, width, kind == 'g' ? Math.Max(1, precision) : precision);

        static int Whole(Group digits, int otherwise) => digits.Success ? int.Parse(digits.Value, CultureInfo.InvariantCulture) : otherwise;
    }

    public double RoundingOf(double value) => Kind == 'f' ? 0.5 * Math.Pow(10, -Precision) / Math.Abs(value) : Rounding;

    /// <summary>The value as text. It is longer than a given <see cref="Width"/> if it does not fit.</summary>
    public string Write(double value) => (Kind switch
    {
        'r' =>
            Enumerable.Range(0, 6).Select(less => Text(value, less == 0 ? "R" : $"G{17 - less}")).First(text => text.Length <= PlainLength),
        'e' => Text(value, $"e{Precision}") is var text && text[^3] == '0' ? text.Remove(text.Length - 3, 1) : text,
        _ => Text(value, $"{Kind}{Precision}"),
    }).PadLeft(Width);

    private static string Text(double value, string format) => (value + 0.0).ToString(format, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^%?([1-9][0-9]?)?(?:\.([0-9]{1,2}))?([efgdEFG])$")]
    private static partial Regex Syntax();
}
