using Fiable.Numerics;

namespace Fiable.Design;

/// <summary>The probability of failing for the first time in each step, with its errors.</summary>
/// <remarks>
/// The runs share their random numbers, so their errors are added as if alike. Those of the survival shares are independent.
/// </remarks>
internal sealed class FailureHistory(double step)
{
    private readonly List<(double Pf, double RunError, double ShareError)> firsts = [];
    private double incomplete;

    public double Step => step;

    public int Count => firsts.Count;

    public double Total => Math.Min(firsts.Sum(first => first.Pf), 1);

    /// <summary>The part of the error of <see cref="Total"/> that the survival shares bring.</summary>
    public double SamplingError => Math.Sqrt(firsts.Sum(first => first.ShareError * first.ShareError));

    /// <summary>Whether runs that stopped short could make up a hundredth of the total. Early ones that saw no failure seldom do.</summary>
    public bool HasWeightyIncompleteRun => incomplete > 0.01 * Total;

    /// <param name="instant">The run at the end of the step.</param>
    /// <param name="share">The share of its failures that had not failed before.</param>
    /// <param name="shareError">The standard error of that share.</param>
    public void Add(Result instant, double share, double shareError)
    {
        var (low, high) = instant.Interval ?? new Interval(instant.Pf, instant.Pf);
        var runError = Math.Max(high - instant.Pf, instant.Pf - low) / StandardNormal.Z95;
        incomplete += instant.Status == Status.Incomplete ? high : 0;
        firsts.Add((Math.Min(instant.Pf * share, 1 - Total), runError * share, instant.Pf * shareError));
    }

    /// <summary>
    /// The probability of failing in the last <paramref name="length"/> of the first <paramref name="count"/> steps, having survived until
    /// then.
    /// </summary>
    public (double Pf, double Error) Within(int count, double length)
    {
        var (inside, insideError) = Sum(index => Math.Clamp(index + 1 - (count - length), 0, 1));
        var (before, beforeError) = Sum(index => 1 - Math.Clamp(index + 1 - (count - length), 0, 1));
        var pf = before < 1 ? Math.Min(inside / (1 - before), 1) : 1;
        return (pf, before < 1 ? (insideError + (pf * beforeError)) / (1 - before) : 1);

        (double, double) Sum(Func<int, double> weight)
        {
            double total = 0, alike = 0, squares = 0;
            foreach (var (index, first) in firsts.Take(count).Index())
            {
                var share = weight(index);
                (total, alike, squares) =
                    (total + (share * first.Pf), alike + (share * first.RunError), squares + Math.Pow(share * first.ShareError, 2));
            }

            return (total, Math.Sqrt((alike * alike) + squares));
        }
    }

    /// <summary>When the probability that the target bounds, plus so many standard errors, first passes it; infinite if never.</summary>
    public double TimeToReach(Target target, double errors)
    {
        var earlier = 0.0;
        for (var count = 1; count <= Count; count++)
        {
            var (pf, error) = Within(count, (target.Years ?? double.PositiveInfinity) / step);
            var later = pf + (errors * error);
            if (later > target.Pf)
            {
                // A power of time fits both a steady rise and a steep one. From zero, only a straight line can.
                return step * (earlier > 0
                    ? (count - 1) * Math.Pow(count / (count - 1.0), Math.Log(target.Pf / earlier) / Math.Log(later / earlier))
                    : count - 1 + (target.Pf / later));
            }

            earlier = later;
        }

        return double.PositiveInfinity;
    }
}
