namespace Fiable.IO.Text;

/// <summary>The words for a result, the same in the terminal and in a report.</summary>
internal static class Verdict
{
    public static string Pf(Result result) => Digits.Probability(result.Pf, result.Cov);

    public static string Beta(Result result) => Digits.Beta(result.Beta, result.Cov);

    public static string Range(Interval range, double? cov = null) =>
        $"{Digits.Probability(range.Low, cov)} to {Digits.Probability(range.High, cov)}";

    public static string Status(Result result) => result.Status switch
    {
        Fiable.Status.Converged => result.Cov is > 0 and var cov ? $"converged, cov {Digits.Of(100 * cov, 2)} %" : "converged",
        Fiable.Status.Approximate => "approximate: this method has no estimate of its error",
        _ => "INCOMPLETE: do not rely on this figure yet",
    };

    public static string Target(Target target, Result result) =>
        target.IsMetBy(result) switch { true => "met", false => "NOT MET", null => "undecided: the interval straddles it" }
        + $" ({Limits(target)})";

    public static string Limits(Target target) =>
        $"pf at most {Digits.Probability(target.Pf)}, beta at least {Digits.Fixed(target.Beta, 2)}";
}
