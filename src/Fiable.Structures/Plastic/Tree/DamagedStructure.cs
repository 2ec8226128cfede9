using Fiable.Numerics;
using Fiable.Systems;

namespace Fiable.Structures.Plastic;

/// <summary>A state of damage: the faces that are yielding, and the sections that have broken.</summary>
internal sealed record Damage(HingeFace[] Yielding, HingeSite[] Broken)
{
    /// <summary>The same for the same damage, in whatever order it came about.</summary>
    public string Key =>
        KeyOf(Yielding) + string.Concat(Broken.Select(site => $"/{site.Member.Index} {site.Place}").Order(StringComparer.Ordinal));

    public static string KeyOf(IEnumerable<HingeFace> faces) => string.Concat(faces
        .Select(face => $";{face.Site.Member.Index} {face.Site.Place} {face.Face.Forces} {face.Face.Negative}")
        .Order(StringComparer.Ordinal));
}

/// <summary>A structure in one state of damage at a time, and the margin of each section in that state.</summary>
internal sealed class DamagedStructure(SelfStresses stresses, LoadPatterns patterns)
{
    // Hinges inside a span lie on so many places, which costs a margin nothing and lets the same hinge be recognised on another path.
    private const int Places = 1000;

    private readonly Dictionary<(MemberLayout, int), HingeSite> inside = [];
    private readonly YieldingFaces yielding = new(stresses);
    private readonly Layout layout = stresses.Values.Layout;
    private HingeSite[] broken = [];
    private double[][] flows = [];

    public List<HingeSite> Ends { get; } = HingeSite.AtEnds(stresses);

    public LinearMargins Linear { get; set; } = null!;

    public bool IsDuctile => layout.IsDuctile;

    /// <summary>The multiplications so far, roughly.</summary>
    public double Work { get; private set; }

    /// <summary>Each face that can yield next, with the plane beyond which it does.</summary>
    public List<(HingeFace Face, Hyperplane Plane)> Candidates(Damage damage)
    {
        Prepare(damage);
        var inner = layout.Members.Where(member => YieldSurface.YieldsInside(layout, member)).SelectMany(member =>
            YieldSurface.Faces(layout, member, 0.5).Where(face => !Array.Exists(damage.Yielding, other => IsInside(other, member, face)))
                .Select(face => Weakest(member, face))).OfType<HingeFace>();
        return [.. Ends.SelectMany(site => site.Faces).Where(face => !face.IsActive).Concat(inner)
            .Select(face => (Face: face, Plane: PlaneOf(face)!)).Where(candidate => candidate.Plane is not null)];
    }

    /// <summary>The plane beyond which one face yields next.</summary>
    public Hyperplane PlaneOf(Damage damage, HingeFace face)
    {
        Prepare(damage);
        return PlaneOf(face) ?? Hyperplane.Never(Linear.Dimension);
    }

    /// <summary>This structure's own face for one of the same structure at another point.</summary>
    public HingeFace Own(HingeFace other)
    {
        var (member, position) = (other.Site.Member, other.Site.Position);
        var site = Ends.Find(end => end.Member == member && end.Position == position)
            ?? Inside(member, Math.Clamp((int)Math.Round(position * Places), 1, Places - 1));
        return Array.Find(site.Faces, face => face.Face == other.Face)!;
    }

    /// <summary>The damage once this face has yielded too; null if that makes a mechanism.</summary>
    public Damage? After(Damage damage, HingeFace face)
    {
        Enter(damage);
        while (yielding.PatternOf(face) is { Resistance: <= 0 } pattern)
        {
            // A hinge that would have to turn against its moment unloads instead.
            var backward = Enumerable.Range(0, yielding.Count).Where(i => yielding.Sense(pattern, i) < 0).ToList();
            if (backward.Count == 0)
            {
                return null;
            }

            yielding.RemoveAt(backward.MinBy(i => pattern.Flows[i]));
        }

        var breaks = LinearMargins.ResidualOf(face) != Quantities.None && !damage.Broken.Contains(face.Site);
        return new([.. yielding.All, face], breaks ? [.. damage.Broken, face.Site] : damage.Broken);
    }

    /// <summary>The faces whose capacities are in the margin of this one, itself first.</summary>
    public List<MarginPart> Parts(Damage damage, HingeFace face)
    {
        Enter(damage);
        return yielding.Parts(face, yielding.PatternOf(face), other =>
            broken.Contains(other.Site) && LinearMargins.ResidualOf(other) is var slot and not Quantities.None ? layout.Quantities[slot]
                : 1);
    }

    /// <summary>Whether any load does work on a mechanism. One that none drives, such as the spin of a joint, is no collapse.</summary>
    public bool IsDriven(List<MarginPart> mechanism) => Enumerable.Range(0, patterns.Loads.Count + 1).Any(load =>
        Math.Abs(mechanism.Sum(part => part.Flow * patterns.Of(part.Face)[load])) > 1e-7 * mechanism.Sum(part =>
            Math.Abs(part.Flow * patterns.Of(part.Face)[load])));

