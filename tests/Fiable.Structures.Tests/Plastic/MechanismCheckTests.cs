using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Numerics;
using Fiable.Sampling;
using Fiable.Structures.Plastic;

namespace Fiable.Structures.Tests.Plastic;

/// <summary>The check for missed mechanisms, the interval and the bounds, against exact values and crude sampling.</summary>
public sealed class MechanismCheckTests
{
    private static readonly Variable Wind = new("wind", Gumbel.FromMoments(1, 0.3));
    private static readonly Variable Weight = new("weight", Gamma.FromMoments(1, 0.15));

    [Fact]
    public void The_check_measures_a_mechanism_that_was_withheld_from_it_far_in_the_tail()
    {
        // Two independent bars with the indices 6 and 6.4: the second adds 8 %.
        var ties = Sketch.Ties((100, 100, 40), (100, 100, 36)) with { Scatter = new(new Normal(1, 0.1)) };
        var problem = new Problem([], ties.Collapse());
        using var analysis = new Analysis(problem, new SolveOptions());
        using var workshop = ((CollapseLimitState)problem.LimitStates[0].Knowledge!).WorkshopFor(analysis)!;
        var study = new CollapseStudy(workshop, []);
        var sampler = new CollapseSampler(workshop, [study.Modes.All[0]], study.Field);
        var estimate = new CollapseEstimate(
            sampler, sampler.SampleMargins(tally => tally.Samples > 8000), sampler.Check(tally => tally.Samples > 8000));
        Assert.Equal(StandardNormal.Survival(6), estimate.Known, 4 * estimate.KnownError);
        Assert.Equal(StandardNormal.Survival(6.4), estimate.Missed, 4 * estimate.MissedError);
        Assert.InRange(estimate.MissedError, 0, 0.01 * estimate.Pf);

        using var stored = new MemoryStream();
        estimate.Check.Write(new BinaryWriter(stored));
        stored.Position = 0;
        var restored = CollapseTally.Read(new BinaryReader(stored));
        Assert.Equal(estimate.Interval, (estimate with { Check = restored }).Interval);
        Assert.Equal(estimate.Check.MissedPoints[^1].U, restored.MissedPoints[^1].U);
        Assert.Equal(estimate.Check.Heaviest[0].U, restored.Heaviest[0].U);
    }

    [Fact]
    public void A_face_that_either_of_two_skewed_loads_can_pass_gets_a_plane_for_each()
    {
        // Either load alone must reach about 99, the capacity less the other's median: u = ln(99) / 0.7 = 6.56, or ln(99) / 0.72 = 6.38.
        Variable[] loads = [new("P", new Lognormal(0, 0.7)), new("Q", new Lognormal(0, 0.72))];
        var problem = new Problem(loads, Sketch.Ties((100, 100, (Formula)loads[0] + loads[1])).Collapse());
        using var analysis = new Analysis(problem, new SolveOptions());
        using var workshop = ((CollapseLimitState)problem.LimitStates[0].Knowledge!).WorkshopFor(analysis)!;
        var likeliest = new CollapseStudy(workshop, []).Modes.All[0];
        double[][] points = [[7, 0], [0, 7], [7.5, 1], [0, 0]];
        var field = FieldGaps.Closed(workshop, SafeField.Plain(workshop), likeliest, points)!;
        Assert.Equal([6.56, 6.38], field.Faces.Select(face => face.Beta), (exact, found) => Math.Abs(exact - found) < 0.01);
        Assert.Null(FieldGaps.Closed(workshop, field, likeliest, points));
    }

    [Fact]
    public void Capacities_that_a_large_field_does_not_follow_keep_their_variance()
    {
        // Each bar's capacity has the standard deviation 10, of which the bars share a part.
        var ties = Sketch.Ties((100, 100, 60), (100, 100, 61), (100, 100, 62)) with { Scatter = new(new Normal(1, 0.1)) { Rho = 0.5 } };
        var problem = new Problem([], ties.Collapse());
        using var analysis = new Analysis(problem, new SolveOptions());
        using var workshop = ((CollapseLimitState)problem.LimitStates[0].Knowledge!).WorkshopFor(analysis)!;
        var gaussian = new GaussianTerms(workshop, new CollapseStudy(workshop, []).Modes.Likeliest!, leading: 2);
        var last = new double[workshop.Terms.Count];
        last[^1] = 1;
        Assert.Equal(100 * 0.5 * 0.5, gaussian.RowOf(last).Skip(1).Sum(loading => loading * loading), 1e-6);
        Assert.Equal(100 * (1 - (0.5 * 0.5)), gaussian.OwnVarianceOf(last), 1e-6);
    }

