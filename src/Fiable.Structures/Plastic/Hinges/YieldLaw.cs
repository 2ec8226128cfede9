using Fiable.Structures.Elastic;

namespace Fiable.Structures.Plastic;

/// <summary>
/// The strength of one hinge as it deforms: a bilinear law, then a drop to what is left. Its whole yield surface grows or shrinks.
/// </summary>
/// <remarks>Flow is measured as work at the first-yield capacity, so that it means the same on every face.</remarks>
internal sealed class YieldLaw
{
    private double end = double.PositiveInfinity;
    private double residual = 1;

    /// <summary>The capacity as a fraction of that at first yield.</summary>
    public double Strength { get; private set; } = 1;

    /// <summary>The strength that it has lost but still carries, which the rest of the structure must take over at constant load.</summary>
    public double Excess { get; private set; }

    /// <summary>The change of strength for a unit of flow.</summary>
    public double Slope { get; private set; }

    public double Flow { get; private set; }

    /// <summary>The flow for a unit of the present step.</summary>
    public double FlowRate { get; set; }

    public bool HasYielded { get; private set; }

    /// <summary>Whether it has fallen to its residual strength.</summary>
    public bool IsSpent { get; private set; }

    public double FlowLeft => Math.Max(end - Flow, 0);

    /// <summary>The change of strength for a unit of the present step.</summary>
    public double StrengthRate => (Slope * FlowRate) - Excess;

    /// <summary>Whether the numbers of a member's law, which may be random, are within their ranges.</summary>
    public static bool IsSound(MemberLayout member, StructureValues values) => values.ValueOr(member.Hardening, 0) < 1
        && !double.IsNaN(values.ValueOr(member.Ductility, 0) + values.ValueOr(member.Residuals[0], 0)
        + values.ValueOr(member.Residuals[1], 0));

    /// <summary>Takes up the law for the face on which it now yields: the residual strength may differ in compression.</summary>
    public void YieldOn(HingeFace face, SelfStresses stresses)
    {
        var (member, values) = (face.Site.Member, stresses.Values);
        var ratio = values.ValueOr(member.Hardening, 0);
        var given = values.ValueOr(member.Residuals[face.IsCompression ? 1 : 0], double.NaN);
        var ductility = values.ValueOr(member.Ductility, ratio == 0 && given < 1 ? 1 : double.PositiveInfinity);
        if (!IsSpent && (ratio != 0 || double.IsFinite(ductility)))
        {
            var atYield = YieldDeformation(face, stresses);
            residual = Math.Clamp(double.IsNaN(given) ? 0 : given, HingeFace.LeastStrength, 1);
            Slope = HasYielded ? Slope : ratio / (1 - ratio) / atYield;
            end = Math.Min(Math.Max(ductility - 1, 0) * (1 - ratio) * atYield, Slope < 0 ? (residual - 1) / Slope
                : double.PositiveInfinity);
        }

        HasYielded = true;
    }

    public void Advance(double step)
    {
        (Strength, Flow) = (Strength + (step * StrengthRate), Flow + (step * FlowRate));
        Excess *= 1 - step;
    }

    /// <summary>Breaks, or ends its softening.</summary>
    public void Spend()
    {
        (Slope, end, IsSpent) = (0, double.PositiveInfinity, true);
        Excess = Strength - residual > 1e-12 ? Strength - residual : 0;
    }

    // The stretch NL/EA of a bar, or the end rotation ML/6EI of a member in double curvature, times the capacity.
    private static double YieldDeformation(HingeFace face, SelfStresses stresses)
    {
        var (member, values) = (face.Site.Member, stresses.Values);
        var profile = new Profile(member, values);
        if (face.Capacity is not (Capacity.Moment or Capacity.MomentY))
        {
            return face.Limit * face.Limit * profile.AxialFlexibility(1);
        }

        Span<double> rigidity = stackalloc double[BendingShapes.TaperTerms];
        profile.Rigidity(0, rigidity);
        return face.Limit * face.Limit * values.Axes[member.Index].Length / (6 * rigidity[0]);
    }
}
