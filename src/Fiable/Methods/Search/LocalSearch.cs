using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// Finds the design point near one start, by sequential quadratic programming: the Hasofer–Lind step, corrected by the curvature
/// seen so far, and shortened until it helps. Where a kink stops that, <see cref="CornerSearch"/> takes over.
/// </summary>
internal sealed class LocalSearch(Analysis analysis, ISurface surface, bool originFails)
{
    private const int MostSteps = 100;
    private const double LongestStep = 6;

    /// <summary>The distance within which a search is taken to be ending at a known point.</summary>
    private const double Arrived = 0.03;

    private readonly bool spare = analysis.Problem.Cost > 1e-3;

    /// <summary>The tolerance across the surface. Noise is relative to the outputs, which may be 100 times their scatter.</summary>
    private double GapTolerance => Math.Clamp(100 * surface.Noise, spare ? 1e-4 : 1e-8, 0.02);

    /// <summary>The tolerance along the surface, which changes beta only to second order.</summary>
    private double SlideTolerance => Math.Clamp(30 * Math.Pow(surface.Noise, 2.0 / 3), spare ? 3e-3 : 1e-6, 0.1);

    /// <summary>
    /// The design point that <paramref name="start"/> leads to, which may be one of <paramref name="known"/>; null if none.
    /// </summary>
    public DesignPoint? From(double[] start, IReadOnlyList<DesignPoint> known)
    {
        var (here, curvature, shortSteps) = (surface.TangentAt(start), new Curvature(), 0);
        for (var step = 0; here is not null && !analysis.OutOfBudget; step++)
        {
            var length = here.At.Length();
            if (Math.Abs(here.Gap) < Arrived && known.FirstOrDefault(point => point.IsNear(here.At, length, Arrived)) is { } same)
            {
                return same;
            }

            if (IsSolved(here, 1))
            {
                return PointOf(here);
            }

            var (move, multiplier) = curvature.Step(here);
            var (next, fraction) = step < MostSteps && shortSteps < 4 ? Advance(here, move, multiplier) : (null, 0);
            if (next is null)
            {
                return IsSolved(here, surface.Noise > 1e-10 ? 3 : 1000) ? PointOf(here) : Math.Abs(here.Gap) < 3 ? AtCorner(here) : null;
            }

            curvature.Learn(here, next, multiplier, fraction);
            (here, shortSteps) = (next, fraction * move.Length() < 0.1 * Math.Min(1, move.Length()) ? shortSteps + 1 : shortSteps);
        }

        return null;
    }

    private bool IsSolved(Tangent here, double slack) => Math.Abs(here.Gap) <= slack * GapTolerance
        && here.At.Plus(-here.Normal.Dot(here.At), here.Normal).Length() <= slack * SlideTolerance;

    // A negative offset is the far side of a region, which is no design point.
    private DesignPoint? PointOf(Tangent here) => here.Offset < -GapTolerance ? null
        : originFails ? new DesignPoint(here.Normal.Times(here.Offset), 0 - here.Offset, here.Normal.Times(-1))
        : new DesignPoint(here.Normal.Times(here.Offset), here.Offset, here.Normal);

    private DesignPoint? AtCorner(Tangent here) =>
        CornerSearch.From(analysis, surface, here.At, Math.Max(10 * GapTolerance, 1e-5))?.ToDesignPoint(originFails);

    /// <summary>Takes as much of a move as lowers ½|u|² + penalty × |gap|, which is free of the limit state's units.</summary>
    private (Tangent? Next, double Fraction) Advance(Tangent here, double[] move, double multiplier)
    {
        var penalty = (2 * Math.Max(Math.Abs(multiplier), here.At.Length())) + 0.1;
        var merit = Merit(here.At, here.Gap);
        var descent = here.At.Dot(move) - (penalty * Math.Abs(here.Gap));
        var first = Math.Min(1, LongestStep / move.Length());
        for (var fraction = first; fraction > first * (spare ? 0.03 : 1e-3); fraction /= 2)
        {
            var trial = here.At.Plus(fraction, move);
            var gap = GapAt(trial);
            if (!Helps(trial, gap, fraction) && Math.Abs(gap) < fraction * move.Length() && Math.Abs(here.Gap) < 0.1)
            {
                // A good step along a curved surface leaves it; judge the step after going back.
                trial = trial.Plus(gap, here.Normal);
                gap = GapAt(trial);
            }

            if (Helps(trial, gap, fraction) && surface.TangentAt(trial) is { } next)
            {
                return (next, fraction);
            }
        }

        return (null, 0);

        double Merit(double[] u, double gap) => (u.Dot(u) / 2) + (penalty * Math.Abs(gap));

        double GapAt(double[] u) => u.Length() > Coordinates.Reach + 1 ? double.NaN : surface.Value(u) / here.Slope;

        bool Helps(double[] u, double gap, double fraction) => Merit(u, gap) < merit + (1e-4 * fraction * Math.Min(descent, 0));
    }
}
