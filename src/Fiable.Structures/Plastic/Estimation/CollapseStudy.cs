namespace Fiable.Structures.Plastic;

/// <summary>The mechanisms of a structure and a safe field, improved in turn until a check finds little that the margins miss.</summary>
internal sealed class CollapseStudy
{
    /// <summary>
    /// What may escape a check, in multiples of the target error: the half-width of the interval. A quick check halves it.
    /// </summary>
    public const double MostUnseen = 2;

    private const int MostRounds = 12;
    private const int FewestSamples = 1000;

    /// <summary>The part of the target error that the check may take.</summary>
    private const double CheckShare = 0.6;

    /// <summary>The variance of a sample over the squared mean, past which the planes describe the margins poorly.</summary>
    private const double WorstSpread = 40;

    /// <summary>A check that takes so many times the samples that its pilot foretold has met a gap among the planes.</summary>
    private const double Overrun = 3;

    /// <summary>Below this <see cref="Spread"/> a check is too short to be worth shortening.</summary>
    private const double EasySpread = 1000;

    private const int MostChecks = 4;

    private readonly double target;
    private readonly MechanismSearch search;
    private CollapseEstimate? pilot;

    /// <param name="workshop">The structure.</param>
    /// <param name="leads">Points near which mechanisms are expected.</param>
    /// <param name="isThorough">Whether the field is wanted for a tight bound.</param>
    public CollapseStudy(Workshop workshop, IEnumerable<double[]> leads, bool isThorough = false)
    {
        (Workshop, target, search) = (workshop, workshop.Analysis.Options.TargetCov, new MechanismSearch(workshop));
        search.Explore(leads);
        var isInReach = Modes.Likeliest?.Beta is > -Methods.Slab.Deepest and < Methods.Slab.Deepest;
        Field = isInReach ? SafeField.Optimised(workshop, Modes.All[0], isThorough) : SafeField.Plain(workshop);
        for (var round = 1; isInReach; round++)
        {
            pilot = Try();
            if (round == MostRounds || workshop.Analysis.OutOfBudget || workshop.MetUndefined)
            {
                break;
            }

            var hasNewModes = (round == 1 || !IsLearnt(pilot)) && FollowMissed(pilot);
            if (!CloseGaps(pilot) && !hasNewModes)
            {
                break;
            }
        }

        workshop.Analysis.Count(search.Solutions);
    }

    public Workshop Workshop { get; }

    public ModeSet Modes => search.Modes;

    public SafeField Field { get; private set; }

    /// <summary>A rough estimate; null if no design point was found.</summary>
    public CollapseEstimate? Pilot => pilot;

    /// <summary>Whether the design points describe the failures well enough for sampling around them to be trusted and quick.</summary>
    public bool IsSound => pilot is { Pf: > 0 } && !Workshop.MetUndefined && Workshop.Analysis.Problem.Transform.Random.All(IsContinuous)
        && pilot.Margins.Samples * Math.Pow(pilot.KnownError / pilot.Pf, 2) < WorstSpread
        && Spread(pilot) < MostSpread;

    /// <summary>Whether the last of the checks still met gaps that would take too long to outweigh, so that there is no estimate.</summary>
    public bool HasGivenUp { get; private set; }

    private double MostSpread => 3 * Math.Max(1000, 0.1 / pilot!.Sampler.CheckCost);

