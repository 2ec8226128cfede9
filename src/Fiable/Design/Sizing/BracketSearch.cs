using static System.FormattableString;

namespace Fiable.Design;

/// <summary>Looks for two values of which one meets a target and the other does not.</summary>
/// <param name="trials">The runs.</param>
/// <param name="run">Runs a value roughly.</param>
/// <param name="surplus">A run's beta less that of the target; NaN if it has no result.</param>
internal sealed class BracketSearch(Trials trials, Func<double, Trial> run, Func<Trial, double> surplus)
{
    /// <summary>Differences of beta below this are put down to the method, even if it states no error.</summary>
    private const double Trifle = 0.01;

    private const int MostZooms = 16;

    private int zooms;

    /// <summary>Whether beta clearly both rises and falls along the values tried.</summary>
    public bool Turns
    {
        get
        {
            var known = trials.Valid;
            var changes = known.SelectMany(
                (first, i) => known.Skip(i + 1).Where(later => Differ(first, later)).Select(later => surplus(later) > surplus(first)));
            return changes.Distinct().Count() > 1;
        }
    }

    /// <summary>The lower and the higher of two such values, the pair nearest the start.</summary>
    /// <exception cref="AnalysisException">None was found.</exception>
    public (Trial Lower, Trial Upper) Run()
    {
        var space = trials.Space;
        var start = space.Scan().Select(run).ToList()[0];
        Explore([.. space.Ways().Select(way => new Walk(start, way, run))]);
        if (Crossing() is null && space is { Range: null, Scale: null } && run(0) is { Result: not null } zero)
        {
            Explore([new Walk(zero, distance => space.Start * (1 - Math.Exp(distance)), run)]);
        }

        return Crossing() ?? throw NotFound();
    }

    private double Gap(Trial trial) => surplus(trial) is var value && double.IsNaN(value) ? double.PositiveInfinity : Math.Abs(value);

    private bool Differ(Trial first, Trial second) =>
        Math.Abs(surplus(first) - surplus(second)) > Trifle + (4 * double.Hypot(first.Noise, second.Noise));

    private (Trial, Trial)? Crossing()
    {
        var known = trials.Valid;
        return known.Zip(known.Skip(1)).Where(pair => surplus(pair.First) >= 0 != surplus(pair.Second) >= 0)
            .OrderBy(pair => Math.Abs(Math.Clamp(trials.Space.Start, pair.First.Value, pair.Second.Value) - trials.Space.Start))
            .Select(pair => ((Trial, Trial)?)pair).FirstOrDefault();
    }

    // The walk that has come nearest the target goes on; where neither has, they take turns.
    private void Explore(List<Walk> walks)
    {
        while (Crossing() is null)
        {
            if (Zoom())
            {
                continue;
            }

            if (walks.FindAll(walk => !walk.IsOver && !HasStrayed(walk)) is not [var first, ..] open)
            {
                return;
            }

            var next = Differ(first.Front, open[^1].Front) ? open.MinBy(walk => Gap(walk.Front))! : open.MinBy(walk => walk.Steps)!;
            var gained = next.Behind is { } behind && Differ(behind, next.Front) ? Gap(behind) - Gap(next.Front) : 0;
            next.Advance(gained > 0 && double.IsFinite(gained) ? Math.Clamp(1.1 * Gap(next.Front) / gained, 1.2, 8) : 3);
        }
    }

    /// <summary>Whether a walk has gone from some chance to a certainty on the wrong side, from which it will hardly come back.</summary>
    private static bool HasStrayed(Walk walk) =>
        walk.Behind is { } behind && double.IsFinite(behind.Beta) && double.IsInfinity(walk.Front.Beta);

    /// <summary>Tries a value beside the best one, if that lies between worse ones and the target may hide there.</summary>
    private bool Zoom()
    {
        var all = trials.All;
        var index = all.IndexOf(all.MinBy(Gap)!);
        var best = all[index];
        if (zooms >= MostZooms || double.IsInfinity(Gap(best)))
        {
            return false;
        }

        var isEnclosed = index > 0 && index < all.Count - 1;
        var sides = all.Take((index == 0 ? 0 : index - 1)..(index + 2)).Where(side => side != best).ToList();
        var promises = isEnclosed ? sides.Max(Gap) > (1.25 * Gap(best)) + Trifle
            : sides.Exists(side => double.IsNaN(surplus(side))) && trials.Space.Range is not null;
        if (promises)
        {
            zooms++;
            run(SearchSpace.Between(best.Value, sides.MaxBy(side => Math.Abs(side.Value - best.Value))!.Value, 0.5));
        }

        return promises;
    }

    private AnalysisException NotFound()
    {
        var known = trials.Valid;
        if (known.Count == 0)
        {
            return trials.NothingValid();
        }

        var (nearest, span) = (known.MinBy(Gap)!, Invariant($"from {known[0].Value:G5} to {known[^1].Value:G5}"));
        var finding = surplus(nearest) < 0 ? $"No value tried {span} meets the target."
            : $"Every value tried {span} meets the target, so none just meets it.";
        var detail = known.TrueForAll(trial => !Differ(trial, nearest))
            ? Invariant($"The failure probability stays at about {nearest.Result!.Pf:G2}.")
            : Invariant($"The nearest is {nearest.Value:G6}, with a failure probability of about {nearest.Result!.Pf:G2}.");
        var refused = trials.All.Where(trial => trial.Error is not null).MinBy(trial => Math.Abs(trial.Value - nearest.Value));
        var advice = trials.Space is { Range: null, Scale: null } ? " To look further out, give a range." : "";
        return new($"{finding} {detail}{advice}"
            + (refused is null ? "" : Invariant($"\nThere is no result at {refused.Value:G6}: {refused.Error}")));
    }
}
