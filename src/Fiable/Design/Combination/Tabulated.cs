using Fiable.Distributions;
using Fiable.Numerics;

namespace Fiable.Design;

/// <summary>
/// A distribution kept as a table of its standard normal value, refined until that is right to about 1e-4 out to |u| = 11 and continued
/// straight beyond. A single value with a probability of its own becomes a very steep ramp up to that value.
/// </summary>
internal sealed class Tabulated : Distribution
{
    private const double Tolerance = 2e-4;
    private const double Trusted = 11;
    private const double Farthest = 38;
    private const int MostNodes = 20_000;

    private readonly MonotoneCubic curve;
    private readonly Lazy<(double Mean, double StandardDeviation)> moments;

    private Tabulated(SortedList<double, double> table, double minimum, double maximum)
    {
        (curve, Minimum, Maximum) = (CurveThrough(table), minimum, maximum);
        moments = new(() =>
        {
            var nodes = NormalQuadrature.Nodes(table.Values, Trusted).Select(node => (Value: FromNormal(node.U), node.Weight)).ToList();
            var mean = nodes.Sum(node => node.Weight * node.Value);
            return (mean, Math.Sqrt(nodes.Sum(node => node.Weight * (node.Value - mean) * (node.Value - mean))));
        });
    }

    /// <summary>The standard normal values whose images make good first nodes.</summary>
    public static IEnumerable<double> Seeds => Enumerable.Range(-24, 49).Select(step => step / 2.0);

    public override double Mean => moments.Value.Mean;

    public override double StandardDeviation => moments.Value.StandardDeviation;

    public override double Minimum { get; }

    public override double Maximum { get; }

    public static Distribution Of(Func<double, Level> levelAt, IEnumerable<double> seeds, double minimum, double maximum)
    {
        if (minimum == maximum)
        {
            return new Constant(minimum);
        }

        var table = new SortedList<double, double>(
            seeds.Append(minimum).Append(maximum).Where(double.IsFinite).Distinct().ToDictionary(x => x, NormalAt));
        var central = table.Where(node => Math.Abs(node.Value) < 4).Select(node => node.Key).DefaultIfEmpty(table.Keys[0]).ToList();
        var ramp = 1e-8 * (central[^1] > central[0] ? central[^1] - central[0] : table.Keys[^1] - table.Keys[0]);
        if (double.IsFinite(minimum))
        {
            // The range starts a little below a value that has a probability of its own, so that the ramp lies inside it.
            minimum -= table[minimum] > -Farthest ? Math.Max(ramp, 1e-13 * Math.Abs(minimum)) : 0;
            table[minimum] = -Farthest;
        }

        var open = table.Keys.Zip(table.Keys.Skip(1)).ToList();
        while (open.Count > 0 && table.Count < MostNodes)
        {
            var (rough, cells) = (CurveThrough(table), open);
            open = [];
            foreach (var (low, high) in cells.Where(cell => NeedsCheck(cell.First, cell.Second)))
            {
                var middle = (low + high) / 2;
                table[middle] = NormalAt(middle);
                open.AddRange(Math.Abs(table[middle] - rough.At(middle)) > Tolerance || table[high] - table[low] > 1
                    ? [(low, middle), (middle, high)] : []);
            }
        }

        return new Tabulated(table, minimum, maximum);

        double NormalAt(double x) => x >= maximum ? Farthest : Math.Clamp(levelAt(x).Normal, -Farthest, Farthest);

        bool NeedsCheck(double low, double high) =>
            high - low > Math.Max(ramp, 1e-13 * Math.Abs(high)) && table[high] - table[low] > Tolerance / 10 && table[low] < Trusted
                && table[high] > -Trusted;
    }

    public override double FromNormal(double u) => Math.Clamp(curve.Inverse(u), Minimum, Maximum);

    internal override double Slope(double u, double x) => 1 / curve.Slope(x) is var slope && double.IsFinite(slope) ? slope : 0;

    private protected override double LogDensityInside(double x) =>
        StandardNormal.LogDensity(curve.At(x)) + Math.Log(Math.Max(curve.Slope(x), 0));

    private protected override Level LevelInside(double x) => Level.FromNormal(curve.At(x));

    private protected override double ValueInside(Level level) => curve.Inverse(level.Normal);

    // Rounding must not make the curve fall, and of the nodes that lie beyond every probability only the innermost tell anything.
    private static MonotoneCubic CurveThrough(SortedList<double, double> table)
    {
        double[] normals = [.. table.Values];
        for (var i = 1; i < normals.Length; i++)
        {
            normals[i] = Math.Max(normals[i], normals[i - 1]);
        }

        var end = Array.IndexOf(normals, Farthest) is var top and > 0 ? top + 1 : normals.Length;
        var kept = Math.Max(Array.LastIndexOf(normals, -Farthest), 0)..end;
        return new(table.Keys.Take(kept), normals[kept]);
    }
}
