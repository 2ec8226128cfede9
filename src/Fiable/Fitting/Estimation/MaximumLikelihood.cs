using Fiable.Distributions;

namespace Fiable.Fitting.Estimation;

/// <summary>
/// Maximises the likelihood of a law. The search works on centred values and in units of its start, so no scale or offset matters.
/// </summary>
/// <param name="law">The law.</param>
/// <param name="location">The known location, or null to estimate it.</param>
internal sealed class MaximumLikelihood(Law law, double? location)
{
    private bool IsFree => location is null;

    // The far end of a GEV or a generalised Pareto distribution moves with the shape, even if the location is known.
    private bool HasMovingEnd => law.Shapes is not null && (IsFree || !law.IsRelative);

    private Interval Shapes => law.ShapesFor(IsFree) is var open && HasMovingEnd
        ? new(Math.Max(open.Low, law.BoundedShapes.Low), Math.Min(open.High, law.BoundedShapes.High)) : open;

    /// <param name="sample">The data.</param>
    /// <param name="near">A member close to the answer, if one is known.</param>
    public FitEstimate Fit(Sample sample, Member? near = null)
    {
        var data = new WeightedSample(sample, location ?? sample.Exact[sample.Exact.Length / 2]);
        List<(Member Start, Summit Summit)> climbs = [.. (near is { } known ? [known] : Starts(sample))
            .Select(start => Widen(data, start with { Location = start.Location - data.Origin }))
            .Select(start => (start, Newton.Maximise(
                point =>
                    data.LogLikelihood(Create(MemberAt(start, point), 0)) / data.ExactCount, new double[law.ParameterCount(IsFree)])))];
        var (from, summit) = climbs.MaxBy(climb => (climb.Summit.Axes is not null, climb.Summit.Value));
        var best = MemberAt(from, summit.Point);
        if (summit.Axes is null)
        {
            throw new AnalysisException(
                $"The likelihood of the {law.Name} distribution has no regular maximum for these data: {Cause(best)}");
        }

        var peak = new LikelihoodPeak(data, (point, origin) => Create(MemberAt(from, point), origin), summit);
        return new(peak.Distribution, law.ParameterCount(IsFree),
            other => Fit(other, best with { Location = best.Location + data.Origin }).Distribution)
        {
            Peak = peak,
            Warning = HasMovingEnd && !law.RegularShapes.Contains(best.Shape)
                ? $"The {law.Name} distribution ends so abruptly that the theory behind its standard errors and intervals does not hold."
                : null,
        };
    }

    private string Cause(Member last) =>
        law.IsRelative && IsFree && last.Shape < 0.01
            ? "it keeps rising as the location moves away from them, for they are not skewed enough that way. "
                + "Try gev, or give the location."
        : IsFree && law.Side != 0 || HasMovingEnd
            ? "it keeps rising as the distribution's end closes in on a value. Try the pwm estimator, or another distribution."
        : "they have too little scatter, or too few values that are not censored.";

    private IEnumerable<Member> Starts(Sample sample)
    {
        double[] all = sample.Beyond.Length == 0 ? sample.Exact : [.. sample.Exact.Concat(sample.Beyond).Order()];
        var (match, summary) = (new MomentMatch(law, location, linear: true), Summary.LMoments(all));
        var matched = law.Shapes is null ? 0
            : Math.Clamp(match.MatchShape(summary).Shape, HasMovingEnd ? Shapes.Low + 0.05 : 2 * Shapes.Low, 0.9 * Shapes.High);
        return (HasMovingEnd ? law.TrialShapes.Prepend(matched) : [matched]).Select(shape => match.WithShape(summary, shape));
    }

    // A start must hold every value, and an outlier must not leave it on a cliff.
    private Member Widen(WeightedSample data, Member start)
    {
        var value = data.LogLikelihood(Create(start, 0));
        for (var doubling = 0; doubling < 40; doubling++)
        {
            var wider = !law.IsRelative
                ? start with { Location = start.Location - (IsFree ? law.Side * start.Scale : 0), Scale = 2 * start.Scale }
                : IsFree ? start with { Location = start.Location - (law.Side * start.Scale), Scale = 2 * start.Scale }
                : start with { Shape = 2 * start.Shape };
            var found = data.LogLikelihood(Create(wider, 0));
            if (double.IsFinite(value) && found <= value)
            {
                break;
            }

            (start, value) = (wider, found);
        }

        return start;
    }

    // Each variable moves one thing that the data show directly: the middle, the width or the skew.
    private Member MemberAt(Member start, double[] point)
    {
        if (!law.IsRelative)
        {
            return new(
                start.Location + (IsFree ? start.Scale * point[1] : 0), start.Scale * Math.Exp(point[0]),
                law.Shapes is null ? 0 : start.Shape + point[^1]);
        }

        if (!IsFree)
        {
            return new(start.Location, start.Scale * Math.Exp(point[0] * start.Shape), start.Shape * Math.Exp(point[1]));
        }

        var (width, shape) = (start.Scale * start.Shape, start.Shape + point[2]);
        var scale = width * Math.Exp(point[0]) / shape;
        return new(start.Location + (width * point[1]) + (law.Side * (start.Scale - scale)), scale, shape);
    }

    private Distribution? Create(Member member, double origin) =>
        member.Scale is > 1e-200 and < 1e200 && double.IsFinite(member.Location) && Shapes.Contains(member.Shape)
            ? law.Create(member with { Location = member.Location + origin }) : null;
}
