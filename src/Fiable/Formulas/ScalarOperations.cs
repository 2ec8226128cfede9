using Fiable.Numerics;
using MathNet.Numerics;

namespace Fiable.Formulas;

/// <summary>The value and the derivatives of each operation at one point.</summary>
internal static class ScalarOperations
{
    public static double Apply(Operation operation, double a, double b = 0, double c = 0) => operation switch
    {
        Operation.Add => a + b,
        Operation.Subtract => a - b,
        Operation.Multiply => a * b,
        Operation.Divide => a / b,
        Operation.Min => Math.Min(a, b),
        Operation.Max => Math.Max(a, b),
        Operation.Negate => -a,
        _ when double.IsNaN(a) => double.NaN,
        Operation.If => a != 0 ? b : c,
        // A guard such as "x > 0 and ln(x) < 1" must hold where its second half has no value.
        Operation.And when a == 0 => 0,
        Operation.Or when a != 0 => 1,
        _ when double.IsNaN(b) => double.NaN,
        Operation.And or Operation.Or => Truth(b != 0),
        Operation.Power => Math.Pow(a, b),
        Operation.Atan2 => Math.Atan2(a, b),
        Operation.Less => Truth(a < b),
        Operation.LessOrEqual => Truth(a <= b),
        Operation.Equal => Truth(a == b),
        Operation.NotEqual => Truth(a != b),
        Operation.Not => Truth(a == 0),
        Operation.Abs => Math.Abs(a),
        Operation.Sign => Math.Sign(a),
        Operation.Floor => Math.Floor(a),
        Operation.Ceiling => Math.Ceiling(a),
        Operation.Round => Math.Round(a, MidpointRounding.AwayFromZero),
        Operation.Sqrt => Math.Sqrt(a),
        Operation.Cbrt => Math.Cbrt(a),
        Operation.Exp => Math.Exp(a),
        Operation.Ln => Math.Log(a),
        Operation.Log10 => Math.Log10(a),
        Operation.Log2 => Math.Log2(a),
        Operation.Sin => Math.Sin(a),
        Operation.Cos => Math.Cos(a),
        Operation.Tan => Math.Tan(a),
        Operation.Asin => Math.Asin(a),
        Operation.Acos => Math.Acos(a),
        Operation.Atan => Math.Atan(a),
        Operation.Sinh => Math.Sinh(a),
        Operation.Cosh => Math.Cosh(a),
        Operation.Tanh => Math.Tanh(a),
        Operation.Asinh => Math.Asinh(a),
        Operation.Acosh => Math.Acosh(a),
        Operation.Atanh => Math.Atanh(a),
        Operation.Erf => SpecialFunctions.Erf(a),
        Operation.Erfc => SpecialFunctions.Erfc(a),
        Operation.Gamma => a <= 0 && a == Math.Floor(a) ? double.NaN : SpecialFunctions.Gamma(a),
        Operation.NormalCdf => StandardNormal.Cdf(a),
        Operation.NormalQuantile => a is < 0 or > 1 ? double.NaN : StandardNormal.Quantile(a),
        _ => throw new ArgumentOutOfRangeException(nameof(operation)),
    };

    /// <summary>The derivatives by the three arguments, given the operation's <paramref name="value"/>. At a kink, one side's.</summary>
    public static (double A, double B, double C) Partials(Operation operation, double a, double b, double value) => operation switch
    {
        Operation.Add => (1, 1, 0),
        Operation.Subtract => (1, -1, 0),
        Operation.Multiply => (b, a, 0),
        Operation.Divide => (1 / b, -value / b, 0),
        Operation.Power => (b == 0 ? 0 : b * Math.Pow(a, b - 1), a > 0 ? value * Math.Log(a) : 0, 0),
        Operation.Min => a <= b ? (1, 0, 0) : (0, 1, 0),
        Operation.Max => a >= b ? (1, 0, 0) : (0, 1, 0),
        Operation.Atan2 => (b / ((a * a) + (b * b)), -a / ((a * a) + (b * b)), 0),
        Operation.If => a != 0 ? (0, 1, 0) : (0, 0, 1),
        _ => (Slope(operation, a, value), 0, 0),
    };

    private static double Slope(Operation operation, double a, double value) => operation switch
    {
        Operation.Negate => -1,
        Operation.Abs => a < 0 ? -1 : 1,
        Operation.Sqrt => 0.5 / value,
        Operation.Cbrt => 1 / (3 * value * value),
        Operation.Exp => value,
        Operation.Ln => 1 / a,
        Operation.Log10 => 1 / (a * Constants.Ln10),
        Operation.Log2 => 1 / (a * Constants.Ln2),
        Operation.Sin => Math.Cos(a),
        Operation.Cos => -Math.Sin(a),
        Operation.Tan => 1 + (value * value),
        Operation.Asin => 1 / Math.Sqrt(1 - (a * a)),
        Operation.Acos => -1 / Math.Sqrt(1 - (a * a)),
        Operation.Atan => 1 / (1 + (a * a)),
        Operation.Sinh => Math.Cosh(a),
        Operation.Cosh => Math.Sinh(a),
        Operation.Tanh => 1 / Math.Pow(Math.Cosh(a), 2),
        Operation.Asinh => 1 / Math.Sqrt((a * a) + 1),
        Operation.Acosh => 1 / Math.Sqrt((a * a) - 1),
        Operation.Atanh => 1 / (1 - (a * a)),
        Operation.Erf => 2 * Constants.InvSqrtPi * Math.Exp(-a * a),
        Operation.Erfc => -2 * Constants.InvSqrtPi * Math.Exp(-a * a),
        Operation.Gamma => value * SpecialFunctions.DiGamma(a),
        Operation.NormalCdf => StandardNormal.Density(a),
        Operation.NormalQuantile => 1 / StandardNormal.Density(value),
        _ => 0,
    };

    private static double Truth(bool holds) => holds ? 1 : 0;
}
