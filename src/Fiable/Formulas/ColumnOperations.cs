using System.Runtime.CompilerServices;
using Fiable.Numerics;
using Fiable.Numerics.Simd;
using MathNet.Numerics;

namespace Fiable.Formulas;

/// <summary>The operands and the result of one step, each with room for whole groups of lanes.</summary>
internal readonly unsafe struct StepColumns(Operand a, Operand b, Operand c, double* result, int count)
{
    public Operand A => a;

    public Operand B => b;

    public Operand C => c;

    public double* Result => result;

    public int Count => count;
}

/// <summary>Each operation on whole columns, with the meaning that <see cref="ScalarOperations"/> gives it.</summary>
internal static unsafe class ColumnOperations
{
    private const double LeastBase = 1e-307, MostBase = 1e308, WholeWithin = 1e-12;

    public static void Apply(Operation operation, in StepColumns operands)
    {
        if (TryVectorised(operation, operands))
        {
            return;
        }

        var (a, b) = (operands.A, operands.B);
        for (var row = 0; row < operands.Count; row++)
        {
            operands.Result[row] = ScalarOperations.Apply(operation, a.Start[row & a.Mask], b.Start[row & b.Mask]);
        }
    }

    private static bool TryVectorised(Operation operation, in StepColumns operands) => operation switch
    {
        Operation.Add => Run(default(Add), operands),
        Operation.Subtract => Run(default(Subtract), operands),
        Operation.Multiply => Run(default(Multiply), operands),
        Operation.Divide => Run(default(Divide), operands),
        Operation.Negate => Run(default(Negate), operands),
        Operation.Abs => Run(default(Abs), operands),
        Operation.Sqrt => Run(default(Sqrt), operands),
        Operation.Floor => Run(default(Floor), operands),
        Operation.Ceiling => Run(default(Ceiling), operands),
        Operation.Less => Run(default(Less), operands),
        Operation.LessOrEqual => Run(default(LessOrEqual), operands),
        Operation.Equal => Run(default(Equal), operands),
        Operation.NotEqual => Run(default(NotEqual), operands),
        Operation.Not => Run(default(Not), operands),
        Operation.And => Run(default(And), operands),
        Operation.Or => Run(default(Or), operands),
        Operation.If => Run(default(If), operands),
        Operation.Sin => Run(default(Sin), operands),
        Operation.Cos => Run(default(Cos), operands),
        Operation.Tan => Run(default(Tan), operands),
        Operation.Log10 => Run(default(Log10), operands),
        Operation.Log2 => Run(default(Log2), operands),
        Operation.Power => TryPlainPower(operands) || Run(default(Power), operands),
        Operation.Min => Run(default(MinLanes), operands),
        Operation.Max => Run(default(MaxLanes), operands),
        Operation.Exp => Run(new ExpLanes(1, 0), operands),
        Operation.Ln => Run(new LogLanes(1, 0), operands),
        Operation.NormalCdf => Run(new NormalCdfLanes(), operands),
        Operation.NormalQuantile => Run(new NormalQuantileLanes(), operands),
        _ => false,
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Run<TFunction>(TFunction function, in StepColumns operands)
        where TFunction : struct, ILaneFunction
    {
        Kernel.Map(function, operands.A, operands.B, operands.C, operands.Result, operands.Count);
        return true;
    }

    // The usual case, with the same digits as Raise. Two short loops with no special cases are faster than that one.
    private static bool TryPlainPower(in StepColumns operands)
    {
        var (x, power, result) = (operands.A, operands.B, new Operand(operands.Result));
        return x.Mask != 0 && power.Mask == 0 && Math.Abs(Math.IEEERemainder(*power.Start * 2, 1)) > 2 * WholeWithin
            && VectorMath.IndexOutside(new(x.Start, operands.Count), LeastBase, MostBase) < 0
            && Run(default(ScaledLog), operands) && Run(new ExpLanes(1, 0), new(result, result, result, operands.Result, operands.Count));
    }

    [MethodImpl(Kernel.Inline)]
    private static T Truth<T>(T holds, T a, T b)
        where T : unmanaged, ILanes<T> => T.Select(T.Equal(a, a) & T.Equal(b, b), holds & 1.0, double.NaN);

    [MethodImpl(Kernel.Inline)]
    private static T Periodic<T>(T fast, T angle, delegate*<double, double, double> exact)
        where T : unmanaged, ILanes<T>
    {
        var moderate = T.LessOrEqual(LaneMath.Abs(angle), LaneMath.LargestAngle);
        return Kernel.All(moderate) ? fast : Kernel.Mend(fast, moderate, angle, angle, exact);
    }

    // log10(1000) and 2^3 must be exact, or a discrete variable could land on the wrong side of zero.
    [MethodImpl(Kernel.Inline)]
    private static T Logarithm<T>(T fast, T x, delegate*<double, double, double> exact)
        where T : unmanaged, ILanes<T> => Kernel.All(IsFraction(fast)) ? fast : Kernel.Mend(fast, IsFraction(fast), x, x, exact);

    [MethodImpl(Kernel.Inline)]
    private static T Raise<T>(T x, T power)
        where T : unmanaged, ILanes<T>
    {
        var fast = LaneMath.Exp(power * LaneMath.PositiveLog(x));
        var trusted = T.LessOrEqual(LeastBase, x) & T.LessOrEqual(x, MostBase) & IsFraction(power * 2);
        return Kernel.All(trusted) ? fast : Kernel.Mend(fast, trusted, x, power, &ExactPower);
    }

    [MethodImpl(Kernel.Inline)]
    private static T IsFraction<T>(T x)
        where T : unmanaged, ILanes<T> => T.Less(WholeWithin, LaneMath.Abs(x - T.Floor(x + 0.5)));

    private static double ExactSin(double x, double unused) => Math.Sin(x);

    private static double ExactCos(double x, double unused) => Math.Cos(x);

    private static double ExactTan(double x, double unused) => Math.Tan(x);

    private static double ExactLog10(double x, double unused) => Math.Log10(x);

    private static double ExactLog2(double x, double unused) => Math.Log2(x);

    private static double ExactPower(double x, double power) => ScalarOperations.Apply(Operation.Power, x, power);

    private readonly struct Add : ILaneFunction
    {
        public static bool IsShort => true;

        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => a + b;
    }

    private readonly struct Subtract : ILaneFunction
    {
        public static bool IsShort => true;

        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => a - b;
    }

    private readonly struct Multiply : ILaneFunction
    {
        public static bool IsShort => true;

        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => a * b;
    }

    private readonly struct Divide : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => a / b;
    }

