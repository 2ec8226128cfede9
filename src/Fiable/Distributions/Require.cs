using System.Globalization;
using System.Runtime.CompilerServices;

namespace Fiable.Distributions;

/// <summary>Checks of parameters, in words that the author of a model file can act on.</summary>
internal static class Require
{
    public static double Finite(double value, string what, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsFinite(value) ? value : throw Refusal($"The {what} must be a finite number, not {value:G6}.", name);

    public static double Positive(double value, string what, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Finite(value, what, name) > 0 ? value : throw Refusal($"The {what} must be above 0, not {value:G6}.", name);

    public static double Probability(double probability) =>
        probability is >= 0 and <= 1 ? probability
            : throw Refusal($"A probability lies from 0 to 1, unlike {probability:G6}.", nameof(probability));

    public static void Moments(double mean, double standardDeviation)
    {
        Finite(mean, "mean");
        Positive(standardDeviation, "standard deviation");
    }

    public static void Range(double minimum, double maximum)
    {
        if (!(Finite(minimum, "minimum") < Finite(maximum, "maximum")))
        {
            throw Refusal($"The minimum ({minimum:G6}) must be below the maximum ({maximum:G6}).", nameof(minimum));
        }
    }

    /// <summary>
    /// The distance of the mean from the end of a one-sided distribution, which lies on <paramref name="side"/> (±1) of it.
    /// </summary>
    public static double MeanFromEnd(double mean, double standardDeviation, double location, int side = 1)
    {
        Moments(mean, standardDeviation);
        var (distance, where) = (side * (mean - Finite(location, "location")), side > 0 ? "above" : "below");
        return distance > 0 ? distance
            : throw Refusal($"This distribution lies {where} its location ({location:G6}), so its mean cannot be {mean:G6}.", nameof(mean));
    }

    public static ArgumentException Refusal(FormattableString message, string name) =>
        new(message.ToString(CultureInfo.InvariantCulture), name);
}
