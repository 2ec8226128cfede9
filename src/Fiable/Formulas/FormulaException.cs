namespace Fiable.Formulas;

/// <summary>Text that is not a formula.</summary>
public sealed class FormulaException : FormatException
{
    internal FormulaException(string message, int position)
        : base(message) => Position = position;

    /// <summary>The index of the character at fault, from 0.</summary>
    public int Position { get; }
}
