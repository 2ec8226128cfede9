using Fiable.Methods;

namespace Fiable.Structures.Plastic;

/// <summary>Turns the modes of a study into the mechanisms and the ranking of members that a result lists.</summary>
internal static class MechanismList
{
    /// <summary>
    /// So many of the likeliest mechanisms are listed whatever their share; the others from a share of one in a thousand.
    /// </summary>
    private const int AlwaysListed = 20;

    /// <summary>Flows in one span that lie closer than this part of it are one hinge.</summary>
    private const double SameHinge = 0.03;

    /// <summary>The fraction of the failures of the known margins that each of the sampler's modes governs.</summary>
    public static double[] Shares(CollapseEstimate estimate) =>
        estimate.Margins.ByMode.Times(1 / Math.Max(1e-300, estimate.Margins.ByMode.Sum()));

    public static CollapseFindings Of(CollapseStudy study, CollapseEstimate? estimate)
    {
        var shareOf = new Dictionary<Mode, double>(estimate?.Sampler.Modes.Zip(Shares(estimate), KeyValuePair.Create) ?? []);
        var (terms, probe) = (study.Workshop.Terms, study.Workshop.Probe);
        var (mechanisms, work, involvement) =
            (new List<Mechanism>(), new double[terms.Layout.Members.Length], new double[terms.Layout.Members.Length]);
        List<Mode> reached = [.. study.Modes.All.Where(mode => mode.Point is not null)];
        foreach (var kin in reached.GroupBy(Pattern))
        {
            var (mode, share) = (kin.First(), kin.Sum(shareOf.GetValueOrDefault));
            probe.MoveTo(mode.Point!.U);
            var sizes = probe.Terms.Row(0);
            if (mechanisms.Count < AlwaysListed || share >= 1e-3)
            {
                mechanisms.Add(Describe(terms, mode, sizes) with { Share = share });
            }

            var members = mode.Sections.Select(section => section.Member.Index).Distinct().ToList();
            var parts = new double[work.Length];
            members.ForEach(member => (involvement[member], parts[member]) = (involvement[member] + share, 1e-300));
            for (var term = terms.LoadCount; term < terms.Count; term++)
            {
                parts[terms.CapacityOf(term).Member.Index] += mode.Margin[term] * sizes[term];
            }

            var total = parts.Sum();
            members.ForEach(member => work[member] += share * (parts[member] / total));
        }

        var risks = terms.Layout.Members.Select(
            member => new MemberRisk(member.Name, work[member.Index], Math.Min(1, involvement[member.Index])));
        return new(mechanisms, [.. risks.Where(risk => risk.Involvement > 0).OrderByDescending(risk => risk.Share)],
            [.. reached.Select(mode => mode.Point!.U)]);
    }

    /// <summary>The same for modes whose sections yield in the same sense, whatever the lesser forces and wherever in a span.</summary>
    public static string Pattern(Mode mode) => string.Join(' ', Merged(mode.Sections).Select(section =>
    {
        var (member, position, deformations) = section;
        var leading = (int)YieldSurface.Forces.ToArray().MaxBy(force => Math.Abs(deformations[(int)force]) * (force.IsMoment() ? 1 : 1e-9));
        return $"{member.Index}{Mode.PartOfSpan(position)}{leading}{Math.Sign(deformations[leading])}";
    }));

    private static Mechanism Describe(MarginTerms terms, Mode mode, double[] sizes)
    {
        var (layout, sections) = (terms.Layout, Merged(mode.Sections));
        var turn = sections.Max(Turn);
        var stretch = sections.Max(section => Math.Max(Math.Abs(section[SectionForce.Axial]), Slip(section)));
        var scale = 1 / (turn * terms.Medians.Axes.Max(axes => axes.Length) > 1e-4 * stretch ? turn : stretch);
        sections = sections.FindAll(section =>
            Size(section) * scale > 1e-6 * (scale == 1 / turn ? 1 : 1 / terms.Medians.Axes[section.Member.Index].Length));
        return new(mode.Beta, MarginText.Of(terms, mode.Margin, scale, sizes), sections.ConvertAll(Hinge))
        {
            Movements = [.. Enumerable.Range(0, layout.NodeCount)
                .Select(node => new Triple(Move(node, Direction.X), Move(node, Direction.Y), Move(node, Direction.Z)))],
            Deformations = sections.ConvertAll(section => section.Deformations.Times(scale)),
        };

        double Move(int node, Direction direction) =>
            layout.Dof(node, direction) is var dof and >= 0 ? scale * mode.State.Movements[dof] : 0;

        double Rotation(YieldingSection section) => layout.Structure.IsSpace
            ? new Triple(section[SectionForce.Moment], section[SectionForce.MomentY], section[SectionForce.Torsion]).Length
            : section[SectionForce.Moment];

        // At a corner of a yield surface in space, rotation about a weak axis is free up to a point, and so is no measure.
        double Turn(YieldingSection section) => YieldSurface.Forces.ToArray().Where(force => force.IsMoment() && section[force] != 0)
            .Select(force => Math.Abs(section[force]) * OverMoment(section.Member, YieldSurface.CapacityOf(force, 1))).Append(0).Max();

        double OverMoment(MemberLayout member, Capacity capacity) =>
            member.Strength.At(capacity, 0.5, terms.Medians)
                / member.Strength.At(Capacity.Moment, 0.5, terms.Medians) is var ratio and > 0 and < 1e6 ? ratio : 1;

        static double Slip(YieldingSection section) => double.Hypot(section[SectionForce.Shear], section[SectionForce.ShearZ]);

        double Size(YieldingSection section) => Math.Abs(Rotation(section))
            + ((Math.Abs(section[SectionForce.Axial]) + Slip(section)) / terms.Medians.Axes[section.Member.Index].Length);

        MechanismHinge Hinge(YieldingSection section)
        {
            var (member, position) = (section.Member.Member, layout.Structure.IsFrame ? section.Position : (double?)null);
            var node = position == 0 ? member.First : position == 1 ? member.Second : null;
            return new(member.Name, position, node, scale * Rotation(section), scale * section[SectionForce.Axial]);
        }
    }

    private static List<YieldingSection> Merged(IEnumerable<YieldingSection> sections)
    {
        var merged = new List<YieldingSection>();
        foreach (var section in sections.OrderBy(section => section.Member.Index).ThenBy(section => section.Position))
        {
            if (merged is [.., { Position: > 0 } last] && last.Member == section.Member
                && section.Position < Math.Min(1, last.Position + SameHinge))
            {
                var (before, added) = (last.Deformations.Length(), section.Deformations.Length());
                merged[^1] = new(
                    last.Member,
                    ((before * last.Position) + (added * section.Position)) / (before + added),
                    last.Deformations.Plus(1, section.Deformations));
            }
            else
            {
                merged.Add(section);
            }
        }

        return merged;
    }
}
