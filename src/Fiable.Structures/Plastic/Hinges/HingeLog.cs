using Fiable.Formulas;

namespace Fiable.Structures.Plastic;

/// <summary>Keeps the story of a <see cref="HingeAnalysis"/>: each hinge with its margin, and the displacements on the way.</summary>
internal sealed class HingeLog(SelfStresses stresses)
{
    private readonly LoadPatterns patterns = new(stresses);
    private readonly double[] deformations = new double[stresses.Values.Layout.BasicCount];
    private readonly List<PlasticHinge?> hinges = [];
    private readonly Dictionary<YieldLaw, (int Index, double FlowBefore)> open = [];
    private readonly List<(double[] Displacements, double LoadFactor)> corners = [(new double[stresses.Values.Layout.DofCount], 0)];
    private double[] mechanism = [];
    private bool hasMoved;

    /// <summary>Follows the structure at one point to its collapse.</summary>
    /// <exception cref="AnalysisException">The structure has no stiffness, or the analysis does not end.</exception>
    public static CollapseSequence Follow(SelfStresses stresses, CancellationToken cancellation = default)
    {
        var layout = stresses.Values.Layout;
        var log = new HingeLog(stresses);
        var analysis = new HingeAnalysis(stresses, log, cancellation);
        var factor = analysis.Run(layout.HasHeldLoads);
        if (double.IsNaN(factor))
        {
            throw new AnalysisException(
                "The hinge-by-hinge analysis did not end. Do the members' stiffnesses differ by many orders of magnitude?");
        }

        var last = log.corners[^1].Displacements;
        var dof = Enumerable.Range(0, layout.DofCount).OrderBy(dof => layout.PlaceOf(dof).Direction.IsRotation() || last[dof] == 0)
            .ThenByDescending(dof => (float)Math.Abs(last[dof])).ThenBy(layout.PlaceOf).FirstOrDefault(-1);
        var (node, direction) = dof < 0 ? default : layout.PlaceOf(dof);
        return new CollapseSequence
        {
            LoadFactor = factor,
            Hinges = [.. log.hinges.OfType<PlasticHinge>()],
            Curve = [.. log.corners.Select(corner => new CurvePoint(dof < 0 ? 0 : corner.Displacements[dof], corner.LoadFactor))],
            CurveNode = layout.Structure.Nodes[node].Name,
            CurveDirection = direction,
            Basics = analysis.Path.Forces,
            Factors = analysis.Path.Factors,
            Mechanism = log.mechanism,
        };
    }

    public void Advancing(HingeAnalysis analysis, double step)
    {
        var path = analysis.Path;
        if (step <= 1e-11 * path.Factors.Growing)
        {
            return;
        }

        // With no strength left, a section flips between its faces without ever carrying anything again.
        foreach (var law in open.Keys.Where(law => law.Strength > 2 * HingeFace.LeastStrength)
            .Except(analysis.Yielding.All.Select(face => face.Site.Law)).ToList())
        {
            open.Remove(law, out var entry);
            hinges[entry.Index] = law.Flow > entry.FlowBefore ? hinges[entry.Index]! with { UnloadsAt = path.Factors.Growing } : null;
        }

        for (var i = 0; i < analysis.Yielding.Count; i++)
        {
            Deform(analysis.Yielding[i], step * analysis.Yielding.Rates[i], deformations);
        }

        hasMoved = true;
    }

    public void Paused(HingeAnalysis analysis)
    {
        if (hasMoved)
        {
            stresses.Solver.Solve(analysis.Path.Factors, deformations);
            corners.Add(([.. stresses.Solver.Displacements], analysis.Path.Factors.Growing));
            hasMoved = false;
        }
    }

    public void Yielded(HingeAnalysis analysis, HingeFace face, FlowPattern pattern)
    {
        var site = face.Site;
        if (open.TryGetValue(site.Law, out var entry))
        {
            var known = hinges[entry.Index]!;
            hinges[entry.Index] = known with { FinalPosition = site.Position == (known.Position ?? site.Position) ? null : site.Position };
            return;
        }

        Paused(analysis);
        var margin = Margin(analysis, face, pattern);
        open[site.Law] = (hinges.Count, site.Law.Flow);
        hinges.Add(new PlasticHinge
        {
            Member = site.Member.Name,
            Place = face.Place,
            Node = site.Node,
            Position = site.IsWholeBar ? null : site.Position,
            Force = face.Leading,
            Sign = face.Face.Sign(face.Leading),
            LoadFactor = analysis.Path.Factors.Growing,
            Margin = margin.ToString(),
            MarginFormula = margin.Formula,
            CurveIndex = corners.Count - 1,
        });
    }

    public void Spent(HingeAnalysis analysis, YieldLaw law)
    {
        Paused(analysis);
        Change(law, hinge => hinge with { BreaksAt = analysis.Path.Factors.Growing });

        // It has now done something, even if it never flows.
        open[law] = (open[law].Index, double.NegativeInfinity);
    }

    public void Collapsed(HingeAnalysis analysis, IEnumerable<(HingeFace Face, double Flow)> flows)
    {
        Paused(analysis);
        var movement = new double[deformations.Length];
        foreach (var part in flows)
        {
            Deform(part.Face, part.Flow, movement);
            Change(part.Face.Site.Law, hinge => hinge with { InMechanism = true });
        }

        stresses.Solver.Solve(default, movement);
        mechanism = [.. stresses.Solver.Displacements];
    }

    private static void Deform(HingeFace face, double flow, double[] deformations)
    {
        for (var k = 0; k < face.Row.Length; k++)
        {
            deformations[face.Site.Member.FirstBasic + k] += flow * face.Row[k];
        }
    }

    private static Formula StrengthOf(HingeFace face) => face.Site.Law is not { IsSpent: true } law ? 1
        : law.Strength - law.Excess is var left && left > 2 * HingeFace.LeastStrength ? left : 0;

    private void Change(YieldLaw law, Func<PlasticHinge, PlasticHinge> change)
    {
        if (open.TryGetValue(law, out var entry))
        {
            hinges[entry.Index] = change(hinges[entry.Index]!);
        }
    }

    // Hinges that have unloaded keep their deformation. Its effect is what the margin lacks of being zero, at the loads of this moment.
    private StageMargin Margin(HingeAnalysis analysis, HingeFace face, FlowPattern pattern)
    {
        var (parts, factors) = (analysis.Yielding.Parts(face, pattern, StrengthOf), analysis.Path.Factors);
        var elastic = stresses.Elastic(factors);
        var locked = parts.Sum(part =>
            part.Flow * (part.Strength.Constant!.Value + part.Face.Site.Law.Excess - part.Face.Utilisation(elastic, factors)));
        return new StageMargin(parts, patterns, locked);
    }
}
