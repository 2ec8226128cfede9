using Fiable.Numerics;

namespace Fiable.Methods;

/// <summary>A normal density with any covariance, for few dimensions.</summary>
internal sealed class FullGaussian : Component
{
    private readonly double[] mean;
    private readonly double[][] factor;
    private readonly double[][] inverse;

    private FullGaussian(double[] mean, double[][] factor, double[][] inverse) =>
        (this.mean, this.factor, this.inverse) = (mean, factor, inverse);

    public override int Passes => (mean.Length * (mean.Length + 7) / 2) + 12;

    /// <summary>The density with this mean and the covariance whose lower triangle is given; null if that is singular.</summary>
    public static FullGaussian? Of(double[] mean, double[][] covariance)
    {
        var (factor, inverse) = (new double[mean.Length][], new double[mean.Length][]);
        for (var i = 0; i < mean.Length; i++)
        {
            (factor[i], inverse[i]) = (new double[i + 1], new double[i + 1]);
            for (var j = 0; j < i; j++)
            {
                factor[i][j] = (covariance[i][j] - VectorMath.Dot(factor[i].AsSpan(0, j), factor[j].AsSpan(0, j))) / factor[j][j];
                VectorMath.AddScaled(inverse[j], -factor[i][j], inverse[i].AsSpan(0, j + 1));
            }

            var pivot = covariance[i][i] - factor[i].Dot(factor[i]);
            if (!(pivot > 1e-13 * covariance[i][i]))
            {
                return null;
            }

            (factor[i][i], inverse[i][i]) = (Math.Sqrt(pivot), 1);
            inverse[i] = inverse[i].Times(1 / factor[i][i]);
        }

        return new(mean, factor, inverse);
    }

    public override void Draw(Block u, int first, int count, RandomStream random, Span<double> scratch)
    {
        for (var i = mean.Length - 1; i >= 0; i--)
        {
            var column = u.Column(i, first + count)[first..];
            VectorMath.Affine(column, factor[i][i], mean[i], column);
            for (var j = 0; j < i; j++)
            {
                VectorMath.AddScaled(u.Column(j, first + count)[first..], factor[i][j], column);
            }
        }
    }

    public override void Ratio(Block u, double logFactor, Span<double> ratio, Span<double> scratch)
    {
        var whitened = scratch[..ratio.Length];
        ratio.Fill(logFactor - factor.Sum(row => Math.Log(row[^1])));
        for (var i = 0; i < mean.Length; i++)
        {
            whitened.Clear();
            for (var j = 0; j <= i; j++)
            {
                VectorMath.AddScaled(u.Column(j, ratio.Length), inverse[i][j], whitened);
            }

            Columns.AddSquare(whitened, inverse[i].Dot(mean.AsSpan(0, i + 1)), -0.5, ratio);
            Columns.AddSquare(u.Column(i, ratio.Length), 0, 0.5, ratio);
        }

        Exponentiate(ratio);
    }
}
