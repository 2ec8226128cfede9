using Fiable.Design;
using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Models.Solvers;
using Fiable.IO.Models.Structures;
using Fiable.IO.Yaml;
using Fiable.Lifetime;

namespace Fiable.IO.Models;

/// <summary>What a model file describes, for one set of values of its constants.</summary>
public sealed record Model
{
    internal Model(ModelFile file) => File = file;

    /// <summary>The title; the file's name if it has none.</summary>
    public string Title { get; internal init; } = "";

    /// <summary>The value of each constant.</summary>
    public IReadOnlyDictionary<string, double> Constants { get; internal init; } = new Dictionary<string, double>();

    /// <summary>The variables that the file declares.</summary>
    public IReadOnlyList<Variable> Variables { get; internal init; } = [];

    /// <summary>The correlations that the file declares.</summary>
    public IReadOnlyList<Correlation> Correlations { get; internal init; } = [];

    /// <summary>The named formulas.</summary>
    public IReadOnlyDictionary<string, Formula> Formulas { get; internal init; } = new Dictionary<string, Formula>();

    /// <summary>The reliability problem.</summary>
    /// <exception cref="InputException">The model has no limit state.</exception>
    public Problem Problem => OptionalProblem
        ?? throw new InputException(File.Path, "The model has no limit state. Add 'limit_states', or plastic capacities to its structure.");

    /// <summary>The target, if the file states one.</summary>
    public Target? Target { get; internal init; }

    /// <summary>The costs, if the file states them.</summary>
    public Costs? Costs { get; internal init; }

    /// <summary>The life of the system that the key <c>lifetime</c> describes, if there is one.</summary>
    public Life? Lifetime { get; internal init; }

    /// <summary>What is allowed but probably not meant.</summary>
    public IReadOnlyList<Fault> Warnings { get; internal init; } = [];

    internal ModelFile File { get; }

    internal Problem? OptionalProblem { get; init; }

    /// <summary>Every limit state, also those that 'failure' leaves out.</summary>
    internal IReadOnlyList<LimitState> LimitStates { get; init; } = [];

    /// <summary>Labels for output, by kind: force, length and so on.</summary>
    internal IReadOnlyDictionary<string, string> Units { get; init; } = new Dictionary<string, string>();

    internal IReadOnlyDictionary<string, string> UnitsByName { get; init; } = new Dictionary<string, string>();

    internal StructureSection? StructureSection { get; init; }

    internal SolverSection? Solver { get; init; }

    internal TimeSection? Time { get; init; }

    /// <summary>The costs with one constant changed, if the file states them.</summary>
    internal Func<string, double, Costs>? CostsWith { get; init; }

    internal IReadOnlyList<(string Name, double Value)> Characteristics { get; init; } = [];

    internal IEnumerable<string> DataRead => Scope.DataRead.Distinct();

    internal Scope Scope { private get; init; } = null!;

    /// <summary>
    /// For each variable with a characteristic value, the factor that the design point of a result of this model implies.
    /// </summary>
    /// <remarks>A variable that no limit state draws on has no design value, and is left out.</remarks>
    public IReadOnlyList<PartialFactor> PartialFactors(Result result) =>
    [
        .. Characteristics.Join(
            Problem.Transform.Random.Select(index => Problem.Variables[index]), known => known.Name, variable => variable.Name,
            (known, variable) => PartialFactor.Of(Problem, result, variable, known.Value)).OfType<PartialFactor>(),
    ];

    internal string? UnitOf(string name) => UnitsByName.GetValueOrDefault(name);

    /// <summary>A name with its unit, if the file gives one.</summary>
    internal string Label(string name) => UnitOf(name) is { Length: > 0 } unit ? $"{name} ({unit})" : name;

    /// <summary>The limit state of this name, or else the formula that the text spells in the model's names.</summary>
    /// <exception cref="ArgumentException">It is neither.</exception>
    internal LimitState Quantity(string text)
    {
        var (node, found) = (new Node(File.Path, 0, 0) { Scalar = text }, LimitStates.FirstOrDefault(state => state.Name == text.Trim()));
        Scope.Faults.Clear();
        return found is not null || Scope.Try(node, () => found = new LimitState(text.Trim(), Scope.Formula(node))) ? found!
            : throw new ArgumentException($"In '{text}': {string.Join(" ", Scope.Faults.Select(fault => fault.Message))}");
    }
}
