using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>Walks outwards along the axes and along random rays to where they cross the failure surface. It reads signs alone.</summary>
internal static class RadialScan
{
    private const double Growth = 1.3;
    private const double FirstScale = 0.5;
    private const double LastScale = 15;

    /// <summary>The length of an axis ray: that of a lucky random ray's component along any one normal.</summary>
    private const double AxisLength = 2;

    /// <summary>Points just beyond the surface, nearest first.</summary>
    /// <param name="analysis">The run.</param>
    /// <param name="originFails">Which side of the surface the origin is on.</param>
    /// <param name="rays">The number of random rays. The axes are added if they cost little more.</param>
    /// <param name="nearest">The distance of the nearest design point known, if any: much farther ones are not sought.</param>
    /// <param name="random">Gives the rays.</param>
    public static List<double[]> Crossings(Analysis analysis, bool originFails, int rays, double? nearest, RandomStream random)
    {
        var (evaluator, dimension) = (analysis.Evaluator, analysis.Problem.Dimension);
        var axes = dimension <= Effort.Afford(analysis.Problem, seconds: 0.5, evaluations: 24, least: 4 * rays, most: 2000)
            ? 2 * dimension : 0;
        var total = axes + (dimension == 1 ? 0 : rays);
        var directions = new Block(dimension, Math.Min(total, evaluator.Capacity));
        var crossings = new List<double[]>();
        for (var first = 0; first < total; first += directions.Capacity)
        {
            var count = Math.Min(directions.Capacity, total - first);
            for (var i = 0; i < dimension; i++)
            {
                random.FillNormal(directions.Column(i, count));
                directions.Column(i, Math.Clamp(axes - first, 0, count)).Clear();
            }

            for (var ray = first; ray < Math.Min(axes, first + count); ray++)
            {
                directions[ray / 2, ray - first] = ray % 2 == 0 ? AxisLength : -AxisLength;
            }

            crossings.AddRange(Walk(analysis, originFails, directions, count, (nearest + 2) / 1.2 ?? LastScale * Growth));
        }

        return [.. crossings.OrderBy(point => point.Length())];
    }

    /// <summary>Halves, on each ray, the span from a multiple on the origin's side to one beyond the surface.</summary>
    public static void Narrow(Evaluator evaluator, bool originFails, Block rays, double[] near, double[] far, int halvings)
    {
        var middle = new double[near.Length];
        for (var halving = 0; halving < halvings; halving++)
        {
            for (var row = 0; row < middle.Length; row++)
            {
                middle[row] = (near[row] + far[row]) / 2;
            }

            var values = Evaluate(evaluator, rays, middle);
            for (var row = 0; row < middle.Length; row++)
            {
                (values[row] <= 0 != originFails ? far : near)[row] = middle[row];
            }
        }
    }

    private static IEnumerable<double[]> Walk(Analysis analysis, bool originFails, Block directions, int count, double lastScale)
    {
        var (crossed, brackets) = (new Block(directions.Columns, count), new List<(double Near, double Far)>());
        var scale = FirstScale;
        for (var before = 0.0; before < lastScale && count > 0 && !analysis.OutOfBudget; (before, scale) = (scale, scale * Growth))
        {
            var values = Evaluate(analysis.Evaluator, directions, [.. Enumerable.Repeat(scale, count)]);
            for (var row = count - 1; row >= 0; row--)
            {
                if (values[row] <= 0 != originFails)
                {
                    crossed.SetRow(brackets.Count, directions.Row(row));
                    brackets.Add((before, scale));
                    directions.SetRow(row, directions.Row(--count));
                    lastScale = Math.Min(lastScale, 2 + (3 * scale));
                }
            }
        }

        double[] near = [.. brackets.Select(bracket => bracket.Near)], far = [.. brackets.Select(bracket => bracket.Far)];
        Narrow(analysis.Evaluator, originFails, crossed, near, far, brackets.Count == 0 || analysis.OutOfBudget ? 0 : 4);
        return far.Select(
            (multiple, row) => Array.ConvertAll(crossed.Row(row), u => Math.Clamp(u * multiple, -Coordinates.Reach, Coordinates.Reach)));
    }

    private static Span<double> Evaluate(Evaluator evaluator, Block rays, double[] multiples)
    {
        for (var i = 0; i < rays.Columns; i++)
        {
            Columns.Product(rays.Column(i, multiples.Length), multiples, evaluator.U.Column(i, multiples.Length));
            Columns.KeepInReach(evaluator.U.Column(i, multiples.Length));
        }

        return evaluator.Evaluate(multiples.Length);
    }
}
