namespace Fiable.Structures.Elastic;

/// <summary>The elastic properties of a member's section along its length, at one point.</summary>
internal readonly struct Profile(MemberLayout member, StructureValues values)
{
    private const double SteelModulusRatio = 2.6;

    public double Modulus => values.Slots[member.Modulus];

    /// <summary>The thicker end over the thinner.</summary>
    public double Taper => member.IsTapered ? Math.Max(Diameter(0) / Diameter(1), Diameter(1) / Diameter(0)) : 1;

    /// <summary>Whether every property that is given is positive.</summary>
    public bool IsPositive
    {
        get
        {
            ReadOnlySpan<int> slots =
            [
                member.Modulus, member.ShearModulus, member.Area, member.TorsionConstant, member.Inertias[0], member.Inertias[1],
                member.Diameters[0], member.Diameters[1], member.SectionModuli[0], member.SectionModuli[1],
            ];
            foreach (var slot in slots)
            {
                if (!(values.ValueOr(slot, 1) > 0))
                {
                    return false;
                }
            }

            return true;
        }
    }

    public double TorsionalStiffness
    {
        get
        {
            var shearModulus = values.ValueOr(member.ShearModulus, Modulus / SteelModulusRatio) / Length;
            if (!member.IsRound)
            {
                return shearModulus * values.Slots[member.TorsionConstant];
            }

            var (first, second) = (Diameter(0), Diameter(1));
            return shearModulus * 3 * Math.PI / 32 * Math.Pow(first * second, 3) / ((first * first) + (first * second) + (second * second));
        }
    }

    private double Length => values.Axes[member.Index].Length;

    public double Area(double position) =>
        member.IsRound ? Math.PI / 4 * Diameter(position) * Diameter(position) : values.Slots[member.Area];

    /// <summary>The stretch of the member up to a position under a unit of tension.</summary>
    public double AxialFlexibility(double position) =>
        position * Length / (Modulus * (member.IsRound ? Math.PI / 4 * Diameter(0) * Diameter(position) : values.Slots[member.Area]));

    /// <summary>EI in a plane as a polynomial of x from −1 to 1.</summary>
    /// <returns>Its number of terms; none if the section has no I.</returns>
    public int Rigidity(int plane, Span<double> terms)
    {
        if (!member.IsRound)
        {
            terms[0] = Modulus * values.ValueOr(member.Inertias[plane], 0);
            return member.Inertias[plane] == Quantities.None ? 0 : 1;
        }

        var middle = Diameter(0.5);
        var growth = (Diameter(1) - middle) / middle;
        terms[0] = Modulus * Math.PI / 64 * middle * middle * middle * middle;
        for (var power = 1; power < BendingShapes.TaperTerms; power++)
        {
            terms[power] = terms[power - 1] * growth * (BendingShapes.TaperTerms - power) / power;
        }

        return member.IsTapered ? BendingShapes.TaperTerms : 1;
    }

    /// <summary>The largest normal stress, of either sign, under these section forces; NaN if a moment has no section modulus.</summary>
    public double Stress(double position, ReadOnlySpan<double> forces)
    {
        var (moment, momentY) = (Math.Abs(forces[(int)SectionForce.Moment]), Math.Abs(forces[(int)SectionForce.MomentY]));
        var area = Area(position);
        var bending = member.IsRound ? Math.Sqrt((moment * moment) + (momentY * momentY)) * 8 / (area * Diameter(position))
            : Bending(moment, 0) + Bending(momentY, 1);
        return (Math.Abs(forces[(int)SectionForce.Axial]) / area) + bending;
    }

    private double Bending(double moment, int plane) =>
        moment == 0 || !member.Bends ? 0 : moment / values.ValueOr(member.SectionModuli[plane], double.NaN);

    private double Diameter(double position) =>
        ((1 - position) * values.Slots[member.Diameters[0]]) + (position * values.Slots[member.Diameters[1]]);
}
