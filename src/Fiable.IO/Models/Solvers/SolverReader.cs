using Fiable.IO.Yaml;

namespace Fiable.IO.Models.Solvers;

/// <summary>The external solver of a model.</summary>
internal sealed record SolverSection(string Description);

/// <summary>Reads the external solver of a model.</summary>
internal static class SolverReader
{
    public static ObjectShape SolverShape { get; } = new("a solver");

    /// <summary>Declares the solver's outputs as names, and gives the means to read the rest when it is first needed.</summary>
    public static Func<SolverSection> Declare(Node node, Scope scope, bool allowSolver) => scope.Once<SolverSection>(node, "solver", () => throw new NotImplementedException());
}
