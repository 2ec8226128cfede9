using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>A response spectrum: acceleration, as a fraction of gravity, against period in seconds. Immutable.</summary>
public sealed class Spectrum
{
    private readonly Func<Formula, Formula> acceleration;

    private Spectrum(string description, Func<Formula, Formula> acceleration, Formula peak, Formula plateauStart)
    {
        Description = description;
        this.acceleration = acceleration;
        Peak = peak;
        PlateauStart = plateauStart;
    }

    /// <summary>The ordinate that the static method takes when the period is unknown.</summary>
    internal Formula Peak { get; }

    /// <summary>The period below which the reduction Q′ falls from Q to 1.</summary>
    internal Formula PlateauStart { get; }

    /// <summary>Tb and r, for a spectrum of the Mexican shape, whose static method has a rule of its own past Tb.</summary>
    internal (Formula PlateauEnd, Formula Exponent)? Decay { get; private init; }

    internal string Description { get; }

    /// <summary>A line from a0 up to c at Ta, level to Tb, then c (Tb / T)^r.</summary>
    public static Spectrum FromParameters(Formula a0, Formula c, Formula ta, Formula tb, Formula r) =>
        Mexican("by parameters", a0, c, ta, tb, r);

    /// <summary>The spectrum of an early edition of the Mexico City code, which later ones have replaced.</summary>
    /// <param name="zone">The zone, which is named for its soil.</param>
    /// <param name="groupA">Whether the building is in group A, whose ordinates are 1.3 times higher.</param>
    public static Spectrum MexicoCityHistoric(MexicanSoil zone, bool groupA = false) =>
        Historic($"Mexico City, historic edition, zone {zone}", SpectrumTables.MexicoCity(zone), groupA);

    /// <summary>The spectrum of an early edition of the CFE manual for Mexico, which later editions have replaced.</summary>
    /// <param name="zone">The seismic zone.</param>
    /// <param name="soil">The soil type.</param>
    /// <param name="groupA">Whether the building is in group A, whose ordinates are 1.3 times higher.</param>
    public static Spectrum CfeHistoric(CfeZone zone, MexicanSoil soil, bool groupA = false) =>
        Historic($"CFE manual (historic edition), zone {zone}, soil {soil}", SpectrumTables.Cfe(zone, soil), groupA);

    /// <summary>The horizontal elastic spectrum of EN 1998-1:2004, with its recommended corner periods.</summary>
    /// <param name="ag">The design acceleration on type A ground, as a fraction of gravity.</param>
    /// <param name="ground">The ground type.</param>
    /// <param name="type">1, or 2 where small earthquakes govern.</param>
    /// <param name="damping">The damping ratio; 0.05 by default.</param>
    public static Spectrum Eurocode8(Formula ag, EurocodeGround ground, int type = 1, Formula? damping = null)
    {
        var (soilFactor, tb, tc, td) = SpectrumTables.Eurocode(ground, type);
        return Eurocode8(ag, soilFactor, tb, tc, td, damping);
    }

    /// <summary>The horizontal elastic spectrum of EN 1998-1:2004, with the S, TB, TC and TD of a national annex.</summary>
    public static Spectrum Eurocode8(Formula ag, Formula soilFactor, Formula tb, Formula tc, Formula td, Formula? damping = null)
    {
        var ground = Require.NotNegative(ag, "The ground acceleration ag") * Require.Positive(soilFactor, "The soil factor S");
        Require.Rising(Require.NotNegative(tb, "The period TB"), Require.Positive(tc, "The period TC"), "TC must be longer than TB.");
        Require.Rising(tc, Require.Positive(td, "The period TD"), "TD must be longer than TC.");
        var plateau = 2.5 * Max(Sqrt(0.1 / (0.05 + Require.Damping(damping ?? 0.05))), 0.55);
        return new("Eurocode 8 elastic (2004)", period => ground * Shape(period), ground * plateau, tb);

        Formula Shape(Formula period) =>
            IfLess(period, tb, 1 + ((plateau - 1) * period / tb), plateau * Min(1, tc / period) * Min(1, td / period));
    }

    /// <summary>Straight lines between points, and level beyond the first and the last.</summary>
    /// <param name="points">Fixed, rising periods, each with its acceleration.</param>
    /// <param name="ta">The period below which Q′ falls from Q to 1; by default that of the first highest point.</param>
    public static Spectrum FromTable(IReadOnlyList<(double Period, Formula Acceleration)> points, Formula? ta = null)
    {
        ArgumentNullException.ThrowIfNull(points);
        (double Period, Formula Value)[] table = [.. points];
        if (table.Length < 2)
        {
            throw new ArgumentException("A spectrum table needs two points or more.");
        }

        var (peak, peakPeriod) = (table[0].Value, (Formula)table[0].Period);
        foreach (var (index, (period, value)) in table.Index())
        {
            Require.NotNegative(period, "A period of the spectrum");
            Require.NotNegative(value, "An acceleration of the spectrum");
            Require.Rising(index == 0 ? -1 : table[index - 1].Period, period, "The periods of a spectrum table must rise.");
            (peak, peakPeriod) = (Max(peak, value), IfLess(peak, value, period, peakPeriod));
        }

        return new($"a table of {table.Length} points", Interpolate, peak, Require.NotNegative(ta ?? peakPeriod, "The period Ta"));

        Formula Interpolate(Formula period) => Sum(table.Zip(table.Skip(1), (left, right) =>
            Times(right.Value - left.Value, Clamp((period - left.Period) / (right.Period - left.Period), 0, 1))).Prepend(table[0].Value));
    }

    /// <summary>The acceleration at a period, before any reduction.</summary>
    public Formula At(Formula period) => acceleration(Require.NotNegative(period, "The period"));

    /// <summary>What kind of spectrum this is.</summary>
    public override string ToString() => Description;

    /// <summary>The reduction Q′ at a period.</summary>
    internal Formula Reduction(Formula period, Formula q) =>
        PlateauStart.Constant == 0 ? q : IfLess(period, PlateauStart, 1 + (period / PlateauStart * (q - 1)), q);

    private static Spectrum Historic(string name, (double A0, double C, double Ta, double Tb, double R) row, bool groupA)
    {
        var scale = groupA ? SpectrumTables.GroupAFactor : 1;
        return Mexican($"{name}, group {(groupA ? 'A' : 'B')}", scale * row.A0, scale * row.C, row.Ta, row.Tb, row.R);
    }

    private static Spectrum Mexican(string description, Formula a0, Formula c, Formula ta, Formula tb, Formula r)
    {
        Require.NotNegative(a0, "The ordinate a0");
        Require.NotNegative(c, "The ordinate c");
        Require.NotNegative(r, "The exponent r");
        Require.Positive(tb, "The period Tb");
        return Require.NotNegative(ta, "The period Ta").Constant > tb.Constant
            ? throw new ArgumentException("Tb must not be shorter than Ta.")
            : new(description, Acceleration, c, ta) { Decay = (tb, r) };

        Formula Acceleration(Formula period) => IfLess(period, ta, a0 + ((c - a0) * (period / ta)), c * Power(Min(1, tb / period), r));
    }
}
