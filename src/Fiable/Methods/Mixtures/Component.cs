using Fiable.Numerics;

namespace Fiable.Methods;

/// <summary>One density of a <see cref="Mixture"/> in standard normal space. Immutable.</summary>
internal abstract class Component
{
    /// <summary>Rough passes over a column that <see cref="Ratio"/> takes.</summary>
    public abstract int Passes { get; }

    /// <summary>Turns the standard normal points in some rows of <paramref name="u"/> into points of this density.</summary>
    public abstract void Draw(Block u, int first, int count, RandomStream random, Span<double> scratch);

    /// <summary>
    /// This density over the standard normal one, times exp(<paramref name="logFactor"/>), for as many rows as there is room for.
    /// </summary>
    public abstract void Ratio(Block u, double logFactor, Span<double> ratio, Span<double> scratch);

    /// <summary>The exponential, kept clear of overflow in sums and of slow subnormal numbers.</summary>
    protected static void Exponentiate(Span<double> values)
    {
        Columns.Clamp(values, -300, 300);
        VectorMath.Exp(values, values);
    }

    /// <summary>Adds <paramref name="vector"/> · u to each sum, skipping the coordinates that play no part.</summary>
    protected static void AddProjection(Block u, int first, (int Index, double Value)[] vector, Span<double> sum)
    {
        foreach (var (index, value) in vector)
        {
            VectorMath.AddScaled(u.Column(index, first + sum.Length)[first..], value, sum);
        }
    }

    protected static (int Index, double Value)[] Sparse(double[] vector)
    {
        var entries = new List<(int, double)>();
        for (var i = 0; i < vector.Length; i++)
        {
            if (vector[i] != 0)
            {
                entries.Add((i, vector[i]));
            }
        }

        return [.. entries];
    }
}
