using Fiable.Numerics;

namespace Fiable.Methods.Surrogates;

/// <summary>
/// What a surrogate expects at some points. A shift moves every prediction towards safety by so many standard deviations.
/// </summary>
internal sealed class Outlook(Surrogate surrogate, IReadOnlyList<double[]> points)
{
    public OrderedDictionary<Emulator, Prediction> Predictions { get; } = new(surrogate.States
        .SelectMany(state => state.Gaps.Select(gap => gap.Outside).Prepend(state.Value))
        .Select(emulator => KeyValuePair.Create(emulator, emulator.Predict(points))));

    public double[] System(double shift) => surrogate.Combine(States(shift));

    public double[][] States(double shift) => [.. surrogate.States.Select(state =>
    {
        var values = Shifted(state.Value, 1, shift);
        foreach (var gap in state.Gaps)
        {
            if (gap.Fails)
            {
                VectorMath.Min(values, Shifted(gap.Outside, 1, shift), values);
            }
            else
            {
                VectorMath.Max(values, Shifted(gap.Outside, -1, shift), values);
            }
        }

        return values;
    })];

    private double[] Shifted(Emulator emulator, int sign, double shift) =>
        Predictions[emulator].Mean.Times(sign).Plus(shift, Predictions[emulator].Deviation);
}
