using CsCheck;
using Fiable.Systems;
using Check = Fiable.Testing.Check;

namespace Fiable.Tests.Systems;

public class StructureFunctionTests
{
    [Fact]
    public void The_bridge_has_its_textbook_sets_and_polynomial()
    {
        var bridge = StructureFunction.FromPathSets(["a", "d"], ["b", "e"], ["a", "c", "e"], ["b", "c", "d"], ["a", "b", "d"]);
        Assert.Equal(["ab", "ace", "bcd", "de"], Spelt(bridge.MinimalCutSets()));
        Assert.Equal(["ace", "ad", "bcd", "be"], Spelt(bridge.MinimalPathSets()));
        Check.Close((2 * 1e-2) + (2 * 1e-3) - (5 * 1e-4) + (2 * 1e-5), bridge.FailureProbability(_ => 0.1), 1e-14);
        Check.Close(2e-200, bridge.Probabilities([.. bridge.Components.Select(_ => (1.0, 1e-100))]).Survives, 1e-14);
    }

    [Fact]
    public void K_out_of_n_is_binomial_however_many_sets_it_has()
    {
        var system = StructureFunction.AtLeast(60, [.. Enumerable.Range(0, 200).Select(i => $"c{i}")]);
        Check.Close(Enumerable.Range(60, 141).Sum(k => MathNet.Numerics.Distributions.Binomial.PMF(0.1, 200, k)),
            system.FailureProbability(_ => 0.1), 1e-10);
        Assert.Throws<AnalysisException>(system.MinimalCutSets);
    }

    [Fact]
    public void Random_trees_agree_with_their_truth_tables() => Gen.Int[0, 5].Array[12].Seeded(40, picks =>
    {
        LimitState[] states = [.. "abcdef".Select(name => new LimitState($"{name}", 1.0))];
        var tree = Failure.AtLeast(1 + (picks[0] % 3),
            [.. picks.Chunk(4).Select(part => Failure.AtLeast(1 + (part[0] % 3), [.. part[1..].Select(i => (Failure)states[i])]))]);
        var system = StructureFunction.Of(tree);
        var all = string.Concat(system.Components.Order());
        var table = Enumerable.Range(0, 1 << all.Length).Select(bits => string.Concat(all.Where((_, i) => ((bits >> i) & 1) == 1)))
            .ToDictionary(failed => failed, failed => Fails(tree, failed));
        Assert.All(table, row => Assert.Equal(row.Value, system.Fails(row.Key.Select(name => $"{name}"))));
        Assert.Equal(Minimal(set => table[set]), Spelt(system.MinimalCutSets()));
        Assert.Equal(Minimal(set => !table[string.Concat(all.Except(set))]), Spelt(system.MinimalPathSets()));
        Check.Close(
            table.Where(row => row.Value)
                .Sum(row => all.Aggregate(1.0, (product, name) => product * (row.Key.Contains(name) ? Pf(name) : 1 - Pf(name)))),
            system.FailureProbability(name => Pf(name[0])), 1e-13);

        IEnumerable<string> Minimal(Func<string, bool> holds) =>
            table.Keys.Where(set => holds(set) && !set.Index().Any(part => holds(set.Remove(part.Index, 1)))).Order();
        static double Pf(char name) => (name - 'a' + 1) / 10.0;
        static bool Fails(Failure part, string failed) =>
            part.LimitState is { } state ? failed.Contains(state.Name[0]) : part.Parts.Count(inner => Fails(inner, failed)) >= part.Needed;
    });

    [Fact]
    public void Bad_arguments_are_refused()
    {
        var pair = StructureFunction.FromCutSets(["a", "b"], ["a"]);
        Assert.Throws<ArgumentException>(() => pair.Fails("z"));
        Assert.Throws<ArgumentException>(() => pair.FailureProbability(_ => 2));
        Assert.Throws<ArgumentException>(() => StructureFunction.AtLeast(3, "a", "b"));
        Assert.Throws<ArgumentException>(() => StructureFunction.FromCutSets(["a"], []));
    }

    private static IEnumerable<string> Spelt(IEnumerable<IReadOnlyList<string>> sets) =>
        sets.Select(set => string.Concat(set.Order())).Order();
}
