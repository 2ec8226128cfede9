using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>The failure surface as the zero of a function that is positive on the origin's side.</summary>
internal interface ISurface
{
    /// <summary>The relative noise in the values.</summary>
    double Noise { get; }

    double Value(double[] u);

    /// <summary>The value and the slope at <paramref name="u"/>; null where either does not exist.</summary>
    Tangent? TangentAt(double[] u);
}

/// <summary>A surface's function near one point, to first order.</summary>
/// <param name="At">The point.</param>
/// <param name="Normal">The unit vector along which the function falls fastest.</param>
/// <param name="Slope">How fast it falls.</param>
/// <param name="Gap">How far along the normal it would reach zero.</param>
internal sealed record Tangent(double[] At, double[] Normal, double Slope, double Gap)
{
    /// <summary>The distance of the tangent plane from the origin.</summary>
    public double Offset => Normal.Dot(At) + Gap;

    public static Tangent? Of(double[] u, double value, double[] descent) =>
        descent.Normalised() is var (normal, slope) && double.IsFinite(value / slope) ? new Tangent(u, normal, slope, value / slope) : null;
}

/// <summary>The surface as the limit states give it.</summary>
internal sealed class ValueSurface(Evaluator evaluator, bool originFails) : ISurface
{
    private readonly double sign = originFails ? -1 : 1;

    public double Noise => evaluator.Noise;

    public double Value(double[] u) => sign * evaluator.Evaluate(u);

    public Tangent? TangentAt(double[] u)
    {
        var gradient = new double[u.Length];
        var value = evaluator.Gradient(u, gradient);
        return Tangent.Of(u, sign * value, gradient.Times(-sign));
    }
}
