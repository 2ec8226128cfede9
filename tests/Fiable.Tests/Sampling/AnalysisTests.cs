using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Sampling;

namespace Fiable.Tests.Sampling;

public class AnalysisTests
{
    private static readonly Problem Root =
        new([new Variable("x", Normal.FromMoments(0, 1))], new LimitState("g", Formula.Parse("sqrt(x)")));

    [Fact]
    public void Each_stage_and_block_has_its_own_numbers_whatever_the_threads()
    {
        var (alone, together) = (Draw(1), Draw(5));
        Assert.Equal(alone, together);
        Assert.Equal(alone.Length, alone.Distinct().Count());

        static double[] Draw(int threads)
        {
            using var analysis = new Analysis(Root, new SolveOptions { Threads = threads });
            return [.. analysis.Map(20, Next), analysis.NextStream().NextUniform(), .. analysis.Map(20, Next)];
        }

        static double Next(Work work) => work.Random.NextUniform();
    }

    [Fact]
    public void Parts_share_the_budget_and_keep_their_count_once_disposed()
    {
        using var analysis = new Analysis(Root, new SolveOptions { MaxEvaluations = 10 });
        analysis.Evaluator.Evaluate([1.0]);
        using (var part = analysis.For(Root))
        {
            part.Evaluator.Evaluate([1.0]);
            part.Map(3, work => work.Evaluator.Evaluate([1.0]));
        }

        analysis.For(Root, counted: false).Map(50, work => work.Evaluator.Evaluate([1.0]));
        Assert.Equal((5, 5, false), (analysis.Evaluations, analysis.EvaluationsLeft, analysis.OutOfBudget));
        analysis.Count(5);
        Assert.True(analysis.OutOfBudget);
    }

    [Fact]
    public void A_part_set_aside_counts_and_says_nothing()
    {
        using var analysis = new Analysis(Root, new SolveOptions());
        var aside = analysis.Aside(Root).For(Root);
        aside.Evaluator.Evaluate([1.0]);
        aside.Warn("unheard");
        aside.Report(0.5, 0.1);
        var result = analysis.Finish(new Result("test", Status.Converged, 0.5));
        Assert.Equal(1, result.Evaluations);
        Assert.Empty(result.Warnings);
        Assert.Empty(result.History);
    }

    [Fact]
    public void Points_with_no_value_are_counted_and_one_is_shown()
    {
        using var analysis = new Analysis(Root, new SolveOptions());
        Assert.Equal(
            [double.NegativeInfinity, double.NegativeInfinity, 0, 1], analysis.Map(4, work => work.Evaluator.Evaluate([work.Index - 2.0])));
        var result = analysis.Finish(new Result("test", Status.Converged, 0.5).WithDetail(new UndefinedShare(0.36)));
        Assert.Equal(2, result.UndefinedPoints);
        Assert.Equal(
            "The limit state 'g' had no value at 2 of 4 points. They count as failures. One is x = -2. They make up about 36 % of pf.",
            Assert.Single(result.Warnings));
    }
}
