using Fiable.Formulas;

namespace Fiable.Methods;

/// <summary>
/// All the values that a step of a formula can take: interval arithmetic. Rounding is monotone, so the ends need no margin.
/// </summary>
/// <param name="Low">The least value.</param>
/// <param name="High">The greatest value.</param>
/// <param name="MayLack">Whether it may have no value at all.</param>
internal readonly record struct ValueRange(double Low, double High, bool MayLack = false)
{
    public static ValueRange Unknown { get; } = new(double.NegativeInfinity, double.PositiveInfinity, MayLack: true);

    private bool HoldsZero => Low <= 0 && High >= 0;

    private bool IsZero => Low == 0 && High == 0;

    public static ValueRange Of(double value) => double.IsNaN(value) ? Unknown : new(value, value);

    public static ValueRange Apply(Operation operation, ValueRange a, ValueRange b, ValueRange c)
    {
        // A guard that decides hides what it guards.
        var (range, lacks) = operation switch
        {
            Operation.If => (a.IsZero ? c : !a.HoldsZero ? b
                : new(Math.Min(b.Low, c.Low), Math.Max(b.High, c.High), b.MayLack || c.MayLack), a.MayLack),
            Operation.And when a.IsZero => (Of(0), a.MayLack),
            Operation.Or when !a.HoldsZero => (Of(1), a.MayLack),
            _ => (Values(operation, a, b), a.MayLack || b.MayLack),
        };
        return double.IsNaN(range.Low) || double.IsNaN(range.High) ? Unknown : range with { MayLack = range.MayLack || lacks };
    }

    /// <summary>A number times itself, which cannot be negative.</summary>
    public ValueRange Squared() => Apply(Operation.Power, this, Of(2), default);

    private static ValueRange Values(Operation operation, ValueRange a, ValueRange b) => operation switch
    {
        _ when a.Low == a.High && b.Low == b.High => Of(ScalarOperations.Apply(operation, a.Low, b.Low)),
        Operation.Add => new(a.Low + b.Low, a.High + b.High),
        Operation.Subtract => new(a.Low - b.High, a.High - b.Low),
        Operation.Multiply or Operation.Min or Operation.Max or Operation.Less or Operation.LessOrEqual => Corners(operation, a, b),
        Operation.Divide => b.HoldsZero ? Unknown with { MayLack = a.HoldsZero } : Corners(operation, a, b),
        Operation.Power => Power(a, b),
        Operation.Equal or Operation.NotEqual => a.High < b.Low || b.High < a.Low ? Of(operation == Operation.Equal ? 0 : 1) : new(0, 1),
        Operation.And or Operation.Or => Corners(operation, Truth(a), Truth(b)),
        Operation.Not => Corners(operation, Truth(a), b),
        Operation.Abs or Operation.Cosh => Corners(operation, Magnitude(a), b),
        Operation.Sin => Wave(Math.Sin, a, Math.PI / 2),
        Operation.Cos => Wave(Math.Cos, a, 0),
        Operation.Tan => Math.Floor((a.Low / Math.PI) + 0.5) == Math.Floor((a.High / Math.PI) + 0.5) ? Corners(operation, a, b)
            : Unknown with { MayLack = false },
        Operation.Atan2 => new(-Math.PI, Math.PI),
        Operation.Gamma => a.Low >= 1.5 ? Corners(operation, a, b) : a.Low > 0 ? new(0.88, double.PositiveInfinity) : Unknown,
        Operation.Sqrt or Operation.Ln or Operation.Log10 or Operation.Log2 => Within(operation, a, 0, double.PositiveInfinity),
        Operation.Asin or Operation.Acos or Operation.Atanh => Within(operation, a, -1, 1),
        Operation.Acosh => Within(operation, a, 1, double.PositiveInfinity),
        Operation.NormalQuantile => Within(operation, a, 0, 1),
        Operation.Negate or Operation.Sign or Operation.Floor or Operation.Ceiling or Operation.Round or Operation.Cbrt or Operation.Exp
            or Operation.Atan or Operation.Sinh or Operation.Tanh or Operation.Asinh or Operation.Erf or Operation.Erfc
            or Operation.NormalCdf => Corners(operation, a, b),
        _ => Unknown,
    };

    /// <summary>The range of an operation that is monotone in each argument.</summary>
    private static ValueRange Corners(Operation operation, ValueRange a, ValueRange b)
    {
        var (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var (x, y) in (ReadOnlySpan<(double, double)>)[(a.Low, b.Low), (a.Low, b.High), (a.High, b.Low), (a.High, b.High)])
        {
            // An infinite end is never reached, so zero times it is zero; and the other corners cover a quotient of two.
            var isLimit = operation == Operation.Multiply ? x == 0 || y == 0 : operation == Operation.Divide && double.IsInfinity(y);
            var value = isLimit ? 0 : ScalarOperations.Apply(operation, x, y);
            (low, high) = (Math.Min(low, value), Math.Max(high, value));
        }

        return new(low, high);
    }

    /// <summary>A monotone function that has a value only from <paramref name="low"/> to <paramref name="high"/>.</summary>
    private static ValueRange Within(Operation operation, ValueRange a, double low, double high) =>
        Corners(operation, new(Math.Clamp(a.Low, low, high), Math.Clamp(a.High, low, high)), default)
            with
        { MayLack = a.Low < low || a.High > high };

    private static ValueRange Power(ValueRange a, ValueRange b)
    {
        var isWhole = b.Low == b.High && double.IsInteger(b.Low);
        return isWhole && double.IsEvenInteger(b.Low) ? Corners(Operation.Power, Magnitude(a), b)
            : a.Low >= 0 || (isWhole && (b.Low > 0 || a.High < 0)) ? Corners(Operation.Power, a.Low == 0 ? a with { Low = 0 } : a, b)
            : Unknown;
    }

    private static ValueRange Magnitude(ValueRange a) =>
        new(a.HoldsZero ? 0 : Math.Min(Math.Abs(a.Low), Math.Abs(a.High)), Math.Max(-a.Low, a.High));

    private static ValueRange Truth(ValueRange a) => new(a.HoldsZero ? 0 : 1, a.IsZero ? 0 : 1);

    /// <summary>The sine or the cosine, which is 1 at <paramref name="peak"/>.</summary>
    private static ValueRange Wave(Func<double, double> wave, ValueRange a, double peak)
    {
        var (first, last) = (wave(a.Low), wave(a.High));
        return new(Passes(peak + Math.PI) ? -1 : Math.Min(first, last), Passes(peak) ? 1 : Math.Max(first, last));

        bool Passes(double angle) => Math.Floor((a.High - angle) / Math.Tau) >= Math.Ceiling((a.Low - angle) / Math.Tau);
    }
}
