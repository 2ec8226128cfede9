using Fiable.IO.Json;
using Fiable.IO.Models;
using Fiable.Methods;

namespace Fiable.IO.Tests.Checkpoints;

/// <summary>What the tests of checkpoints and clusters share.</summary>
internal static class Runs
{
    /// <summary>Two curved limit states, one of which has no value at some points.</summary>
    public const string Formulas = """
        fiable: 1
        constants: {reach: 2.5}
        variables:
          a: {distribution: normal, mean: 0, sd: 1}
          b: {distribution: gumbel, mean: 0, sd: 1}
        limit_states:
          bowl: reach - a + 0.1 * b^2
          root: sqrt(6 - b) - 0.3 - 0.05 * a
        """;

    private const string Portal = """
        fiable: 1
        variables:
          wind: {distribution: gumbel, mean: 40, cov: 0.25}
          weight: {distribution: normal, mean: 50, cov: 0.15}
        structure:
          kind: plane-frame
          nodes: {A: [0, 0], B: [0, 5], C: [5, 5], D: [10, 5], E: [10, 0]}
          supports: {A: fixed, E: fixed}
          sections: {all: {E: 2.1e+8, A: 0.005, I: 0.00008, Mp: 120}}
          members:
            left: {nodes: [A, B], section: all}
            first: {nodes: [B, C], section: all}
            second: {nodes: [C, D], section: all}
            right: {nodes: [D, E], section: all}
          loads: [{node: B, fx: wind}, {node: C, fy: -weight}]
          scatter: {distribution: lognormal, cov: 0.1}
        """;

    private static readonly Method[] Methods =
    [
        new Auto(), new MonteCarlo(), new ImportanceSampling(), new SubsetSimulation(), new DirectionalSampling(), new LineSampling(),
        new ConditionalSimulation(),
    ];

    /// <summary>Each method that samples, on formulas; and the automatic choice on the collapse of a frame.</summary>
    public static TheoryData<string> Names => [.. Methods.Select(method => method.Name), "collapse"];

    /// <summary>The target errors make each run last enough blocks to be broken off twice.</summary>
    public static (Model Model, Method Method, SolveOptions Options) Named(string name) => name switch
    {
        "collapse" => (ModelFile.Parse(Portal).Build(), new Auto(), new SolveOptions { TargetCov = 0.004 }),
        _ => (ModelFile.Parse(Formulas).Build(), Methods.Single(method => method.Name == name),
            new SolveOptions { TargetCov = name == "auto" ? 0.003 : 0.008 }),
    };

    public static Model Load(ScriptedModel model) => ModelFile.Load(model.Path).Build(allowSolver: true);

    /// <summary>Every digit and word of a result.</summary>
    public static string Whole(Model model, Result result) => RunJson.Of(model, result, null) + string.Join('\n', result.History);

    /// <summary>Progress that calls <paramref name="act"/> with the number of each report, on the reporting thread.</summary>
    public sealed class Watcher(Action<int> act) : IProgress<Estimate>
    {
        public int Reports { get; private set; }

        public void Report(Estimate value) => act(++Reports);
    }
}
