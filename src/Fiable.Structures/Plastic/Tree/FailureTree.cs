using System.Globalization;
using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Sampling;
using Fiable.Structures.Elastic;

namespace Fiable.Structures.Plastic;

/// <summary>
/// The method "failure-tree": a branch-and-bound search of the sequences in which a structure's sections yield. Its pf is the lower
/// bound, from the paths that end in collapse; the upper bound adds those left open. See <see cref="FailureTreeAnalysis.Of(Result)"/>.
/// </summary>
public sealed record FailureTree : Method
{
    private const int MostSampledPaths = 300;
    private const double CloseBounds = 2;

    /// <inheritdoc/>
    public override string Name => "failure-tree";

    internal override Result Run(Analysis analysis)
    {
        var problem = analysis.Problem;
        var layout = LayoutOf(problem);
        var stresses = new SelfStresses(new ElasticSolver(StructureValues.At(layout, formulas =>
            new FormulaProgram(formulas, problem.VariableNames).Evaluate(problem.Transform.ToPhysical(new double[problem.Dimension])))));
        if (!stresses.Refresh())
        {
            throw new AnalysisException("A dimension or modulus of the structure is not positive at the medians.");
        }

        if (!layout.IsDuctile && layout.Quantities.IsRandom(Parts.Stiffness))
        {
            analysis.Warn("The failure paths take the stiffness at its median, so the upper bound leaves its scatter out.");
        }

        var forest = new Forest(analysis, stresses);
        if (forest.Structure.Ends.Exists(site => site.Faces.Any(forest.Structure.Linear.ChangesShape)))
        {
            throw Refusal("capacities that keep their ratios within each section");
        }

        forest.Grow();
        var paths = forest.Paths;
        List<CompletePath> counted = [.. paths.Take(MostSampledPaths).Where(path => path.Pf >= 1e-6 * paths[0].Pf)];
        var result = Probability(analysis, forest.Structure, counted, layout.IsDuctile);
        var open = forest.Unexplained(counted, 0.01 * result.Pf);
        var bounds = new Interval(result.Interval!.Value.Low, Math.Min(1, result.Interval.Value.High + open));
        var isClose = bounds.High <= CloseBounds * result.Pf;
        if (!isClose)
        {
            analysis.Warn(
                "The bounds are far apart, and pf counts only the paths that were found, so it may be too low. "
                + "The method 'auto' checks for the rest.");
        }

        analysis.Count(forest.States);
        return (result with
        {
            Status = isClose && result.Status == Status.Converged ? Status.Approximate : Status.Incomplete,
            Interval = null,
            Cov = null,
            Bounds = bounds,
            Explanation = string.Create(
                CultureInfo.InvariantCulture,
                $"States of damage: {forest.States}. Paths to collapse: {paths.Count}. pf is theirs; the upper bound adds open ones."),
        }).WithDetail(FailureTreeAnalysis.Of(forest));
    }

    private static Layout LayoutOf(Problem problem)
    {
        var sources = problem.LimitStates is [{ Name: "collapse" } only] ? Formula.SourcesIn(only.Formula) : [];
        var layout = sources.OfType<CollapseSource>().Select(source => source.Layout)
            .Concat(sources.OfType<HingeSource>().Select(source => source.Layout))
            .FirstOrDefault() ?? throw Refusal("a structure whose collapse is the only limit state");
        return layout.Quantities.IsRandom(Parts.Geometry) ? throw Refusal("fixed coordinates")
            : layout.Members.Any(member =>
                (member.Member.Section.Hardening ?? 0).Constant != 0 || member.Member.Section.Ductility is not null)
                ? throw Refusal("members that are perfectly plastic or brittle, with no 'hardening' or 'ductility'")
            : layout;
    }

    private static AnalysisException Refusal(string need) => new($"A failure tree needs {need}. Use the method 'auto'.");

    // The union of the paths is sampled with the true distributions, so the lower bound owes nothing to the linearisation.
    private Result Probability(Analysis analysis, DamagedStructure structure, List<CompletePath> paths, bool isDuctile)
    {
        Formula Both(Formula first, Formula second) => Formula.Apply(Operation.Max, first, second);
        var stages = new Dictionary<Branch, Formula>();
        Formula Stage(Branch step) => stages.TryGetValue(step, out var known) ? known
            : stages[step] = structure.Margin(structure.Parts(step.Parent!.Damage!, step.Face)).Formula;

        var union = paths.Select(path => isDuctile ? structure.Margin(path.Mechanism).Formula : path.End.Path.Select(Stage).Aggregate(Both))
            .Aggregate((first, second) => Formula.Apply(Operation.Min, first, second));

        // Where members break, a path whose margins all fail may still be overtaken by another that holds. The structure itself decides.
        var problem =
            analysis.Problem.Sibling(new LimitState("collapse", isDuctile ? union : Both(union, analysis.Problem.LimitStates[0].Formula)));
        var part = analysis.For(problem);
        List<DesignPoint> points =
            [.. paths.Select(path => DesignPoint.At(path.DesignPoint) is { } point ? point with { IsCorner = !isDuctile } : null)
            .OfType<DesignPoint>()];
        var tally = MixtureSampler.Run(part, DesignMixture.Around(part, points.Count == paths.Count ? points : []), fewest: 2000);
        var result = tally.ToResult(part, Name, tally.Meets(analysis.Options.TargetCov));
        return isDuctile ? Findings.Locate(part, result, []) : result;
    }
}
