namespace Fiable.Sampling;

/// <summary>How many points were evaluated, how many had no value, and the first of those.</summary>
internal readonly record struct EvaluationLog(long Count, long Undefined = 0, int UndefinedLimitState = 0, double[]? UndefinedPoint = null)
{
    public EvaluationLog Then(EvaluationLog later) =>
        (UndefinedPoint is null ? later : this) with { Count = Count + later.Count, Undefined = Undefined + later.Undefined };
}
