namespace Fiable.Structures.Plastic;

/// <summary>Finds where a prismatic member passes yield by most. Between the ends of its loads, each face's use is a cubic.</summary>
internal sealed class SpanPeak(Layout layout, MemberLayout member)
{
    private const int Size = Layout.PerNode;

    private readonly List<YieldFace> faces = YieldSurface.Faces(layout, member, 0.5);
    private readonly double[] breaks =
        [.. member.Loads.SelectMany(load => new[] { load.From, load.To }).Append(0).Append(1).Distinct().Order()];

    public MemberLayout Member => member;

    /// <summary>The position; NaN if no section inside the span passes yield; null where this way does not apply.</summary>
    public double? Find(StructureValues values, double[] basics, LoadFactors factors)
    {
        // Uses are taken against the middle section, and capacities that differ between the ends tilt the limit.
        Span<double> inverse = stackalloc double[Capacities.Count];
        var tilt = 0.0;
        for (var capacity = Capacity.Tension; capacity <= Capacity.Shear; capacity++)
        {
            var middle = member.Strength.At(capacity, 0.5, values);
            if (!(middle > 0) || member.Strength.IsTapered)
            {
                return null;
            }

            inverse[(int)capacity] = 1 / middle;
            if (!member.Strength.IsUniform && capacity != Capacity.Compression && double.IsFinite(middle))
            {
                tilt = 2 * ((member.Strength.At(capacity, 1, values) / middle) - 1);
            }
        }

        Span<double> forces = stackalloc double[4 * Size];
        Span<double> excess = stackalloc double[4];
        var best = (Position: double.NaN, Excess: 0.0);
        for (var piece = 1; piece < breaks.Length; piece++)
        {
            var (from, third) = (breaks[piece - 1], (breaks[piece] - breaks[piece - 1]) / 3);
            for (var i = 0; i < 4; i++)
            {
                values.SectionForces(member, from + (i * third), basics, factors, forces[(i * Size)..]);
            }

            foreach (var face in faces)
            {
                for (var i = 0; i < 4; i++)
                {
                    excess[i] = -1 - (tilt * (from + (i * third) - 0.5));
                }

                AddUses(face, inverse, forces, excess);
                var (step, peak) = PeakOfCubic(excess);
                best = peak > best.Excess ? (from + (step * third), peak) : best;
                best = piece > 1 && excess[0] > best.Excess ? (from, excess[0]) : best;
            }
        }

        return best.Position;
    }

    private static void AddUses(YieldFace face, ReadOnlySpan<double> inverse, ReadOnlySpan<double> forces, Span<double> uses)
    {
        foreach (var force in YieldSurface.Forces)
        {
            if (face.Sign(force) is var sign and not 0)
            {
                var factor = sign * YieldSurface.Weight(force) * inverse[(int)YieldSurface.CapacityOf(force, sign)];
                for (var i = 0; i < uses.Length; i++)
                {
                    uses[i] += factor * forces[(i * Size) + (int)force];
                }
            }
        }
    }

    /// <summary>The local maximum between 0 and 3 of the cubic with these values at 0, 1, 2 and 3; NaN if there is none.</summary>
    private static (double At, double Value) PeakOfCubic(ReadOnlySpan<double> values)
    {
        var cubic = (values[3] - (3 * values[2]) + (3 * values[1]) - values[0]) / 6;
        var square = ((values[2] - (2 * values[1]) + values[0]) / 2) - (3 * cubic);
        var linear = values[1] - values[0] - square - cubic;
        var root = Math.Sqrt((square * square) - (3 * cubic * linear));
        var at = square < 0 ? linear / (root - square) : -(square + root) / (3 * cubic);
        return (at, at is > 0 and < 3 ? values[0] + (at * (linear + (at * (square + (at * cubic))))) : double.NaN);
    }
}
