using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Models.Solvers;
using Fiable.IO.Models.Structures;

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

    /// <summary>What is allowed but probably not meant.</summary>
    public IReadOnlyList<Fault> Warnings { get; internal init; } = [];

    internal ModelFile File { get; }

    internal Problem? OptionalProblem { get; init; }

    /// <summary>Every limit state, also those that 'failure' leaves out.</summary>
    internal IReadOnlyList<LimitState> LimitStates { get; init; } = [];

    /// <summary>Labels for output, by kind: force, length and so on.</summary>
    internal IReadOnlyDictionary<string, string> Units { get; init; } = new Dictionary<string, string>();

    internal StructureSection? StructureSection { get; init; }

    internal SolverSection? Solver { get; init; }
}
