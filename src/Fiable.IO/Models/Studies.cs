using Fiable.Design;
using Fiable.IO.Text;

namespace Fiable.IO.Models;

/// <summary>One run of a sweep, with the model and the target at its values.</summary>
internal sealed record SweptRun(Trial Trial, Model Model, Target? Target);

/// <summary>All that is shown of a sweep.</summary>
/// <param name="Names">What was varied.</param>
/// <param name="Runs">The runs in order.</param>
/// <param name="Integral">The integral over the variable that was varied or over <paramref name="Hazard"/>, if either applies.</param>
/// <param name="Hazard">The hazard curve, if one was given.</param>
internal sealed record SweepStudy(
    IReadOnlyList<string> Names, IReadOnlyList<SweptRun> Runs, FragilityIntegral? Integral, HazardCurve? Hazard)
{
    /// <summary>Warnings about the sweep as a whole.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Every warning once, with the values at which it arose unless it arose at all of them.</summary>
    public IEnumerable<string> Warnings => Runs
        .SelectMany(run => run.Model.Warnings.Select(warning => warning.ToString())
            .Concat(run.Trial.Result?.Warnings ?? [run.Trial.Error!]), (run, text) => (run, text))
        .GroupBy(found => found.text, found =>
            string.Join(", ", Names.Zip(found.run.Trial.Values, (name, value) => $"{name} = {Digits.Of(value, 8)}")))
        .Select(places => places.Count() == Runs.Count ? places.Key
            : $"At {places.First()}{(places.Count() > 1 ? $" and {places.Count() - 1} more" : "")}: {places.Key}")
        .Concat(Notes).Concat(Integral?.Warnings ?? []);
}

/// <summary>All that is shown of a design, with the model and the target at the value found.</summary>
internal sealed record SizingStudy(string Name, SizingResult Sizing, Model Model, Target? Target)
{
    /// <summary>Those of the search, led by one if the least cost misses the target, which that search knows nothing of.</summary>
    public IEnumerable<string> Warnings => Sizing.ExpectedCost is not null && Target?.IsMetBy(Sizing.Run) == false
        ? Sizing.Warnings.Prepend($"The value of least cost does NOT meet the target ({Verdict.Limits(Target)}).")
        : Sizing.Warnings;
}

/// <summary>What an interrupted design has found.</summary>
/// <param name="Name">The constant.</param>
/// <param name="Trials">The finished runs, by rising value.</param>
/// <param name="Meets">Whether a run with a result meets the target; null if that is open, or no target is sought.</param>
internal sealed record InterruptedSizing(string Name, IReadOnlyList<Trial> Trials, Func<Trial, bool?> Meets)
{
    public static IReadOnlyList<string> Warnings { get; } = ["Interrupted before the value was found."];

    /// <summary>The nearest two values of which one clearly meets the target and the other clearly does not.</summary>
    public (Interval Values, bool IsMetAbove)? Bracket
    {
        get
        {
            var clear = Trials.Where(trial => trial.Result is not null && Meets(trial) is not null).ToList();
            return clear.Zip(clear.Skip(1)).Where(pair => Meets(pair.First) != Meets(pair.Second))
                .OrderBy(pair => pair.Second.Value - pair.First.Value).ToList() is [var (lower, upper), ..]
                ? (new(lower.Value, upper.Value), Meets(upper) == true) : null;
        }
    }
}

/// <summary>All that is shown of the distribution of one result.</summary>
internal sealed record DistributionStudy(string Name, FormulaDistribution Distribution, IReadOnlyList<QuantileEstimate> Quantiles)
{
    public IEnumerable<string> Warnings => Distribution.Warnings.Concat(Quantiles.SelectMany(quantile => quantile.Warnings));
}
