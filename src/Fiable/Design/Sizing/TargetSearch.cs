using Fiable.Numerics;
using static System.FormattableString;

namespace Fiable.Design;

/// <summary>
/// Finds where a noisy beta crosses a target. Rough runs bracket the place, two runs a little apart give the slope there, and the error
/// of a last accurate run, over that slope, is the error of the value.
/// </summary>
internal sealed class TargetSearch(Trials trials, Func<double, Target> targetAt)
{
    /// <summary>How near in beta a method with no noise must come.</summary>
    private const double Tolerance = 2e-5;

    /// <summary>The error wanted of the value, as a share of the error asked of pf.</summary>
    private const double ValueShare = 0.05;

    /// <summary>A run with a larger error than this passes for "on target" when its pf is many times off.</summary>
    private const double VaguestCov = 0.25;

    private const int MostRefusals = 3;

    private Trial lower = null!;
    private Trial upper = null!;
    private double firstWidth;
    private double? slope;

    private bool IsClosed => upper.Value - lower.Value <= Math.Clamp(1e-6 * Math.Abs(upper.Value), 1e-12 * firstWidth, 1e-4 * firstWidth);

    public SizingResult Run()
    {
        var search = new BracketSearch(trials, Rough, Surplus);
        (lower, upper) = search.Run();
        firstWidth = upper.Value - lower.Value;
        var near = Close(Rough, null);
        if (near is { Noise: > Tolerance })
        {
            slope = Slope(near);
        }

        near = near is null ? null : Close(value => trials.At(value, trials.Cov), Corrected(near));
        if (near is not null && slope is { } known && trials.Space.Scale is null)
        {
            var cov = trials.Sharpened(near, near.Noise / Math.Abs(known * near.Value * ValueShare * trials.Cov));
            near = cov < trials.Cov ? Close(value => trials.At(value, cov), Corrected(near)) : near;
        }

        var result = near is null ? AtJump() : Beside(near);
        List<string> warnings = [.. result.Warnings];
        if (result.Run.Pf == 0 && targetAt(result.Value).IsMetBy(result.Run) is null)
        {
            warnings.Add("No failure was found at this value, but the samples are too few to prove that it meets the target.");
        }

        if (search.Turns)
        {
            warnings.Add("The failure probability both rises and falls with this constant, so other values may just meet the target too.");
        }

        if (trials.Space is { Range: null, Scale: null } && result.Value * trials.Space.Start < 0)
        {
            warnings.Add("No value of the present sign just meets the target. Check that one of the other sign has a meaning.");
        }

        return result with { IsMetAbove = Surplus(upper) >= 0, Trials = trials.All, Warnings = warnings };
    }

    private Trial Rough(double value) => trials.At(value, trials.RoughCov, targetAt(trials.Space.Start).Pf / 100);

    private double Surplus(Trial trial) => trial.Result is null ? double.NaN : trial.Beta - targetAt(trial.Value).Beta;

    private bool IsOnTarget(Trial trial) => Math.Abs(Surplus(trial)) <= Math.Max(4 * trial.Noise, Tolerance);

    private double Corrected(Trial trial) => slope is { } known ? trials.Space.Clamp(trial.Value - (Surplus(trial) / known)) : trial.Value;

    /// <summary>Narrows the bracket until a run cannot be told from the target; null if pf jumps past it.</summary>
    private Trial? Close(Func<double, Trial> run, double? guess)
    {
        Widen();
        var (refusals, earlierWidth) = (0, upper.Value - lower.Value);
        for (var step = 1; !IsClosed; step++)
        {
            // The secant can creep from one side, so every third step checks that the bracket has shrunk.
            var secant = Surplus(lower) / (Surplus(lower) - Surplus(upper));
            var creeps = step % 3 == 0 && upper.Value - lower.Value > earlierWidth / 3;
            earlierWidth = step % 3 == 0 ? upper.Value - lower.Value : earlierWidth;
            var fraction = refusals > 0 ? refusals * 0.618 % 1
                : creeps || double.IsInfinity(Surplus(lower) - Surplus(upper)) ? 0.5
                : secant;
            var trial = run(guess >= lower.Value && guess <= upper.Value ? guess.Value
                : SearchSpace.Between(lower.Value, upper.Value, Math.Clamp(fraction, 1e-3, 1 - 1e-3)));
            if (IsOnTarget(trial))
            {
                return trial;
            }

            refusals = trial.Result is null ? refusals + 1 : 0;
            if (refusals > MostRefusals)
            {
                var place = Invariant($"The target is reached between {lower.Value:G6} and {upper.Value:G6}");
                throw new AnalysisException(Invariant($"{place}, but there is no result at {trial.Value:G6}: {trial.Error}"));
            }

            if (refusals == 0)
            {
                (lower, upper) = Surplus(trial) >= 0 == Surplus(upper) >= 0 ? (lower, trial) : (trial, upper);
            }

            guess = slope is not null && refusals == 0 && step < 3 ? Corrected(trial) : null;
        }

        return null;
    }

