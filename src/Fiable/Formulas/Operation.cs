namespace Fiable.Formulas;

/// <summary>What one node of a formula does. Truth is 1 or 0, and any operation on NaN gives NaN.</summary>
internal enum Operation
{
    Number,
    Name,

    /// <summary>Its one argument, printed under a name.</summary>
    Label,

    /// <summary>One run of a <see cref="ResponseSource"/> on the arguments. It has no value itself.</summary>
    Call,

    /// <summary>One output of the call that is its argument.</summary>
    Response,

    Add, Subtract, Multiply, Divide, Power, Min, Max, Atan2,
    Less, LessOrEqual, Equal, NotEqual, And, Or,
    If,
    Negate, Not, Abs, Sign, Floor, Ceiling, Round, Sqrt, Cbrt, Exp, Ln, Log10, Log2,
    Sin, Cos, Tan, Asin, Acos, Atan, Sinh, Cosh, Tanh, Asinh, Acosh, Atanh, Erf, Erfc, Gamma, NormalCdf, NormalQuantile,
}
