using Fiable.Numerics;

namespace Fiable.Methods;

/// <summary>The standard normal density between two parallel planes, or beyond one: the ideal for a plane failure surface.</summary>
/// <param name="normal">The unit normal of the planes.</param>
/// <param name="near">The offset of the first.</param>
/// <param name="far">The offset of the second, which may be infinite.</param>
internal sealed class Slab(double[] normal, double near, double far) : Component
{
    /// <summary>The largest offset whose tail can be sampled without underflow.</summary>
    public const double Deepest = 35;

    private readonly (int Index, double Value)[] entries = Sparse(normal);
    private readonly double beyond = StandardNormal.Survival(far);

    public double Probability { get; } = StandardNormal.Survival(near) - StandardNormal.Survival(far);

    public override int Passes => entries.Length + 4;

    public override void Draw(Block u, int first, int count, RandomStream random, Span<double> scratch)
    {
        var shortfall = scratch[..count];
        random.FillUniform(shortfall);
        VectorMath.Affine(shortfall, Probability, beyond, shortfall);
        VectorMath.NormalQuantile(shortfall, shortfall);
        AddProjection(u, first, entries, shortfall);
        foreach (var (index, value) in entries)
        {
            VectorMath.AddScaled(shortfall, -value, u.Column(index, first + count)[first..]);
        }
    }

    public override void Ratio(Block u, double logFactor, Span<double> ratio, Span<double> scratch)
    {
        const double Rounding = 1e-12;
        var offsets = scratch[..ratio.Length];
        offsets.Clear();
        AddProjection(u, 0, entries, offsets);
        Columns.Indicate(offsets, far + Rounding, Math.Exp(Math.Min(300, logFactor - Math.Log(Probability))), ratio);
        Columns.Indicate(offsets, near - Rounding, -1, offsets);
        VectorMath.AddProduct(offsets, ratio, ratio);
    }
}
