using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>Shares the storey shears of both directions among the frames of a plan. Arrays of two are for x and y.</summary>
internal sealed class Torsion
{
    /// <summary>The share of the other direction's effects that acts with the whole of one direction's.</summary>
    private const double OtherDirection = 0.3;

    private readonly Earthquake earthquake;
    private readonly Building building;
    private readonly Plan plan;
    private readonly Formula[][] stiffness;
    private readonly SeismicEffects[] effects;

    public Torsion(Earthquake earthquake, Building building, Plan plan)
    {
        (this.earthquake, this.building, this.plan) = (earthquake, building, plan);
        Check();
        stiffness = [.. plan.Frames.Select(frame => frame.Stiffness ?? building.Sway?.Stiffness
            ?? throw new ArgumentException($"Frame '{frame.Name}' needs a stiffness, as the floors give none."))];
        effects = [Along(0), Along(1)];

        SeismicEffects Along(int axis) => earthquake.Effects(Sway.OfSprings(building.Weights, building.Elevations,
        [
            .. Storeys.Select(storey => Require.Positive(
                Sum(FramesAlong(axis).Select(frame => stiffness[frame][storey])),
                    $"The stiffness of storey {storey + 1} along {"xy"[axis]}")),
        ]));
    }

    private IEnumerable<int> Storeys => Enumerable.Range(0, building.Weights.Length);

    public SeismicResponse Response()
    {
        StoreyTorsion[] storeys = [.. Storeys.Select(Share)];
        var forces = plan.Modelled is { } name ? Sway.Forces([.. storeys.Select(storey => storey.Frames[name].Design)]) : effects[0].Forces;
        return new SeismicResponse(earthquake, building, effects[0], forces, storeys);
    }

    private IEnumerable<int> FramesAlong(int axis) =>
        Enumerable.Range(0, plan.Frames.Count).Where(frame => plan.Frames[frame].Axis == axis);

    private StoreyTorsion Share(int storey)
    {
        // Each is measured across its direction: the centre of the frames along x is a y.
        Formula[] centres = [Centre(0), Centre(1)];
        Formula[] arms = [.. plan.Frames.Select(frame => frame.Position - centres[frame.Axis])];
        var twisting = Sum(arms.Select((arm, frame) => stiffness[frame][storey] * Square(arm)));
        var reach = Sum(plan.Frames.Select((frame, index) => stiffness[index][storey] * Square(frame.Position)));
        if (twisting.Constant <= 1e-20 * reach.Constant)
        {
            throw new ArgumentException($"The frames of storey {storey + 1} all pass through one point, so nothing resists torsion.");
        }

        Formula[] shears = [.. effects.Select(direction => Sum(direction.Forces.Skip(storey)))];
        Formula[] eccentricities = [Line(0) - centres[0], Line(1) - centres[1]];
        var frames = new OrderedDictionary<string, FrameShear>();
        foreach (var (index, frame) in plan.Frames.Index())
        {
            var direct = shears[frame.Axis] * stiffness[index][storey] / effects[frame.Axis].Sway.Stiffness[storey];
            var perMoment = stiffness[index][storey] * arms[index] / twisting;
            var torsional = Moments(frame.Axis).Select(moment => moment * perMoment).Aggregate(Max);
            var along = Moments(frame.Axis).Select(moment => Abs(direct + (moment * perMoment))).Aggregate(Max);
            var across = Moments(1 - frame.Axis).Select(moment => Abs(moment * perMoment)).Aggregate(Max);
            frames[frame.Name] = new(direct, torsional, across, Max(along + (OtherDirection * across), (OtherDirection * along) + across));
        }

        return new((centres[1], centres[0]), (eccentricities[1], eccentricities[0]), (shears[0], shears[1]), frames);

        Formula Centre(int axis) =>
            Sum(FramesAlong(axis).Select(frame => stiffness[frame][storey] * plan.Frames[frame].Position))
                / effects[axis].Sway.Stiffness[storey];

        Formula Line(int axis) => plan.MassCentres is [var only] ? Across(only, axis)
            : Dot(effects[axis].Forces.Skip(storey), plan.MassCentres.Skip(storey).Select(centre => Across(centre, axis))) / shears[axis];

        // The design eccentricities lie at the two ends of this range, one of which is the worse for any frame.
        IEnumerable<Formula> Moments(int axis)
        {
            var (plain, accidental) = (eccentricities[axis], Across(plan.AccidentalEccentricity, axis));
            var amplified = plan.EccentricityFactor * plain;
            return Scaled([Min(plain, amplified) - accidental, Max(plain, amplified) + accidental], shears[axis]);
        }
    }

    private static Formula Across((Formula X, Formula Y) point, int axis) => axis == 0 ? point.Y : point.X;

    private void Check()
    {
        var storeys = building.Weights.Length;
        Require.That(plan.EccentricityFactor, factor => factor >= 1, "The eccentricity factor", "be 1 or more");
        Require.NotNegative(plan.AccidentalEccentricity.X, "The accidental eccentricity");
        Require.NotNegative(plan.AccidentalEccentricity.Y, "The accidental eccentricity");
        var modelled = plan.Frames.FirstOrDefault(frame => frame.Name == plan.Modelled);
        var fault = !FramesAlong(0).Any() || !FramesAlong(1).Any() ? "A plan needs at least one frame along x and one along y."
            : plan.Frames.GroupBy(frame => frame.Name).FirstOrDefault(named => named.Count() > 1) is { } twice
                ? $"Two frames are called '{twice.Key}'."
            : plan.Frames.FirstOrDefault(frame => (frame.Stiffness?.Length ?? storeys) != storeys) is { } odd
                ? $"Frame '{odd.Name}' needs a stiffness for each of the {storeys} storeys, but has {odd.Stiffness!.Length}."
            : plan.MassCentres.Count != 1 && plan.MassCentres.Count != storeys
                ? $"A plan needs one centre of mass, or one for each of the {storeys} floors, but has {plan.MassCentres.Count}."
            : plan.Modelled is null ? building.Nodes.Count > 0 ? "Say which frame of the plan is the modelled one." : null
            : modelled is null
                ? $"The plan has no frame '{plan.Modelled}'.{Spelling.Hint(plan.Modelled, plan.Frames.Select(frame => frame.Name))}"
            : modelled.Axis != 0 ? $"The modelled frame '{modelled.Name}' must lie along x."
            : modelled.Stiffness is not null && building.Nodes.Count > 0
                ? $"Frame '{modelled.Name}' takes its stiffness from the structure: give it none."
            : null;
        fault ??= building.Sway is not null && plan.Frames.All(frame => frame.Stiffness is not null)
            ? "Each frame of the plan has its own stiffness, so that of the floors would go unused. Leave out one or the other." : null;
        if (fault is not null)
        {
            throw new ArgumentException(fault);
        }
    }
}
