using Fiable.Formulas;

namespace Fiable.Structures.Loads;

/// <summary>How the forces of an earthquake are found.</summary>
public enum SeismicMethod
{
    /// <summary>Modal spectral analysis.</summary>
    Modal,

    /// <summary>Forces in proportion to weight × elevation, summing to c/Q of the weight.</summary>
    Static,

    /// <summary>The static method, reduced by an estimate of the period.</summary>
    StaticPeriod,
}

/// <summary>How the peaks of the modes are added.</summary>
public enum ModalRule
{
    /// <summary>The square root of the sum of squares.</summary>
    Srss,

    /// <summary>The complete quadratic combination, for modes with close periods.</summary>
    Cqc,
}

/// <summary>What a modal analysis combines to get the forces that it applies.</summary>
public enum ModalCombination
{
    /// <summary>The storey shears: the forces are their differences.</summary>
    Shears,

    /// <summary>The floor forces, whose total then exceeds the combined base shear.</summary>
    Forces,
}

/// <summary>An earthquake along x, and the method that turns it into forces. Any number may be a formula of variables.</summary>
/// <param name="Spectrum">The site's spectrum.</param>
/// <param name="Gravity">The acceleration of gravity, in the model's length unit a second squared.</param>
public sealed record Earthquake(Spectrum Spectrum, Formula Gravity)
{
    /// <summary>The method; modal by default.</summary>
    public SeismicMethod Method { get; init; }

    /// <summary>The behaviour factor that reduces the forces; 1 by default.</summary>
    public Formula Q { get; init; } = 1;

    /// <summary>Multiplies the forces, shears and drifts; 1 by default.</summary>
    public Formula Factor { get; init; } = 1;

    /// <summary>What a modal analysis combines; the shears by default.</summary>
    public ModalCombination Combine { get; init; }

    /// <summary>How a modal analysis adds its modes; SRSS by default.</summary>
    public ModalRule ModalRule { get; init; }

    /// <summary>The damping ratio in CQC; 0.05 by default.</summary>
    public Formula Damping { get; init; } = 0.05;

    /// <summary>The forces on a building, and what leads to them.</summary>
    /// <param name="building">The building; with a plan, the weights of the whole and the stiffness of one frame.</param>
    /// <param name="plan">The frames among which the shears are shared, if there are several.</param>
    /// <exception cref="ArgumentException">A number is out of range, or the plan does not fit the building.</exception>
    public SeismicResponse On(Building building, Plan? plan = null)
    {
        ArgumentNullException.ThrowIfNull(building);
        ArgumentNullException.ThrowIfNull(Spectrum);
        Require.Positive(Gravity, "Gravity");
        Require.That(Q, q => q >= 1, "Q", "be 1 or more");
        Require.Finite(Factor, "The factor");
        Require.Damping(Damping);
        if (plan is not null)
        {
            return new Torsion(this, building, plan).Response();
        }

        var effects = Effects(building.Sway ?? throw new ArgumentException("Each storey needs a stiffness."));
        return new SeismicResponse(this, building, effects, effects.Forces, null);
    }

    /// <summary>The effects in one direction, before <see cref="Factor"/>.</summary>
    internal SeismicEffects Effects(Sway sway) => Method switch
    {
        SeismicMethod.Modal => ModalForces.Of(this, sway),
        SeismicMethod.Static => StaticForces.WithoutPeriod(this, sway),
        SeismicMethod.StaticPeriod => StaticForces.WithPeriod(this, sway),
        _ => throw new ArgumentException($"There is no seismic method {Method}."),
    };

    /// <summary>The acceleration at a period, reduced by Q′.</summary>
    internal Formula Reduced(Formula period) => Spectrum.At(period) / Spectrum.Reduction(period, Q);
}

/// <summary>What an earthquake does to a building in one direction, before its factor.</summary>
internal sealed record SeismicEffects(Sway Sway, VibrationMode[] Modes, Formula[] Forces, Formula[] Shears, Formula[] Drifts)
{
    public Formula? EstimatedPeriod { get; init; }
}
