namespace Fiable.Distributions;

/// <summary>A quantity with no scatter.</summary>
public sealed class Constant : Distribution
{
    /// <summary>Always <paramref name="value"/>.</summary>
    public Constant(double value) => Mean = Require.Finite(value, "value");

    /// <inheritdoc/>
    public override double Mean { get; }

    /// <inheritdoc/>
    public override double StandardDeviation => 0;

    /// <inheritdoc/>
    public override double Minimum => Mean;

    /// <inheritdoc/>
    public override double Maximum => Mean;

    internal override bool IsDiscrete => true;

    /// <inheritdoc/>
    public override double FromNormal(double u) => Mean;

    /// <inheritdoc/>
    public override double ToNormal(double x) => x == Mean ? 0 : base.ToNormal(x);

    private protected override double LogDensityInside(double x) => 0;

    private protected override Level LevelInside(double x) => Level.Top;

    private protected override double ValueInside(Level level) => Mean;

    private protected override Distribution? Within(double low, double high) => null;
}
