using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>The loads and forces of a structure on its way to collapse, and the rates at which they change in the present stage.</summary>
internal sealed class LoadPath(int basicCount)
{
    private const double RoundingError = 1e-10;

    public LoadFactors Factors { get; private set; }

    public LoadFactors FactorRates { get; set; }

    public double[] Forces { get; } = new double[basicCount];

    public double[] ForceRates { get; } = new double[basicCount];

    /// <summary>
    /// The size of the terms of the rates, in units of <see cref="HingeFace.Scale"/>, from which their rounding error follows.
    /// </summary>
    public double RateSize { get; set; }

    /// <summary>How fast a face is being approached, or overrun.</summary>
    public double Approach(HingeFace face) => face.Utilisation(ForceRates, FactorRates) - face.Site.Law.StrengthRate;

    /// <summary>
    /// The face of a section that is reached first, if that takes less than <paramref name="step"/>, which is then lowered.
    /// </summary>
    public HingeFace? FirstReached(HingeSite site, ref double step)
    {
        HingeFace? first = null;
        foreach (var face in site.Faces)
        {
            if (!face.IsActive && Approach(face) is var rate && rate > RoundingError * face.Scale * RateSize
                && Math.Max(site.Law.Strength - face.Utilisation(Forces, Factors), 0) / rate is var needed && needed < step)
            {
                (first, step) = (face, needed);
            }
        }

        return first;
    }

    public void Advance(double step)
    {
        VectorMath.AddScaled(ForceRates, step, Forces);
        Factors = new(Factors.Growing + (step * FactorRates.Growing), Factors.Held + (step * FactorRates.Held));
    }
}