    // An end that cannot be told from the target may lie on the wrong side of it, so it gives way to one that can.
    private void Widen()
    {
        var (valid, rises) = (trials.Valid, Surplus(upper) >= 0);
        if (IsOnTarget(lower))
        {
            lower = valid.FindLast(trial => trial.Value < lower.Value && Clear(trial, !rises)) ?? Beyond(lower, upper, !rises);
        }

        if (IsOnTarget(upper))
        {
            upper = valid.Find(trial => trial.Value > upper.Value && Clear(trial, rises)) ?? Beyond(upper, lower, rises);
        }

        bool Clear(Trial trial, bool meets) => !IsOnTarget(trial) && (meets ? Surplus(trial) > 0 : Surplus(trial) < 0);

        Trial Beyond(Trial end, Trial other, bool meets) =>
            Rough(trials.Space.Clamp(end.Value + ((end.Value - other.Value) / 2))) is var trial && Clear(trial, meets) ? trial : end;
    }

    /// <summary>The slope of the surplus, over a step at which pf changes by about half; null if it cannot be told from noise.</summary>
    private double? Slope(Trial near)
    {
        var wanted = Math.Max(Math.Min(0.5 * near.Result!.Pf / StandardNormal.Density(near.Beta), 0.3), 5 * near.Noise);
        var secant = Math.Abs(Surplus(upper) - Surplus(lower));
        var step = (upper.Value - lower.Value) * (double.IsFinite(secant) ? wanted / secant : 0.1);
        var (below, above) = (near, near);
        for (var attempt = 0; attempt < 5; attempt++)
        {
            var (down, up) = (Probe(near.Value - step), Probe(near.Value + step));
            (below, above) = (double.IsFinite(Surplus(down)) ? down : near, double.IsFinite(Surplus(up)) ? up : near);
            var change = Math.Max(Math.Abs(Surplus(down) - Surplus(near)), Math.Abs(Surplus(up) - Surplus(near)));
            if (change > wanted / 2 && change < 2 * wanted)
            {
                break;
            }

            step *= double.IsFinite(change) ? Math.Clamp(wanted / change, 0.05, 4) : 0.3;
        }

        var rise = Surplus(above) - Surplus(below);
        var isClear = rise * (Surplus(upper) >= 0 ? 1 : -1) > 3 * double.Hypot(below.Noise, above.Noise);
        return isClear ? rise / (above.Value - below.Value) : null;

        Trial Probe(double value) => trials.At(trials.Space.Clamp(value), Math.Max(trials.Cov, 0.02), near.Result.Pf / 1e4);
    }

    private SizingResult Beside(Trial near)
    {
        if (near.Result!.Cov > Math.Max(VaguestCov, 2 * trials.Cov))
        {
            throw new AnalysisException(
                "The runs are too inaccurate to tell where the target is met. Allow them more samples, or choose another method.");
        }

        var final = trials.At(Corrected(near), trials.Cov);
        var (value, reach) = (Corrected(near), StandardNormal.Z95 * near.Noise / Math.Abs(slope ?? 1));
        return new(IsOnTarget(final) ? final : near)
        {
            Interval = near.Result.Interval is null ? null
                : near.Noise <= Tolerance ? Around(near)
                : slope is null || !IsOnTarget(final) ? new(lower.Value, upper.Value)
                : new(value - reach, value + reach),
            Warnings = near.Result.Status == Status.Incomplete
                ? ["The runs stopped short of their target error, so do not rely on the value yet."] : [],
        };
    }

    // Without noise, what is left is the distance at which the search stopped.
    private Interval Around(Trial near)
    {
        var reach = Tolerance * (upper.Value - lower.Value) / Math.Min(Math.Abs(Surplus(upper) - Surplus(lower)), 1);
        return new(near.Value - (2 * reach), near.Value + (2 * reach));
    }

    private SizingResult AtJump()
    {
        var (safe, unsafeEnd) = Surplus(upper) >= 0 ? (upper, lower) : (lower, upper);
        var round = Rough(SearchSpace.Simplest(lower.Value, upper.Value));
        var final = trials.At((Surplus(round) >= 0 ? round : safe).Value, trials.Cov);
        var jump = Invariant($"from {unsafeEnd.Result!.Pf:G2} to {safe.Result!.Pf:G2}");
        return new(final.Result is null ? safe : final)
        {
            Interval = new(lower.Value, upper.Value),
            IsJump = true,
            Warnings = Math.Abs(Surplus(safe) - Surplus(unsafeEnd)) < 0.01 ? []
                : [$"The failure probability jumps past the target here, {jump}. The value is on the safe side of the jump."],
        };
    }
}
