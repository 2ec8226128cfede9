using Fiable.Numerics;

namespace Fiable.Methods;

/// <summary>What the last steps of a search show of the Lagrangian's curvature: limited-memory BFGS with Powell's damping.</summary>
internal sealed class Curvature
{
    private const int Memory = 12;

    /// <summary>Farther from the surface than this, the multiplier is too rough to learn from.</summary>
    private const double Near = 0.3;

    private readonly List<(double[] Step, double[] Change, double Product)> pairs = [];

    /// <summary>The move to the tangent plane that minimises the quadratic model, and the multiplier of the plane.</summary>
    public (double[] Move, double Multiplier) Step(Tangent here)
    {
        var (toOrigin, toPlane) = (Solve(here.At), Solve(here.Normal));
        var multiplier = (here.Gap + here.Normal.Dot(toOrigin)) / here.Normal.Dot(toPlane);
        return (toPlane.Times(multiplier).Plus(-1, toOrigin), multiplier);
    }

    public void Learn(Tangent from, Tangent to, double multiplier, double fraction)
    {
        if (Math.Abs(from.Gap) > Near || Math.Abs(to.Gap) > Near || fraction < 0.05)
        {
            pairs.Clear();
            return;
        }

        // With unit normals, the curvature is that of the surface, however the function grows across it.
        var step = to.At.Plus(-1, from.At);
        var change = step.Plus(-multiplier, to.Normal.Plus(-1, from.Normal));
        var expected = from.Normal.Times(fraction * multiplier).Plus(-fraction, from.At);
        var (seen, modelled) = (step.Dot(change), step.Dot(expected));
        if (seen < 0.2 * modelled)
        {
            var kept = 0.8 * modelled / (modelled - seen);
            change = change.Times(kept).Plus(1 - kept, expected);
        }

        if (modelled > 0 && step.Dot(change) > 0)
        {
            pairs.Add((step, change, step.Dot(change)));
            pairs.RemoveRange(0, Math.Max(0, pairs.Count - Memory));
        }
    }

    private double[] Solve(double[] vector)
    {
        double[] result = [.. vector];
        var weights = new double[pairs.Count];
        for (var i = pairs.Count - 1; i >= 0; i--)
        {
            weights[i] = pairs[i].Step.Dot(result) / pairs[i].Product;
            VectorMath.AddScaled(pairs[i].Change, -weights[i], result);
        }

        for (var i = 0; i < pairs.Count; i++)
        {
            VectorMath.AddScaled(pairs[i].Step, weights[i] - (pairs[i].Change.Dot(result) / pairs[i].Product), result);
        }

        return result;
    }
}
