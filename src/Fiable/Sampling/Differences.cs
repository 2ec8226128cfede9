namespace Fiable.Sampling;

/// <summary>The gradient of a system's value by central differences, with a step that suits its noise.</summary>
internal static class Differences
{
    /// <summary>Fills <paramref name="gradient"/>, and gives the value at <paramref name="u"/>, which is evaluated last.</summary>
    public static double Gradient(Evaluator evaluator, ReadOnlySpan<double> u, Span<double> gradient)
    {
        var step = StepFor(evaluator.Noise);
        var sides = Sides(evaluator, u, step);
        if (StepFor(evaluator.Noise) is var wider && wider > 1.5 * step)
        {
            // Those points showed that a program prints fewer digits than was thought.
            (step, sides) = (wider, Sides(evaluator, u, wider));
        }

        var value = evaluator.Evaluate(u);
        for (var i = 0; i < u.Length; i++)
        {
            var (above, below) = (sides[2 * i], sides[(2 * i) + 1]);

            // A failed call beside the point says nothing about the slope, so the other side must do.
            gradient[i] = evaluator.Calls is null || double.IsFinite(above) == double.IsFinite(below) ? (above - below) / (2 * step)
                : double.IsFinite(above) ? (above - value) / step
                : (value - below) / step;
        }

        return value;
    }

    // The cube root of the noise balances it against the truncation error of a central difference.
    private static double StepFor(double noise) => Math.Min(3 * Math.Cbrt(noise), 0.5);

    /// <summary>The values a step above and a step below <paramref name="u"/>, along each axis in turn.</summary>
    private static double[] Sides(Evaluator evaluator, ReadOnlySpan<double> u, double step)
    {
        var sides = new double[2 * u.Length];
        for (var first = 0; first < u.Length; first += evaluator.Capacity / 2)
        {
            var count = Math.Min(evaluator.Capacity / 2, u.Length - first);
            for (var i = 0; i < u.Length; i++)
            {
                evaluator.U.Column(i, 2 * count).Fill(u[i]);
            }

            for (var i = 0; i < count; i++)
            {
                evaluator.U[first + i, 2 * i] += step;
                evaluator.U[first + i, (2 * i) + 1] -= step;
            }

            evaluator.Evaluate(2 * count).CopyTo(sides.AsSpan(2 * first));
        }

        return sides;
    }
}
