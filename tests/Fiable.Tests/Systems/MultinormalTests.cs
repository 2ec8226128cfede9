using CsCheck;
using Fiable.Numerics;
using Fiable.Systems;
using Check = Fiable.Testing.Check;

namespace Fiable.Tests.Systems;

public class MultinormalTests
{
    [Fact]
    public void Bivariate_matches_the_one_factor_integral_at_any_depth() =>
        Gen.Select(Gen.Double[-6, 14], Gen.Double[-6, 14], Gen.Double[-0.995, 0.995]).Seeded(200, drawn =>
        {
            var (a, b, rho) = drawn;
            var exact = new OneFactor([a, b], [Math.Sqrt(Math.Abs(rho)), Math.CopySign(Math.Sqrt(Math.Abs(rho)), rho)]).All();
            Assert.Equal(exact, Bivariate.Exceed(a, b, rho), (1e-10 * exact) + 1e-300);
        });

    [Theory]
    [InlineData(-1)]
    [InlineData(-0.999999999)]
    [InlineData(0)]
    [InlineData(0.999999999)]
    [InlineData(1)]
    public void Bivariate_follows_Sheppard_and_adds_up_to_its_margin(double rho)
    {
        Check.Close(Math.Acos(-rho) / (2 * Math.PI), Bivariate.Exceed(0, 0, rho), 1e-7);
        foreach (var (a, b) in new[] { (5, 5), (5, 5.0001), (30, 29.9), (-2, 1), (3, -3), (3, double.PositiveInfinity) })
        {
            Check.Close(StandardNormal.Survival(a), Bivariate.Exceed(a, b, rho) + Bivariate.Exceed(a, -b, -rho), 1e-11);
        }
    }

    [Theory]
    [InlineData(3, 0, 0.5)]
    [InlineData(5, 12, 0.3)]
    [InlineData(10, 4, 0.95)]
    [InlineData(30, 3, 0.1)]
    [InlineData(100, 5, 0.5)]
    public void Equicorrelated_tails_are_right_in_relative_terms(int count, double beta, double rho) =>
        AssertRight(OneFactor.Equal(count, beta, rho));

    [Fact]
    public void Mixed_limits_and_signs_are_right() => Gen.Select(Gen.Double[-2, 5].Array[7], Gen.Double[-0.9, 0.9].Array[7])
        .Seeded(12, drawn => AssertRight(new OneFactor(drawn.Item1, drawn.Item2)));

    [Fact]
    public void Singular_matrices_give_the_probability_of_their_region()
    {
        // A box, with one face twice and one to spare; a wedge of 30°; and three half-planes with nothing in common.
        Check.Close(
            (StandardNormal.Survival(8) - StandardNormal.Survival(8.1)) * (StandardNormal.Survival(5) - StandardNormal.Survival(6)),
            Region((8, 0), (8, 0), (-8.1, 180), (5, 90), (-6, 270), (1, 45)), 1e-3);
        Check.Close(1.0 / 12, Region((0, 0), (0, 150), (0, 70)), 1e-3);
        Check.Close(Bivariate.Exceed(2, 3, Math.Cos(Math.PI * 160 / 180)), Region((2, 0), (3, 160), (5, 80), (1, 20)), 2e-3);
        Assert.Equal(0, Region((1, 0), (1, 120), (1, 240)));

        static double Region(params (double Beta, double Degrees)[] sides) => Multinormal.Cdf(
            [.. sides.Select(side => -side.Beta)],
                [.. sides.Select(a => sides.Select(b => double.CosPi((a.Degrees - b.Degrees) / 180)).ToArray())]).Probability;
    }

    [Fact]
    public void A_random_region_is_the_sum_of_its_parts_on_each_side_of_a_plane() =>
        Gen.Select(Gen.Int[2, 6], Gen.Double[-1, 1].Array[6].Array[8], Gen.Double[-6, 6].Array[6], Gen.Double[0.05, 2].Array[8])
            .Seeded(60, drawn =>
        {
            // Eight planes in few dimensions are singular. All pass close to one point, so the region is small but not empty.
            var (dimension, directions, inside, gaps) = drawn;
            List<Hyperplane> planes =
                [.. directions.Select(direction => new Hyperplane(0, direction[..dimension].Select((part, i) => part + (1e-3 * i))))];
            planes = [.. planes.Select(
                (plane, i) => new Hyperplane(VectorMath.Dot(plane.Normal, inside.AsSpan(0, dimension)) - gaps[i], plane.Alpha))];
            var other = new Hyperplane(-planes[7].Beta, planes[7].Alpha.Select(part => -part));
            var (whole, near, far) = (Of(planes[..7]), Of(planes), Of([.. planes[..7], other]));
            Assert.InRange(near.Error / near.Value, 0, 0.05);
            Assert.Equal(whole.Value, near.Value + far.Value, (4 * (whole.Error + near.Error + far.Error)) + (1e-9 * whole.Value));

            static (double Value, double Error) Of(List<Hyperplane> some) =>
                OrthantIntegral.Sum([new([.. some.Select(plane => plane.Beta)], (i, j) => some[i].CorrelationWith(some[j]), 0)], 2e-3,
                    Multinormal.MostWork);
        });

    [Fact]
    public void Infinite_limits_are_allowed_and_an_impossible_matrix_is_not()
    {
        var matrix = OneFactor.Equal(3, 0, 0.5).Correlations;
        Check.Close(1.0 / 3, Multinormal.Cdf([0, double.PositiveInfinity, 0], matrix).Probability, 1e-12);
        Assert.Equal(0, Multinormal.Cdf([0, double.NegativeInfinity, 0], matrix).Probability);
        Assert.Throws<ArgumentException>(() => Multinormal.Cdf([0, 0], matrix));
        Assert.Throws<ArgumentException>(() => Multinormal.Cdf([0, 0, 0], [[1, 0.9, 0], [0.9, 1, 0.9], [0, 0.9, 1]]));
    }

    private static void AssertRight(OneFactor margins)
    {
        var (probability, error) = Multinormal.Cdf([.. margins.Betas.Select(beta => -beta)], margins.Correlations);
        Assert.InRange(error / probability, 0, margins.Betas.Length > 10 ? 5e-3 : 5e-4);
        Assert.Equal(margins.All(), probability, (5 * error) + (1e-9 * probability));
    }
}