    /// <summary>Checks until a missed mechanism of the size of the error would show, then samples the margins down to that error.</summary>
    /// <param name="forBounds">Whether it is wanted for bounds, which need smaller errors and are no part of the run's progress.</param>
    public CollapseEstimate Estimate(bool forBounds = false)
    {
        var (estimate, sampler, cov) = (pilot!, pilot!.Sampler, forBounds ? 0.4 * target : target);
        try
        {
            for (var attempt = 1; !Workshop.Analysis.OutOfBudget; attempt++)
            {
                var worst = attempt < MostChecks ? Math.Min(Overrun * Math.Max(Spread(estimate), EasySpread), MostSpread)
                    : forBounds ? double.PositiveInfinity : MostSpread;
                var check = sampler.Check(tally => estimate with { Check = tally } is var now && (IsChecked(now) || IsStuck(now)), true);
                estimate = check.Samples >= Math.Min(FewestSamples, estimate.Check.Samples) ? estimate with { Check = check } : estimate;
                if (!IsStuck(estimate) || IsChecked(estimate) || Workshop.MetUndefined || Workshop.Analysis.OutOfBudget)
                {
                    break;
                }

                if (attempt == MostChecks)
                {
                    (pilot, HasGivenUp) = (estimate, true);
                    return estimate;
                }

                // What this check met is learnt from, and a fresh one starts.
                FollowMissed(estimate);
                CloseGaps(estimate);
                estimate = pilot = Try();
                sampler = estimate.Sampler;

                bool IsStuck(CollapseEstimate now) =>
                    now.Check.Samples >= FewestSamples && Spread(now) > worst && now.Unseen > 2 * MostUnseen * target * now.Pf;
            }

            return Workshop.Analysis.OutOfBudget ? estimate
                : estimate with { Margins = sampler.SampleMargins(tally => IsPrecise(estimate with { Margins = tally }), isAnswer: true) };
        }
        catch (OperationCanceledException)
        {
            return estimate;
        }

        bool IsChecked(CollapseEstimate now) => now.Check.Samples >= FewestSamples
            && now.Unseen <= 0.9 * (now.Check.Samples * sampler.CheckCost < 0.1 ? 1 : MostUnseen) * target * now.Pf
            && now.MissedError <= CheckShare * cov * now.Pf
            && (!forBounds || now.UnprovedError <= Math.Max(target, 0.005) * now.Unproved || now.Check.Samples * sampler.CheckCost > 2);

        bool IsPrecise(CollapseEstimate now)
        {
            if (!forBounds)
            {
                Workshop.Analysis.Report(now.Pf, now.Error / now.Pf);
            }

            // Close to certain failure, beta needs the chance of survival, which is worth some samples more.
            var aim = cov * (sampler.CountsSurvival && now.Margins.Samples < 50_000 ? 1 - now.Pf : now.Pf);
            var left = Math.Sqrt(1 - Math.Min(0.5, Math.Pow(now.MissedError / aim, 2)));
            return now.Margins.Samples >= 2 * FewestSamples && now.KnownError <= left * aim;
        }
    }

    /// <summary>The samples that a check needs for each unit of pf over what may escape it.</summary>
    private static double Spread(CollapseEstimate estimate) => estimate.Check.Samples * estimate.Unseen / estimate.Pf;

    private CollapseEstimate Try()
    {
        var sampler = new CollapseSampler(Workshop, Modes.All, Field);
        var margins = sampler.SampleMargins(tally => tally.Samples >= FewestSamples);
        return new(sampler, margins, sampler.Check(tally => IsPilotEnough(new(sampler, margins, tally))));
    }

    private bool FollowMissed(CollapseEstimate estimate) =>
        search.FollowCollapses(estimate.Check.MissedPoints.OrderByDescending(point => point.Weight).Select(point => point.U));

    /// <summary>Adds planes where samples weighed far more than the rest, if they slow the check; tells whether it found any.</summary>
    private bool CloseGaps(CollapseEstimate estimate)
    {
        var (check, before) = (estimate.Check, Field);
        if (Spread(estimate) > EasySpread && !estimate.Sampler.CountsSurvival)
        {
            var heavy = check.Heaviest.Where(point => point.Weight > 10 * check.Unproved.Sum / check.Samples);
            Field = FieldGaps.Closed(Workshop, Field, Modes.All[0], heavy.Select(point => point.U)) ?? Field;
        }

        return !ReferenceEquals(before, Field);
    }

    private bool IsContinuous(int variable) =>
        Workshop.Analysis.Problem.Transform.Marginals[variable].Distribution is not { IsDiscrete: true };

    // A pilot must be able to see what would make the final check slow.
    private bool IsPilotEnough(CollapseEstimate estimate) => estimate.Check is { Samples: var samples, MissedPoints.Count: var missed }
        && (missed >= 64 || samples >= 10 * FewestSamples
            || (samples >= FewestSamples && estimate.Unseen <= Math.Max(0.03, 3 * target) * estimate.Pf));

    // Learning stops once estimating what is still missed takes no more samples than the check needs anyway.
    private bool IsLearnt(CollapseEstimate estimate)
    {
        var forError = estimate.Check.Samples * Math.Pow(estimate.MissedError / (CheckShare * target * estimate.Pf), 2);
        var forPower = Spread(estimate) / target;
        return forError <= Math.Max(forPower, 4 * FewestSamples) && estimate.Missed < 0.1 * estimate.Pf;
    }
}
