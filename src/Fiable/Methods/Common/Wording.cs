using System.Globalization;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>Phrases that explanations and warnings share.</summary>
internal static class Wording
{
    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>The refusal of a method that has nothing to start from, which may be for want of budget.</summary>
    public static AnalysisException NoStart(Analysis analysis, string what) => new(analysis.OutOfTime || analysis.EvaluationsLeft < 10_000
        ? $"{what} within the limit on {(analysis.OutOfTime ? "time" : "evaluations")}."
        : $"{what}. The method 'auto' can still give pf, or a limit on it.");

    public static string List(IEnumerable<string> items) => items.ToList() is var all && all.Count > 1
        ? $"{string.Join(", ", all.SkipLast(1))} and {all[^1]}" : string.Concat(all);

    public static string Rough(double probability) =>
        probability.ToString(probability is 0 or >= 0.01 ? "0.###" : "0.0e0", CultureInfo.InvariantCulture);

    public static string Beta(double beta) => beta.ToString("F3", CultureInfo.InvariantCulture);
}
