namespace Fiable.Methods.Surrogates;

/// <summary>Finds the likeliest covariance and warp for some values.</summary>
internal static class Training
{
    /// <summary>How far the logarithm of one axis's length is expected to lie from the others'. It steadies a fit to few points.</summary>
    private const double LengthSpread = 2;

    /// <summary>The steps between two choices of the warp.</summary>
    private const int WarpEvery = 4;

    /// <summary>
    /// Resilient propagation: each parameter steps against its derivative's sign, further while that holds and shorter when it turns.
    /// It needs no line search, which the rounding in a nearly singular matrix would defeat.
    /// </summary>
    public static (GaussianProcess Process, Warp Warp, double Misfit) Fit(
        Covariance start, List<Warp> warps, IReadOnlyList<double[]> points, double[] values, int steps)
    {
        var (covariance, dimension) = (start, start.Dimension);
        List<Choice> choices = [.. warps.Select(warp => new Choice(warp, [.. values.Select(warp.Apply)], values.Sum(warp.LogStretch)))];
        var choice = choices[0];
        double[] strides = [.. start.Logs.Select((_, i) => i < dimension ? 0.2 : 0.6)];
        var previous = new double[strides.Length];
        (GaussianProcess Process, Warp Warp, double Misfit)? best = null;
        for (var step = 0; ; step++)
        {
            var process = GaussianProcess.Through(covariance, points, choice.Values);
            if (step % WarpEvery == 0)
            {
                (process, choice) = choices.Select(other => (Process: process.With(other.Values), Choice: other))
                    .MinBy(trial => trial.Process.Misfit + trial.Choice.Stretch);
            }

            var typical = covariance.Logs[..dimension].Average();
            var misfit = process.Misfit + choice.Stretch
                + covariance.Logs[..dimension].Sum(log => 0.5 * Math.Pow((log - typical) / LengthSpread, 2));
            best = best is null || misfit < best.Value.Misfit ? (process, choice.Warp, misfit) : best;
            if (step == steps)
            {
                return best.Value;
            }

            var gradient = process.MisfitGradient();
            double[] logs = [.. covariance.Logs];
            for (var i = 0; i < logs.Length; i++)
            {
                var slope = gradient[i] + (i < dimension ? (logs[i] - typical) / (LengthSpread * LengthSpread) : 0);
                var turned = slope * previous[i] < 0;
                strides[i] = turned ? strides[i] / 2 : previous[i] == 0 ? strides[i] : Math.Min(1.3 * strides[i], i < dimension ? 0.7 : 2);
                previous[i] = turned || double.IsNaN(slope) ? 0 : slope;
                logs[i] -= Math.Sign(previous[i]) * strides[i];
            }

            covariance = covariance.With(logs);
        }
    }

    private sealed record Choice(Warp Warp, double[] Values, double Stretch);
}
