namespace Fiable.Fitting.Estimation;

/// <summary>
/// Fits a straight line on probability paper, by least squares in the values. A shape is chosen to make the line straightest.
/// </summary>
/// <param name="law">The law.</param>
/// <param name="location">The known location, or null to estimate it.</param>
internal sealed class PaperRegression(Law law, double? location)
{
    public Member Fit(Sample sample)
    {
        var positions = sample.PlottingPositions(law.PlottingOffset);
        double[] Variates(double shape) => Array.ConvertAll(positions, law.Standard(shape).Quantile);
        if (law.IsLogLinear && location is { } end)
        {
            var (logScale, width, _) = Line(
                Array.ConvertAll(Variates(1), z => Math.Log(law.Side * z)),
                Array.ConvertAll(sample.Exact, x => Math.Log(law.Side * (x - end))), null);
            return new(end, Math.Exp(logScale), width);
        }

        var best = law.Shapes is null ? 0 : Straightest(sample, shape => Line(Variates(shape), sample.Exact, location).Misfit);
        var (intercept, slope, _) = Line(Variates(best), sample.Exact, location);
        return new(intercept, slope, best);
    }

    private static (double Intercept, double Slope, double Misfit) Line(double[] x, double[] y, double? intercept)
    {
        var (centreX, centreY) = intercept is { } known ? (0, known) : (x.Average(), y.Average());
        var slope = x.Zip(y, (one, other) => (one - centreX) * (other - centreY)).Sum() / x.Sum(one => Math.Pow(one - centreX, 2));
        var misfit = x.Zip(y, (one, other) => Math.Pow(other - centreY - (slope * (one - centreX)), 2)).Sum();
        return (centreY - (slope * centreX), slope, misfit / y.Sum(other => Math.Pow(other - centreY, 2)));
    }

    private double Straightest(Sample sample, Func<double, double> misfit)
    {
        var shapes = law.ShapesFor(location is null);
        var (matched, _) = new MomentMatch(law, location, linear: true).MatchShape(Summary.LMoments(sample.Exact));
        var start = Math.Clamp(matched, shapes.Low + (location is null ? 0.05 : 0), shapes.High - 0.05);
        var unit = law.IsRelative && location is not null ? start : 1;
        var summit = Newton.Maximise(
            point => start + (unit * point[0]) is var shape && shapes.Contains(shape)
                ? -Math.Log(1e-4 + misfit(shape)) : double.NegativeInfinity, [0]);
        return summit.Axes is not null ? start + (unit * summit.Point[0])
            : throw new AnalysisException(
                $"No shape of the {law.Name} distribution makes these data straightest on its paper. Try another distribution.");
    }
}
