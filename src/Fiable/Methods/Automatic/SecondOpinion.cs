using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// Checks a method that the user chose, where that costs little. Such a method can miss a failure region and show no sign of it.
/// The check changes no digit of pf, and is left out of the evaluations, so that methods can still be compared.
/// </summary>
internal static class SecondOpinion
{
    private const double MostCost = 1e-6;
    private const int MostDimensions = 50;
    private const double RoughCov = 0.03;
    private const int SurveySize = 512;

    /// <summary>The factor by which a method with no error estimate may be off without a warning.</summary>
    private const double UsualError = 2;

    /// <summary>The result, or else an incomplete one if a rough run of <see cref="Auto"/> contradicts it.</summary>
    public static Result OnSampled(Analysis analysis, Result result)
    {
        if (result is not { Status: Status.Converged, Cov: { } cov, Interval: { } own }
            || Ask(analysis, aside => new Investigation(aside, result.Method).Run()) is not
            { Status: Status.Converged, Cov: { } otherCov, Interval: { } interval } other
            || Math.Abs(Math.Log(other.Pf / result.Pf)) <= CrossCheck.Tolerance * double.Hypot(cov, Math.Max(otherCov, RoughCov)))
        {
            return result;
        }

        analysis.Warn($"An independent check gives pf = {Wording.Rough(other.Pf)}, so this method does not suit the problem; "
            + "the interval is widened to take that in. Use the method 'auto'.");
        return result with
        {
            Status = Status.Incomplete,
            Interval = new Interval(Math.Min(own.Low, interval.Low), Math.Max(own.High, interval.High)),
        };
    }

    /// <summary>The rough pf of a small survey, if it shows that <paramref name="pf"/> is far off.</summary>
    public static double? OnApproximate(Analysis analysis, double pf)
    {
        var size = Population.SizeFor(analysis.Problem, SurveySize);
        if (pf is not (> 0 and < 0.5)
            || Ask(analysis, aside => Survey.Make(aside, size, originFails: false, pf).Samples) is not [_, ..] runs)
        {
            return null;
        }

        // A run that falls short may only have missed a region, so the others must be low too.
        var fullest = FailureSample.Fullest(runs);
        var isLower = !CrossCheck.Reaches(fullest, pf / UsualError, 0) && runs.All(run => run.Pf < pf / UsualError);
        return isLower || CrossCheck.Exceeds(fullest, pf * UsualError, 0) ? fullest.Pf : null;
    }

    private static T? Ask<T>(Analysis analysis, Func<Analysis, T> check)
        where T : class
    {
        var problem = analysis.Problem;
        if (problem.Cost > MostCost || problem.Dimension > MostDimensions || analysis.Options.MaxEvaluations is not null
            || analysis.OutOfBudget)
        {
            return null;
        }

        using var aside = analysis.Unbilled(RoughCov);
        try
        {
            var answer = check(aside);
            return analysis.OutOfTime ? null : answer;
        }
        catch (Exception error) when (error is AnalysisException or OperationCanceledException)
        {
            return null;
        }
    }
}
