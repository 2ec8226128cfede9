using Fiable.Numerics;

namespace Fiable.Distributions.Columns;

/// <summary>
/// The map of a truncation that cuts off little, where sampling the whole and redrawing the few values outside is fastest.
/// </summary>
internal sealed class TruncatedMap(ColumnMap whole, ColumnMap truncated, double minimum, double maximum) : ColumnMap
{
    /// <summary>The most probability that may be cut off.</summary>
    public const double MostCutOff = 0.05;

    public override void FromNormal(ReadOnlySpan<double> u, Span<double> x) => truncated.FromNormal(u, x);

    public override void Sample(RandomStream random, Span<double> x)
    {
        whole.Sample(random, x);
        Span<double> spares = stackalloc double[16];
        var left = 0;
        while (VectorMath.IndexOutside(x, minimum, maximum) is var outside and >= 0)
        {
            if (left == 0)
            {
                whole.Sample(random, spares);
                left = spares.Length;
            }

            x = x[outside..];
            x[0] = spares[--left];
        }
    }
}
