using System.Runtime.CompilerServices;
using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models;

/// <summary>The names of a model, each worked out when first needed, and the faults found while reading it.</summary>
/// <remarks>An <see cref="InputException"/> with no faults means "this fails because of something already reported".</remarks>
internal sealed class Scope(string folder, IDictionary<object, object> cache, ISet<string> namedFiles)
{
    private const int MaxChain = 300;

    private readonly Dictionary<string, (Node Key, Func<Formula> Value)> names = [];
    private readonly Dictionary<string, Func<IReadOnlyList<string>, Formula>> functions = [];
    private readonly List<string> chain = [];

    public List<Fault> Faults { get; } = [];

    public List<Fault> Warnings { get; } = [];

    /// <summary>How many rows of which columns each variable took from a data file.</summary>
    public List<string> DataRead { get; } = [];

    /// <summary>The model's variables. Readers add any that they need behind the scenes.</summary>
    public List<Variable> Variables { get; } = [];

    /// <summary>Whether reading has ended. No solver may run before that.</summary>
    public bool IsClosed { get; set; }

    /// <summary>A path written in the model, which is relative to the model file.</summary>
    public string PathOf(Node node)
    {
        var path = Path.Combine(folder, node.Text().Replace('\\', '/'));
        namedFiles.Add(path);
        return path;
    }

    /// <summary>Something read once for all the builds of this model file, such as a data table.</summary>
    public T Cached<T>(object key, Func<T> read)
        where T : notnull => (T)(cache.TryGetValue(key, out var kept) ? kept : cache[key] = read());

    public void Warn(Node node, string message) => Warnings.Add(node.At(message));

    public Fields Fields(Node node, ObjectShape shape) => new(node, shape, Faults.Add);

    /// <summary>
    /// Reads one thing, keeping its faults so that reading can go on. What the library refuses is reported at <paramref name="node"/>.
    /// </summary>
    /// <returns>Whether it was read.</returns>
    public bool Try(Node node, Action read)
    {
        try
        {
            read();
            return true;
        }
        catch (InputException error)
        {
            Faults.AddRange(error.Faults);
        }
        catch (ArgumentException error)
        {
            Faults.Add(node.At(Messages.Of(error)));
        }

        return false;
    }

    /// <summary>Something read at most once, when first needed, which is reported as circular if it needs itself.</summary>
    public Func<T> Once<T>(Node node, string name, Func<T> read)
    {
        var (started, done) = (false, false);
        T value = default!;
        return () =>
        {
            if (!started)
            {
                if (chain.Count >= MaxChain || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
                {
                    throw node.Error(
                        $"Too many formulas wait on ones further down the file (at most {MaxChain}). Define each before its use.");
                }

                started = true;
                chain.Add(name);
                done = Try(node, () => value = read());
                chain.RemoveAt(chain.Count - 1);
            }
            else if (!done && chain.IndexOf(name) is var first and >= 0)
            {
                throw node.Error($"'{name}' depends on itself: {string.Join(" → ", chain.Skip(first).Append(name))}.");
            }

            return done ? value : throw new InputException();
        };
    }

    /// <summary>Declares a name for formulas, and gives the means to get its value.</summary>
    public Func<Formula> Define(Node key, Func<Formula> read)
    {
        var name = key.Text();
        var value = Once(key, name, read);
        if (FormulaParser.IsReserved(name))
        {
            Faults.Add(key.At($"'{name}' belongs to the formula language. Choose another name."));
        }
        else if (!FormulaLexer.IsName(name))
        {
            Faults.Add(key.At($"'{name}' cannot be used in a formula. A name has letters, digits and '_', and starts with a letter."));
        }
        else if (!names.TryAdd(name, (key, value)))
        {
            Faults.Add(key.At($"'{name}' is already defined on line {names[name].Key.Line}. Choose another name."));
        }

        return value;
    }

    /// <summary>
    /// Declares a function of bare words, as in <c>stress(pole)</c>. It refuses them with an <see cref="ArgumentException"/>.
    /// </summary>
    public void DefineFunction(string name, Func<IReadOnlyList<string>, Formula> call) => functions[name] = call;

    /// <summary>A number or a formula, with the model's constants and named formulas filled in.</summary>
    public Formula Formula(Node node)
    {
        var resolver = new Resolver(this, node);
        try
        {
            var formula = node.IsEmpty ? throw node.Error("A number or a formula must stand here.")
                : node.Scalar is null ? throw node.Error("A number or a formula must stand here, with no [ ] or { } around it.")
                : FormulaParser.Parse(node.Scalar, resolver);
            return resolver.Failed ? throw new InputException() : formula;
        }
        catch (FormulaException error)
        {
            throw node.Error(error.Message, error.Position);
        }
    }

    /// <summary>A finite number, or a formula of constants.</summary>
    public double Number(Node node) => Formula(node).Constant switch
    {
        null => throw node.Error("This must be a fixed number: it may use constants, but no variables."),
        { } value when double.IsFinite(value) => value,
        _ => throw node.Error("This has no finite value."),
    };

    public int WholeNumber(Node node) =>
        Number(node) is var value && value == Math.Round(value) && Math.Abs(value) <= int.MaxValue ? (int)value
        : throw node.Error("This must be a whole number.");

    private sealed class Resolver(Scope scope, Node node) : IFormulaNames
    {
        private const int MostHints = 50;

        public bool Failed { get; private set; }

        public IEnumerable<string> WordFunctions => scope.functions.Keys;

        public Formula Resolve(string name, int position) =>
            Attempt(position, () => scope.names.TryGetValue(name, out var known) ? known.Value()
            : throw new ArgumentException($"There is no variable, constant or formula '{name}'."
                + (name == "e" ? " For Euler's number, write exp(1)." : scope.Faults.Count < MostHints
                    ? Spelling.Hint(name, scope.names.Keys) : "")));

        public Formula CallWithWords(string function, IReadOnlyList<string> words, int position) =>
            Attempt(position, () => scope.functions[function](words));

        // Parsing goes on after a bad name, so that every one is reported.
        private Formula Attempt(int position, Func<Formula> resolve)
        {
            try
            {
                return resolve();
            }
            catch (Exception error) when (error is InputException or ArgumentException)
            {
                scope.Faults.AddRange(error is ArgumentException refusal
                    ? scope.Faults.Count < ModelFile.MostFaults ? [node.At(Messages.Of(refusal), position)] : []
                    : ((InputException)error).Faults);
                Failed = true;
                return scope.Faults.Count < ModelFile.MostFaults ? 0.0 : throw new InputException();
            }
        }
    }
}
