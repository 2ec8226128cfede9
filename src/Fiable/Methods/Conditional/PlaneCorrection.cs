using Fiable.Numerics;
using Fiable.Sampling;
using Fiable.Systems;

namespace Fiable.Methods;

/// <summary>
/// Samples the probability that the true limit states fail, less that their tangent planes do. Only points between the two count.
/// </summary>
internal sealed class PlaneCorrection
{
    private readonly Analysis analysis;
    private readonly List<Hyperplane> planes;
    private readonly Mixture mixture;

    /// <summary>Prepares to sample in multiples of <paramref name="pf"/>, the probability of the planes.</summary>
    public PlaneCorrection(Analysis analysis, IReadOnlyList<DesignPoint> points, double pf)
    {
        this.analysis = analysis;
        planes = [.. points.Select(point => new Hyperplane(point.Beta, point.Alpha))];
        var nearest = points.Min(point => point.Beta);
        mixture = DesignMixture.Around(analysis, nearest > 0 ? points : [], pf);
        UsualWeight = 2 + (4 * Math.Max(nearest, 0));
    }

    /// <summary>Roughly the weight of a point just on the safe side of a plane.</summary>
    public double UsualWeight { get; }

    public TermTally Run(Func<TermTally, bool> isEnough)
    {
        var capacity = Evaluator.CapacityFor(analysis.Problem);
        var batches = Effort.Afford(analysis.Problem, seconds: 1e-3, capacity, least: 1, most: 16);
        return analysis.Sample(
            work => Block(work, capacity, batches), isEnough, Math.Max(1, analysis.EvaluationsLeft / (capacity * batches)));
    }

    private TermTally Block(Work work, int count, long batches)
    {
        var (tally, u) = (new TermTally(new FailureProfile(analysis.Problem), []), work.Evaluator.U);
        var (failed, weights, margin, least) = (new double[count], new double[count], new double[count], new double[count]);
        for (var batch = 0; batch < batches; batch++)
        {
            mixture.Sample(work.Evaluator, work.Random, failed);
            tally.Profile.ObservePoints(u, failed);
            tally.Profile.ObserveLimitStates(work.Evaluator, failed);
            mixture.Weigh(u, weights);
            Array.Fill(least, double.PositiveInfinity);
            foreach (var plane in planes)
            {
                Array.Fill(margin, plane.Beta);
                for (var i = 0; i < u.Columns; i++)
                {
                    VectorMath.AddScaled(u.Column(i, count), -plane.Normal[i], margin);
                }

                VectorMath.Min(least, margin, least);
            }

            Columns.Indicate(least, 0, -1, least);
            VectorMath.AddProduct(least, weights, failed);
            tally.Observe(failed);
        }

        return tally;
    }
}
