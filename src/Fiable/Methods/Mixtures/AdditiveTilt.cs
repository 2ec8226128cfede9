using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// The standard normal density times exp(−tilt × g), with g taken as a sum of one function of each coordinate, and tilted until its
/// mean is zero. For a sum of unlike variables that is close to the ideal, and it is free of the noise of a fit.
/// </summary>
internal static class AdditiveTilt
{
    private const int Segments = Warped.Segments;
    private const double Width = 0.4;

    /// <summary>The density from the limit state along each axis through <paramref name="centre"/>; null if no tilt reaches zero.</summary>
    public static Component? Through(Evaluator evaluator, double[] centre)
    {
        var knots =
            Array.ConvertAll(centre, middle => (double[])[.. Enumerable.Range(0, Segments - 1).Select(k => Place(middle, k + 0.5))]);
        var atCentre = evaluator.Evaluate(centre);
        var changes = Profiles(evaluator, centre).Chunk(Segments).Select(values => Array.ConvertAll(values, g => g - atCentre)).ToList();
        var spread = Math.Sqrt(changes.Sum(change => Math.Pow(change.Max() - change.Min(), 2)));
        if (!double.IsNormal(spread))
        {
            return null;
        }

        var logMasses = Array.ConvertAll(knots, LogMasses);
        var (low, high) = (0.0, 1000 / spread);
        for (var halving = 0; halving < 16; halving++)
        {
            var middle = (low + high) / 2;
            (low, high) = atCentre + changes.Select((change, i) => change.Dot(Masses(i, middle))).Sum() > 0 ? (middle, high)
                : (low, middle);
        }

        return low == 0 || high == 1000 / spread ? null : new Warped(knots, [.. changes.Select((_, i) => Masses(i, high))]);

        double[] Masses(int i, double tilt)
        {
            var masses = logMasses[i].Plus(-tilt, changes[i]);
            VectorMath.Exp(masses, masses, shift: -masses.Max());
            VectorMath.Affine(masses, 1, 1e-6, masses);
            return masses.Times(1 / VectorMath.Sum(masses));
        }
    }

    private static double Place(double middle, double segment) => middle + (Width * (segment - ((Segments - 1) / 2.0)));

    private static double[] LogMasses(double[] knots)
    {
        double[] ends = [double.NegativeInfinity, .. knots, double.PositiveInfinity];
        return [.. ends.Zip(ends[1..], (a, b) => a > 0 ? Between(-b, -a) : Between(a, b))];

        static double Between(double a, double b) => Math.Log(Math.Max(1e-300, StandardNormal.Cdf(b) - StandardNormal.Cdf(a)));
    }

    /// <summary>The limit state in the middle of each segment of each axis.</summary>
    private static List<double> Profiles(Evaluator evaluator, double[] centre)
    {
        var values = new List<double>();
        while (centre.Length * Segments - values.Count is var left and > 0)
        {
            var count = Math.Min(left, evaluator.Capacity);
            for (var i = 0; i < centre.Length; i++)
            {
                evaluator.U.Column(i, count).Fill(centre[i]);
            }

            for (var row = 0; row < count; row++)
            {
                var (axis, segment) = Math.DivRem(values.Count + row, Segments);
                evaluator.U[axis, row] = Math.Clamp(Place(centre[axis], segment), -Coordinates.Reach, Coordinates.Reach);
            }

            values.AddRange(evaluator.Evaluate(count));
        }

        return values;
    }
}
