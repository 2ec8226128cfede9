using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods.Surrogates;

/// <summary>The points of standard normal space at which the true limit states were evaluated. A missing value is infinite.</summary>
internal sealed class Observations(Analysis analysis, RandomStream random)
{
    /// <summary>
    /// How often the first point with no value is followed by a point close by, to tell an accident from a region with no value.
    /// </summary>
    private const int Probes = 2;

    private const double ProbeDistance = 0.02;

    /// <summary>The largest part of the way back to the origin at which a point with no value is tried again.</summary>
    private const double MostRetreat = 0.4;

    private readonly List<double[]> points = [];
    private readonly List<double[]> values = [];

    public IReadOnlyList<double[]> Points => points;

    /// <summary>For each point, the value of each limit state.</summary>
    public IReadOnlyList<double[]> Values => values;

    /// <summary>The points with no value that a point close by has replaced.</summary>
    public int Accidents { get; private set; }

    /// <summary>Evaluates these points side by side, as far as the budget goes.</summary>
    /// <param name="batch">The points.</param>
    /// <param name="expectsNoValue">Tells whether a point lies where others had no value.</param>
    public void Add(IEnumerable<double[]> batch, Func<double[], bool> expectsNoValue)
    {
        var found = Evaluate(batch);
        var probes = values.Exists(Lacks) ? 1 : Probes;
        for (var probe = 0; probe < probes; probe++)
        {
            int[] crashed = [.. Enumerable.Range(0, found.Length).Where(i => Lacks(found[i].Values) && !expectsNoValue(found[i].Point))];
            var twins = Evaluate(crashed.Select(i => found[i].Point.Plus(ProbeDistance, random.NextNormals(found[i].Point.Length))));
            foreach (var (index, twin) in crashed.Zip(twins).Where(pair => !Lacks(pair.Second.Values)))
            {
                found[index] = twin;
                Accidents++;
            }
        }

        Keep(found);

        // A model that draws its surface inside a region with no value would never learn better from points on that surface.
        if (points.Where((_, i) => !Lacks(values[i])).MinBy(point => point.Length()) is { } home)
        {
            Keep(Evaluate(found.Where(entry => Lacks(entry.Values) && !expectsNoValue(entry.Point))
                .Select(entry => entry.Point.Plus(MostRetreat * random.NextUniform(), home.Plus(-1, entry.Point)))));
        }
    }

    private static bool Lacks(double[] values) => values.Any(double.IsInfinity);

    private void Keep((double[] Point, double[] Values)[] found)
    {
        points.AddRange(found.Select(entry => entry.Point));
        values.AddRange(found.Select(entry => entry.Values));
    }

    private (double[] Point, double[] Values)[] Evaluate(IEnumerable<double[]> batch)
    {
        double[][] affordable = [.. batch.Take((int)Math.Min(analysis.EvaluationsLeft, int.MaxValue))];
        return affordable.Length == 0 ? [] : analysis.Map(affordable.Length, work =>
        {
            work.Evaluator.Evaluate(affordable[work.Index]);
            return (affordable[work.Index], work.Evaluator.G.Row(0));
        });
    }
}
