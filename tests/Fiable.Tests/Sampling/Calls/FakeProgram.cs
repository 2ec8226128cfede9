using System.Collections.Concurrent;
using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Sampling.Calls;

namespace Fiable.Tests.Sampling.Calls;

/// <summary>An external source of two inputs that runs in the test process. It fails where its function gives null.</summary>
internal sealed class FakeProgram(Func<double, double, double?> function) : ExternalSource
{
    public override IReadOnlyList<string> OutputNames => ["out"];

    public override double Noise => 5e-6;

    public ConcurrentQueue<(double, double)> Calls { get; } = [];

    /// <summary>The problem whose margin is the output less <paramref name="limit"/>, at two standard normal inputs.</summary>
    public Problem Problem(double limit = 0) => new(
        [new Variable("a", Normal.FromMoments(0, 1)), new Variable("b", Normal.FromMoments(0, 1))],
        new LimitState("g", Formula.Call(this, [Formula.Parse("a"), Formula.Parse("b")]).Response("out") - limit));

    /// <summary>Whether a point is among one in <paramref name="count"/>, scattered with no pattern.</summary>
    public static bool OneIn(int count, double a, double b) => (long)(1e9 * Math.Abs(a + (Math.PI * b) + Math.E)) % count == 0;

    public override CallOutcome Call(double[] inputs, CancellationToken cancellation)
    {
        Calls.Enqueue((inputs[0], inputs[1]));
        return function(inputs[0], inputs[1]) is { } value ? new CallOutcome([value]) : CallOutcome.Failed("It crashed.");
    }
}
