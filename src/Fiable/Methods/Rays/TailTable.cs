namespace Fiable.Methods;

/// <summary>The distribution of the position along a ray, tabulated over the range that matters, in multiples of a rough pf.</summary>
internal sealed class TailTable
{
    /// <summary>The part of the rough pf that may lie beyond the range. It is small because that pf may be far too large.</summary>
    public const double Neglected = 1e-8;

    private const int Cells = 4096;

    private readonly double[] logTails = new double[Cells + 1];
    private readonly double width;

    /// <summary>Tabulates the probability of lying beyond each position from <paramref name="low"/> to <paramref name="high"/>.</summary>
    public TailTable(Func<double, double> tail, double low, double high, double unit)
    {
        (Low, High, Unit, width) = (low, high, unit, (high - low) / Cells);
        for (var i = 0; i <= Cells; i++)
        {
            logTails[i] = Math.Log(Math.Max(tail(low + (i * width)), double.Epsilon) / unit);
        }
    }

    public double Low { get; }

    public double High { get; }

    public double Unit { get; }

    /// <summary>The probability beyond a position in the range, and the density there.</summary>
    public (double Tail, double Density) At(double position)
    {
        var place = (position - Low) / width;
        var cell = Math.Clamp((int)place, 0, Cells - 1);
        var fall = logTails[cell] - logTails[cell + 1];
        var tail = Math.Exp(logTails[cell] - (fall * (place - cell)));
        return (tail, tail * fall / width);
    }
}
