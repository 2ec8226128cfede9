using System.Globalization;

namespace Fiable.Sampling.Calls;

/// <summary>Learns from the calls seen how coarsely a program's inputs and outputs are printed.</summary>
internal sealed class RoundingGauge(ExternalSource source, int inputCount, int outputCount)
{
    /// <summary>Fewer points may well all be round numbers.</summary>
    private const int FewestPoints = 3;

    /// <summary>Three digits. Anything coarser is a count or a flag, which no step suits.</summary>
    private const double MostNoise = 5e-3;

    private readonly Spread[] inputs = new Spread[inputCount];
    private readonly Spread[] outputs = new Spread[outputCount];
    private int points;

    /// <summary>The relative rounding of the coarsest quantity. Constant ones do not count, unless no output has changed at all.</summary>
    public double Noise
    {
        get
        {
            var anyVaries = outputs.Any(output => output.Varies);
            var roundings = outputs.Where(output => output.Varies || !anyVaries).Concat(inputs.Where(input => input.Varies));
            return points < FewestPoints ? 0 : Math.Min(roundings.Max(spread => spread.Rounding), MostNoise);
        }
    }

    public void See(double[] inputValues, double[] outputValues)
    {
        for (var i = 0; i < inputs.Length; i++)
        {
            Widen(ref inputs[i], inputValues[i], source.RoundingOf(i, inputValues[i]));
        }

        for (var i = 0; i < outputs.Length; i++)
        {
            Widen(ref outputs[i], outputValues[i], 5 * Math.Pow(10, -DigitsOf(outputValues[i])));
        }

        points++;
    }

    public void Reset() => points = 0;

    private static int DigitsOf(double value) =>
        Math.Abs(value).ToString("R", CultureInfo.InvariantCulture).Split('E')[0].Replace(".", "").Trim('0').Length;

    // A value that ends in zeros looks coarser than its format is, so the finest one seen tells.
    private void Widen(ref Spread spread, double value, double rounding) => spread = points == 0 ? new(value, false, rounding)
        : new(spread.First, spread.Varies || value != spread.First, Math.Min(spread.Rounding, rounding));

    private readonly record struct Spread(double First, bool Varies, double Rounding);
}
