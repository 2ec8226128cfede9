using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods.Surrogates;

/// <summary>The stand-in for a problem: a model of each limit state, joined as the system joins them. It works on one thread.</summary>
internal sealed class Surrogate
{
    /// <summary>The standard deviations to either side that the band of doubt spans.</summary>
    public const double Band = StandardNormal.Z95;

    private const int Capacity = 512;

    private readonly SystemValue system;
    private readonly Block values;

    public Surrogate(Problem problem, RandomStream random)
    {
        var axes = PhysicalAxes.Of(problem, random);
        States = [.. problem.LimitStates.Select((state, index) => new StateModel(state.Name, index, problem.Dimension, axes))];
        system =
            new SystemValue(problem.Failure, problem.LimitStates.Index().ToDictionary(state => state.Item, state => state.Index), Capacity);
        values = new Block(States.Count, Capacity);
    }

    public IReadOnlyList<StateModel> States { get; }

    public void Learn(Observations seen)
    {
        foreach (var state in States)
        {
            state.Learn(seen);
        }
    }

    public bool ExpectsNoValue(double[] point) =>
        States.SelectMany(state => state.Gaps).Any(gap => gap.Outside.Predict([point]).Mean[0] < 0);

    public Outlook At(IReadOnlyList<double[]> points) => new(this, points);

    /// <summary>The system's value at each point, from a column of values for each limit state.</summary>
    public double[] Combine(double[][] states)
    {
        var combined = new double[states[0].Length];
        for (var first = 0; first < combined.Length; first += Capacity)
        {
            var count = Math.Min(Capacity, combined.Length - first);
            foreach (var (index, column) in states.Index())
            {
                column.AsSpan(first, count).CopyTo(values.Column(index, count));
            }

            system.Combine(values, count).CopyTo(combined.AsSpan(first));
        }

        return combined;
    }
}
