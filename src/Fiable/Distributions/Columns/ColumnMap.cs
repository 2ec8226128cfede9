using Fiable.Numerics;

namespace Fiable.Distributions.Columns;

/// <summary>A distribution's map from standard normals, and its sampler, on whole columns. Shared between threads.</summary>
internal abstract class ColumnMap
{
    /// <summary>Maps <paramref name="u"/> to <paramref name="x"/>, which may be the same span.</summary>
    public abstract void FromNormal(ReadOnlySpan<double> u, Span<double> x);

    /// <summary>Fills <paramref name="x"/> with samples, by the fastest route.</summary>
    public virtual void Sample(RandomStream random, Span<double> x)
    {
        random.FillNormal(x);
        FromNormal(x, x);
    }
}

internal sealed class NormalMap(double mean, double standardDeviation) : ColumnMap
{
    public override void FromNormal(ReadOnlySpan<double> u, Span<double> x) => VectorMath.Affine(u, standardDeviation, mean, x);

    public override void Sample(RandomStream random, Span<double> x) => random.FillNormal(x, mean, standardDeviation);
}

internal sealed class LognormalMap(double logMean, double logStandardDeviation, double location) : ColumnMap
{
    public override void FromNormal(ReadOnlySpan<double> u, Span<double> x)
    {
        VectorMath.Exp(u, x, logStandardDeviation, logMean);
        if (location != 0)
        {
            VectorMath.Affine(x, 1, location, x);
        }
    }
}
