namespace Fiable.Design;

/// <summary>Ever longer steps out from a value. Where it meets a value with no result, it edges up to it instead.</summary>
/// <param name="start">The run at distance 0.</param>
/// <param name="valueAt">The value at a distance.</param>
/// <param name="run">Runs a value.</param>
internal sealed class Walk(Trial start, Func<double, double> valueAt, Func<double, Trial> run)
{
    private const double FirstStep = 0.1;
    private const int MostNearBarrier = 10;

    private static readonly double Reach = Math.Log(1e6);

    private double distance;
    private double stride;
    private double? barrier;
    private int nearBarrier;

    /// <summary>The farthest run with a result, once there is one.</summary>
    public Trial Front { get; private set; } = start;

    /// <summary>The run before <see cref="Front"/>.</summary>
    public Trial? Behind { get; private set; }

    public int Steps { get; private set; }

    public bool IsOver => distance >= Reach || nearBarrier >= MostNearBarrier;

    /// <summary>Takes a step <paramref name="growth"/> times as long as the last.</summary>
    public void Advance(double growth)
    {
        var next = barrier is { } blocked ? (distance + blocked) / 2
            : Math.Min(distance + (stride == 0 ? FirstStep : growth * stride), Reach);
        var trial = run(valueAt(next));
        Steps++;
        nearBarrier += barrier is null ? 0 : 1;
        if (trial.Result is null && Front.Result is not null)
        {
            barrier = next;
        }
        else
        {
            (Behind, Front, stride, distance) = (Front, trial, next - distance, next);
        }
    }
}
