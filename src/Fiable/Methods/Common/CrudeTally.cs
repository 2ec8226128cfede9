using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>What crude sampling has seen: the counts, and enough of the failures to tell where they lie.</summary>
internal sealed class CrudeTally(FailureProfile profile) : ITally<CrudeTally>
{
    // Taking a failure back to u is scalar work, so only the first few of a block are: they are as random as the rest.
    private const int MostStudied = 24;

    public FailureProfile Profile => profile;

    public long Samples { get; private set; }

    public long Failures { get; private set; }

    public double Pf => (double)Failures / Samples;

    /// <summary>The error of pf. One survivor is assumed, so that a few samples that all fail do not pass for certainty.</summary>
    public double Cov => Math.Sqrt(Math.Max(1, Samples - Failures) / ((double)Samples * Failures));

    public static CrudeTally Sample(Work work, long count)
    {
        var evaluator = work.Evaluator;
        var (tally, studied) = (new CrudeTally(new FailureProfile(evaluator.Problem)), 0);
        Span<double> ones = stackalloc double[evaluator.Capacity];
        ones.Fill(1);
        while (tally.Samples < count)
        {
            var values = evaluator.EvaluateCrude(work.Random, (int)Math.Min(evaluator.Capacity, count - tally.Samples));
            var failures = VectorMath.CountFailures(values);
            tally.Samples += values.Length;
            tally.Failures += failures;
            tally.Profile.ObserveLimitStates(evaluator, ones[..values.Length]);
            for (var row = 0; failures > 0 && studied < MostStudied; row++)
            {
                if (values[row] <= 0)
                {
                    (failures, studied) = (failures - 1, studied + 1);
                    tally.Study(evaluator, row);
                }
            }
        }

        return tally;
    }

    public static CrudeTally Read(BinaryReader reader) =>
        new(FailureProfile.Read(reader)) { Samples = reader.ReadInt64(), Failures = reader.ReadInt64() };

    public void Write(BinaryWriter writer)
    {
        profile.Write(writer);
        writer.Write(Samples);
        writer.Write(Failures);
    }

    public void Add(CrudeTally later)
    {
        (Samples, Failures) = (Samples + later.Samples, Failures + later.Failures);
        profile.Add(later.Profile);
    }

    private void Study(Evaluator evaluator, int row)
    {
        if (evaluator.Problem.Transform.ToStandard(evaluator.X.Row(row)) is var u && Array.TrueForAll(u, double.IsFinite))
        {
            profile.ObservePoint(u);
        }
    }
}
