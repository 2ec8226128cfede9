namespace Fiable.Formulas;

/// <summary>Gives meaning to the names that the parser meets.</summary>
internal interface IFormulaNames
{
    /// <summary>Functions beyond the built-in ones. Their arguments are bare words, as in <c>displacement(top, x)</c>.</summary>
    IEnumerable<string> WordFunctions => [];

    Formula Resolve(string name, int position);

    Formula CallWithWords(string function, IReadOnlyList<string> words, int position) => throw new NotSupportedException();
}

/// <summary>Leaves each name to be matched with a variable later.</summary>
internal sealed class FreeNames : IFormulaNames
{
    public static FreeNames Instance { get; } = new();

    public Formula Resolve(string name, int position) => Formula.Name(name);
}
