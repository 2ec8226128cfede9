namespace Fiable.Methods.Surrogates;

/// <summary>
/// Learns the sign of one function. It keeps Gaussian processes of several kinds, and speaks through the likeliest.
/// Its outputs have the function's sign, and a size of about 1 at the origin.
/// </summary>
internal sealed class Emulator
{
    /// <summary>The latest predictions whose errors widen the standard deviation.</summary>
    private const int Memory = 12;

    /// <summary>Larger values would overflow when squared.</summary>
    private const double Largest = 1e30;

    private const int MostRestartPoints = 200;

    private static readonly bool[] Either = [true, false];

    private readonly List<Kind> kinds;
    private readonly List<double> surprises = [];
    private double[] seen = [];
    private double scale = 1;
    private double gain = 1;
    private Kind chosen;
    private int comparedAt;
    private int tunedAt;

    private Emulator(IEnumerable<Kind> kinds) => chosen = (this.kinds = [.. kinds])[0];

    /// <summary>The noise, in the units of <see cref="Posterior"/>.</summary>
    public double Noise => Process.Covariance.Noise;

    public bool IsSmooth => Process.Covariance.IsSmooth;

    private GaussianProcess Process { get; set; } = null!;

    private Warp Warp { get; set; } = null!;

    /// <summary>How many times larger than the process foresaw its latest errors were; at least 1.</summary>
    private double Inflation =>
        surprises.Count == 0 ? 1 : Math.Max(1, Math.Sqrt(surprises.TakeLast(Memory).Average(error => error * error)));

    /// <summary>
    /// For a limit state: smooth or rough, warped either way, over standard normal space or over the variables themselves.
    /// </summary>
    public static Emulator ForValues(int dimension, PhysicalAxes? physical) => new(
        from axes in new[] { null, physical }.Distinct()
        from isSmooth in Either
        from isOneSided in Either
        select new Kind(Covariance.Initial(isSmooth, axes?.Dimension ?? dimension), axes, values => Warp.Ladder(isOneSided, values)));

    /// <summary>For the distance from the edge of a region.</summary>
    public static Emulator ForClearances(int dimension) =>
        new([new Kind(Covariance.Initial(false, dimension), null, _ => [new(0, false)])]);

    /// <inheritdoc cref="GaussianProcess.Posterior"/>
    public double[][] Posterior(IReadOnlyList<double[]> points) => Process.Posterior(chosen.Place(points));

    public Prediction Predict(IReadOnlyList<double[]> points)
    {
        var (mean, deviation) = Prediction.Of(Process, chosen.Place(points));
        return new(mean.Times(gain), deviation.Times(gain * Inflation));
    }

    /// <summary>Fits the values at these points, which start with those of the last call.</summary>
    public void Learn(IReadOnlyList<double[]> points, IReadOnlyList<double> values)
    {
        if (seen.Length > 0)
        {
            NoteErrors([.. points.Skip(seen.Length)], values.Skip(seen.Length));
        }

        // Comparing the kinds costs the most, and a few more points seldom change the winner.
        var compare = points.Count >= 1.25 * comparedAt;
        var tune = compare || points.Count >= 1.08 * tunedAt;
        var steps = seen.Length == 0 ? 30 : !tune ? 0 : points.Count < 100 ? 15 : 8;
        (comparedAt, tunedAt) = (compare ? points.Count : comparedAt, tune ? points.Count : tunedAt);

        var central = values[points.Index().MinBy(point => point.Item.Length()).Index];
        var size = Math.Max(Math.Abs(central), 0.1 * values.Select(Math.Abs).Order().ElementAt(values.Count / 2));
        scale = size > 0 ? size : 1;
        double[] scaled = [.. values.Select(Scaled)];
        foreach (var kind in compare ? kinds : [chosen])
        {
            var (warps, placed) = (kind.Warps(scaled), kind.Place(points));
            var (process, warp, misfit) = Training.Fit(kind.Covariance, warps, placed, scaled, steps);

            // A smooth fit to few points can stick at short lengths, and then loses to a rough one that it should beat.
            if (kind.Covariance.IsSmooth && !chosen.Covariance.IsSmooth && points.Count < MostRestartPoints
                && Training.Fit(Covariance.Gentle(kind.Covariance.Dimension), warps, placed, scaled, steps) is var fresh
                && fresh.Misfit < misfit)
            {
                (process, warp, misfit) = fresh;
            }

            (kind.Covariance, kind.Misfit, kind.Fit) =
                (process.Covariance, double.IsNaN(misfit) ? double.PositiveInfinity : misfit, (process, warp));
        }

        chosen = compare ? kinds.MinBy(kind => kind.Misfit)! : chosen;
        (Process, Warp) = chosen.Fit;
        seen = [.. scaled.Select(Warp.Apply)];
        gain = Math.Abs(Scaled(central)) > 1e-3 ? Scaled(central) / Warp.Apply(Scaled(central)) : 1;
    }

    /// <summary>
    /// Takes the process's own expectation as the value at points that gave none, so that it does not ask for them again.
    /// </summary>
    /// <returns>For each point, whether it was sure of the opposite of <paramref name="fails"/>.</returns>
    public bool[] Assume(IReadOnlyList<double[]> points, bool[] fails)
    {
        var (mean, deviation) = Prediction.Of(Process, chosen.Place(points));
        bool[] contradicts = [.. mean.Select((value, i) => (fails[i] ? value : -value) > Surrogate.Band * Inflation * deviation[i])];
        double[] assumed = [.. mean.Select((value, i) => contradicts[i] ? value : fails[i] ? Math.Min(value, 0) : Math.Max(value, 0))];
        Process = GaussianProcess.Through(Process.Covariance, [.. Process.Points, .. chosen.Place(points)],
            [.. seen, .. assumed], Process.Variance);
        return contradicts;
    }

    private double Scaled(double value) => Math.Clamp(value / scale, -Largest, Largest);

    private void NoteErrors(IReadOnlyList<double[]> points, IEnumerable<double> values)
    {
        var (mean, deviation) = Prediction.Of(Process, chosen.Place(points));

        // One wild miss changes the fit itself, and should not also widen it for long.
        surprises.AddRange(values.Select((value, i) => Math.Clamp((Warp.Apply(Scaled(value)) - mean[i]) / deviation[i], -5, 5)));
    }

    private sealed class Kind(Covariance covariance, PhysicalAxes? axes, Func<double[], List<Warp>> warps)
    {
        public Covariance Covariance { get; set; } = covariance;

        public double Misfit { get; set; }

        public (GaussianProcess, Warp) Fit { get; set; }

        public List<Warp> Warps(double[] values) => warps(values);

        public IReadOnlyList<double[]> Place(IReadOnlyList<double[]> points) => axes?.Place(points) ?? points;
    }
}
