using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>A member as a line in a flow. Positions on it are fractions of its length from its first node.</summary>
internal sealed record MemberLine(Site Site, Member Member, Spatial Start, Spatial Run)
{
    public Formula Length { get; } = Run.Length;

    public Spatial Axis => Run * (1 / Length);

    public Formula Rise => Run.Dot(Site.Up);

    public Spatial At(Formula position) => Start + (Run * position);

    /// <summary>The position at which it reaches a level, or the end nearest to that. It must not be level itself.</summary>
    public Formula Crossing(Formula level) => Clamp((level - Start.Dot(Site.Up)) / Rise, 0, 1);

    /// <summary>The width given, or else the member's own diameter, which may taper.</summary>
    public Func<Formula, Formula> Width(Formula? given, string key)
    {
        var first = given is not null ? Require.Positive(given, $"The {key} of member '{Member.Name}'")
            : Member.Section.Diameter
            ?? throw new ArgumentException($"Member '{Member.Name}' is not a solid round one, so its '{key}' must be given here.");
        return given is null && Member.Section.SecondDiameter is { } second
            ? position => first + ((second - first) * position)
            : _ => first;
    }

    /// <summary>Loads that vary linearly over each piece, with the resultant and the moment that the true load has there.</summary>
    /// <param name="intensity">The load for each unit of length at a position.</param>
    /// <param name="range">The positions between which it acts, in either order.</param>
    /// <param name="pieces">The number of equal pieces.</param>
    /// <param name="kink">A position at which the intensity has a corner, where a piece should end.</param>
    public IEnumerable<LinearPiece> Fit(Func<Formula, Spatial> intensity, (Formula A, Formula B) range, int pieces, double? kink = null)
    {
        var (from, to) = (Min(range.A, range.B), Max(range.A, range.B));
        var (first, last) = (from.Constant ?? 0, to.Constant ?? 1);
        double[] cuts = [.. Enumerable.Range(0, pieces).Select(i => first + ((last - first) * i / pieces))
            .Concat([last, Math.Clamp(kink ?? first, first, last)]).Order()];
        foreach (var (start, end) in cuts.Zip(cuts.Skip(1)).Where(piece => piece.Second - piece.First > 1e-9))
        {
            var (mean, lean) = (Spatial.Zero, Spatial.Zero);
            foreach (var (position, weight) in Quadrature.Over(Clamp(from, start, end), Clamp(to, start, end)))
            {
                var share = intensity(position) * (weight / (end - start));
                (mean, lean) = (mean + share, lean + (share * (6 * (position - ((start + end) / 2)) / (end - start))));
            }

            yield return new(this, start, end, mean - lean, mean + lean);
        }
    }
}

/// <summary>A load on part of a member, by its intensities at the two ends of that part.</summary>
internal sealed record LinearPiece(MemberLine Line, double From, double To, Spatial AtFrom, Spatial AtTo)
{
    /// <summary>Two forces with the same resultant and moment: those of the two triangles that make up the load.</summary>
    public IEnumerable<(Spatial Place, Spatial Force)> Resultants => new[] { (Third: 1, Peak: AtFrom), (Third: 2, Peak: AtTo) }
        .Select(triangle => (Line.At(From + ((To - From) * triangle.Third / 3)), triangle.Peak * (Line.Length * ((To - From) / 2))));
}