    private readonly struct Negate : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => LaneMath.Negate(a);
    }

    private readonly struct Abs : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => LaneMath.Abs(a);
    }

    private readonly struct Sqrt : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => T.Sqrt(a);
    }

    private readonly struct Floor : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => T.Floor(a);
    }

    private readonly struct Ceiling : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => LaneMath.Negate(T.Floor(LaneMath.Negate(a)));
    }

    private readonly struct Less : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => Truth(T.Less(a, b), a, b);
    }

    private readonly struct LessOrEqual : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => Truth(T.LessOrEqual(a, b), a, b);
    }

    private readonly struct Equal : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => Truth(T.Equal(a, b), a, b);
    }

    private readonly struct NotEqual : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => 1 - Truth(T.Equal(a, b), a, b);
    }

    private readonly struct Not : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => Truth(T.Equal(a, 0), a, a);
    }

    private readonly struct And : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => T.Select(T.Equal(a, 0), 0, 1 - Truth(T.Equal(b, 0), a, b));
    }

    private readonly struct Or : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> =>
            T.Select(T.Less(0, LaneMath.Abs(a)), 1, 1 - Truth(T.Equal(b, 0), a, b));
    }

    private readonly struct If : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => T.Select(T.Equal(a, a), T.Select(T.Equal(a, 0), c, b), a);
    }

    private readonly struct Sin : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => Periodic(LaneMath.ShiftedSin(a, 0), a, &ExactSin);
    }

    private readonly struct Cos : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => Periodic(LaneMath.ShiftedSin(a, 1), a, &ExactCos);
    }

    private readonly struct Tan : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> =>
            Periodic(LaneMath.ShiftedSin(a, 0) / LaneMath.ShiftedSin(a, 1), a, &ExactTan);
    }

    private readonly struct Log10 : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> =>
            Logarithm(LaneMath.Log(a) * (1 / Constants.Ln10), a, &ExactLog10);
    }

    private readonly struct Log2 : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => Logarithm(LaneMath.Log(a) * (1 / Constants.Ln2), a, &ExactLog2);
    }

    private readonly struct ScaledLog : ILaneFunction
    {
        public static bool IsShort => true;

        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => b * LaneMath.PositiveLog(a);
    }

    private readonly struct Power : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c) where T : unmanaged, ILanes<T> => Raise(a, b);
    }
}
