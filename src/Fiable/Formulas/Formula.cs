namespace Fiable.Formulas;

/// <summary>
/// An immutable expression of numbers and names, parsed from text or built with operators. A name stands for the variable of that name.
/// </summary>
public sealed class Formula
{
    private Formula(Operation operation, Formula[] arguments, double number = 0, object? tag = null)
    {
        Operation = operation;
        Arguments = arguments;
        Number = number;
        Tag = tag;
    }

    internal Operation Operation { get; }

    internal IReadOnlyList<Formula> Arguments { get; }

    internal double Number { get; }

    /// <summary>The text of a name or label, the source of a call, or the key of a response.</summary>
    internal object? Tag { get; }

    /// <summary>The value, if the formula depends on nothing.</summary>
    internal double? Constant => Unlabelled is { Operation: Operation.Number } number ? number.Number : null;

    internal Formula Unlabelled => Operation == Operation.Label ? Arguments[0] : this;

    /// <summary>A constant.</summary>
    public static implicit operator Formula(double value) => new(Operation.Number, [], value);

    /// <summary>The sum.</summary>
    public static Formula operator +(Formula left, Formula right) => Apply(Operation.Add, left, right);

    /// <summary>The difference.</summary>
    public static Formula operator -(Formula left, Formula right) => Apply(Operation.Subtract, left, right);

    /// <summary>The product.</summary>
    public static Formula operator *(Formula left, Formula right) => Apply(Operation.Multiply, left, right);

    /// <summary>The quotient.</summary>
    public static Formula operator /(Formula left, Formula right) => Apply(Operation.Divide, left, right);

    /// <summary>The negative.</summary>
    public static Formula operator -(Formula value) => Apply(Operation.Negate, value);

    /// <summary>Reads the formula language, such as <c>area * fy - max(load, 0)</c>.</summary>
    /// <exception cref="FormulaException">The text is not a formula.</exception>
    public static Formula Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return FormulaParser.Parse(text, FreeNames.Instance);
    }

    /// <summary>This formula with <paramref name="value"/> wherever <paramref name="name"/> stands.</summary>
    public Formula With(string name, Formula value)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(value);
        return Substitute(found => found == name ? value : null);
    }

    /// <summary>The value of a formula that names no variable. Give names their values with <see cref="With"/> first.</summary>
    /// <exception cref="ArgumentException">It still holds a name.</exception>
    public double Evaluate() => Constant ?? new FormulaProgram([this], []).Evaluate([])[0];

    /// <summary>The formula as text.</summary>
    public override string ToString() => FormulaPrinter.Print(this);

    internal static Formula Name(string name) => new(Operation.Name, [], tag: name);

    /// <summary>An operation on its one, two or three arguments, folded to a number if they are all constant.</summary>
    internal static Formula Apply(Operation operation, params Formula[] arguments)
    {
        Span<double> values = stackalloc double[3];
        for (var i = 0; i < arguments.Length; i++)
        {
            ArgumentNullException.ThrowIfNull(arguments[i]);
            if (arguments[i].Constant is not { } value)
            {
                return new(operation, arguments);
            }

            values[i] = value;
        }

        return ScalarOperations.Apply(operation, values[0], values[1], values[2]);
    }

    internal static Formula Sum(IEnumerable<Formula> terms) => terms.DefaultIfEmpty(0.0).Aggregate((sum, term) => sum + term);

    /// <summary>A run of <paramref name="source"/> on these inputs, whose outputs <see cref="Response"/> gives.</summary>
    internal static Formula Call(ResponseSource source, IEnumerable<Formula> inputs) => new(Operation.Call, [.. inputs], tag: source);

    /// <summary>Every distinct node of these formulas, each after its arguments. No recursion, as a long sum is a deep tree.</summary>
    internal static List<Formula> Nodes(params IEnumerable<Formula> roots)
    {
        var ordered = new List<Formula>();
        var seen = new HashSet<Formula>();
        var path = new Stack<(Formula Node, int Next)>();
        foreach (var root in roots.Where(seen.Add))
        {
            path.Push((root, 0));
            while (path.TryPop(out var step))
            {
                if (step.Next == step.Node.Arguments.Count)
                {
                    ordered.Add(step.Node);
                    continue;
                }

                path.Push((step.Node, step.Next + 1));
                if (seen.Add(step.Node.Arguments[step.Next]))
                {
                    path.Push((step.Node.Arguments[step.Next], 0));
                }
            }
        }

        return ordered;
    }

    /// <summary>The distinct names that these formulas use.</summary>
    internal static List<string> NamesIn(params IEnumerable<Formula> roots) =>
        [.. Nodes(roots).Where(node => node.Operation == Operation.Name).Select(node => (string)node.Tag!).Distinct()];

    /// <summary>The distinct sources that these formulas run.</summary>
    internal static List<ResponseSource> SourcesIn(params IEnumerable<Formula> roots) =>
        [.. Nodes(roots).Select(node => node.Tag).OfType<ResponseSource>().Distinct()];

    /// <summary>One output of this call. Keys are compared with Equals, and printed with ToString.</summary>
    internal Formula Response(object key) => new(Operation.Response, [this], tag: key);

    /// <summary>The same value, printed as <paramref name="label"/>.</summary>
    internal Formula Labelled(string label) => new(Operation.Label, [Unlabelled], tag: label);

    /// <summary>This formula with each name replaced by what <paramref name="replacement"/> gives for it, unless that is null.</summary>
    internal Formula Substitute(Func<string, Formula?> replacement)
    {
        var rebuilt = new Dictionary<Formula, Formula>();
        foreach (var node in Nodes(this))
        {
            Formula[] arguments = [.. node.Arguments.Select(argument => rebuilt[argument])];
            rebuilt[node] = node.Operation switch
            {
                Operation.Name => replacement((string)node.Tag!) ?? node,
                _ when arguments.SequenceEqual(node.Arguments) => node,
                Operation.Label => arguments[0].Labelled((string)node.Tag!),
                Operation.Call or Operation.Response => new(node.Operation, arguments, tag: node.Tag),
                _ => Apply(node.Operation, arguments),
            };
        }

        return rebuilt[this];
    }
}
