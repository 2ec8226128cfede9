using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>The static method of the historic Mexico City code.</summary>
internal static class StaticForces
{
    /// <summary>The code lets the ordinate past Tb fall no lower than this share of c.</summary>
    private const double LeastDecay = 0.25;

    public static SeismicEffects WithoutPeriod(Earthquake earthquake, Sway sway) =>
        Effects(earthquake, sway, Scaled(sway.Spread(1), earthquake.Spectrum.Peak / earthquake.Q));

    public static SeismicEffects WithPeriod(Earthquake earthquake, Sway sway)
    {
        // Rayleigh's quotient, which does not depend on the size of the forces.
        var linear = sway.Spread(1);
        var displacements = sway.Displacements(linear);
        var period = 2 * Math.PI
            * Sqrt(Dot(sway.Weights, displacements.Select(Square)) / (earthquake.Gravity * Dot(linear, displacements)));
        var forces = Scaled(linear, earthquake.Reduced(period));
        if (earthquake.Spectrum.Decay is var (plateauEnd, r))
        {
            var q = Max(Power(plateauEnd / period, r), LeastDecay);
            var (k1, k2) = (q * (1 - (r * (1 - q))), 1.5 * r * q * (1 - q));
            var coefficient = earthquake.Spectrum.Peak / earthquake.Q;
            forces = [.. sway.Spread(2).Select((quadratic, i) =>
                IfLess(plateauEnd, period, ((k1 * linear[i]) + (k2 * quadratic)) * coefficient, forces[i]))];
        }

        return Effects(earthquake, sway, forces) with { EstimatedPeriod = period };
    }

    private static SeismicEffects Effects(Earthquake earthquake, Sway sway, Formula[] forces) =>
        new(sway, VibrationMode.Of(sway, earthquake.Gravity), forces, Sway.Shears(forces), Sway.Drifts(sway.Displacements(forces)));
}
