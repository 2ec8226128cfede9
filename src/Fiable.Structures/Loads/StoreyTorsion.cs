using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>How one storey's shears are shared among the frames of a plan.</summary>
public sealed class StoreyTorsion
{
    internal StoreyTorsion(
        (Formula X, Formula Y) centre, (Formula X, Formula Y) eccentricity, (Formula X, Formula Y) shear,
            IReadOnlyDictionary<string, FrameShear> frames)
    {
        Centre = centre;
        Eccentricity = eccentricity;
        Shear = shear;
        Frames = frames;
    }

    /// <summary>The centre of torsion.</summary>
    public (Formula X, Formula Y) Centre { get; }

    /// <summary>From the centre of torsion to where the lines of the two shears cross.</summary>
    public (Formula X, Formula Y) Eccentricity { get; }

    /// <summary>The storey's shear under the earthquake along x, and under that along y.</summary>
    public (Formula X, Formula Y) Shear { get; }

    /// <summary>Each frame's share, by name.</summary>
    public IReadOnlyDictionary<string, FrameShear> Frames { get; }

    internal StoreyTorsion Scale(Formula factor) => new(Centre, Eccentricity, (Times(Shear.X, factor), Times(Shear.Y, factor)),
        new OrderedDictionary<string, FrameShear>(Frames.Select(frame => KeyValuePair.Create(frame.Key, frame.Value.Scale(factor)))));
}

/// <summary>One frame's share of a storey's shear.</summary>
public sealed class FrameShear
{
    internal FrameShear(Formula direct, Formula torsional, Formula orthogonal, Formula design) =>
        (Direct, Torsional, Orthogonal, Design) = (direct, torsional, orthogonal, design);

    /// <summary>From the earthquake along the frame, if the floor did not turn.</summary>
    public Formula Direct { get; }

    /// <summary>What torsion adds under that earthquake; negative where it relieves the frame.</summary>
    public Formula Torsional { get; }

    /// <summary>The size of the torsional shear under the earthquake across the frame.</summary>
    public Formula Orthogonal { get; }

    /// <summary>The larger of 100 % of either earthquake with 30 % of the other.</summary>
    public Formula Design { get; }

    internal FrameShear Scale(Formula factor) =>
        new(Times(Direct, factor), Times(Torsional, factor), Times(Orthogonal, factor), Times(Design, factor));
}
