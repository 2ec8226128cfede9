using Fiable.Methods;
using Fiable.Sampling;

namespace Fiable.Structures.Plastic;

/// <summary>The failure trees of a structure: one for each group of collapses that needs the loads linearised in its own way.</summary>
/// <remarks>
/// With normal loads there is one. A skewed wind that is linearised where gravity governs would hide every sway mechanism.
/// </remarks>
internal sealed class Forest
{
    private const int MostTrees = 6;
    private const int MostStarts = 12;
    private const int MostRounds = 8;
    private const double Similar = 0.25;

    private readonly Analysis analysis;
    private readonly Layout layout;
    private readonly LoadPatterns patterns;
    private readonly Scout scout;
    private readonly List<(PathSearch Search, LinearMargins Linear, double Pf)> trees = [];

    public Forest(Analysis analysis, SelfStresses stresses)
    {
        (this.analysis, layout, patterns) = (analysis, stresses.Values.Layout, new LoadPatterns(stresses));
        scout = new Scout(analysis.Problem, stresses.Values);
        Structure = new DamagedStructure(stresses, patterns) { Linear = LinearAt(new double[analysis.Problem.Dimension]) };
    }

    public DamagedStructure Structure { get; }

    /// <summary>The tree of the likeliest collapse.</summary>
    public PathSearch Main => trees[0].Search;

    public int States => trees.Sum(tree => tree.Search.States.Count);

    /// <summary>Of all trees, likeliest first, each once.</summary>
    public List<CompletePath> Paths { get; private set; } = [];

    /// <exception cref="AnalysisException">No path ends in collapse.</exception>
    public void Grow()
    {
        var dimension = analysis.Problem.Dimension;
        var hints = (analysis.Problem.LimitStates[0].Knowledge as IOffersModes)?.FindDesignPoints(analysis) ?? [];
        var heavyLoads = Structure.Linear.LoadAxes.Select(axis => Enumerable.Range(0, dimension).Select(i => i == axis ? 4.0 : 0).ToArray())
            .ToList();
        var tries = 0;
        foreach (var start in hints.DefaultIfEmpty(new double[dimension]).Concat(heavyLoads))
        {
            if (trees.Count < MostTrees && tries < MostStarts && LinearAt(start) is var linear && IsNew(linear))
            {
                tries++;
                Plant(start, linear);
            }
        }

        if (trees.Count == 0)
        {
            throw new AnalysisException("No path to collapse was found. Use the method 'auto'.");
        }

        trees.Sort((first, second) => second.Pf.CompareTo(first.Pf));
        var least = 1e-3 * trees[0].Pf;
        trees.RemoveAll(tree => tree.Pf < least);
        foreach (var (search, linear, _) in trees)
        {
            Structure.Linear = linear;
            search.FindAll(hints, 1.0 / trees.Count);
        }

        Paths = [.. trees.SelectMany(tree => tree.Search.Paths).OrderByDescending(path => path.Pf).DistinctBy(Main.KeyOf)];
    }

    /// <summary>At least the first-order probability of the collapses that these paths leave out.</summary>
    /// <param name="counted">The first of <see cref="Paths"/>.</param>
    /// <param name="enough">A figure so small that it is not worth improving.</param>
    public double Unexplained(List<CompletePath> counted, double enough) => trees.Sum(tree =>
    {
        Structure.Linear = tree.Linear;
        var (own, keys) = (tree.Search.Paths, counted.Select(Main.KeyOf).ToHashSet());
        var open = tree.Search.Unfollowed() + own.Where(path => !keys.Contains(Main.KeyOf(path)))
            .Sum(path => layout.IsDuctile ? Branch.Both(path.Planes[0], own[0].Planes[0], -1) : path.Pf);
        return !layout.IsDuctile || open <= enough ? open : Math.Min(open, UnsafeStates.Probability(
            Structure, tree.Search.States,
                [.. counted.Select(path => Structure.PlaneOf(path.Mechanism)!).Where(plane => plane is not null)], analysis.NextStream()));
    });

    private LinearMargins LinearAt(double[] point) => new(analysis.Problem, layout, patterns, point);

    private bool IsNew(LinearMargins linear) => !trees.Exists(tree => tree.Linear.HasLoadsLike(linear, Similar));

    // A first way down shows where failure is likely. Capacities and loads are linearised there, until that settles.
    private void Plant(double[] point, LinearMargins linear)
    {
        for (var round = 0; IsNew(linear) && !analysis.OutOfTime; round++)
        {
            Structure.Linear = linear;
            var search = new PathSearch(Structure, scout, analysis);
            if (search.FindFirst(point) is not { } first)
            {
                return;
            }

            // A heavy tail linearised at its median points much too far out, so each move is kept short.
            var move = first.DesignPoint.Plus(-1, point);
            point = point.Plus(Math.Min(1, 4 / move.Length()), move);
            linear = LinearAt(point);
            if (move.Length() < 0.05 || round == MostRounds || linear.IsLike(Structure.Linear))
            {
                trees.Add((search, Structure.Linear, first.Pf));
                return;
            }
        }
    }
}
