namespace Fiable.Structures.Elastic;

/// <summary>The deflected shapes from which that of a member is made, and the integrals of their products.</summary>
/// <remarks>
/// Shape 0 turns the chord. Shapes 1 and 2 are the cubics that do work with the end moments. The curvature of shape k + 1 is the Legendre
/// polynomial k, which moves neither end. The error falls geometrically with their number, for tapers and axial forces alike.
/// </remarks>
internal static class BendingShapes
{
    public const int Most = 28;

    /// <summary>The shapes that the ends of a member fix.</summary>
    public const int Outer = 3;

    /// <summary>The stiffness of a tapered round member is a polynomial with this many terms.</summary>
    public const int TaperTerms = 5;

    private const int Points = 32;

    static BendingShapes()
    {
        var (legendre, curvature, slope) = (new double[Most + 1], new double[Most], new double[Most]);
        foreach (var (position, weight) in Rule)
        {
            Legendre(position, legendre);
            for (var shape = 0; shape < Most; shape++)
            {
                curvature[shape] = shape switch { 0 => 0, 1 => 4 - (6 * position), 2 => (6 * position) - 2, _ => legendre[shape - 1] };
                var (low, lowShare, high, highShare) = Slope(shape);
                slope[shape] = (lowShare * legendre[low]) + (highShare * legendre[high]);
            }

            var x = (2 * position) - 1;
            for (var entry = 0; entry < Most * Most; entry++)
            {
                var (i, j) = Math.DivRem(entry, Most);
                var bending = weight * curvature[i] * curvature[j];
                for (var power = 0; power < TaperTerms; power++, bending *= x)
                {
                    Bending[(entry * TaperTerms) + power] += bending;
                }

                Geometric[2 * entry] += weight * slope[i] * slope[j];
                Geometric[(2 * entry) + 1] += weight * slope[i] * slope[j] * x;
            }
        }
    }

    /// <summary>Gauss's rule from 0 to 1, exact for every product used here.</summary>
    public static (double Position, double Weight)[] Rule { get; } = [.. Enumerable.Range(0, Points).Select(GaussPoint)];

    /// <summary>For each pair of shapes, the integrals of their curvatures times each power of x, which runs from −1 to 1.</summary>
    public static double[] Bending { get; } = new double[Most * Most * TaperTerms];

    /// <summary>For each pair of shapes, the integrals of their slopes times 1 and times x.</summary>
    public static double[] Geometric { get; } = new double[Most * Most * 2];

    /// <summary>The slope of a shape as the sum of two Legendre polynomials.</summary>
    public static (int Low, double LowShare, int High, double HighShare) Slope(int shape) => shape switch
    {
        0 => (0, 1, 0, 0),
        1 => (1, 0.5, 2, -0.5),
        2 => (1, 0.5, 2, 0.5),
        _ => (shape - 2, -0.5 / ((2 * shape) - 1), shape, 0.5 / ((2 * shape) - 1)),
    };

    /// <summary>The first two or more Legendre polynomials at a position from 0 to 1.</summary>
    public static void Legendre(double position, Span<double> values)
    {
        var x = (2 * position) - 1;
        (values[0], values[1]) = (1, x);
        for (var k = 2; k < values.Length; k++)
        {
            values[k] = ((((2 * k) - 1) * x * values[k - 1]) - ((k - 1) * values[k - 2])) * (1.0 / k);
        }
    }

    /// <summary>The integral of a Legendre polynomial from position 0, less its chord, from the values of the polynomials there.</summary>
    public static double Integral(int degree, ReadOnlySpan<double> legendre) =>
        degree == 0 ? 0 : (legendre[degree + 1] - legendre[degree - 1]) / ((4 * degree) + 2);

    /// <summary>The work on each shape of a load that falls from 1 to 0 over this stretch, then of one that rises from 0 to 1.</summary>
    public static double[] LoadWork(double from, double to)
    {
        var (work, legendre) = (new double[2 * Most], new double[Most + 1]);
        foreach (var (along, weight) in Rule)
        {
            Legendre(from + (along * (to - from)), legendre);
            for (var shape = 1; shape < Most; shape++)
            {
                var (low, lowShare, high, highShare) = Slope(shape);
                var deflection = weight * (to - from) * ((lowShare * Integral(low, legendre)) + (highShare * Integral(high, legendre)));
                work[shape] += (1 - along) * deflection;
                work[Most + shape] += along * deflection;
            }
        }

        return work;
    }

    private static (double, double) GaussPoint(int index)
    {
        Span<double> legendre = stackalloc double[Points + 1];
        var (x, slope) = (-Math.Cos(Math.PI * (index + 0.75) / (Points + 0.5)), 0.0);
        for (var step = 0; step < 6; step++)
        {
            Legendre((x + 1) / 2, legendre);
            slope = Points * ((x * legendre[Points]) - legendre[Points - 1]) / ((x * x) - 1);
            x -= legendre[Points] / slope;
        }

        return ((x + 1) / 2, 1 / ((1 - (x * x)) * slope * slope));
    }
}