    [Fact]
    public void The_interval_holds_the_exact_value_in_nineteen_runs_of_twenty()
    {
        // Independent bars, each with a Gumbel load.
        Variable[] loads = [.. Enumerable.Range(0, 3).Select(i => new Variable($"P{i}", Gumbel.FromMoments(40 + i, 8)))];
        var problem = new Problem(loads, Sketch.Ties([.. loads.Select(load => ((Formula)100, (Formula)100, (Formula)load))]).Collapse());
        var exact = 1 - loads.Aggregate(1.0, (product, load) => product * load.Distribution!.Cdf(100));
        var results = Enumerable.Range(1, 100).Select(seed => problem.Solve(options: new() { Seed = seed, TargetCov = 0.02, Threads = 1 }))
            .ToList();

        // A true 95 % falls below 88 of 100 about once in 700 trials.
        Assert.InRange(results.Count(result => result.Interval!.Value.Contains(exact)), 88, 100);
        Assert.InRange(Math.Sqrt(results.Average(result => Math.Pow(((result.Pf / exact) - 1) / result.Cov!.Value, 2))), 0.75, 1.25);
    }

    [Theory]
    [InlineData(0, 0, ScatterPer.Member, 1000)]
    [InlineData(1, 0.5, ScatterPer.Member, 10000)]
    [InlineData(3, 0, ScatterPer.Member, 10000)]
    [InlineData(4, 0.3, ScatterPer.End, 500)]
    [InlineData(2, 0, ScatterPer.Member, 300)]
    [InlineData(8, 0.8, ScatterPer.End, 1500)]
    public void Crude_sampling_of_the_collapse_load_agrees_and_lies_between_the_bounds(int seed, double rho, ScatterPer per, int samples)
    {
        var problem = Building(seed, 0.88, new Scatter(Lognormal.FromMoments(1, 0.15)) { Rho = rho, Per = per });
        var result = problem.Solve(new WithBounds(new Auto()), new() { TargetCov = 0.03 });
        var crude = problem.Solve(new MonteCarlo { Samples = samples });
        var error = 4 * double.Hypot(Math.Sqrt(result.Pf * (1 - result.Pf) / samples), result.Pf * result.Cov!.Value);
        Assert.NotNull(result.Detail<CollapseFindings>()!.Check);
        Assert.Equal(Status.Converged, result.Status);
        Assert.Equal(crude.Pf, result.Pf, error);
        Assert.InRange(crude.Pf, result.Bounds!.Value.Low - error, result.Bounds.Value.High + error);
        Assert.InRange(result.Bounds.Value.Low, 0.7 * result.Pf, result.Interval!.Value.High);
    }

    [Fact]
    public void Threads_change_no_digit_and_the_description_changes_no_index()
    {
        var scatter = new Scatter(Lognormal.FromMoments(1, 0.12)) { Rho = 0.3 };
        var (problem, options) = (Building(4, 0.45, scatter), new SolveOptions { TargetCov = 0.03, Threads = 1 });
        var (one, three) = (problem.Solve(options: options), problem.Solve(options: options with { Threads = 3 }));
        Assert.Equal((one.Pf, one.Interval, one.Evaluations), (three.Pf, three.Interval, three.Evaluations));

        var other = Building(4, 0.45, scatter, new(Length: 1000, Force: 1e5, Angle: 0.4, Reversed: true))
            .Solve(options: options with { WarmStart = one });
        Assert.Equal(one.Mechanisms[0].Beta, other.Mechanisms[0].Beta, 1e-4);
        Check.Close(one.Pf, other.Pf, 4 * double.Hypot(one.Cov!.Value, other.Cov!.Value));
    }

    [Fact]
    public void The_bounds_meet_for_a_determinate_structure_whatever_the_method()
    {
        var ties = Sketch.Ties((100, 100, 50), (100, 100, 52)) with { Scatter = new(new Normal(1, 0.1)) };
        var result = new Problem([], ties.Collapse()).Solve(new WithBounds(new Form()));
        var exact = StandardNormal.Survival(5) + StandardNormal.Survival(4.8);
        Assert.Equal(("form", 2), (result.Method, result.Mechanisms.Count));
        Assert.InRange(result.Bounds!.Value.Low, 0.97 * exact, exact);
        Assert.InRange(result.Bounds.Value.High, exact, 1.07 * exact);
    }

    [Fact]
    public void A_run_that_is_cut_short_says_so()
    {
        var result = Building(4, 0.45, new Scatter(Lognormal.FromMoments(1, 0.12)))
            .Solve(options: new() { MaxEvaluations = 3000, TargetCov = 0.001 });
        Assert.Equal(Status.Incomplete, result.Status);
        Assert.Contains(result.Warnings, warning => warning.Contains("missed mechanisms", StringComparison.Ordinal));
    }

    [Fact]
    public void Bounds_without_a_structure_are_refused_in_a_warning()
    {
        var result = new Problem([Wind], new LimitState("g", 2 - (Formula)Wind)).Solve(new WithBounds(new MonteCarlo { Samples = 100 }));
        Assert.Null(result.Bounds);
        Assert.Empty(result.Mechanisms);
        Assert.Contains("no bounds", result.Warnings.Single(), StringComparison.Ordinal);
    }

    /// <summary>A random building whose mean loads are this part of those that collapse it.</summary>
    private static Problem Building(int seed, double use, Scatter scatter, Sketch.View? view = null)
    {
        var level = use * CollapseSolver.LoadFactor(new StructureValues(Layout.Of(Sketch.Building(seed, 1, 1))));
        return new Problem([Wind, Weight],
            (Sketch.Building(seed, level * (Formula)Wind, level * (Formula)Weight, view) with { Scatter = scatter }).Collapse());
    }
}
