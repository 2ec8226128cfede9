using Fiable.Numerics;

namespace Fiable.Methods;

/// <summary>A normal density with independent coordinates.</summary>
internal sealed class AlignedGaussian : Component
{
    private readonly double[] mean;
    private readonly double[] deviations;
    private readonly (int Index, double Value)[] shifted;
    private readonly int[] scaled;
    private readonly double constant;

    /// <summary>The density with this mean, and these standard deviations or 1.</summary>
    public AlignedGaussian(double[] mean, double[]? deviations = null)
    {
        this.mean = mean;
        this.deviations = deviations ?? [];
        double[] shift = [.. mean];
        var changed = new List<int>();
        for (var i = 0; i < this.deviations.Length; i++)
        {
            if (this.deviations[i] != 1)
            {
                changed.Add(i);
                shift[i] = 0;
                constant -= Math.Log(this.deviations[i]);
            }
        }

        (shifted, scaled) = (Sparse(shift), [.. changed]);
        constant -= shift.Dot(shift) / 2;
    }

    public override int Passes => shifted.Length + (2 * scaled.Length) + 12;

    /// <summary>The density about the origin with one standard deviation in all directions.</summary>
    public static AlignedGaussian Round(int dimension, double deviation)
    {
        var deviations = new double[dimension];
        Array.Fill(deviations, deviation);
        return new(new double[dimension], deviations);
    }

    public override void Draw(Block u, int first, int count, RandomStream random, Span<double> scratch)
    {
        foreach (var (index, value) in shifted)
        {
            var column = u.Column(index, first + count)[first..];
            VectorMath.Affine(column, 1, value, column);
        }

        foreach (var index in scaled)
        {
            var column = u.Column(index, first + count)[first..];
            VectorMath.Affine(column, deviations[index], mean[index], column);
        }
    }

    public override void Ratio(Block u, double logFactor, Span<double> ratio, Span<double> scratch)
    {
        ratio.Fill(logFactor + constant);
        AddProjection(u, 0, shifted, ratio);
        foreach (var index in scaled)
        {
            Columns.AddSquare(u.Column(index, ratio.Length), mean[index], -0.5 / (deviations[index] * deviations[index]), ratio);
            Columns.AddSquare(u.Column(index, ratio.Length), 0, 0.5, ratio);
        }

        Exponentiate(ratio);
    }
}
