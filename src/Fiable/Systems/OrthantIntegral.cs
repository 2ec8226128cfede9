using Fiable.Numerics;

namespace Fiable.Systems;

/// <summary>
/// The probability that correlated normals all exceed their limits, on shifted lattices that can be refined. It repeats exactly.
/// </summary>
internal sealed class OrthantIntegral
{
    private const int Lattices = 8;
    private const int PointsAtOnce = 16;
    private const int Rows = Lattices * PointsAtOnce;

    private readonly List<List<Constraint>> steps = [];
    private readonly double[] tilts = [];
    private readonly double[] generators = [];
    private readonly double[] offsets = [];
    private readonly double workOfPoint;
    private readonly double[] sums = new double[Lattices];
    private int points;

    /// <summary>Makes a first estimate.</summary>
    /// <param name="limits">What each variable must exceed, which may be infinite.</param>
    /// <param name="covariance">The covariances. A variable with no variance has an infinite limit.</param>
    /// <param name="stream">Integrals that are added up need different numbers, so that their errors are independent.</param>
    public OrthantIntegral(double[] limits, Func<int, int, double> covariance, int stream)
    {
        int[] kept = [.. Enumerable.Range(0, limits.Length).Where(i => limits[i] > double.NegativeInfinity)];
        double Spread(int i) => Math.Sqrt(covariance(i, i));
        double Scaled(int i) => limits[i] / Spread(i);
        if (Array.Exists(kept, i => limits[i] > 39 * Spread(i)))
        {
            return;
        }

        if (kept.Length <= 2)
        {
            Value = kept switch
            {
                [var only] => StandardNormal.Survival(Scaled(only)),
                [var a, var b] => Bivariate.Exceed(Scaled(a), Scaled(b), Math.Clamp(covariance(a, b) / (Spread(a) * Spread(b)), -1, 1)),
                _ => 1,
            };
            return;
        }

        steps = Staircase.Of([.. kept.Select(i => limits[i])], (i, j) => covariance(kept[i], kept[j]));
        (tilts, generators) = (Tilting.Shifts(steps), Generators(steps.Count));
        workOfPoint = steps.Sum(step => 60 + step.Sum(constraint => constraint.Row.Length));
        offsets = new double[Lattices * steps.Count];
        new RandomStream(0, 0, stream).FillUniform(offsets);
        Refine();
    }

    public double Value { get; private set; }

    /// <summary>The standard error of <see cref="Value"/>.</summary>
    public double Error { get; private set; }

    /// <summary>Rough operations spent so far, which the next refinement spends again.</summary>
    public double Work => workOfPoint * points * Lattices;

    /// <summary>Refines those that pay best until the sum has this relative standard error, or the work is spent.</summary>
    public static (double Value, double Error) Sum(IReadOnlyList<OrthantIntegral> terms, double tolerance, double work)
    {
        while (true)
        {
            var value = terms.Sum(term => term.Value);
            var relative = value > 0 ? Math.Sqrt(terms.Sum(term => Math.Pow(term.Error / value, 2))) : 0;
            var open = terms.Where(term => term.Work > 0).ToList();

            // A few points can all miss a thin part of the region, and agree. So some work is spread evenly before errors are believed.
            var spent = open.Sum(term => term.Work);
            var isWarm = spent > work / (value > 0 ? 100 : 16);
            if (open.Count == 0 || (isWarm && relative <= tolerance) || spent > work)
            {
                return (Math.Min(value, 1), relative * value);
            }

            double Gain(OrthantIntegral term) => term.Error / Math.Sqrt(term.Work);
            var best = isWarm ? open.Max(Gain) : 0;
            open.FindAll(term => Gain(term) >= best / 2).ForEach(term => term.Refine());
        }
    }

    /// <summary>The steps of Richtmyer's sequence: the square roots of the primes.</summary>
    private static double[] Generators(int count)
    {
        var primes = new List<int>();
        for (var number = 2; primes.Count < count; number++)
        {
            if (primes.TrueForAll(prime => number % prime != 0))
            {
                primes.Add(number);
            }
        }

        return [.. primes.Select(prime => Math.Sqrt(prime) % 1)];
    }

    private void Refine()
    {
        double[][] x = [.. steps.Select(_ => new double[Rows])];
        var (slices, scratch, logWeights) = (new NormalSlices(Rows), new double[Rows], new double[Rows]);
        for (var end = Math.Max(2 * points, PointsAtOnce); points < end; points += PointsAtOnce)
        {
            Array.Fill(logWeights, -0.5 * VectorMath.Dot(tilts, tilts));
            for (var k = 0; k < steps.Count; k++)
            {
                Narrow(slices, k, x, scratch);
                slices.Measure(tilts[k], scratch);
                VectorMath.Log(scratch, scratch);
                VectorMath.AddScaled(scratch, 1, logWeights);
                for (var row = 0; row < Rows; row++)
                {
                    // Folding makes the integrand periodic, which lattices need to converge fast.
                    var place = offsets[(k * Lattices) + (row % Lattices)] + ((points + (row / Lattices)) * generators[k]);
                    x[k][row] = Math.Abs((2 * (place - Math.Floor(place))) - 1);
                }

                slices.Draw(x[k]);
                VectorMath.AddScaled(x[k], -tilts[k], logWeights);
                VectorMath.Affine(x[k], 1, tilts[k], x[k]);
            }

            VectorMath.Exp(logWeights, scratch);
            for (var row = 0; row < Rows; row++)
            {
                sums[row % Lattices] += scratch[row];
            }
        }

        var mean = sums.Average();
        Value = mean / points;
        Error = mean > 0 ? Value * Math.Sqrt(sums.Sum(sum => Math.Pow((sum / mean) - 1, 2)) / (Lattices * (Lattices - 1))) : 0;
    }

    private void Narrow(NormalSlices slices, int k, double[][] x, double[] gaps)
    {
        slices.Reset();
        foreach (var (row, limit) in steps[k])
        {
            Array.Fill(gaps, limit);
            for (var j = 0; j < k; j++)
            {
                VectorMath.AddScaled(x[j], -row[j], gaps);
            }

            slices.Require(row[k], gaps);
        }
    }
}
