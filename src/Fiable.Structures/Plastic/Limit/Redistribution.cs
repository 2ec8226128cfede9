using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

internal enum Proof
{
    /// <summary>A field in equilibrium lies within yield everywhere.</summary>
    Carried,

    /// <summary>A mechanism dissipates less than the loads supply.</summary>
    Collapses,

    /// <summary>Rounding stood in the way of both.</summary>
    None,
}

/// <summary>
/// Decides whether a structure carries its loads, by adding the least self-stress that brings a field in equilibrium within yield
/// (the dual active-set method of Goldfarb and Idnani). Its work grows with the sections that yield, hardly with the structure.
/// </summary>
internal sealed class Redistribution(StructureValues values, bool holdsLoads)
{
    private const double Tolerance = 1e-11;
    private const int FacesAScan = 24;

    private readonly ActiveFaces<FaceLimit> active = new();
    private readonly double[] start = new double[values.Layout.BasicCount];
    private readonly double[] combined = new double[values.Layout.BasicCount];
    private readonly double[] remainder = new double[values.Layout.BasicCount];
    private readonly double[] coupling = new double[values.Layout.BasicCount + 1];
    private readonly double[] relief = new double[values.Layout.BasicCount + 1];
    private Equilibrium equilibrium = null!;
    private double factor;
    private int stepsLeft;

    /// <summary>Forces are brought this part of their capacity inside the surface, so that the search inside spans ends.</summary>
    public double Inset { get; } = InsetFor(values.Layout);

    public SectionScan Scan { get; } = new(values);

    /// <summary>The field that was last tried.</summary>
    public double[] Field { get; } = new double[values.Layout.BasicCount];

    /// <summary>The mechanism that proved collapse: its faces, and the flow on each.</summary>
    public List<(FaceLimit Face, double Flow)> Mechanism { get; } = [];

    /// <summary>A hinge inside a span is closed in on quickly in a plane, but slowly where it rests on many faces, as in space.</summary>
    public static double InsetFor(Layout layout) => layout.Structure.IsSpace && YieldSurface.YieldsInside(layout) ? 2e-7 : 1e-9;

    /// <summary>Takes in the point that the values now hold.</summary>
    public void Load(Equilibrium geometry)
    {
        equilibrium = geometry;
        Scan.Load(geometry);
        active.Clear();
    }

    public LoadFactors Factors(double loadFactor) => new(loadFactor, holdsLoads ? 1 : loadFactor);

    /// <summary>Tries a load factor, starting from the faces that the last try at this point left active.</summary>
    /// <param name="growing">A field that balances the loads that grow.</param>
    /// <param name="held">One that balances those that are held, or null.</param>
    /// <param name="loadFactor">The factor on the loads that grow.</param>
    public Proof Try(double[] growing, double[]? held, double loadFactor)
    {
        (factor, stepsLeft) = (loadFactor, 200 + (20 * start.Length));
        VectorMath.Affine(growing, factor, 0, start);
        if (held is not null)
        {
            VectorMath.AddScaled(held, 1, start);
        }

        var size = Math.Max(1e-3, Math.Sqrt(VectorMath.Dot(start, start)));
        Resettle();
        while (true)
        {
            start.CopyTo(Field, 0);
            Relieve(active.Flows, null, Field);
            var passed = Scan.Passed(Field, Factors(factor), Tolerance * size);
            if (passed.Count == 0)
            {
                // Huge flows would have cost the field its equilibrium.
                return VectorMath.Sum(active.Flows) < 1e7 * size ? Proof.Carried : Proof.None;
            }

            for (var i = 0; i < Math.Min(passed.Count, FacesAScan); i++)
            {
                if (Enter(new FaceLimit(passed[i].Place, values, equilibrium, holdsLoads), Tolerance * size) is { } proof)
                {
                    return proof;
                }
            }
        }
    }

    private double Excess(FaceLimit face) => face.Dot(start) + (factor * face.GrowingSpan) + face.HeldSpan - ((1 - Inset) * face.Capacity);

    /// <summary>Finds the flows that keep the active faces at yield under the new loads, and lets go of those that unload.</summary>
    private void Resettle()
    {
        while (active.Count > 0)
        {
            var flows = active.Flows;
            for (var k = 0; k < flows.Length; k++)
            {
                flows[k] = Excess(active[k]);
            }

            active.Forward(flows);
            active.Backward(flows);
            var count = active.Count;
            for (var k = count - 1; k >= 0; k--)
            {
                if (!(flows[k] >= 0))
                {
                    active.RemoveAt(k);
                }
            }

            if (active.Count == count)
            {
                return;
            }
        }
    }

