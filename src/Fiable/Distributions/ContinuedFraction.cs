namespace Fiable.Distributions;

/// <summary>b₀ + a₁/(b₁ + a₂/(b₂ + …)), a term at a time, by Lentz's method.</summary>
internal struct ContinuedFraction(double first)
{
    private const double Tiny = 1e-300;

    private double upper = first;
    private double lower;

    public double Value { get; private set; } = first;

    /// <summary>Whether the last term changed nothing, or the value is NaN.</summary>
    public bool HasSettled { get; private set; }

    public void Add(double numerator, double denominator)
    {
        lower = 1 / NotZero(denominator + (numerator * lower));
        upper = NotZero(denominator + (numerator / upper));
        Value *= upper * lower;
        HasSettled = !(Math.Abs((upper * lower) - 1) > 5e-16);
    }

    private static double NotZero(double value) => value == 0 ? Tiny : value;
}
