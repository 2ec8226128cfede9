using Fiable.Numerics;

namespace Fiable.Formulas;

/// <summary>
/// A computation outside the formula language whose outputs formulas can use: a delegate, a structural analysis, an external solver.
/// It runs once a point, however many of its outputs are used.
/// </summary>
internal abstract class ResponseSource
{
    /// <summary>Rough seconds a point. Declared, never measured, so that choices made from it are repeatable.</summary>
    public abstract double Cost { get; }

    /// <summary>The relative noise in the outputs, which sets finite-difference steps.</summary>
    public virtual double Noise => 1e-14;

    /// <summary>What a NaN output means, to complete "no value, because …"; null if nothing is known.</summary>
    public virtual string? UndefinedMeaning => null;

    /// <summary>Whether its evaluators implement <see cref="IResponseGradient"/>.</summary>
    public virtual bool HasGradient => false;

    /// <summary>Makes the state of one thread, giving the outputs that <paramref name="keys"/> name, in that order.</summary>
    public abstract IResponseEvaluator CreateEvaluator(IReadOnlyList<object> keys);
}

/// <summary>One thread's state of a <see cref="ResponseSource"/>. It is disposed after use if it is <see cref="IDisposable"/>.</summary>
internal interface IResponseEvaluator
{
    void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation);

    /// <summary>Forgets any warm start, so that a block of work gives the same digits whichever thread takes it.</summary>
    void Reset()
    {
    }
}

/// <summary>Offered by an evaluator that knows its derivatives.</summary>
internal interface IResponseGradient
{
    /// <summary>The derivatives of one output by each input, at the single point just evaluated.</summary>
    void Gradient(ReadOnlySpan<double> inputs, int output, Span<double> gradient);
}
