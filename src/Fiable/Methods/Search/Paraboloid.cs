using System.Numerics;
using Fiable.Numerics;
using Fiable.Sampling;
using MathNet.Numerics.LinearAlgebra;

namespace Fiable.Methods;

/// <summary>The failure surface to second order at a design point.</summary>
/// <param name="Distance">The distance of the point from the origin.</param>
/// <param name="Curvatures">The main curvatures, in rising order; positive where the surface bends away from the origin.</param>
internal sealed record Paraboloid(double Distance, double[] Curvatures)
{
    /// <summary>As 1 + beta × curvature falls to zero the formulas grow without bound; below this they mean nothing.</summary>
    private const double LeastFactor = 0.01;

    /// <summary>Measures the curvatures by central differences of the gradient. A corner or a jump is taken as plane.</summary>
    /// <exception cref="AnalysisException">The limit state has no slope beside the point, or the budget ends.</exception>
    public static Paraboloid At(Analysis analysis, DesignPoint point)
    {
        var dimension = point.U.Length;
        if (point.IsCorner || point.IsJump || dimension == 1)
        {
            return new(Math.Abs(point.Beta), []);
        }

        var surface = new ValueSurface(analysis.Evaluator, point.Beta < 0);
        var step = Math.Clamp(8 * Math.Pow(surface.Noise, 0.25), 1e-3, 0.7);

        // The change of the unit normal along the surface is its curvature. An axis, less its part along alpha, lies along the surface.
        var rows = new double[dimension][];
        for (var i = 0; i < dimension; i++)
        {
            var along = point.Alpha.Times(-point.Alpha[i]);
            along[i]++;
            rows[i] = Normal(point.U.Plus(-step, along)).Plus(-1, Normal(point.U.Plus(step, along))).Times(0.5 / step);
            rows[i] = rows[i].Plus(-rows[i].Dot(point.Alpha), point.Alpha);
        }

        int[] bent = [.. Enumerable.Range(0, dimension).Where(i => rows[i].Length() > 1e-9)];
        var shape = Matrix<double>.Build.Dense(bent.Length, bent.Length, (i, j) => (rows[bent[i]][bent[j]] + rows[bent[j]][bent[i]]) / 2);
        var values = bent.Length == 0 ? [] : shape.Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real);

        // One value is the zero that belongs to alpha itself.
        return new(Math.Abs(point.Beta), [.. values.Concat(new double[dimension - bent.Length]).OrderBy(Math.Abs).Skip(1).Order()]);

        double[] Normal(double[] u) => analysis.OutOfBudget ? throw new AnalysisException("SORM reached the limit on evaluations or time.")
            : surface.TangentAt(u)?.Normal
            ?? throw new AnalysisException("SORM found no slope beside a design point. Use the method 'auto'.");
    }

    /// <summary>The probability beyond the paraboloid; null where the formula does not apply.</summary>
    public double? Probability(SormApproximation approximation)
    {
        var (tail, density) = (StandardNormal.Survival(Distance), StandardNormal.Density(Distance));
        var farthest = approximation switch
        {
            SormApproximation.Breitung => Distance,
            SormApproximation.Hohenbichler => density / tail,
            _ => Distance + 1,
        };
        if (Curvatures.Any(curvature => 1 + (farthest * curvature) < LeastFactor))
        {
            return null;
        }

        var probability = approximation != SormApproximation.Tvedt ? tail * Factor(farthest)
            : (tail * Factor(Distance)) + (((Distance * tail) - density)
                * (Factor(Distance) - Factor(Distance + 1) + ((Distance + 1) * (Factor(Distance) - Factor(new Complex(Distance, 1))))));
        return probability is > 0 and < 1 ? probability : null;
    }

    private double Factor(Complex distance) =>
        Curvatures.Aggregate(Complex.One, (product, curvature) => product / Complex.Sqrt(1 + (distance * curvature))).Real;
}
