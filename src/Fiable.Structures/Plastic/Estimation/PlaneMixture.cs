using Fiable.Methods;
using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>
/// A density around up to thousands of tangent planes, which weighs its samples with one matrix product. Each plane has a part beyond
/// it, ideal for a normal margin (Owen, Maximov and Chertkov), and a part centred on it, for the rest. Threads may share it.
/// </summary>
internal sealed class PlaneMixture
{
    private const double Beyond = 0.6;
    private const int PlanesAtOnce = 32;

    private readonly DesignPoint[] planes;
    private readonly double[][] normals;
    private readonly double[] tails;
    private readonly double[] shares;
    private readonly double[] passed;

    /// <param name="parts">The planes, with shares of any sum.</param>
    /// <param name="crude">The share of crude samples.</param>
    /// <param name="unit">The rough probability in multiples of which weights are given.</param>
    public PlaneMixture(IEnumerable<(DesignPoint Plane, double Share)> parts, double crude, double unit)
    {
        // The least likely planes cost as much to weigh as any, and hardly ever give a sample.
        var kept = parts.Where(part => part.Plane.Beta < Slab.Deepest).OrderByDescending(part => part.Share).ToList();
        var total = kept.Sum(part => part.Share);
        for (var dropped = 0.0; kept.Count > 16 && (dropped += kept[^1].Share) < 1e-5 * total;)
        {
            kept.RemoveAt(kept.Count - 1);
        }

        (Crude, Unit, total) = (kept.Count > 0 ? crude : 1, Math.Clamp(unit, 1e-280, 1), kept.Sum(part => part.Share));
        planes = [.. kept.Select(part => part.Plane)];
        normals = Array.ConvertAll(planes, plane => plane.Alpha);
        tails = Array.ConvertAll(planes, plane => plane.Pf);
        shares = [.. kept.Select(part => (1 - crude) * part.Share / total)];
        passed = new double[shares.Length];
        for (var k = 0; k < shares.Length; k++)
        {
            passed[k] = (k > 0 ? passed[k - 1] : 0) + shares[k];
        }
    }

    public double Unit { get; }

    public double Crude { get; }

    /// <summary>The planes, with <paramref name="share"/> divided among them in these proportions.</summary>
    public static IEnumerable<(DesignPoint, double)> Parts(IEnumerable<DesignPoint> planes, double[] proportions, double share) =>
        proportions.Sum() is var total and > 0 ? planes.Zip(proportions, (plane, part) => (plane, share * (part / total))) : [];

    public static Block Scratch(int capacity) => new(PlanesAtOnce, capacity);

    /// <summary>Fills every row of <paramref name="u"/>, and gives the standard normal density over this one there.</summary>
    public void Draw(Block u, RandomStream random, Span<double> weights, Block scratch)
    {
        var count = u.Capacity;
        for (var axis = 0; axis < u.Columns; axis++)
        {
            random.FillNormal(u.Column(axis, count));
        }

        var choices = scratch.Column(0, count);
        var depths = scratch.Column(1, count);
        random.FillUniform(choices);
        random.FillUniform(depths);
        for (var row = 0; row < count; row++)
        {
            if (Array.BinarySearch(passed, choices[row]) is var place && (place < 0 ? ~place : place) is var k && k < planes.Length)
            {
                Move(u, row, k, depths[row] / Beyond);
            }
        }

        Weigh(u, weights, scratch);
        for (var axis = 0; axis < u.Columns; axis++)
        {
            Columns.KeepInReach(u.Column(axis, count));
        }
    }

    /// <summary>Moves a standard normal point beyond a plane, to a depth from 0 to 1; or, past 1, to around the plane.</summary>
    private void Move(Block u, int row, int k, double depth)
    {
        var (normal, shift) = (normals[k], Math.Max(0, planes[k].Beta));
        if (depth < 1)
        {
            shift = -StandardNormal.Quantile(depth * tails[k]);
            for (var axis = 0; axis < normal.Length; axis++)
            {
                shift -= normal[axis] * u[axis, row];
            }
        }

        for (var axis = 0; axis < normal.Length; axis++)
        {
            u[axis, row] += shift * normal[axis];
        }
    }

    private void Weigh(Block u, Span<double> weights, Block offsets)
    {
        Span<double> ratio = stackalloc double[weights.Length];
        var logUnit = Math.Log(Unit);
        weights.Fill(Math.Max(Crude * Unit, 1e-130));
        for (var k = 0; k < planes.Length; k++)
        {
            if (k % PlanesAtOnce == 0)
            {
                MatrixProduct.Combine(normals, k, u, u.Columns, offsets);
            }

            var offset = offsets.Column(k % PlanesAtOnce, weights.Length);
            var (shift, height) = (Math.Max(0, planes[k].Beta), Beyond * shares[k] * (Unit / tails[k]));
            VectorMath.Affine(offset, shift, logUnit - (shift * shift / 2), ratio);
            Columns.Clamp(ratio, -300, 300);
            VectorMath.Exp(ratio, ratio);
            VectorMath.AddScaled(ratio, (1 - Beyond) * shares[k], weights);
            VectorMath.Affine(offset, -1, planes[k].Beta, ratio);
            Columns.Indicate(ratio, 1e-11, 1, ratio);
            VectorMath.AddScaled(ratio, height, weights);
        }

        ratio.Fill(1);
        Columns.Quotient(ratio, weights, weights);
    }
}
