namespace Fiable.Formulas;

/// <summary>The built-in functions, by name.</summary>
internal static class FormulaFunctions
{
    private static readonly (string Name, Operation Operation)[] All =
    [
        ("min", Operation.Min), ("max", Operation.Max), ("if", Operation.If), ("pow", Operation.Power), ("atan2", Operation.Atan2),
        ("abs", Operation.Abs), ("sign", Operation.Sign), ("floor", Operation.Floor), ("ceil", Operation.Ceiling),
        ("round", Operation.Round), ("sqrt", Operation.Sqrt), ("cbrt", Operation.Cbrt), ("exp", Operation.Exp), ("ln", Operation.Ln),
        ("log10", Operation.Log10), ("log2", Operation.Log2), ("sin", Operation.Sin), ("cos", Operation.Cos), ("tan", Operation.Tan),
        ("asin", Operation.Asin), ("acos", Operation.Acos), ("atan", Operation.Atan), ("sinh", Operation.Sinh), ("cosh", Operation.Cosh),
        ("tanh", Operation.Tanh), ("asinh", Operation.Asinh), ("acosh", Operation.Acosh), ("atanh", Operation.Atanh),
        ("erf", Operation.Erf), ("erfc", Operation.Erfc), ("gamma", Operation.Gamma), ("normal_cdf", Operation.NormalCdf),
        ("normal_quantile", Operation.NormalQuantile),
    ];

    public static IEnumerable<string> Names => All.Select(function => function.Name).Append("hypot");

    public static string NameOf(Operation operation) => All.First(function => function.Operation == operation).Name;

    /// <summary>The call of the function <paramref name="name"/>, which is one of <see cref="Names"/>.</summary>
    public static Formula Call(string name, List<Formula> arguments, int position)
    {
        if (name == "hypot")
        {
            return Formula.Apply(Operation.Sqrt, Formula.Sum(arguments.Select(argument => argument * argument)));
        }

        var operation = All.First(function => function.Name == name).Operation;
        if (operation is Operation.Min or Operation.Max)
        {
            return arguments.Aggregate((kept, next) => Formula.Apply(operation, kept, next));
        }

        var (count, wanted) = operation switch
        {
            Operation.If => (3, "three arguments, as in if(test, a, b)"),
            Operation.Power or Operation.Atan2 => (2, "two arguments"),
            _ => (1, "one argument"),
        };
        return arguments.Count == count ? Formula.Apply(operation, [.. arguments])
            : throw new FormulaException($"'{name}' takes {wanted}, but has {arguments.Count}.", position);
    }
}
