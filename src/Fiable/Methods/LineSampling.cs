using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// Line sampling: the probability of failure along random lines that are parallel to the direction of a design point. It is very
/// efficient where the surface is nearly plane, in any number of variables, and can miss a region whose design point is not found.
/// </summary>
public sealed record LineSampling : Method
{
    /// <summary>Directions whose cosine is above this are one.</summary>
    private const double Parallel = 0.999;

    /// <inheritdoc/>
    public override string Name => "line";

    internal override Result Run(Analysis analysis)
    {
        if (Certainty.Of(analysis, Name) is { } certain)
        {
            return certain;
        }

        var system = LimitStatePoints.Find(analysis);
        var points = system.Search().Points;
        if (points.Count == 0)
        {
            throw Wording.NoStart(analysis, "Line sampling found no design point to take its direction from");
        }

        List<DesignPoint> guides = [];
        foreach (var point in points.Take(points[0].Beta < 0 ? 1 : points.Count))
        {
            guides.AddRange(guides.Exists(guide => guide.Alpha.Dot(point.Alpha) > Parallel) ? [] : [point]);
        }

        var unit = Math.Max(points[0].Pf, 1e-290);
        var reach = -StandardNormal.Quantile(TailTable.Neglected * unit);
        var table = new TailTable(StandardNormal.Survival, -reach, reach, unit);
        double[] chances = [.. guides.Select(guide => Math.Pow(Math.Max(guide.Pf, 1e-290) / unit, 0.75))];
        chances = chances.Times(1 / chances.Sum());
        var tally = new RayIntegrator(
            analysis, table, (rays, count, random) => Draw(rays, FailureSample.Pick(chances, count, random), random)).Run();
        var result = tally.ToResult(analysis, Name, tally.Meets(analysis.Options.TargetCov)) with
        {
            Explanation = $"{Wording.Count(tally.Count, "line")} along {Wording.Count(guides.Count, "direction")}.",
        };
        return SecondOpinion.OnSampled(analysis, system.Complete(Findings.Locate(analysis, result, points), OwnCounts.None));

        void Draw(Rays rays, int[] picked, RandomStream random)
        {
            for (var (first, end) = (0, 0); first < picked.Length; first = end)
            {
                end = Array.LastIndexOf(picked, picked[first]) + 1;
                Along(guides[picked[first]].Alpha, rays, first..end, random);
                rays.Factors.AsSpan(first..end).Fill(1 / chances[picked[first]]);
                Confine(guides, guides[picked[first]], rays, first..end, reach);
            }
        }
    }

    /// <summary>Makes these rows lines along <paramref name="alpha"/>, through normal points of the plane across it.</summary>
    private static void Along(double[] alpha, Rays rays, Range rows, RandomStream random)
    {
        for (var i = 0; i < alpha.Length; i++)
        {
            random.FillNormal(rays.Origins.Column(i, rows.End.Value)[rows]);
            rays.Directions.Column(i, rows.End.Value)[rows].Fill(alpha[i]);
        }

        var offsets = Project(alpha, rays, rows);
        for (var i = 0; i < alpha.Length; i++)
        {
            VectorMath.AddScaled(offsets, -alpha[i], rays.Origins.Column(i, rows.End.Value)[rows]);
        }
    }

    /// <summary>Starts each line where its direction becomes the nearest of all, so that no failure is counted twice.</summary>
    private static void Confine(List<DesignPoint> guides, DesignPoint own, Rays rays, Range rows, double reach)
    {
        var starts = rays.Starts.AsSpan(rows);
        starts.Fill(-reach);
        foreach (var other in guides.Where(guide => guide != own))
        {
            // From here on, a point is farther beyond its own tangent plane than beyond the other.
            var (offsets, gain) = (Project(other.Alpha, rays, rows), 1 - own.Alpha.Dot(other.Alpha));
            VectorMath.Affine(offsets, 1 / gain, (own.Beta - other.Beta) / gain, offsets);
            VectorMath.Max(starts, offsets, starts);
        }

        Columns.Clamp(starts, -reach, reach);
    }

    private static double[] Project(double[] alpha, Rays rays, Range rows)
    {
        var offsets = new double[rows.End.Value - rows.Start.Value];
        for (var i = 0; i < alpha.Length; i++)
        {
            if (alpha[i] != 0)
            {
                VectorMath.AddScaled(rays.Origins.Column(i, rows.End.Value)[rows], alpha[i], offsets);
            }
        }

        return offsets;
    }
}
