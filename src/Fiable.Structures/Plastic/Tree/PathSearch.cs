using Fiable.Methods;
using Fiable.Sampling;
using Fiable.Systems;

namespace Fiable.Structures.Plastic;

/// <summary>Grows the failure tree from its likeliest open branch, until what is open no longer matters or the work is spent.</summary>
/// <remarks>
/// On its own that would stay near the root of a large frame, so whole paths that a <see cref="Scout"/> finds are grafted on.
/// </remarks>
internal sealed class PathSearch(DamagedStructure structure, Scout scout, Analysis analysis)
{
    private const int MostStates = 1500;
    private const int MostScouted = 400;
    private const int MostChildren = 12;
    private const int MostExplaining = 4;
    private const double MostWork = 4e9;

    // Fractions of the likeliest path's probability.
    private const double WorthKeeping = 1e-6;
    private const double WorthFollowing = 1e-3;

    private readonly bool isDuctile = structure.IsDuctile;
    private readonly PriorityQueue<Branch, (double Less, int Order)> open = new();
    private readonly Dictionary<string, CompletePath> found = [];
    private List<Hyperplane> explaining = [];
    private CompletePath? likeliest;
    private double workBefore = structure.Work;
    private double share = 1;
    private int queued;

    public Branch Root { get; } = new();

    /// <summary>The branches that were followed.</summary>
    public List<Branch> States { get; } = [];

    /// <summary>Likeliest first, each mechanism once.</summary>
    public List<CompletePath> Paths => [.. found.Values.Distinct().OrderByDescending(path => path.Pf)];

    private double Level => likeliest?.Pf ?? 0;

    private bool MayGoOn => States.Count < share * MostStates && structure.Work - workBefore < share * MostWork && !analysis.OutOfTime;

    /// <summary>The likeliest of the paths that this point, or the likeliest first hinges, lead to; null if there is none.</summary>
    public CompletePath? FindFirst(double[] point)
    {
        Follow(Root);
        foreach (var start in Root.Children!.Take(2).Select(child => CompletePath.Nearest([child.Plane])).Prepend(point).ToList())
        {
            ScoutFrom(start);
        }

        return likeliest;
    }

    /// <param name="hints">Points at which collapse is known to be likely, likeliest first.</param>
    /// <param name="part">Its part of the work that is allowed.</param>
    public void FindAll(IEnumerable<double[]> hints, double part)
    {
        (share, workBefore) = (part, structure.Work);
        hints.ToList().ForEach(ScoutFrom);

        // Samples around the known paths meet their neighbours about as often as those matter, and wider ones meet strangers.
        var random = analysis.NextStream();
        for (var (tries, idle) = (0, 0); tries < MostScouted && idle < 60 && States.Count < 0.7 * share * MostStates && MayGoOn; tries++)
        {
            var (known, before) = (Paths, States.Count);
            var around = known[(int)(known.Count * Math.Pow(random.NextUniform(), 3))];
            ScoutFrom(around.DesignPoint.Plus(1 + (tries % 3), random.NextNormals(structure.Linear.Dimension)));
            idle = States.Count > before ? 0 : idle + 1;
        }

        while (Next() is { } branch)
        {
            var key = branch.Damage!.Key;
            if (!branch.Path.Skip(1).Any(above => above.Damage!.Key == key))
            {
                Follow(branch);
                if (States.Count % 16 == 0)
                {
                    ScoutFrom(CompletePath.Nearest([.. branch.Path.Select(step => step.Plane)]));
                }
            }
        }
    }

    /// <summary>At least the first-order probability of collapse along any path that was not followed to its end.</summary>
    public double Unfollowed()
    {
        States.SelectMany(branch => branch.Children!).ToList().ForEach(Explain);
        return Root.Open();
    }

    /// <summary>The same for paths that stand for the same collapse.</summary>
    public string KeyOf(CompletePath path) => KeyOf(path.End, path.Mechanism);

    private Branch? Next()
    {
        while (MayGoOn && open.TryDequeue(out var branch, out var priority) && -priority.Less > WorthFollowing * Level)
        {
            if (branch.Children is null)
            {
                Explain(branch);
                if (branch.Weight >= -priority.Less)
                {
                    return branch;
                }

                Queue(branch);
            }
        }

        return null;
    }

    private void Queue(Branch branch) => open.Enqueue(branch, (-branch.Weight, queued++));

