using Fiable.IO.Json;
using Fiable.IO.Models;
using Fiable.Methods;
using Fiable.Sampling;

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

    private static readonly Method[] Methods =
    [
        new Auto(), new MonteCarlo(), new ImportanceSampling(), new SubsetSimulation(), new DirectionalSampling(), new LineSampling(),
        new ConditionalSimulation(),
    ];

    /// <summary>Each method that samples, on formulas; and the automatic choice on the collapse of a frame.</summary>
    public static TheoryData<string> Names => [.. Methods.Select(method => method.Name), "collapse"];

    public static (Model Model, Method Method, SolveOptions Options) Named(string name) => name == "collapse"
        ? (ModelFile.Load(Repository.PathOf("examples/portal.yaml")).Build(), new Auto(), new SolveOptions { TargetCov = 0.0005 })
        : (ModelFile.Parse(Formulas).Build(), Methods.Single(method => method.Name == name), new SolveOptions { TargetCov = 0.005 });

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
