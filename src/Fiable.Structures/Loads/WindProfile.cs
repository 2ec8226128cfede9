using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>How the speed of the wind grows with the height above the ground. Immutable.</summary>
public sealed class WindProfile
{
    private readonly Func<Formula, Formula> ratio;

    private WindProfile(Func<Formula, Formula> ratio, Formula lowest) =>
        (this.ratio, Lowest) = (ratio, Require.NotNegative(lowest, "The lowest height of the profile"));

    /// <summary>The same speed at every height.</summary>
    public static WindProfile Uniform { get; } = new(_ => 1, 0);

    internal Formula Lowest { get; }

    /// <summary>A speed in proportion to (height / reference height)^exponent. The pressure has twice this exponent.</summary>
    /// <param name="exponent">About 1/7 in open country, 1/4.5 in suburbs.</param>
    /// <param name="referenceHeight">The height at which the speed is given.</param>
    /// <param name="lowest">The height below which the speed falls no further; 0 by default.</param>
    public static WindProfile PowerLaw(Formula exponent, Formula referenceHeight, Formula? lowest = null)
    {
        Require.That(exponent, value => value is >= 0 and <= 1, "The exponent of the profile", "lie between 0 and 1, as 1/7 does");
        Require.Positive(referenceHeight, "The reference height");
        return new(height => Power(height / referenceHeight, exponent), lowest ?? 0);
    }

    /// <summary>A speed in proportion to ln(height / roughness).</summary>
    /// <param name="roughness">The roughness length: about 0.05 m in open country, 0.3 m in suburbs.</param>
    /// <param name="referenceHeight">The height at which the speed is given, over the same terrain.</param>
    /// <param name="lowest">The height below which the speed falls no further; by default the roughness length, where it is zero.</param>
    public static WindProfile Logarithmic(Formula roughness, Formula referenceHeight, Formula? lowest = null)
    {
        Require.Rising(Require.Positive(roughness, "The roughness length"), Require.Positive(referenceHeight, "The reference height"),
            "The reference height must exceed the roughness length.");
        return new(height => Ln(height / roughness) / Ln(referenceHeight / roughness), Max(lowest ?? 0, roughness));
    }

    /// <summary>The speed at a height, over that at the reference height.</summary>
    public Formula SpeedRatio(Formula height) => ratio(Max(Require.Finite(height, "The height"), Lowest));
}
