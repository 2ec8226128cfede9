namespace Fiable.Sampling;

/// <summary>How many points were evaluated, how many had no value, and the first of those.</summary>
internal readonly record struct EvaluationLog(long Count, long Undefined = 0, int UndefinedLimitState = 0, double[]? UndefinedPoint = null)
{
    /// <summary>The points at which an external call failed. They are not among <see cref="Undefined"/>.</summary>
    public long FailedCalls { get; init; }

    /// <summary>Why the first of those failed.</summary>
    public string? CallFailure { get; init; }

    public static EvaluationLog Read(BinaryReader reader)
    {
        var log = new EvaluationLog(reader.Read7BitEncodedInt64(), reader.Read7BitEncodedInt64());
        return log.Undefined == 0 ? log : log with
        {
            UndefinedLimitState = reader.ReadInt32(),
            UndefinedPoint = [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadDouble())],
        };
    }

    public EvaluationLog Then(EvaluationLog later) => (UndefinedPoint is null ? later : this) with
    {
        Count = Count + later.Count,
        Undefined = Undefined + later.Undefined,
        FailedCalls = FailedCalls + later.FailedCalls,
        CallFailure = CallFailure ?? later.CallFailure,
    };

    /// <summary>Writes all but the failed calls: a run that makes calls stores those instead of its tallies.</summary>
    public void Write(BinaryWriter writer)
    {
        writer.Write7BitEncodedInt64(Count);
        writer.Write7BitEncodedInt64(Undefined);
        if (Undefined > 0)
        {
            writer.Write(UndefinedLimitState);
            writer.Write(UndefinedPoint!.Length);
            Array.ForEach(UndefinedPoint, writer.Write);
        }
    }
}