    // From a point to its path, and on to the design point of that, while this finds something new.
    private void ScoutFrom(double[] point)
    {
        for (var round = 0; round < 6 && point.Length() < Coordinates.Reach && (MayGoOn || likeliest is null); round++)
        {
            var faces = scout.PathAt(point, analysis.Cancellation).ConvertAll(structure.Own);
            if (faces.Count == 0 || !IsWanted(faces) || Graft(faces) is not { } path)
            {
                return;
            }

            point = path.DesignPoint;
        }
    }

    private bool IsWanted(List<HingeFace> faces)
    {
        if (!isDuctile)
        {
            return !found.ContainsKey(KeyOf(faces));
        }

        var mechanism = structure.Parts(new Damage([.. faces[..^1]], []), faces[^1]);
        return !found.ContainsKey(KeyOf(mechanism.Select(part => part.Face))) && structure.PlaneOf(mechanism)?.Pf >= WorthFollowing * Level;
    }

    private CompletePath? Graft(List<HingeFace> faces)
    {
        var branch = Root;
        foreach (var face in faces)
        {
            if (branch.Children is null)
            {
                Follow(branch);
            }

            var child = branch.Children!.Find(known => known.Face == face
                    || (known.Face.Face == face.Face && face.Site.Position is > 0 and < 1
                    && DamagedStructure.IsInside(known.Face, face.Site.Member, face.Face)))
                ?? Grow(branch, face, structure.PlaneOf(branch.Damage!, face));
            if (child is null or { Collapses: true })
            {
                return child is null ? null : Complete(child, structure.Parts(branch.Damage!, child.Face));
            }

            branch = child;
        }

        return null;
    }

    private void Follow(Branch branch)
    {
        States.Add(branch);
        branch.Children = [];
        foreach (var (face, plane) in structure.Candidates(branch.Damage!).OrderBy(candidate => candidate.Plane.Beta))
        {
            branch.Exposure += plane.Pf;
            if (branch.Children.Count < MostChildren && plane.Pf > WorthKeeping * Level)
            {
                Grow(branch, face, plane);
            }
            else
            {
                branch.Remainder += plane.Pf;
            }
        }
    }

    private Branch? Grow(Branch parent, HingeFace face, Hyperplane plane)
    {
        var child = new Branch(parent, face, plane) { Damage = structure.After(parent.Damage!, face) };
        if (child.Damage is not null)
        {
            Queue(child);
        }
        else if (structure.Parts(parent.Damage!, face) is var mechanism && structure.IsDriven(mechanism))
        {
            child.Collapses = true;
            Complete(child, mechanism);
        }
        else
        {
            return null;
        }

        parent.Children!.Add(child);
        return child;
    }

    private CompletePath Complete(Branch end, List<MarginPart> mechanism)
    {
        var key = KeyOf(end, mechanism);
        if (found.GetValueOrDefault(key) is { } known)
        {
            return known;
        }

        CompletePath path;
        if (isDuctile)
        {
            mechanism = structure.Polished(mechanism);
            var (plane, polished) = (structure.PlaneOf(mechanism) ?? end.Plane, KeyOf(mechanism.Select(part => part.Face)));
            path = found[polished] = found.GetValueOrDefault(polished) ?? new(end, mechanism, [plane], plane.Pf);
            explaining = [.. explaining.Append(plane).DistinctBy(other => other.Beta).OrderBy(other => other.Beta).Take(MostExplaining)];
        }
        else
        {
            List<Hyperplane> planes = [.. end.Path.Select(step => step.Plane)];
            path = new(end, mechanism, planes, end.Reach <= WorthFollowing * Level ? end.Reach
                : new OrthantIntegral([.. planes.Select(plane => plane.Beta)], (i, j) =>
                    i == j ? 1 : planes[i].CorrelationWith(planes[j]), 0).Value);
        }

        likeliest = path.Pf > Level ? path : likeliest;
        return found[key] = path;
    }

    private string KeyOf(Branch end, List<MarginPart> mechanism) =>
        KeyOf(isDuctile ? mechanism.Select(part => part.Face) : end.Path.Reverse().Select(step => step.Face));

    // The order of the hinges matters only where they break.
    private string KeyOf(IEnumerable<HingeFace> faces) =>
        isDuctile ? Damage.KeyOf(faces) : string.Concat(faces.Select(face => Damage.KeyOf([face])));

    private void Explain(Branch branch)
    {
        if (branch.Weight > 0.1 * WorthFollowing * Level)
        {
            explaining.ForEach(branch.Explain);
        }
    }
}
