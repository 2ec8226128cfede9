using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>A density to sample from instead of the standard normal one. Immutable.</summary>
internal sealed class Mixture
{
    private const double SecondsAPass = 1.5e-10;

    private readonly double[] shares;

    /// <summary>The mixture of these parts, whose shares may have any sum, for a pf of about <paramref name="unit"/>.</summary>
    public Mixture(IEnumerable<(Component Component, double Share)> parts, double unit)
    {
        var kept = parts.Where(part => part.Share > 0).ToList();
        var total = kept.Sum(part => part.Share);
        Components = [.. kept.Select(part => part.Component)];
        shares = [.. kept.Select(part => part.Share / total)];
        Unit = Math.Clamp(unit, 1e-305, 1);
        Cost = Components.Sum(component => component.Passes * SecondsAPass);
    }

    public IReadOnlyList<Component> Components { get; }

    public IReadOnlyList<double> Shares => shares;

    /// <summary>The rough pf, in multiples of which weights are given.</summary>
    public double Unit { get; }

    /// <summary>Rough seconds to weigh a point.</summary>
    public double Cost { get; }

    /// <summary>A normal density about the origin whose typical radius reaches failures of this probability.</summary>
    public static Component Wide(int dimension, double pf) =>
        AlignedGaussian.Round(dimension, Math.Sqrt(1 + (Math.Pow(StandardNormal.Quantile(Math.Clamp(pf, 1e-300, 0.5)), 2) / dimension)));

    /// <summary>Fills <see cref="Evaluator.U"/> with samples and evaluates them. Each weight is 0 for a safe one.</summary>
    public void Sample(Evaluator evaluator, RandomStream random, Span<double> weights)
    {
        var (u, count) = (evaluator.U, weights.Length);
        Span<double> scratch = stackalloc double[count];
        for (var i = 0; i < u.Columns; i++)
        {
            random.FillNormal(u.Column(i, count));
        }

        // Each component gets its share of the rows, rounded at random: unbiased, and steadier than drawing each row's component.
        var (offset, passed, first) = (random.NextUniform(), 0.0, 0);
        for (var k = 0; k < shares.Length; k++)
        {
            passed += shares[k];
            var end = k == shares.Length - 1 ? count : Math.Min(count, (int)((passed * count) + offset));
            if (end > first)
            {
                Components[k].Draw(u, first, end - first, random, scratch);
            }

            first = end;
        }

        Weigh(u, weights);
        for (var i = 0; i < u.Columns; i++)
        {
            Columns.KeepInReach(u.Column(i, count));
        }

        Columns.Indicate(evaluator.Evaluate(count), 0, 1, scratch);
        Columns.Product(weights, scratch, weights);
    }

    /// <summary>
    /// The standard normal density over this one, in multiples of <see cref="Unit"/>, at the first rows of <paramref name="u"/>.
    /// </summary>
    public void Weigh(Block u, Span<double> weights)
    {
        var room = weights.Length <= 1024 ? stackalloc double[2 * weights.Length] : new double[2 * weights.Length];
        var ratio = room[..weights.Length];
        weights.Fill(1e-130);
        for (var k = 0; k < shares.Length; k++)
        {
            Components[k].Ratio(u, Math.Log(Unit), ratio, room[weights.Length..]);
            VectorMath.AddScaled(ratio, shares[k], weights);
        }

        ratio.Fill(1);
        Columns.Quotient(ratio, weights, weights);
    }
}
