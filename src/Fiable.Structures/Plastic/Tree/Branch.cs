using Fiable.Systems;

namespace Fiable.Structures.Plastic;

/// <summary>A node of the failure tree: one more section yields, after those of the branches above.</summary>
internal sealed class Branch
{
    /// <summary>The intact structure.</summary>
    public Branch() => Damage = new([], []);

    public Branch(Branch parent, HingeFace face, Hyperplane plane)
    {
        (Parent, Face, Plane) = (parent, face, plane);

        // The chance that all the margins of a path fail is at most that of any two of them. These pairs are the most telling.
        Hyperplane[] above = [.. parent.Path.Select(step => step.Plane)];
        var telling = above.Length <= 3 ? above : [above[0], above.MaxBy(other => other.Beta)!, above.MinBy(plane.CorrelationWith)!];
        Reach = telling.Aggregate(Math.Min(parent.Reach, plane.Pf), (least, other) => Math.Min(least, Both(plane, other, 1)));
        Unexplained = plane.Pf;
    }

    public Branch? Parent { get; }

    public HingeFace Face { get; } = null!;

    /// <summary>Where its own margin fails.</summary>
    public Hyperplane Plane { get; } = null!;

    /// <summary>At least the probability of the path to here.</summary>
    public double Reach { get; } = 1;

    /// <summary>At least the probability that its own margin fails while no known mechanism does.</summary>
    public double Unexplained { get; private set; } = 1;

    /// <summary>At least the probability of a collapse along this path that no known mechanism explains.</summary>
    public double Weight => Math.Min(Reach, Unexplained);

    /// <summary>The state that it leads to; null until that is worked out, and at collapse.</summary>
    public Damage? Damage { get; set; }

    public bool Collapses { get; set; }

    /// <summary>Null until it is followed.</summary>
    public List<Branch>? Children { get; set; }

    /// <summary>The probability of the children that are too unlikely to keep.</summary>
    public double Remainder { get; set; }

    /// <summary>The sum of the probabilities that each face yields next, which is least for the states nearest to collapse.</summary>
    public double Exposure { get; set; }

    /// <summary>From here up to the first hinge.</summary>
    public IEnumerable<Branch> Path
    {
        get
        {
            for (var branch = this; branch.Parent is not null; branch = branch.Parent)
            {
                yield return branch;
            }
        }
    }

    /// <summary>The probability that the first margin fails, and the second does (1) or does not (−1).</summary>
    public static double Both(Hyperplane first, Hyperplane second, int sense) =>
        Bivariate.Exceed(first.Beta, sense * second.Beta, sense * first.CorrelationWith(second));

    public void Explain(Hyperplane mechanism) => Unexplained = Math.Min(Unexplained, Both(Plane, mechanism, -1));

    /// <summary>At least the probability of a collapse through here that is not yet found.</summary>
    public double Open() => Collapses ? 0 : Math.Min(Weight, Children is null ? 1 : Remainder + Children.Sum(child => child.Open()));
}
