using Fiable.Numerics;

namespace Fiable.Methods.Surrogates;

/// <summary>
/// Learns the sign of one function. It keeps several Gaussian processes, smooth or not, of the values or of their compressed tails,
/// and speaks through the likeliest. Its outputs have the function's sign, and are about 1 at the origin.
/// </summary>
internal sealed class Emulator(int dimension)
{
    /// <summary>The latest predictions whose errors widen the standard deviation.</summary>
    private const int Memory = 12;

    private readonly List<Variant> variants =
    [
        .. from compression in new[] { 0, 1.0 } from isSmooth in new[] { true, false }
           select new Variant(compression, Covariance.Initial(isSmooth, dimension)),
    ];

    private readonly List<double> surprises = [];
    private Variant? chosen;
    private double[] seen = [];
    private double scale = 1;
    private int comparedAt;
    private int tunedAt;

    public GaussianProcess Process { get; private set; } = null!;

    /// <summary>How many times larger than the process foresaw its latest errors were; at least 1.</summary>
    public double Inflation => surprises.Count == 0 ? 1 : Math.Max(1, Math.Sqrt(surprises.TakeLast(Memory).Average(error => error * error)));

    public Prediction Predict(IReadOnlyList<double[]> points)
    {
        var prediction = Prediction.Of(Process, points);
        VectorMath.Affine(prediction.Deviation, Inflation, 0, prediction.Deviation);
        return prediction;
    }

    /// <summary>Fits the values at these points, which start with those of the last call.</summary>
    public void Learn(IReadOnlyList<double[]> points, IReadOnlyList<double> values)
    {
        if (chosen is not null)
        {
            NoteErrors(points, values);
        }

        // Comparing the variants costs the most, and a few more points seldom change the winner.
        var compare = points.Count >= 1.25 * comparedAt;
        var tune = compare || points.Count >= 1.08 * tunedAt;
        if (compare)
        {
            comparedAt = points.Count;
            scale = TypicalSize(points, values);
        }

        tunedAt = tune ? points.Count : tunedAt;
        var steps = chosen is null ? 30 : !tune ? 0 : points.Count < 100 ? 15 : 8;
        var fits = (compare ? variants : [chosen!]).Select(variant =>
        {
            var (process, misfit) = Training.Fit(variant.Covariance, points, [.. values.Select(value => variant.Warp(value / scale))], steps);
            variant.Covariance = process.Covariance;
            return (Variant: variant, Process: process, Misfit: misfit + values.Sum(value => variant.LogStretch(value / scale)));
        });
        (chosen, Process, _) = fits.MinBy(fit => double.IsNaN(fit.Misfit) ? double.PositiveInfinity : fit.Misfit);
        seen = [.. values.Select(value => chosen.Warp(value / scale))];
    }

    /// <summary>Takes the process's own expectation as the value at points that gave none, so that it does not ask for them again.</summary>
    /// <returns>For each point, whether it was sure of the opposite of <paramref name="fails"/>.</returns>
    public bool[] Assume(IReadOnlyList<double[]> points, bool[] fails)
    {
        var (mean, deviation) = Predict(points);
        bool[] contradicts = [.. mean.Select((value, i) => (fails[i] ? value : -value) > Surrogate.Band * deviation[i])];
        double[] assumed = [.. mean.Select((value, i) => contradicts[i] ? value : fails[i] ? Math.Min(value, 0) : Math.Max(value, 0))];
        Process = GaussianProcess.Through(Process.Covariance, [.. Process.Points, .. points], [.. seen, .. assumed], Process.Variance);
        return contradicts;
    }

    // The size at the point nearest the origin, unless the surface passes close to it.
    private static double TypicalSize(IReadOnlyList<double[]> points, IReadOnlyList<double> values)
    {
        var median = values.Select(Math.Abs).Order().ElementAt(values.Count / 2);
        var size = Math.Max(Math.Abs(values[points.Index().MinBy(point => point.Item.Length()).Index]), 0.1 * median);
        return size > 0 ? size : 1;
    }

    private void NoteErrors(IReadOnlyList<double[]> points, IReadOnlyList<double> values)
    {
        var (mean, deviation) = Prediction.Of(Process, [.. points.Skip(seen.Length)]);

        // One wild miss changes the fit itself, and should not also widen it for long.
        surprises.AddRange(values.Skip(seen.Length).Select((value, i) => Math.Clamp((chosen!.Warp(value / scale) - mean[i]) / deviation[i], -5, 5)));
    }

    private sealed class Variant(double compression, Covariance covariance)
    {
        /// <summary>Larger values would overflow when squared.</summary>
        private const double Largest = 1e30;

        public Covariance Covariance { get; set; } = covariance;

        public double Warp(double value) => compression == 0 ? Bounded(value) : Math.Asinh(compression * Bounded(value)) / compression;

        /// <summary>Minus the logarithm of the warp's slope, which makes the likelihoods of different warps comparable.</summary>
        public double LogStretch(double value) => 0.5 * Math.Log(1 + Math.Pow(compression * Bounded(value), 2));

        private static double Bounded(double value) => Math.Clamp(value, -Largest, Largest);
    }
}
