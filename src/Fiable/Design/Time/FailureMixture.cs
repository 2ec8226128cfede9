using Fiable.Numerics;

namespace Fiable.Design;

/// <summary>Normal densities around the design points of a run, and one at the origin for the failures that those miss.</summary>
internal sealed class FailureMixture
{
    private const double CommonFrom = 0.1;
    private const double OriginShare = 0.1;
    private const int MostPoints = 64;

    private readonly double[][] centres;
    private readonly double[] shares;
    private readonly double[] logScales;

    public FailureMixture(Problem problem, Result result)
    {
        IEnumerable<double[]> found = result.StandardPoints.Count > 0 || result.DesignPoint is not { } point ? result.StandardPoints
            : [problem.Transform.ToStandard([.. problem.VariableNames.Select(name => point[name])])];
        var points = found.Where(u => result.Pf < CommonFrom && u.All(double.IsFinite)).Take(MostPoints).ToList();
        var logPfs = points.ConvertAll(u => StandardNormal.LogCdf(-Math.Sqrt(VectorMath.Dot(u, u))));
        var likelihoods = logPfs.ConvertAll(logPf => Math.Exp(logPf - logPfs.Max()));
        centres = [new double[problem.Dimension], .. points];
        shares = [points.Count == 0 ? 1 : OriginShare, .. likelihoods.Select(likelihood => (1 - OriginShare) * likelihood / likelihoods.Sum())];

        // Weights are relative to pf, so that their squares do not underflow.
        logScales = [.. centres.Select((centre, i) => Math.Log(shares[i]) + Math.Log(result.Pf) - (VectorMath.Dot(centre, centre) / 2))];
    }

    public void Fill(RandomStream random, Block points, int count)
    {
        for (var dimension = 0; dimension < centres[0].Length; dimension++)
        {
            random.FillNormal(points.Column(dimension, count));
        }

        for (var row = 0; row < count; row++)
        {
            var chosen = 0;
            for (var left = random.NextUniform() - shares[0]; left > 0 && chosen + 1 < shares.Length; left -= shares[chosen])
            {
                chosen++;
            }

            for (var dimension = 0; dimension < centres[chosen].Length; dimension++)
            {
                points[dimension, row] += centres[chosen][dimension];
            }
        }
    }

    /// <summary>The standard normal density over that of the mixture, up to a constant.</summary>
    public double Weight(ReadOnlySpan<double> u)
    {
        var sum = 0.0;
        for (var i = 0; i < centres.Length; i++)
        {
            sum += Math.Exp(logScales[i] + VectorMath.Dot(u, centres[i]));
        }

        return 1 / sum;
    }
}
