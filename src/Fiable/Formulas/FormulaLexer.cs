using System.Globalization;
using System.Text;

namespace Fiable.Formulas;

internal enum TokenKind
{
    Number,
    Name,
    Symbol,
    End,
}

internal readonly record struct Token(TokenKind Kind, string Text, int Position, double Value = 0);

/// <summary>Cuts a formula into tokens, reading the typographic signs of a pasted formula as their plain twins.</summary>
internal sealed class FormulaLexer(string text)
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private int index;

    public static bool IsName(string word)
    {
        var lexer = new FormulaLexer(word);
        return word.Length > 0 && lexer.IsNameStart() && lexer.ReadName().Text.Length == word.Length;
    }

    /// <summary>Whether a character is one of the many dashes that stand for a minus sign.</summary>
    public static bool IsMinus(char character) => character is '-' or '−' or '–' or '‐' or '‑' or '‒' or '－';

    public Token Next()
    {
        while (index < text.Length && (char.IsWhiteSpace(text[index]) || text[index] is '\u200B' or '\uFEFF'))
        {
            index++;
        }

        return index == text.Length ? new Token(TokenKind.End, "", index)
            : char.IsAsciiDigit(At(index)) || (At(index) == '.' && char.IsAsciiDigit(At(index + 1))) ? ReadNumber()
            : IsNameStart() ? ReadName()
            : ReadSymbol();
    }

    /// <summary>The comma-separated words up to the closing bracket, which may be node names such as <c>1</c> or <c>B-2</c>.</summary>
    public List<string> ReadWords()
    {
        var close = text.IndexOf(')', index);
        if (close < 0)
        {
            throw new FormulaException("This '(' is never closed: add ')'.", index - 1);
        }

        var inside = text[index..close];
        index = close + 1;
        return string.IsNullOrWhiteSpace(inside) ? [] : [.. inside.Split(',').Select(word => word.Trim().Trim('"', '\''))];
    }

    private char At(int position) => position < text.Length ? text[position] : '\0';

    private Rune RuneHere() => index < text.Length && Rune.TryGetRuneAt(text, index, out var rune) ? rune : default;

    private bool IsNameStart() => Rune.IsLetter(RuneHere()) || At(index) == '_';

    private Token ReadName()
    {
        var start = index;
        while (IsNameStart() || char.IsAsciiDigit(At(index)) || At(index) is >= '₀' and <= '₉'
            || Rune.GetUnicodeCategory(RuneHere()) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark)
        {
            index += RuneHere().Utf16SequenceLength;
        }

        return new Token(TokenKind.Name, text[start..index], start);
    }

    private Token ReadNumber()
    {
        var start = index;
        while (char.IsAsciiDigit(At(index)) || At(index) == '.')
        {
            index++;
        }

        var sign = At(index + 1) == '+' || IsMinus(At(index + 1)) ? 1 : 0;
        if (At(index) is 'e' or 'E' && char.IsAsciiDigit(At(index + 1 + sign)))
        {
            for (index += 1 + sign; char.IsAsciiDigit(At(index));)
            {
                index++;
            }
        }

        var written = string.Concat(text[start..index].Select(character => IsMinus(character) ? '-' : character));
        return !double.TryParse(written, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? throw new FormulaException($"'{written}' is not a number: use one decimal point and no thousands separators.", start)
            : double.IsInfinity(value) ? throw new FormulaException($"{written} is too large for a number.", start)
            : new Token(TokenKind.Number, written, start, value);
    }

    private Token ReadSymbol()
    {
        var start = index++;
        if (Superscripts.Contains(text[start]) || (text[start] == '⁻' && Superscripts.Contains(At(index))))
        {
            while (Superscripts.Contains(At(index)))
            {
                index++;
            }

            var size = text[start..index].TrimStart('⁻').Aggregate(0.0, (sum, digit) => (10 * sum) + Superscripts.IndexOf(digit));
            return new Token(TokenKind.Symbol, "²", start, text[start] == '⁻' ? -size : size);
        }

        var pair = (text[start], At(index)) switch
        {
            ('*', '*') => "^",
            ('<', '=') => "<=",
            ('>', '=') => ">=",
            ('=', '=') => "==",
            ('!', '=') or ('<', '>') => "!=",
            ('&', '&') => "and",
            ('|', '|') => "or",
            _ => null,
        };
        index += pair is null ? 0 : 1;
        return new Token(TokenKind.Symbol, pair ?? text[start] switch
        {
            '+' or '*' or '/' or '^' or '(' or ')' or ',' or '<' or '>' => text[start].ToString(),
            var dash when IsMinus(dash) => "-",
            '×' or '·' or '⋅' or '∗' => "*",
            '÷' or '∕' => "/",
            '≤' => "<=",
            '≥' => ">=",
            '≠' => "!=",
            '=' => throw new FormulaException("A formula has no '='. Write only its right-hand side, or '==' to compare.", start),
            '%' => throw new FormulaException("A formula has no '%'. Write a fraction, such as 0.11 for 11 %.", start),
            '√' or '|' => throw new FormulaException($"For '{text[start]}', write {(text[start] == '√' ? "sqrt" : "abs")}(...).", start),
            '[' or ']' or '{' or '}' => throw new FormulaException($"Use round brackets in a formula, not '{text[start]}'.", start),
            var other => throw new FormulaException($"A formula cannot hold '{other}' (U+{(int)other:X4}).", start),
        }, start);
    }
}
