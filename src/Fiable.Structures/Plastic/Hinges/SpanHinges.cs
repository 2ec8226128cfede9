using Fiable.Structures.Elastic;

namespace Fiable.Structures.Plastic;

/// <summary>Finds the section inside a span that yields next.</summary>
/// <remarks>
/// A hinge forms exactly where the utilisation peaks. As the peak then moves, the hinge follows it in short hops, each of which lets the
/// capacity be passed by about 1e-5 in between. A hinge that has weakened stays where it is.
/// </remarks>
internal sealed class SpanHinges(SelfStresses stresses, LoadPath path, List<HingeSite> sites)
{
    private const double Hop = 2e-3;
    private const int Looks = 16;
    private const int MostTries = 60;

    private readonly StructureValues values = stresses.Values;
    private readonly MemberLayout[] members =
        [.. stresses.Values.Layout.Members.Where(member => YieldSurface.YieldsInside(stresses.Values.Layout, member))];
    private readonly Dictionary<int, List<HingeSite>> yielded = [];

    /// <summary>Notes that a section yields, which may be one that was offered here.</summary>
    public void Yielded(HingeSite site)
    {
        if (members.Length == 0)
        {
            return;
        }

        yielded.TryAdd(site.Member.Index, []);
        if (!yielded[site.Member.Index].Contains(site))
        {
            yielded[site.Member.Index].Add(site);
            sites.AddRange(site.Position is 0 or 1 ? [] : [site]);
        }
    }

    /// <inheritdoc cref="LoadPath.FirstReached"/>
    public HingeFace? FirstReached(ref double step)
    {
        HingeFace? first = null;
        foreach (var member in members)
        {
            // The peak at the end of the step shows a section that yields sooner, whose own step shows a better one (Dinkelbach).
            for (var (tries, before) = (0, double.NaN); tries < MostTries && step != before; tries++)
            {
                before = step;
                foreach (var kind in FacesAlong(member, step))
                {
                    first = (Overrun(member, kind, step) is { } site ? path.FirstReached(site, ref step) : null) ?? first;
                }
            }
        }

        return first;
    }

    /// <summary>The root of the strain energy of the span loads alone, which the basic forces do not show.</summary>
    public double LoadSize(LoadFactors factors)
    {
        Span<double> forces = stackalloc double[Layout.PerNode], rigidity = stackalloc double[BendingShapes.TaperTerms];
        var energy = 0.0;
        foreach (var member in members)
        {
            values.SpanForces(member, 0.4, factors, forces);
            new Profile(member, values).Rigidity(0, rigidity);
            var moment = Math.Abs(forces[(int)SectionForce.Moment]) + Math.Abs(forces[(int)SectionForce.MomentY]);
            energy += moment == 0 ? 0 : moment * moment * values.Axes[member.Index].Length / rigidity[0];
        }

        return Math.Sqrt(energy);
    }

    // Each face is searched on its own, or one that is yielding could hide the peak of its neighbour.
    private List<YieldFace> FacesAlong(MemberLayout member, double step)
    {
        Span<double> forces = stackalloc double[Layout.PerNode];
        List<YieldFace> faces = [];
        for (var look = 0; look <= Looks && step > 0; look++)
        {
            var position = Math.Clamp((double)look / Looks, 1e-5, 1 - 1e-5);
            ForcesAfter(member, position, step, forces);
            var face = YieldSurface.FaceOf(values.Layout, member, position, forces);
            if (!faces.Contains(face) && Utilisation(member, face, position, step) > (double.IsFinite(step) ? 0.25 : 0))
            {
                faces.Add(face);
            }
        }

        return faces;
    }

    private HingeSite? Overrun(MemberLayout member, YieldFace face, double step)
    {
        var (position, peak) = SpanSearch.InnerMaximum(place => Utilisation(member, face, place, step));
        if (!(peak > (double.IsFinite(step) ? 1 + 1e-12 : 0)))
        {
            return null;
        }

        var known = yielded.GetValueOrDefault(member.Index, []);
        var from = known.Where(site => site.Law is { Slope: >= 0, IsSpent: false } && BendAlike(member, site.Position, position, step))
            .MinBy(site => Math.Abs(site.Position - position));
        position = from is null ? position : from.Position + (Hop * Math.Round((position - from.Position) / Hop));
        return position is < 1e-6 or > 1 - 1e-6 || known.Exists(site => Math.Abs(site.Position - position) < Hop / 2) ? null
            : new HingeSite(member, position, stresses, from?.Law);
    }

    private bool BendAlike(MemberLayout member, double first, double second, double step)
    {
        Span<double> one = stackalloc double[Layout.PerNode], other = stackalloc double[Layout.PerNode];
        ForcesAfter(member, first, step, one);
        ForcesAfter(member, second, step, other);
        return (one[(int)SectionForce.Moment] * other[(int)SectionForce.Moment])
            + (one[(int)SectionForce.MomentY] * other[(int)SectionForce.MomentY]) > 0;
    }

    private double Utilisation(MemberLayout member, YieldFace face, double position, double step)
    {
        Span<double> forces = stackalloc double[Layout.PerNode], normal = stackalloc double[Layout.PerNode];
        ForcesAfter(member, position, step, forces);
        var limit = YieldSurface.Normal(member, position, face, values, normal);
        return YieldSurface.Dot(normal, forces) / Math.Max(limit, 1e-100);
    }

    // After an endless step only the rates count.
    private void ForcesAfter(MemberLayout member, double position, double step, Span<double> forces)
    {
        values.SectionForces(member, position, path.ForceRates, path.FactorRates, forces);
        if (double.IsFinite(step))
        {
            Span<double> now = stackalloc double[Layout.PerNode];
            values.SectionForces(member, position, path.Forces, path.Factors, now);
            for (var force = 0; force < now.Length; force++)
            {
                forces[force] = now[force] + (step * forces[force]);
            }
        }
    }
}
