using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>What an earthquake along x does to a building. Lists run bottom to top; forces, shears and drifts include its factor.</summary>
public sealed class SeismicResponse
{
    internal SeismicResponse(Earthquake earthquake, Building building, SeismicEffects effects, Formula[] forces, StoreyTorsion[]? torsion)
    {
        Earthquake = earthquake;
        Building = building;
        StoreyStiffness = effects.Sway.Stiffness;
        Modes = effects.Modes;
        EstimatedPeriod = effects.EstimatedPeriod;
        Forces = [.. Scaled(forces, earthquake.Factor).Select((force, i) => Abridged(force, $"storey_force({i + 1})"))];
        Shears = Scaled(effects.Shears, earthquake.Factor);
        Drifts = Scaled(effects.Drifts.Zip(Sway.Drifts(building.Elevations), (drift, height) => drift / height), earthquake.Factor);
        Torsion = [.. (torsion ?? []).Select(storey => storey.Scale(earthquake.Factor))];
        Loads = [.. building.Nodes.Zip(Forces, (node, force) => new NodalLoad(node) { Fx = force })];
    }

    /// <summary>Each storey's shear over its drift; for a frame's own stiffness, under the forces of the static method.</summary>
    public IReadOnlyList<Formula> StoreyStiffness { get; }

    /// <summary>The modes of vibration, longest period first.</summary>
    public IReadOnlyList<VibrationMode> Modes { get; }

    /// <summary>Rayleigh's period, for <see cref="SeismicMethod.StaticPeriod"/>; else null.</summary>
    public Formula? EstimatedPeriod { get; }

    /// <summary>The force applied at each floor; with a plan, the share of its modelled frame.</summary>
    public IReadOnlyList<Formula> Forces { get; }

    /// <summary>The shear in each storey of the whole building; for a modal analysis, the combined modal shears.</summary>
    public IReadOnlyList<Formula> Shears { get; }

    /// <summary>The elastic sway of each floor past the one below, over the height between them, under the reduced spectrum.</summary>
    public IReadOnlyList<Formula> Drifts { get; }

    /// <summary>How each storey's shear is shared among the frames of a plan; empty without one.</summary>
    public IReadOnlyList<StoreyTorsion> Torsion { get; }

    /// <summary>The forces as loads, to add to the structure's own; empty for a bare shear building.</summary>
    public IReadOnlyList<Load> Loads { get; }

    internal Earthquake Earthquake { get; }

    internal Building Building { get; }
}