    public StageMargin Margin(IReadOnlyList<MarginPart> parts) => new(parts, patterns);

    public Hyperplane? PlaneOf(IEnumerable<MarginPart> parts)
    {
        var margin = new double[Linear.Dimension + 1];
        foreach (var part in parts)
        {
            VectorMath.AddScaled(Linear.Of(part.Face, false), part.Flow, margin);
        }

        return LinearMargins.PlaneOf(margin);
    }

    /// <summary>
    /// A mechanism of a ductile structure, with each hinge inside a span moved to where it makes the mechanism likeliest.
    /// </summary>
    public List<MarginPart> Polished(List<MarginPart> mechanism)
    {
        var inner = mechanism.Select(part => part.Face).Where(face => face.Site.Position is > 0 and < 1).ToList();
        foreach (var hinge in inner)
        {
            var others = new Damage([.. mechanism.Select(part => part.Face).Where(face => face != hinge)], []);
            if (others.Yielding.Length < mechanism.Count)
            {
                Prepare(others);
                if (Weakest(hinge.Site.Member, hinge.Face) is { } moved && After(others, moved) is null
                    && Parts(others, moved) is var better
                    && better.TrueForAll(part => part.Flow > 0) && PlaneOf(better)?.Beta < PlaneOf(mechanism)?.Beta)
                {
                    mechanism = better;
                }
            }
        }

        return mechanism;
    }

    /// <summary>Whether a face lies inside the span of this member, and is bent the same way as <paramref name="kind"/>.</summary>
    public static bool IsInside(HingeFace face, MemberLayout member, YieldFace kind) =>
        face.Site.Member == member && face.Site.Position is > 0 and < 1 && face.Face.Sign(face.Leading) == kind.Sign(face.Leading);

    private void Enter(Damage damage)
    {
        var common = Enumerable.Range(0, Math.Min(yielding.Count, damage.Yielding.Length)).TakeWhile(i => yielding[i] == damage.Yielding[i])
            .Count();
        while (yielding.Count > common)
        {
            yielding.RemoveAt(yielding.Count - 1);
        }

        foreach (var face in damage.Yielding[common..])
        {
            Work += (double)yielding.Count * (layout.BasicCount + 200);
            if (yielding.PatternOf(face) is { Resistance: > 0 } pattern)
            {
                yielding.Add(face, pattern);
            }
        }

        broken = damage.Broken;
    }

    // The flow that keeps each yielding face on yield, as a linear function of u.
    private void Prepare(Damage damage)
    {
        Enter(damage);
        double[][] margins = [.. yielding.All.Select(face => Linear.Of(face, broken.Contains(face.Site)))];
        flows = [.. margins.Select(margin => new double[margin.Length])];
        var column = new double[yielding.Count];
        for (var term = 0; term <= Linear.Dimension; term++)
        {
            for (var i = 0; i < column.Length; i++)
            {
                column[i] = -margins[i][term];
            }

            yielding.FlowsFor(column);
            for (var i = 0; i < column.Length; i++)
            {
                flows[i][term] = column[i];
            }
        }

        Work += 50.0 * column.Length * Linear.Dimension;
    }

    private Hyperplane? PlaneOf(HingeFace face)
    {
        double[] margin = [.. Linear.Of(face, broken.Contains(face.Site))];
        for (var i = 0; i < flows.Length; i++)
        {
            VectorMath.AddScaled(flows[i], -face.Utilisation(yielding[i].SelfStress, default), margin);
        }

        Work += (flows.Length + 50.0) * (margin.Length + 50);
        return LinearMargins.PlaneOf(margin);
    }

    private HingeSite Inside(MemberLayout member, int place) => inside.TryGetValue((member, place), out var site) ? site
        : inside[(member, place)] = new HingeSite(member, (double)place / Places, stresses);

    // A coarse look along the span, then ever shorter steps from the best place. Null if it is weakest at an end.
    private HingeFace? Weakest(MemberLayout member, YieldFace kind)
    {
        HingeFace At(int place) => Array.Find(Inside(member, place).Faces, face => face.Face == kind)!;
        var best = (Place: 1, Beta: double.PositiveInfinity);
        void Try(int place) =>
            best = place is > 0 and < Places && PlaneOf(At(place))?.Beta is { } beta && beta < best.Beta ? (place, beta) : best;

        for (var place = 0; place <= Places; place += Places / 8)
        {
            Try(Math.Clamp(place, 1, Places - 1));
        }

        Try(best.Place == 1 ? 4 : best.Place == Places - 1 ? Places - 4 : 0);
        for (var step = 64; step > 0 && best.Place is > 1 and < Places - 1; step /= 2)
        {
            var centre = best.Place;
            Try(centre - step);
            Try(centre + step);
        }

        return best.Place is > 1 and < Places - 1 ? At(best.Place) : null;
    }
}