    /// <summary>Lets a face flow until the field is back on it; null if that succeeds.</summary>
    private Proof? Enter(FaceLimit face, double tolerance)
    {
        var own = Couple(face, coupling.AsSpan(0, active.Count));
        var (excess, flow) = (Excess(face) - VectorMath.Dot(coupling.AsSpan(0, active.Count), active.Flows), 0.0);
        for (stepsLeft--; stepsLeft > 0 && (flow > 0 || excess > tolerance / 2); stepsLeft--)
        {
            var row = coupling.AsSpan(0, active.Count);
            var rates = relief.AsSpan(0, active.Count);
            active.Forward(row);
            row.CopyTo(rates);
            active.Backward(rates);
            var stiffness = Stiffness(face, own - VectorMath.Dot(row, row), rates);
            var (step, unloading) = (stiffness > 0 ? excess / stiffness : double.PositiveInfinity, -1);
            var least = stiffness > 0 ? 0 : 1e-9 * Math.Sqrt(1 + VectorMath.Dot(rates, rates));
            var flows = active.Flows;
            for (var k = 0; k < rates.Length; k++)
            {
                if (rates[k] > least && flows[k] < step * rates[k])
                {
                    (step, unloading) = (Math.Max(0, flows[k]) / rates[k], k);
                }
            }

            if (double.IsPositiveInfinity(step))
            {
                return Collapse(face, rates, least, tolerance);
            }

            VectorMath.AddScaled(rates, -step, flows);
            (excess, flow) = (excess - (step * stiffness), flow + step);
            if (unloading < 0)
            {
                active.Add(face, row, Math.Sqrt(stiffness), flow);
                return null;
            }

            active.RemoveAt(unloading);
            Couple(face, coupling.AsSpan(0, active.Count));
        }

        return stepsLeft > 0 ? null : Proof.None;
    }

    /// <summary>How much a unit of flow on a face relieves each active face, and (the result) itself.</summary>
    private double Couple(FaceLimit face, Span<double> couplings)
    {
        couplings.Clear();
        var own = 0.0;
        for (var j = 0; j < face.Coefficients.Length; j++)
        {
            if (face.Coefficients[j] is var coefficient and not 0)
            {
                var selfStress = equilibrium.SelfStress(face.FirstBasic + j);
                own += coefficient * face.Dot(selfStress);
                for (var k = 0; k < couplings.Length; k++)
                {
                    couplings[k] += coefficient * active[k].Dot(selfStress);
                }
            }
        }

        return own;
    }

    /// <summary>The resistance to flow on a face while the active ones stay at yield: zero if together they are a mechanism.</summary>
    private double Stiffness(FaceLimit face, double byDifference, Span<double> rates)
    {
        var size = 1 + VectorMath.Dot(rates, rates);
        var hasRoom = active.Count < start.Length - values.Layout.DofCount;
        if (byDifference > 1e-7 * size && hasRoom)
        {
            return byDifference;
        }

        // Nearly parallel faces cost the rates digits, which the self-stress that is left over shows and restores.
        for (var pass = 0; ; pass++)
        {
            Array.Clear(remainder);
            Relieve(rates, face, remainder);
            var stiffness = VectorMath.Dot(remainder, remainder);
            if (stiffness < 1e-22 * size || pass == 2)
            {
                return stiffness > 1e-16 * size && hasRoom ? stiffness : 0;
            }

            var correction = new double[rates.Length];
            for (var k = 0; k < correction.Length; k++)
            {
                correction[k] = active[k].Dot(remainder);
            }

            active.Forward(correction);
            active.Backward(correction);
            VectorMath.AddScaled(correction, 1, rates);
        }
    }

    /// <summary>Takes from a field the self-stress of these flows, and adds that of a unit of flow on one more face.</summary>
    private void Relieve(ReadOnlySpan<double> flows, FaceLimit? extra, double[] field)
    {
        for (var k = extra is null ? 0 : -1; k < flows.Length; k++)
        {
            var (face, flow) = k < 0 ? (extra!, -1) : (active[k], flows[k]);
            for (var j = 0; j < face.Coefficients.Length; j++)
            {
                combined[face.FirstBasic + j] += flow * face.Coefficients[j];
            }
        }

        for (var basic = 0; basic < combined.Length; basic++)
        {
            if (combined[basic] != 0)
            {
                VectorMath.AddScaled(equilibrium.SelfStress(basic), -combined[basic], field);
                combined[basic] = 0;
            }
        }
    }

    private Proof Collapse(FaceLimit last, ReadOnlySpan<double> rates, double least, double tolerance)
    {
        Mechanism.Clear();
        Mechanism.Add((last, 1));
        var (excess, total) = (Excess(last), 1.0);
        for (var k = 0; k < rates.Length; k++)
        {
            if (rates[k] < -least)
            {
                Mechanism.Add((active[k], -rates[k]));
                (excess, total) = (excess - (rates[k] * Excess(active[k])), total - rates[k]);
            }
        }

        return excess > 1e-4 * tolerance * total ? Proof.Collapses : Proof.None;
    }
}
