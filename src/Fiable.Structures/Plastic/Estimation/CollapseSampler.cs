using Fiable.Methods;
using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>Samples a fixed set of modes: quickly, with their margins alone, or as a check, with the structure itself.</summary>
internal sealed class CollapseSampler
{
    private readonly Workshop workshop;
    private readonly SafeField field;
    private readonly PlaneMixture aroundModes;
    private readonly PlaneMixture aroundFaces;
    private readonly Bench?[] benches;
    private readonly int capacity;

    public CollapseSampler(Workshop workshop, IReadOnlyList<Mode> modes, SafeField field)
    {
        (this.workshop, this.field, capacity) = (workshop, field, workshop.Probe.U.Capacity);
        benches = new Bench?[workshop.Analysis.Options.Threads];
        var likeliest = modes[0].Point!;
        Modes = [.. modes.Where(mode => mode.Point?.Pf > 1e-7 * likeliest.Pf)];
        List<DesignPoint> points = [.. Modes.Select(mode => mode.Point!)];
        CountsSurvival = likeliest.Beta < 0;
        if (CountsSurvival)
        {
            var safeSide = new DesignPoint(likeliest.U, -likeliest.Beta, likeliest.Alpha.Times(-1));
            aroundModes = aroundFaces = new PlaneMixture([(safeSide, 1)], 0.3, safeSide.Pf);
            return;
        }

        var (shares, ofModes) = (PlaneOverlap.Discounted(points), workshop.Terms.IsExact ? 0.2 : 0.6);
        aroundModes = new PlaneMixture(PlaneMixture.Parts(points, shares, 1), CrudeShare(shares.Sum()), likeliest.Pf);
        aroundFaces = new PlaneMixture(
            PlaneMixture.Parts(field.Faces, field.Shares, 1 - ofModes).Concat(PlaneMixture.Parts(points, shares, ofModes)),
            CrudeShare(5 * field.Shares.Sum()),
            likeliest.Pf);

        static double CrudeShare(double sum) => Math.Clamp(sum / 2, 0.01, 0.5);
    }

    /// <summary>The modes that matter.</summary>
    public IReadOnlyList<Mode> Modes { get; }

    /// <summary>Whether the structure fails at the median, so that survival is the event to look for.</summary>
    public bool CountsSurvival { get; }

    /// <summary>The probability in multiples of which weights are given.</summary>
    public double Unit => aroundModes.Unit;

    /// <summary>Rough seconds for one sample of a check.</summary>
    public double CheckCost => workshop.SolveCost / (workshop.Terms.HasFixedGeometry ? 30 : 2);

    /// <summary>What may escape a check behind the faces that have no plane of their own, and that only crude samples reach.</summary>
    public double Uncovered(long samples) => Math.Min(field.Neglected, 3 / (aroundFaces.Crude * samples));

    /// <summary>Samples the margins, with random numbers that neighbouring problems share if this is the answer.</summary>
    public CollapseTally SampleMargins(Func<CollapseTally, bool> isEnough, bool isAnswer = false)
    {
        var seconds = capacity * (2e-7 + (1e-10 * Modes.Count * (workshop.Dimension + workshop.Terms.Count + 50)));
        return Sample(aroundModes, (int)Math.Clamp(1e-3 / seconds, 1, 4), false, isAnswer ? -2 : null, isEnough);
    }

    /// <summary>Samples wherever the safe field may pass yield, and so wherever any mechanism may form.</summary>
    public CollapseTally Check(Func<CollapseTally, bool> isEnough, bool isAnswer = false) =>
        Sample(aroundFaces, 1, true, isAnswer ? -3 : null, isEnough);

    private CollapseTally Sample(PlaneMixture mixture, int batches, bool checks, long? stream, Func<CollapseTally, bool> isEnough)
    {
        var (analysis, counted) = (workshop.Analysis, 0L);
        var total = analysis.Sample(
            work =>
            {
                var (probe, tally) = (workshop.ProbeOf(work.Thread), new CollapseTally(Modes.Count));
                var bench = benches[work.Thread] ??= new Bench(this);
                var random = stream is { } stage ? new RandomStream(analysis.Options.Seed, stage, work.Index) : work.Random;
                for (var batch = 0; batch < batches; batch++)
                {
                    analysis.Cancellation.ThrowIfCancellationRequested();
                    bench.Sample(probe, mixture, random, checks, tally);
                }

                return tally;
            },
            tally =>
            {
                analysis.Count(tally.Samples - counted);
                counted = tally.Samples;
                return tally.MetUndefined || isEnough(tally);
            });
        analysis.Count(total.Samples - counted);
        workshop.MetUndefined |= total.MetUndefined;
        return total;
    }

    /// <summary>One thread's room to work.</summary>
    private sealed class Bench(CollapseSampler owner)
    {
        private readonly KnownMargins margins = new(owner.workshop.Terms, owner.Modes, owner.capacity);
        private readonly Block scratch = PlaneMixture.Scratch(owner.capacity);
        private readonly double[] weights = new double[owner.capacity];
        private FieldScreen? screen;

        public void Sample(Probe probe, PlaneMixture mixture, RandomStream random, bool checks, CollapseTally tally)
        {
            mixture.Draw(probe.U, random, weights, scratch);
            tally.Samples += weights.Length;
            if (!probe.Evaluate(weights.Length))
            {
                tally.MetUndefined = true;
                return;
            }

            margins.Evaluate(probe.Terms);
            for (var row = 0; row < weights.Length; row++)
            {
                var mode = margins.Governing[row];
                if (mode >= 0)
                {
                    tally.ByMode[mode] += weights[row];
                }

                if ((mode >= 0) != owner.CountsSurvival)
                {
                    tally.Known += weights[row];
                }
            }

            if (checks)
            {
                Check(probe, tally);
            }
        }

        private void Check(Probe probe, CollapseTally tally)
        {
            screen ??= new FieldScreen(owner.workshop.Terms, owner.field, weights.Length);
            screen.Load(probe.Terms);
            var heaviest = -1;
            for (var row = 0; row < weights.Length; row++)
            {
                var isKnown = margins.Governing[row] >= 0;
                var (isCarried, fieldHolds) = isKnown && owner.workshop.Terms.IsExact ? (false, false) : screen.Test(row);
                if (!fieldHolds)
                {
                    tally.Unproved += weights[row];
                    heaviest = heaviest < 0 || weights[row] > weights[heaviest] ? row : heaviest;
                }

                if (isCarried == isKnown)
                {
                    tally.Missed += isKnown ? -weights[row] : weights[row];
                }

                if (!isCarried && !isKnown)
                {
                    tally.MissedPoints.Add((weights[row], probe.U.Row(row)));
                }
            }

            if (heaviest >= 0)
            {
                tally.Heaviest.Add((weights[heaviest], probe.U.Row(heaviest)));
            }
        }
    }
}
