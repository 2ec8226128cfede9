using Fiable.Methods;

namespace Fiable.Structures.Plastic;

/// <summary>The modes found so far. A mechanism has several if its margin has several design points.</summary>
internal sealed class ModeSet
{
    private readonly Dictionary<string, List<Mode>> byKey = [];
    private readonly List<Mode> ordered = [];

    /// <summary>Likeliest first, and those without a design point last.</summary>
    public IReadOnlyList<Mode> All => ordered;

    public DesignPoint? Likeliest => ordered.Count > 0 ? ordered[0].Point : null;

    public bool Knows(string key) => byKey.ContainsKey(key);

    public void Add(Mode mode)
    {
        var kin = byKey.TryGetValue(mode.Key, out var known) ? known : byKey[mode.Key] = [];
        if (kin.Find(other => other.Point is null || mode.Point is null || other.Point.Alpha.Dot(mode.Point.Alpha) > 0.995) is { } same)
        {
            if (!(mode.Beta < same.Beta - 1e-7))
            {
                return;
            }

            kin.Remove(same);
            ordered.Remove(same);
        }

        // Mechanisms with one margin, such as those with a hinge on either side of a joint between equal members, are one way to fail.
        if (!ordered.Exists(other => Math.Abs(other.Beta - mode.Beta) < 1e-5 && other.Point!.Alpha.Dot(mode.Point!.Alpha) > 1 - 1e-8))
        {
            kin.Add(mode);
            ordered.Insert(ordered.FindLastIndex(other => other.Beta <= mode.Beta) + 1, mode);
        }
    }
}
