namespace Fiable.Structures.Loads;

/// <summary>The soil types of the Mexican codes, which are also the zones of Mexico City.</summary>
public enum MexicanSoil
{
    /// <summary>Firm ground.</summary>
    I,

    /// <summary>Transition.</summary>
    II,

    /// <summary>Compressible soil: the lake bed.</summary>
    III,
}

/// <summary>The seismic zones of Mexico.</summary>
public enum CfeZone
{
    /// <summary>The lowest hazard.</summary>
    A,

    /// <summary>Moderate hazard.</summary>
    B,

    /// <summary>High hazard.</summary>
    C,

    /// <summary>The highest hazard.</summary>
    D,
}

/// <summary>The ground types of EN 1998-1.</summary>
public enum EurocodeGround
{
    /// <summary>Rock.</summary>
    A,

    /// <summary>Very dense sand or very stiff clay.</summary>
    B,

    /// <summary>Dense sand or stiff clay.</summary>
    C,

    /// <summary>Loose or soft soil.</summary>
    D,

    /// <summary>A shallow soft layer on rock.</summary>
    E,
}

/// <summary>The parameters of the named spectra.</summary>
internal static class SpectrumTables
{
    public const double GroupAFactor = 1.3;

    public static (double A0, double C, double Ta, double Tb, double R) MexicoCity(MexicanSoil zone) => zone switch
    {
        MexicanSoil.I => (0.04, 0.16, 0.2, 0.6, 0.5),
        MexicanSoil.II => (0.08, 0.32, 0.3, 1.5, 2.0 / 3),
        MexicanSoil.III => (0.10, 0.40, 0.6, 3.9, 1),
        _ => throw new ArgumentOutOfRangeException(nameof(zone)),
    };

    public static (double A0, double C, double Ta, double Tb, double R) Cfe(CfeZone zone, MexicanSoil soil) => (zone, soil) switch
    {
        (CfeZone.A, MexicanSoil.I) => (0.02, 0.08, 0.3, 0.6, 0.5),
        (CfeZone.A, MexicanSoil.II) => (0.04, 0.16, 0.4, 1.5, 2.0 / 3),
        (CfeZone.A, MexicanSoil.III) => (0.05, 0.20, 0.6, 3.9, 1),
        (CfeZone.B, MexicanSoil.I) => (0.04, 0.14, 0.2, 0.6, 0.5),
        (CfeZone.B, MexicanSoil.II) => (0.08, 0.32, 0.3, 1.5, 2.0 / 3),
        (CfeZone.B, MexicanSoil.III) => (0.10, 0.40, 0.6, 3.9, 1),
        (CfeZone.C, MexicanSoil.I) => (0.36, 0.36, 0, 0.6, 0.5),
        (CfeZone.C, MexicanSoil.II) => (0.64, 0.64, 0, 1.4, 2.0 / 3),
        (CfeZone.C, MexicanSoil.III) => (0.64, 0.64, 0, 1.9, 1),
        (CfeZone.D, MexicanSoil.I) => (0.50, 0.50, 0, 0.6, 0.5),
        (CfeZone.D, MexicanSoil.II) => (0.86, 0.86, 0, 1.2, 2.0 / 3),
        (CfeZone.D, MexicanSoil.III) => (0.86, 0.86, 0, 1.7, 1),
        _ => throw new ArgumentOutOfRangeException(Enum.IsDefined(zone) ? nameof(soil) : nameof(zone)),
    };

    public static (double SoilFactor, double Tb, double Tc, double Td) Eurocode(EurocodeGround ground, int type) => (type, ground) switch
    {
        (1, EurocodeGround.A) => (1.00, 0.15, 0.4, 2),
        (1, EurocodeGround.B) => (1.20, 0.15, 0.5, 2),
        (1, EurocodeGround.C) => (1.15, 0.20, 0.6, 2),
        (1, EurocodeGround.D) => (1.35, 0.20, 0.8, 2),
        (1, EurocodeGround.E) => (1.40, 0.15, 0.5, 2),
        (2, EurocodeGround.A) => (1.00, 0.05, 0.25, 1.2),
        (2, EurocodeGround.B) => (1.35, 0.05, 0.25, 1.2),
        (2, EurocodeGround.C) => (1.50, 0.10, 0.25, 1.2),
        (2, EurocodeGround.D) => (1.80, 0.10, 0.30, 1.2),
        (2, EurocodeGround.E) => (1.60, 0.05, 0.25, 1.2),
        (1 or 2, _) => throw new ArgumentOutOfRangeException(nameof(ground)),
        _ => throw new ArgumentException($"A Eurocode 8 spectrum is of type 1 or 2, not {type}.", nameof(type)),
    };
}
