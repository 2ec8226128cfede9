using System.Globalization;
using Fiable.Formulas;

namespace Fiable.IO.Tables;

/// <summary>What a cell means with a decimal point and with a decimal comma; NaN where it is then no number.</summary>
internal readonly record struct NumberText(double WithPoint, double WithComma)
{
    private const int Longest = 80;

    /// <summary>Whether both readings are numbers, and they differ, as for 1,234.</summary>
    public bool IsAmbiguous => Math.Abs(WithPoint - WithComma) > 0;

    /// <summary>The reading that is a number, if the cell is not ambiguous.</summary>
    public double Value => double.IsNaN(WithPoint) ? WithComma : WithPoint;

    public static bool IsNumber(ReadOnlySpan<char> cell) => !double.IsNaN(Read(cell).Value);

    public static NumberText Read(ReadOnlySpan<char> cell)
    {
        var withPoint = Parse(cell, '.', ',');
        return new(withPoint, cell.ContainsAny(".,．，") ? Parse(cell, ',', '.') : withPoint);
    }

    /// <summary>
    /// The decimal mark that this cell proves its writer to use. Programs write exponents alike everywhere, so those prove none.
    /// </summary>
    public DecimalMark? MarkShown(ReadOnlySpan<char> cell) =>
        double.IsNaN(WithPoint) == double.IsNaN(WithComma) || cell.ContainsAny('e', 'E') ? null
        : double.IsNaN(WithComma) ? DecimalMark.Point : DecimalMark.Comma;

    private static double Parse(ReadOnlySpan<char> cell, char mark, char otherMark)
    {
        if (cell.IsEmpty || cell.Length > Longest)
        {
            return double.NaN;
        }

        Span<char> plain = stackalloc char[Longest];
        var (length, digits, grouping, isWholePart) = (0, 0, '\0', true);
        foreach (var written in cell)
        {
            var letter = written <= '~' ? written : ToAscii(written);
            if (char.IsAsciiDigit(letter))
            {
                digits += isWholePart ? 1 : 0;
            }
            else if (isWholePart && (letter == otherMark || letter is ' ' or '\''))
            {
                if (grouping == '\0' ? digits is < 1 or > 3 || plain[length - digits] == '0' : digits != 3 || letter != grouping)
                {
                    return double.NaN;
                }

                (grouping, digits) = (letter, 0);
                continue;
            }
            else if (letter == mark || (grouping == '\0' && (letter is 'e' or 'E' || (letter is 'd' or 'D' && !isWholePart))))
            {
                (letter, isWholePart) = (letter == mark ? '.' : 'e', false);
            }
            else if (letter is not ('+' or '-'))
            {
                return double.NaN;
            }

            plain[length++] = letter;
        }

        return (grouping == '\0' || digits == 3)
            && double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value : double.NaN;
    }

    private static char ToAscii(char letter) => letter switch
    {
        >= '！' and <= '～' => (char)(letter - '！' + '!'),
        '’' => '\'',
        _ => FormulaLexer.IsMinus(letter) ? '-' : char.IsWhiteSpace(letter) ? ' ' : letter,
    };
}
