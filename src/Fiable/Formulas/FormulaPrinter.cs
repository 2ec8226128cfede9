using System.Globalization;
using System.Text;

namespace Fiable.Formulas;

/// <summary>Writes a formula as text, with only the brackets that it needs.</summary>
internal static class FormulaPrinter
{
    private const int Signed = 7;
    private const int Atom = 9;

    public static string Print(Formula formula)
    {
        var text = new StringBuilder();
        var pending = new Stack<object>([formula]);
        while (pending.TryPop(out var next))
        {
            // Shared parts can make the text exponentially longer than the formula.
            if (text.Length > FormulaParser.MaxLength)
            {
                return text.Append('…').ToString();
            }

            if (next is Formula node)
            {
                foreach (var part in Parts(node).Reverse())
                {
                    pending.Push(part);
                }
            }
            else
            {
                text.Append(next);
            }
        }

        return text.ToString();
    }

    private static IEnumerable<object> Parts(Formula node)
    {
        var (symbol, level) = Syntax(node);
        var arguments = node.Arguments;
        return node.Operation switch
        {
            Operation.Number => [node.Number.ToString("G15", CultureInfo.InvariantCulture)],
            Operation.Name or Operation.Label or Operation.Response or Operation.Call => [node.Tag?.ToString() ?? ""],
            Operation.Negate or Operation.Not => [symbol, .. Bracketed(arguments[0], level + 1)],
            Operation.Power => [.. Bracketed(arguments[0], Atom), symbol, .. Bracketed(arguments[1], Signed)],
            _ when level < Atom => [.. Bracketed(arguments[0], level == 4 ? 5 : level), symbol, .. Bracketed(arguments[1], level + 1)],
            _ => [FormulaFunctions.NameOf(node.Operation) + "(",
                .. arguments.SelectMany(argument => new object[] { ", ", argument }).Skip(1), ")"],
        };
    }

    private static object[] Bracketed(Formula node, int leastLevel) => Syntax(node).Level < leastLevel ? ["(", node, ")"] : [node];

    private static (string Symbol, int Level) Syntax(Formula node) => node.Operation switch
    {
        Operation.Or => (" or ", 1),
        Operation.And => (" and ", 2),
        Operation.Not => ("not ", 3),
        Operation.Less => (" < ", 4),
        Operation.LessOrEqual => (" <= ", 4),
        Operation.Equal => (" == ", 4),
        Operation.NotEqual => (" != ", 4),
        Operation.Add => (" + ", 5),
        Operation.Subtract => (" - ", 5),
        Operation.Multiply => (" * ", 6),
        Operation.Divide => (" / ", 6),
        Operation.Negate => ("-", Signed),
        Operation.Number when node.Number < 0 => ("", Signed),
        Operation.Power => ("^", 8),
        _ => ("", Atom),
    };
}
