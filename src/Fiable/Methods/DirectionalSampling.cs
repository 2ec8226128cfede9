using Fiable.Distributions;
using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// Directional sampling: the probability of failure along random rays from the origin. It needs no design point and meets every region
/// in time, but is slow beyond about ten variables.
/// </summary>
public sealed record DirectionalSampling : Method
{
    /// <inheritdoc/>
    public override string Name => "directional";

    internal override Result Run(Analysis analysis)
    {
        if (Certainty.Of(analysis, Name) is { } certain)
        {
            return certain;
        }

        // The design points only say how far out to look.
        var system = LimitStatePoints.Find(analysis);
        var points = system.Search().Points;
        var unit = Math.Max(points is [{ Beta: > 0 } nearest, ..] ? nearest.Pf : 1e-12, 1e-290);
        var squaredRadius = new Gamma(analysis.Problem.Dimension / 2.0, 2);
        var (low, high) = (squaredRadius.Quantile(TailTable.Neglected * unit), squaredRadius.UpperQuantile(TailTable.Neglected * unit));
        var table = new TailTable(radius => squaredRadius.Survival(radius * radius), Math.Sqrt(low), Math.Sqrt(high), unit);
        var tally = new RayIntegrator(analysis, table, (rays, count, random) => Draw(rays, count, random, table.Low)).Run();
        var result = tally.ToResult(analysis, Name, tally.Meets(analysis.Options.TargetCov)) with
        {
            Explanation = $"{Wording.Count(tally.Count, "direction")}, of which {100 * tally.Hits / tally.Count} % met failure.",
        };
        return SecondOpinion.OnSampled(analysis, system.Complete(Findings.Locate(analysis, result, points), OwnCounts.None));
    }

    private static void Draw(Rays rays, int count, RandomStream random, double start)
    {
        var scales = new double[count];
        for (var i = 0; i < rays.Directions.Columns; i++)
        {
            random.FillNormal(rays.Directions.Column(i, count));
            Columns.AddSquare(rays.Directions.Column(i, count), 0, 1, scales);
        }

        VectorMath.Log(scales, scales);
        VectorMath.Exp(scales, scales, scale: -0.5);
        for (var i = 0; i < rays.Directions.Columns; i++)
        {
            Columns.Product(rays.Directions.Column(i, count), scales, rays.Directions.Column(i, count));
        }

        Array.Fill(rays.Starts, start);
        Array.Fill(rays.Factors, 1);
    }
}
