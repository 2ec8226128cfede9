namespace Fiable.Structures;

/// <summary>Finds where a smooth function peaks along a member.</summary>
internal static class SpanSearch
{
    private const int Intervals = 12;
    private const int MostSteps = 40;
    private const double Resolution = 1e-8;
    private const double Golden = 0.3819660112501051;

    /// <summary>The largest value from position 0 to 1, the ends included.</summary>
    public static (double Position, double Value) Maximum(Func<double, double> function)
    {
        var (inside, first, second) = (InnerMaximum(function), function(0), function(1));
        return inside.Value > Math.Max(first, second) ? inside : second > first || double.IsNaN(second) ? (1, second) : (0, first);
    }

    /// <summary>The highest peak strictly inside the span; NaN and −∞ if there is none.</summary>
    public static (double Position, double Value) InnerMaximum(Func<double, double> function)
    {
        // A sample just inside each end shows a peak that lies close to that end.
        Span<(double Position, double Value)> samples = stackalloc (double, double)[Intervals + 3];
        for (var i = 0; i < samples.Length; i++)
        {
            var position = i == 0 ? 0 : i == samples.Length - 1 ? 1 : Math.Clamp((i - 1.0) / Intervals, 1e-5, 1 - 1e-5);
            samples[i] = (position, function(position));
        }

        var best = (Position: double.NaN, Value: double.NegativeInfinity);
        for (var i = 1; i < samples.Length - 1; i++)
        {
            if (samples[i].Value > samples[i - 1].Value && samples[i].Value >= samples[i + 1].Value
                && Refine(function, samples[i - 1], samples[i], samples[i + 1]) is var peak && peak.Value > best.Value)
            {
                best = peak;
            }
        }

        return best;
    }

    // Parabolas through the three best points, with a golden step now and then in case one side of the bracket stays put.
    private static (double Position, double Value) Refine(
        Func<double, double> function, (double At, double Value) left, (double At, double Value) top, (double At, double Value) right)
    {
        for (var step = 1; step <= MostSteps; step++)
        {
            var (before, after) = (top.At - left.At, right.At - top.At);
            var (rise, fall) = ((top.Value - left.Value) * after, (top.Value - right.Value) * before);
            var move = 0.5 * ((rise * after) - (fall * before)) / (rise + fall);
            if (!(Math.Abs(move) > Resolution))
            {
                // A parabola through a wide symmetric bracket can stop short, so a close neighbour on each side must confirm it.
                if (!(Math.Max(before, after) > 2e-4))
                {
                    break;
                }

                move = after > before ? 1e-4 : -1e-4;
            }
            else if (step % 3 == 0)
            {
                move = after > before ? Math.Min(Golden * after, 4 * Math.Abs(move)) : -Math.Min(Golden * before, 4 * Math.Abs(move));
            }

            var trial = (At: top.At + move, Value: function(top.At + move));
            (left, top, right) = trial.Value > top.Value ? move > 0 ? (top, trial, right) : (left, trial, top)
                : move > 0 ? (left, top, trial) : (trial, top, right);
        }

        return top;
    }
}
