using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>How a linear wave is carried up to the true surface.</summary>
public enum Stretching
{
    /// <summary>It is not: members are loaded up to the still-water level.</summary>
    None,

    /// <summary>Wheeler's rule: the motion of the still-water column is stretched up to the crest and down to the trough.</summary>
    Wheeler,
}

/// <summary>Slender members in the sea.</summary>
/// <param name="Drag">Morison's drag coefficient.</param>
/// <param name="Inertia">Morison's inertia coefficient: 1 plus that of added mass.</param>
public sealed record WaveMembers(Formula Drag, Formula Inertia)
{
    /// <summary>The names of the members; all of them by default.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    /// <summary>Their outer diameter, with any marine growth; by default that of their section.</summary>
    public Formula? Diameter { get; init; }
}

/// <summary>A linear wave on a uniform current, loading members by Morison's equation. Any number may be a formula of variables.</summary>
/// <param name="Height">From trough to crest.</param>
/// <param name="Period">In seconds, as seen drifting with the current.</param>
/// <param name="Depth">From the seabed to the still-water level.</param>
/// <param name="WaterDensity">The mass of a unit volume of water, in the model's units: 1025 in newtons and metres.</param>
/// <param name="Gravity">The acceleration of gravity.</param>
public sealed record Waves(Formula Height, Formula Period, Formula Depth, Formula WaterDensity, Formula Gravity)
{
    /// <summary>The speed of the current along the wave's direction; 0 by default.</summary>
    public Formula Current { get; init; } = 0;

    /// <summary>Where the wave travels to, in degrees from x, anticlockwise from above; 0 by default.</summary>
    public Formula Direction { get; init; } = 0;

    /// <summary>The level of the seabed; 0 by default.</summary>
    public Formula Seabed { get; init; } = 0;

    /// <summary>
    /// The degrees of a cycle since the crest passed the origin; by default, in each sample, those of the largest base shear.
    /// </summary>
    public Formula? Phase { get; init; }

    /// <summary>How the wave reaches its true surface; not at all by default.</summary>
    public Stretching Stretching { get; init; }

    /// <summary>Multiplies the loads, for model error or dynamic amplification; 1 by default.</summary>
    public Formula Factor { get; init; } = 1;

    /// <summary>The members that it meets.</summary>
    public IReadOnlyList<WaveMembers> Members { get; init; } = [];

    /// <summary>The loads on a structure.</summary>
    /// <exception cref="ArgumentException">A name is unknown, a number is out of range, or no member is under water.</exception>
    public FlowLoads On(Structure structure)
    {
        var site = new Site(structure);
        var wave = new LinearWave(Require.Positive(Period, "The wave period"), Require.Positive(Depth, "The depth"),
            Require.Positive(Gravity, "Gravity"));
        Require.NotNegative(Height, "The wave height");
        Require.Positive(WaterDensity, "The water density");
        Require.Finite(Current, "The current");
        Require.Finite(Seabed, "The level of the seabed");
        Require.Finite(Factor, "The factor");
        site.RefuseRepeats(Members.Select(group => group.Names), "waves");
        var phase = Phase is null ? WorstPhase.Of(radians => At(site, wave, radians, 1).Force)
            : Require.Finite(Phase, "The phase") * (Math.PI / 180);
        var loads = At(site, wave, phase, Factor);
        (loads.Facts["wavelength"], loads.Facts["phase"]) = (2 * Math.PI / wave.Number, Phase ?? (phase * (180 / Math.PI)));
        return loads.Loads.Count > 0 || Height.Constant == 0 ? loads
            : throw new ArgumentException("The waves meet no member. Name some, between the seabed and the surface.");
    }

    private FlowLoads At(Site site, LinearWave wave, Formula phase, Formula factor)
    {
        var heading = site.Heading(Direction, "waves");
        var loads = new FlowLoads("wave", site, heading, Seabed);
        foreach (var group in Members)
        {
            foreach (var line in site.Lines(group.Names))
            {
                loads.Add(line, new Morison(this, wave, phase, heading, line, group).Pieces(), Times(factor, WaterDensity));
            }
        }

        return loads;
    }
}
