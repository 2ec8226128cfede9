using Fiable.Formulas;

namespace Fiable.Structures;

/// <summary>The stiffness and strength of a member. What is not given is derived from the rest where it can be.</summary>
public sealed record Section
{
    /// <summary>E, Young's modulus.</summary>
    public Formula? ElasticModulus { get; init; }

    /// <summary>G, for torsion in a space frame. Default: E / 2.6.</summary>
    public Formula? ShearModulus { get; init; }

    /// <summary>A, the area.</summary>
    public Formula? Area { get; init; }

    /// <summary>I, the second moment of area about local z, which is for bending in the plane of a plane frame.</summary>
    public Formula? Inertia { get; init; }

    /// <summary>Iy, the second moment of area about local y.</summary>
    public Formula? InertiaY { get; init; }

    /// <summary>J, the torsion constant.</summary>
    public Formula? TorsionConstant { get; init; }

    /// <summary>W, the elastic section modulus about local z, for stresses.</summary>
    public Formula? SectionModulus { get; init; }

    /// <summary>Wy, the elastic section modulus about local y.</summary>
    public Formula? SectionModulusY { get; init; }

    /// <summary>The diameter of a solid round member, at its first node if it tapers. It stands for all the other dimensions.</summary>
    public Formula? Diameter { get; init; }

    /// <summary>The diameter at the second node of a tapered member.</summary>
    public Formula? SecondDiameter { get; init; }

    /// <summary>fy, the yield stress, from which the capacities that are not given follow.</summary>
    public Formula? YieldStress { get; init; }

    /// <summary>Z, the plastic section modulus about local z: Mp = Z fy.</summary>
    public Formula? PlasticModulus { get; init; }

    /// <summary>Zy, the plastic section modulus about local y.</summary>
    public Formula? PlasticModulusY { get; init; }

    /// <summary>Av, the area that carries shear: Vp = Av fy / √3.</summary>
    public Formula? ShearArea { get; init; }

    /// <summary>The buckling length KL, which reduces the compression capacity that follows from fy by Galambos's curve.</summary>
    public Formula? EffectiveLength { get; init; }

    /// <summary>K, the buckling length as a multiple of the member's own, in place of <see cref="EffectiveLength"/>.</summary>
    public Formula? EffectiveLengthFactor { get; init; }

    /// <summary>Mp, the plastic moment about local z.</summary>
    public Formula? PlasticMoment { get; init; }

    /// <summary>Mpy, the plastic moment about local y.</summary>
    public Formula? PlasticMomentY { get; init; }

    /// <summary>Tp, the plastic twisting moment. Without one, torsion takes no part in yield.</summary>
    public Formula? PlasticTorque { get; init; }

    /// <summary>Nt, the capacity in tension.</summary>
    public Formula? TensionCapacity { get; init; }

    /// <summary>Nc, the capacity in compression, as a positive number.</summary>
    public Formula? CompressionCapacity { get; init; }

    /// <summary>Vp, the capacity in shear, in either direction.</summary>
    public Formula? ShearCapacity { get; init; }

    /// <summary>The stiffness after yield as a fraction of the elastic one, below 1; negative for softening. Default: 0.</summary>
    public Formula? Hardening { get; init; }

    /// <summary>The deformation at which the section breaks, as a multiple of that at yield, from 1.</summary>
    public Formula? Ductility { get; init; }

    /// <summary>The fraction of its capacity left after breaking or softening. Given alone, it makes the section brittle.</summary>
    public Formula? Residual { get; init; }

    /// <summary>As <see cref="Residual"/>, for yield in compression only: a strut that sheds load when it buckles.</summary>
    public Formula? CompressionResidual { get; init; }

    /// <summary>Whether it keeps its capacity however far it deforms.</summary>
    internal bool IsDuctile => (Hardening is null || Hardening.Constant == 0) && Ductility is null
        && (Residual is null || Residual.Constant == 1) && (CompressionResidual is null || CompressionResidual.Constant == 1);
}
