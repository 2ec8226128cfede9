using Fiable.Methods;
using Fiable.Sampling;
using static Fiable.Tests.Methods.KnownProblems;

namespace Fiable.Tests.Methods;

public class MixtureTests
{
    private static readonly Dictionary<string, Func<Component>> Components = new()
    {
        ["half-space"] = () => new Slab([0.6, 0.8], 1, double.PositiveInfinity),
        ["slab"] = () => new Slab([1, 0], 1.5, 2),
        ["wedge"] = () => new Wedge([new Face([1, 0], 1, 0.5), new Face([0.6, 0.8], 1.2, 1)]),
        ["aligned"] = () => new AlignedGaussian([2, 1], [1, 0.6]),
        ["full"] = () => FullGaussian.Of([2, 1], [[0.8], [-0.5, 1.3]])!,
        ["warped"] = () => new Warped([Knots(-1), Knots(-2)], [Masses(), Masses()]),
    };

    public static TheoryData<string> Kinds => [.. Components.Keys];

    /// <summary>The estimate is unbiased only if a component draws from the very density that it reports.</summary>
    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_component_draws_from_its_own_density(string kind)
    {
        using var analysis = new Analysis(Normals(2, "max(1 - x1, 0.5 - x2)"), new SolveOptions { TargetCov = 0.003 });
        var mixture = new Mixture([(Components[kind](), 0.7), (new AlignedGaussian([0, 0]), 0.3)], unit: 0.05);

        Check.Close(Tail(1) * Tail(0.5), MixtureSampler.Run(analysis, mixture).Pf, 4 * 0.003);
    }

    [Fact]
    public void A_stored_tally_goes_on_with_the_same_digits()
    {
        var problem = Normals(2, "2 - x1", "2.5 - x2 + 0 * sqrt(x1 + 1)");
        using var analysis = new Analysis(problem, new SolveOptions { TargetCov = 0.05 });
        var tally = MixtureSampler.Run(analysis, new Mixture([(Mixture.Wide(2, 0.01), 1)], 0.01));
        using var stream = new MemoryStream();
        tally.Write(new BinaryWriter(stream));
        stream.Position = 0;

        var (expected, read) = (tally.ToResult(analysis, "", true), MeanTally.Read(new BinaryReader(stream)).ToResult(analysis, "", true));

        Assert.Equal(stream.Length, stream.Position);
        Assert.Equal(
            (expected.Pf, expected.Interval, expected.Detail<UndefinedShare>()), (read.Pf, read.Interval, read.Detail<UndefinedShare>()));
        Assert.Equal(expected.LimitStates, read.LimitStates);
        Assert.Equal(expected.Importance, read.Importance);
        Assert.Equal(expected.DesignPoint, read.DesignPoint);
    }

    private static double[] Knots(double first) => [.. Enumerable.Range(0, Warped.Segments - 1).Select(k => first + (0.25 * k))];

    private static double[] Masses() => [.. Enumerable.Range(0, Warped.Segments).Select(k => (k % 2 == 0 ? 0.5 : 1.5) / Warped.Segments)];
}
