using Fiable.Numerics;
using Fiable.Sampling;
using Fiable.Systems;

namespace Fiable.Structures.Plastic;

/// <summary>A path that ends in collapse.</summary>
/// <param name="End">Its last branch.</param>
/// <param name="Mechanism">The hinges that move at collapse.</param>
/// <param name="Planes">The margins that must all fail: that of the mechanism alone, unless members break.</param>
/// <param name="Pf">Their first-order probability.</param>
internal sealed record CompletePath(Branch End, List<MarginPart> Mechanism, List<Hyperplane> Planes, double Pf)
{
    /// <summary>The point nearest to the origin at which all the planes fail, by Hildreth's method.</summary>
    public double[] DesignPoint()
    {
        var (point, pulls) = (new double[Planes[0].Normal.Length], new double[Planes.Count]);
        for (var sweep = 0; sweep < 300; sweep++)
        {
            foreach (var (i, plane) in Planes.Index())
            {
                var change = Math.Max(plane.Beta - VectorMath.Dot(plane.Normal, point), -pulls[i]);
                VectorMath.AddScaled(plane.Normal, change, point);
                pulls[i] += change;
            }
        }

        return point;
    }
}

/// <summary>Grows the failure tree: always from its likeliest open branch, down to collapse, until what is open no longer matters.</summary>
internal sealed class PathSearch(DamagedStructure structure, bool isDuctile, Analysis analysis)
{
    private const int MostChildren = 16;
    private const int MostExplaining = 6;
    private const double MostWork = 6e9;

    // Fractions of the likeliest path's probability.
    private const double WorthKeeping = 1e-6;
    private const double WorthFollowing = 1e-3;

    private readonly PriorityQueue<Branch, (double, int)> open = new();
    private readonly List<Branch> repeats = [];
    private readonly HashSet<string> seen = [];
    private readonly Dictionary<string, CompletePath> found = [];
    private readonly double workBefore = structure.Work;
    private List<Hyperplane> explaining = [];
    private double likeliest;
    private int queued;

    public Branch Root { get; } = new();

    /// <summary>Likeliest first, each mechanism once.</summary>
    public List<CompletePath> Paths => [.. found.Values.OrderByDescending(path => path.Pf)];

    public int Followed { get; private set; }

    /// <summary>Follows the likeliest branches to the first collapse.</summary>
    public void FindFirst(int mostBranches)
    {
        Follow(Root);
        while (found.Count == 0 && Next(mostBranches) is { } branch)
        {
            Dive(branch, mostBranches, skipsRepeats: true);
        }
    }

    /// <summary>Goes on. States reached again in another order hold no new mechanism, so they wait until only the bound is left to improve.</summary>
    public void FindAll(int mostBranches)
    {
        foreach (var skipsRepeats in new[] { isDuctile, false })
        {
            repeats.ForEach(Queue);
            repeats.Clear();
            while (Next(mostBranches) is { } branch)
            {
                Dive(branch, mostBranches, skipsRepeats);
            }
        }
    }

    /// <summary>At least the first-order probability of collapse along any path that was not followed to its end.</summary>
    public double Unfollowed()
    {
        var waiting = new Stack<Branch>(Root.Children!);
        while (waiting.TryPop(out var branch))
        {
            Explain(branch);
            branch.Children?.ForEach(waiting.Push);
        }

        return Math.Min(Root.Open(), isDuctile ? Root.OpenFromAnyState().Least : 1);
    }

    private bool MayGoOn(int mostBranches) => Followed < mostBranches && structure.Work - workBefore < MostWork && !analysis.OutOfTime;

    private Branch? Next(int mostBranches)
    {
        while (MayGoOn(mostBranches) && open.TryDequeue(out var branch, out var priority) && -priority.Item1 > WorthFollowing * likeliest)
        {
            if (branch is { Children: null, Collapses: false })
            {
                Explain(branch);
                if (branch.Weight >= -priority.Item1)
                {
                    return branch;
                }

                Queue(branch);
            }
        }

        return null;
    }

    private void Queue(Branch branch) => open.Enqueue(branch, (-branch.Weight, queued++));

    // The first way down is always finished, as a tree with no collapse in it says nothing.
    private void Dive(Branch start, int mostBranches, bool skipsRepeats)
    {
        for (var branch = start; branch is not null && (MayGoOn(mostBranches) || (found.Count == 0 && !analysis.OutOfTime));)
        {
            var key = branch.Damage!.Key;
            if (!seen.Add(key) && (skipsRepeats || branch.Path.Skip(1).Any(above => above.Damage!.Key == key)))
            {
                repeats.AddRange(skipsRepeats ? [branch] : []);
                return;
            }

            Follow(branch);
            branch = branch.Children!.Where(child => !child.Collapses && child.Weight > WorthFollowing * likeliest && !seen.Contains(child.Damage!.Key))
                .MaxBy(child => child.Weight);
        }
    }

    private void Follow(Branch branch)
    {
        Followed++;
        branch.Children = [];
        foreach (var (face, plane) in structure.Candidates(branch.Damage!).OrderBy(candidate => candidate.Plane.Beta))
        {
            if (branch.Children.Count == MostChildren || plane.Pf <= WorthKeeping * likeliest)
            {
                branch.Remainder += plane.Pf > WorthKeeping * likeliest && explaining.Count > 0 ? Branch.Both(plane, explaining[0], -1) : plane.Pf;
                continue;
            }

            var child = new Branch(branch, face, plane) { Damage = structure.After(branch.Damage!, face) };
            if (child.Damage is not null)
            {
                branch.Children.Add(child);
            }
            else if (structure.Parts(branch.Damage!, face) is var mechanism && structure.IsDriven(mechanism))
            {
                branch.Children.Add(child);
                Complete(child, mechanism);
            }
        }

        foreach (var child in branch.Children.Where(child => !child.Collapses))
        {
            Explain(child);
            Queue(child);
        }
    }

    private void Complete(Branch end, List<MarginPart> mechanism)
    {
        end.Collapses = true;
        var key = isDuctile ? Damage.KeyOf(mechanism.Select(part => part.Face)) : string.Concat(end.Path.Select(step => Damage.KeyOf([step.Face])));
        if (found.ContainsKey(key))
        {
            return;
        }

        if (isDuctile)
        {
            mechanism = structure.Polished(mechanism);
            var plane = structure.PlaneOf(mechanism) ?? end.Plane;
            found[Damage.KeyOf(mechanism.Select(part => part.Face))] = new(end, mechanism, [plane], plane.Pf);
            explaining = [.. explaining.Append(plane).DistinctBy(known => known.Beta).OrderBy(known => known.Beta).Take(MostExplaining)];
            likeliest = Math.Max(likeliest, plane.Pf);
            return;
        }

        List<Hyperplane> planes = [.. end.Path.Select(step => step.Plane)];
        var pf = end.Reach <= WorthFollowing * likeliest ? end.Reach
            : new OrthantIntegral([.. planes.Select(plane => plane.Beta)], (i, j) => i == j ? 1 : planes[i].CorrelationWith(planes[j]), 0).Value;
        (found[key], likeliest) = (new(end, mechanism, planes, pf), Math.Max(likeliest, pf));
    }

    private void Explain(Branch branch)
    {
        if (branch.Unexplained > 1e-2 * WorthFollowing * likeliest)
        {
            explaining.ForEach(branch.Explain);
        }
    }
}
