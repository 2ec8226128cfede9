using System.Globalization;
using Fiable.Distributions;
using Fiable.Numerics;

namespace Fiable.Tests.Distributions;

/// <summary>Expected values are from mpmath at 400 digits: see scripts/distribution_table.py.</summary>
public class ReferenceTableTests
{
    private static readonly Dictionary<string, (double[] Moments, List<double[]> Rows)> Table = Load();

    public static TheoryData<string> Cases => [.. Table.Keys];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Moments_match(string name)
    {
        var (distribution, moments) = (Build(name), Table[name].Moments);
        Assert.Equal(moments[0], distribution.Mean, (1e-9 * moments[1]) + (1e-13 * Math.Abs(moments[0])));
        Check.Close(moments[1], distribution.StandardDeviation, 1e-8);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Values_match_from_a_normal_and_from_either_tail(string name)
    {
        var (distribution, rows) = (Build(name), Table[name].Rows);
        double[] block = [.. rows.Select(row => row[0])];
        distribution.FromNormal(block, block);
        foreach (var (row, inBlock) in rows.Zip(block))
        {
            var (u, x) = (row[0], row[1]);
            var fromTail = u < 0 ? distribution.Quantile(StandardNormal.Cdf(u)) : distribution.UpperQuantile(StandardNormal.Cdf(-u));

            // The second term is what a few roundings of u do, which matters where x passes through 0.
            var tolerance = (1e-10 * Math.Abs(x)) + (row.Length > 2 ? 1e-15 * Math.Abs(u) * StandardNormal.Density(u) / row[4] : 1e-300);
            Assert.All([distribution.FromNormal(u), fromTail, inBlock], found => Assert.Equal(x, found, tolerance));
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Both_tails_the_density_and_the_map_to_a_normal_match(string name)
    {
        var distribution = Build(name);
        foreach (var row in Table[name].Rows.Where(row => row.Length > 2))
        {
            // The last term is what one rounding of x does to the smaller tail.
            var (x, tolerance) = (row[1], 2e-10 + (4e-16 * Math.Abs(row[1]) * row[4] / Math.Min(row[2], row[3])));
            Check.Close(row[2], distribution.Cdf(x), tolerance);
            Check.Close(row[3], distribution.Survival(x), tolerance);
            Check.Close(row[4], distribution.Density(x), tolerance);
            Assert.Equal(row[0], distribution.ToNormal(x), 2 * tolerance);
        }
    }

    private static double[] Numbers(IEnumerable<string> words) =>
        [.. words.Select(word => double.Parse(word.Replace("inf", "Infinity", StringComparison.Ordinal), CultureInfo.InvariantCulture))];

    private static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static Dictionary<string, (double[], List<double[]>)> Load()
    {
        var (table, rows) = (new Dictionary<string, (double[], List<double[]>)>(), new List<double[]>());
        foreach (var line in File.ReadLines(Repository.PathOf("tests/Fiable.Tests/Distributions/reference.txt")).Skip(1))
        {
            if (line.Split(" = ") is [var name, var moments])
            {
                table[name] = (Numbers(Words(moments)), rows = []);
            }
            else
            {
                rows.Add(Numbers(Words(line)));
            }
        }

        return table;
    }

    private static Distribution Build(string name) =>
        name.Split('|').Select(Words).Aggregate<string[], Distribution>(null!, (inner, words) =>
        Numbers(words[1..]) is var p ? words[0] switch
        {
            "normal" => new Normal(p[0], p[1]),
            "lognormal" => new Lognormal(p[0], p[1]),
            "gumbel" => new Gumbel(p[0], p[1]),
            "gumbel-min" => new GumbelMin(p[0], p[1]),
            "frechet" => new Frechet(p[0], p[1]),
            "frechet-min" => new FrechetMin(p[0], p[1]),
            "weibull" => new Weibull(p[0], p[1]),
            "weibull-max" => new WeibullMax(p[0], p[1]),
            "gev" => new Gev(p[0], p[1], p[2]),
            "generalized-pareto" => new GeneralizedPareto(p[0], p[1], p[2]),
            "uniform" => new Uniform(p[0], p[1]),
            "exponential" => new Exponential(p[0]),
            "gamma" => new Gamma(p[0], p[1]),
            "beta" => new Beta(p[0], p[1], p[2], p[3]),
            "triangular" => new Triangular(p[0], p[1], p[2]),
            "histogram" => new Histogram(p[..((p.Length / 2) + 1)], p[((p.Length / 2) + 1)..]),
            "truncate" => inner.Truncate(p[0], p[1]),
            "maximum_of" => inner.MaximumOf(p[0]),
            "minimum_of" => inner.MinimumOf(p[0]),
            _ => throw new InvalidOperationException(name),
        } : inner);
}
