using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>One mode of a building's free vibration.</summary>
public sealed class VibrationMode
{
    private VibrationMode(Formula period, Formula[] shape, Formula[] masses)
    {
        Period = period;
        Shape = shape;
        Formula[] inertia = [.. masses.Zip(shape, Times)];
        var excited = Sum(inertia);
        Participation = excited / Dot(inertia, shape);
        EffectiveMass = Participation * excited;
    }

    /// <summary>The period, in seconds.</summary>
    public Formula Period { get; }

    /// <summary>The sway of each floor, bottom to top, scaled so that the largest is 1.</summary>
    public IReadOnlyList<Formula> Shape { get; }

    /// <summary>The participation factor that goes with <see cref="Shape"/>: Σmφ / Σmφ².</summary>
    public Formula Participation { get; }

    /// <summary>The mass that the mode moves. Those of all modes sum to the building's.</summary>
    public Formula EffectiveMass { get; }

    /// <summary>All the modes, longest period first.</summary>
    internal static VibrationMode[] Of(Sway sway, Formula gravity)
    {
        Formula[] masses = [.. sway.Weights.Select(weight => weight / gravity)];
        return [.. ModalSource.Solve(masses, sway.Flexibility).Select(mode => new VibrationMode(mode.Period, mode.Shape, masses))];
    }
}
