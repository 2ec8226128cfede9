using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>Modal spectral analysis, with every mode.</summary>
internal static class ModalForces
{
    public static SeismicEffects Of(Earthquake earthquake, Sway sway)
    {
        var modes = VibrationMode.Of(sway, earthquake.Gravity);
        Formula[] accelerations = [.. modes.Select(mode => earthquake.Reduced(mode.Period))];
        Formula[][] correlations = [.. modes.Select((mode, j) => modes.Take(earthquake.ModalRule == ModalRule.Cqc ? j : 0)
            .Select(other => Correlation(mode.Period / other.Period, earthquake.Damping)).ToArray())];

        // For a unit acceleration, so that they stay numbers where only the spectrum is random.
        Formula[][] forces = [.. modes.Select(mode => Scaled(mode.Shape.Zip(sway.Weights, Times), mode.Participation))];
        var drifts = modes.Select(mode =>
            Sway.Drifts(Scaled(mode.Shape, mode.Participation * earthquake.Gravity * Square(mode.Period / (2 * Math.PI)))));
        var shears = Combine([.. forces.Select(Sway.Shears)]);
        var applied = earthquake.Combine == ModalCombination.Forces ? Combine(forces) : Sway.Forces(shears);
        return new(sway, modes, applied, shears, Combine([.. drifts]));

        Formula[] Combine(Formula[][] byMode) =>
            [.. sway.Weights.Select((_, floor) =>
                Peak([.. byMode.Select((values, mode) => values[floor] * accelerations[mode])], correlations))];
    }

    /// <summary>Der Kiureghian's correlation between two equally damped modes whose periods have this ratio.</summary>
    private static Formula Correlation(Formula ratio, Formula damping) =>
        8 * Square(damping) * (1 + ratio) * ratio * Sqrt(ratio)
            / (Square(1 - Square(ratio)) + (4 * Square(damping) * ratio * Square(1 + ratio)));

    private static Formula Peak(Formula[] peaks, Formula[][] correlations) =>
        Sqrt(Sum(peaks.Select((peak, mode) => peak * Sum(peak, Times(2, Dot(correlations[mode], peaks))))));
}
