using Fiable.Numerics;

namespace Fiable.Distributions;

/// <summary>The incomplete gamma function and its inverse, in logarithms.</summary>
internal sealed class StandardGamma(double shape) : ILogConcave
{
    /// <summary>Above this shape the series takes too many terms, and the saddle-point formula is exact to twelve digits.</summary>
    private const double Huge = 1e7;

    private readonly double peakHeight = LogGamma.PeakHeight(shape);
    private readonly double logFactorial = LogGamma.OfOnePlus(shape);

    /// <summary>ln(x × density), which is the log density of ln X.</summary>
    public double LogKernel(double x, double logX) => peakHeight - LogGamma.Drop(shape, x, logX);

    public Level LevelAt(double x) => At(x, Math.Log(x)).Level;

    public (Level Level, double LogDensity) At(double y) => At(Math.Exp(y), y);

    public double ValueAt(Level level)
    {
        // Wilson and Hilferty's cube, or the first term of the series, which is never too high.
        var root = 1 - (1 / (9 * shape)) + (level.Normal / (3 * Math.Sqrt(shape)));
        var guess = Math.Max((level.LogBelow + logFactorial) / shape, root > 0 ? Math.Log(shape) + (3 * Math.Log(root)) : double.MinValue);
        return Math.Exp(LevelSearch.Solve(this, level, guess, Math.Min(1, 1 / Math.Sqrt(shape))));
    }

    private (Level Level, double LogDensity) At(double x, double logX)
    {
        var kernel = LogKernel(x, logX);
        var level = double.IsInfinity(x) ? Level.Top
            : shape > Huge && x > 0 ? Level.FromNormal(SaddlePoint(x, logX))
            : x >= shape + 1 ? Level.FromLogAbove(kernel - Math.Log(UpperFraction(x)))
            : shape < 0.5 ? Level.FromLogBelow((shape * logX) - logFactorial + Precise.Log1p(shape * AlternatingSeries(x)))
            : Level.FromLogBelow(kernel + Math.Log(LowerSeries(x) / shape));
        return (level, kernel);
    }

    /// <summary>Barndorff-Nielsen's corrected signed root of the likelihood ratio, which is standard normal.</summary>
    private double SaddlePoint(double x, double logX)
    {
        var (root, plain) = (Math.CopySign(Math.Sqrt(2 * LogGamma.Drop(shape, x, logX)), x - shape), (x - shape) / Math.Sqrt(shape));
        return double.IsInfinity(root) ? root : root + (Math.Abs(root) < 1e-3 ? 1 / (3 * Math.Sqrt(shape)) : Math.Log(plain / root) / root);
    }

    private double LowerSeries(double x)
    {
        var (sum, term) = (1.0, 1.0);
        for (var n = 1.0; term > 1e-18 * sum; n++)
        {
            term *= x / (shape + n);
            sum += term;
        }

        return sum;
    }

    // With a small shape nearly all the probability lies below x. This form keeps the digits of the rest.
    private double AlternatingSeries(double x)
    {
        var (sum, term) = (0.0, 1.0);
        for (var n = 1; Math.Abs(term) > 1e-18; n++)
        {
            term *= -x / n;
            sum += term / (shape + n);
        }

        return sum;
    }

    private double UpperFraction(double x)
    {
        var fraction = new ContinuedFraction(x - shape + 1);
        for (var n = 1.0; !fraction.HasSettled; n++)
        {
            fraction.Add(n * (shape - n), x - shape + 1 + (2 * n));
        }

        return fraction.Value;
    }
}
