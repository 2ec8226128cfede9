using Fiable.Formulas;
using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>How the faces that are yielding must flow, to stay on yield, when one more flows by a unit.</summary>
/// <param name="Flows">The flow of each of them.</param>
/// <param name="Coupling">The new row of their Cholesky factor.</param>
/// <param name="Resistance">
/// How much that unit relieves the new face: zero in a mechanism, and negative if softening makes it run away.
/// </param>
/// <param name="Size">The largest flow, times its face's scale.</param>
internal sealed record FlowPattern(double[] Flows, double[] Coupling, double Resistance, double Size);

/// <summary>The faces that are yielding, and the rates of flow that keep each on its yield surface.</summary>
internal sealed class YieldingFaces(SelfStresses stresses)
{
    // A pattern with so little of its parts' energy is a mechanism to within about 1e-6 of the load. Travelling hinges only approach one.
    private const double FreeBelow = 1e-13;
    private const double DoubtfulBelow = 1e-9;
    private const int MostRefinements = 2;
    private const double Negligible = 1e-7;

    private readonly ActiveFaces<HingeFace> faces = new();
    private readonly double[] forces = new double[stresses.Values.Layout.BasicCount];

    public int Count => faces.Count;

    /// <summary>The rate of flow of each.</summary>
    public Span<double> Rates => faces.Flows;

    public IEnumerable<HingeFace> All => Enumerable.Range(0, Count).Select(index => faces[index]);

    public HingeFace this[int index] => faces[index];

    public FlowPattern PatternOf(HingeFace face)
    {
        var coupling = new double[Count];
        for (var i = 0; i < Count; i++)
        {
            coupling[i] = Relief(faces[i], face);
        }

        faces.Forward(coupling);
        var flows = Array.ConvertAll(coupling, entry => -entry);
        faces.Backward(flows);

        // Whether it is a mechanism is judged by the forces that the pattern causes, which have no cancellation to hide behind.
        var (energy, size) = EnergyOf(face, flows);
        for (var round = 0; round < MostRefinements && energy > FreeBelow * size * size && energy < DoubtfulBelow * size * size; round++)
        {
            Refine(face, flows);
            (energy, size) = EnergyOf(face, flows);
        }

        var (hardening, least) = (face.Site.Law.Slope, FreeBelow * size * size);
        for (var i = 0; i < Count; i++)
        {
            var law = faces[i].Site.Law;
            hardening += law.Slope == 0 ? 0 : law.Slope * flows[i] * (FlowOf(law, face, flows) + (law == face.Site.Law ? 1 : 0));
        }

        var resistance = energy <= least ? hardening
            : Math.Max(Relief(face, face) - VectorMath.Dot(coupling, coupling), (energy / 8) + hardening);
        return new(flows, coupling, Math.Abs(resistance) <= least ? 0 : resistance, size);
    }

    /// <summary>Whether a face's flow in a pattern is positive (1), negative (−1) or rounding error (0).</summary>
    public int Sense(FlowPattern pattern, int index) =>
        Math.Abs(pattern.Flows[index]) * faces[index].Scale > Negligible * pattern.Size ? Math.Sign(pattern.Flows[index]) : 0;

    /// <summary>The faces that flow in a pattern, the new one first.</summary>
    public List<MarginPart> Parts(HingeFace face, FlowPattern pattern, Func<HingeFace, Formula> strength) =>
    [
        new(face, 1, strength(face)),
        .. Enumerable.Range(0, Count).Where(i => Sense(pattern, i) != 0)
            .Select(i => new MarginPart(faces[i], pattern.Flows[i], strength(faces[i]))),
    ];

    /// <summary>Replaces how far each face is overrun with the flows, of either sign, that bring all back to yield.</summary>
    public void FlowsFor(Span<double> overruns)
    {
        faces.Forward(overruns);
        faces.Backward(overruns);
    }

    public void Add(HingeFace face, FlowPattern pattern)
    {
        faces.Add(face, pattern.Coupling, Math.Sqrt(pattern.Resistance), 0);
        face.IsActive = true;
    }

    public void RemoveAt(int index)
    {
        faces[index].IsActive = false;
        faces.RemoveAt(index);
    }

    /// <summary>Removes the faces of a hinge whose law has changed. They come back if they still yield.</summary>
    public void Remove(YieldLaw law)
    {
        for (var i = Count - 1; i >= 0; i--)
        {
            if (faces[i].Site.Law == law)
            {
                RemoveAt(i);
            }
        }
    }

    /// <summary>Works out <see cref="Rates"/>, unloading each face that would have to flow backward.</summary>
    /// <param name="push">How fast a face would be overrun if nothing flowed.</param>
    public void Solve(Func<HingeFace, double> push)
    {
        while (true)
        {
            var rates = Rates;
            for (var i = 0; i < Count; i++)
            {
                rates[i] = push(faces[i]);
            }

            FlowsFor(rates);
            var (worst, least) = (-1, 0.0);
            for (var i = 0; i < Count; i++)
            {
                (worst, least) = rates[i] * faces[i].Scale < least ? (i, rates[i] * faces[i].Scale) : (worst, least);
            }

            if (worst < 0)
            {
                return;
            }

            RemoveAt(worst);
        }
    }

    // How much a unit of flow on one face lowers the utilisation on another, or raises its strength.
    private static double Relief(HingeFace face, HingeFace flowing) =>
        (face.Site.Law == flowing.Site.Law ? face.Site.Law.Slope : 0) - face.Utilisation(flowing.SelfStress, default);

    private (double Energy, double Size) EnergyOf(HingeFace entering, double[] flows)
    {
        entering.SelfStress.CopyTo(forces, 0);
        var size = entering.Scale;
        for (var i = 0; i < Count; i++)
        {
            VectorMath.AddScaled(faces[i].SelfStress, flows[i], forces);
            size = Math.Max(size, Math.Abs(flows[i]) * faces[i].Scale);
        }

        return (stresses.Energy(forces), size);
    }

    // Faces that are nearly alike cost the factor digits. What the last forces leave on each face corrects the flows.
    private void Refine(HingeFace entering, double[] flows)
    {
        double[] left =
            [.. All.Select(face => face.Utilisation(forces, default) - (face.Site.Law.Slope * FlowOf(face.Site.Law, entering, flows)))];
        FlowsFor(left);
        VectorMath.AddScaled(left, 1, flows);
    }

    private double FlowOf(YieldLaw law, HingeFace entering, double[] flows)
    {
        var together = entering.Site.Law == law ? 1.0 : 0;
        for (var i = 0; i < Count; i++)
        {
            together += faces[i].Site.Law == law ? flows[i] : 0;
        }

        return together;
    }
}
