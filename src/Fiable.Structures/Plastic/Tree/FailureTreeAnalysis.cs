namespace Fiable.Structures.Plastic;

/// <summary>How a branch of a failure tree ends.</summary>
public enum BranchEnd
{
    /// <summary>It was followed further.</summary>
    Followed,

    /// <summary>The structure is a mechanism.</summary>
    Collapse,

    /// <summary>It was left, and counts in the upper bound.</summary>
    Open,
}

/// <summary>A node of a failure tree: one more section yields.</summary>
public sealed record FailureBranch
{
    internal FailureBranch()
    {
    }

    /// <summary>The section, as in "left at A" or "brace in compression".</summary>
    public string Hinge { get; internal init; } = "";

    /// <summary>The reliability index of its own margin, given the hinges above it.</summary>
    public double Beta { get; internal init; }

    /// <summary>An upper bound on the probability of the path to here.</summary>
    public double Reach { get; internal init; }

    /// <summary>How it ends.</summary>
    public BranchEnd End { get; internal init; }

    /// <summary>The branches below it, likeliest first.</summary>
    public IReadOnlyList<FailureBranch> Branches { get; internal init; } = [];
}

/// <summary>A sequence of hinges that ends in collapse.</summary>
public sealed record FailurePath
{
    internal FailurePath()
    {
    }

    /// <summary>In order of forming.</summary>
    public IReadOnlyList<string> Hinges { get; internal init; } = [];

    /// <summary>The margin of its last stage, as text.</summary>
    public string Margin { get; internal init; } = "";

    /// <summary>Its first-order probability: that of its mechanism, or where members break, that of all its stages together.</summary>
    public double Pf { get; internal init; }
}

/// <summary>What the method <see cref="FailureTree"/> found.</summary>
public sealed record FailureTreeAnalysis
{
    internal FailureTreeAnalysis()
    {
    }

    /// <summary>The likeliest first hinges, with the branches that lead to <see cref="Paths"/> and the likeliest beside them.</summary>
    public IReadOnlyList<FailureBranch> Branches { get; internal init; } = [];

    /// <summary>The likeliest paths to collapse, each mechanism once.</summary>
    public IReadOnlyList<FailurePath> Paths { get; internal init; } = [];

    /// <summary>The states of damage that were analysed.</summary>
    public int States { get; internal init; }

    /// <summary>The failure tree of a result; null if another method gave it.</summary>
    public static FailureTreeAnalysis? Of(Result result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return result.Detail<FailureTreeAnalysis>();
    }

    internal static FailureTreeAnalysis Of(Forest forest)
    {
        const int MostPaths = 20, MostBeside = 3;
        var paths = forest.Paths.Take(MostPaths).ToList();
        var onPaths = paths.SelectMany(path => path.End.Path).ToHashSet();
        return new()
        {
            Branches = Below(forest.Main.Root),
            Paths = paths.ConvertAll(path => new FailurePath
            {
                Hinges = [.. path.End.Path.Reverse().Select(step => step.Face.Place)],
                Margin = forest.Structure.Margin(path.Mechanism).ToString(),
                Pf = path.Pf,
            }),
            States = forest.States,
        };

        List<FailureBranch> Below(Branch branch) =>
        [
            .. branch.Children!.OrderByDescending(child => child.Reach).Where((child, rank) => rank < MostBeside || onPaths.Contains(child))
                .Select(child => new FailureBranch
                {
                    Hinge = child.Face.Place,
                    Beta = child.Plane.Beta,
                    Reach = child.Reach,
                    End = child.Collapses ? BranchEnd.Collapse : child.Children is null ? BranchEnd.Open : BranchEnd.Followed,
                    Branches = onPaths.Contains(child) && !child.Collapses ? Below(child) : [],
                }),
        ];
    }
}
