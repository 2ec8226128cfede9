using Fiable.Formulas;
using Fiable.IO.Yaml;
using Fiable.Structures.Loads;

namespace Fiable.IO.Models.Structures.Loads;

/// <summary>Reads an earthquake's spectrum: by parameters, by the name of a code, or as a table.</summary>
internal static class SpectrumReader
{
    private const string MexicoCity = "mexico-city-historic";
    private const string Cfe = "cfe-historic";
    private const string Eurocode = "eurocode-8-2004";

    /// <summary>No site shakes this hard, so a higher ordinate is probably not in fractions of gravity.</summary>
    private const double HighestPlausible = 4;

    private static readonly string[] Soils = Enum.GetNames<MexicanSoil>();
    private static readonly string[] Zones = Enum.GetNames<CfeZone>();
    private static readonly string[] Grounds = Enum.GetNames<EurocodeGround>();
    private static readonly Key Group =
        new("group", Shape.Choice("A", "B"), "The building's group; A multiplies the ordinates by 1.3. Default: B.");

    private static readonly ObjectShape ByParameters = new(
        "a spectrum by parameters (the others start with 'code' or 'table')",
        new("a0", Shape.Formula, "The acceleration at a period of zero, as a fraction of gravity."),
        new("c", Shape.Formula, "The acceleration on the plateau, as a fraction of gravity."),
        new("Ta", Shape.Formula, "The period at which the plateau starts."),
        new("Tb", Shape.Formula, "The period at which the plateau ends."),
        new("r", Shape.Formula, "Past Tb the acceleration is c (Tb / T)^r."));

    private static readonly ObjectShape ByTable = new(
        "a spectrum table",
        new("table", Shape.List(Shape.List(Shape.Formula)), "Points [period, acceleration as a fraction of gravity], by rising period."),
        new("Ta", Shape.Formula, "The period below which Q' falls from Q to 1. Default: that of the first highest point."));

    private static readonly ObjectShape OfMexicoCity = new(
        "a Mexico City spectrum", Code(MexicoCity),
            new("zone", Shape.Choice(Soils), "I: firm ground; II: transition; III: lake bed."), Group);

    private static readonly ObjectShape OfCfe = new(
        "a CFE spectrum",
        Code(Cfe),
        new("zone", Shape.Choice(Zones), "The seismic zone of Mexico."),
        new("soil", Shape.Choice(Soils), "I: firm; II: transition; III: compressible."),
        Group);

    private static readonly ObjectShape OfEurocode = new(
        "a Eurocode 8 spectrum",
        Code(Eurocode),
        new("ag", Shape.Formula, "The design acceleration on type A ground, as a fraction of gravity."),
        new("ground", Shape.Choice(Grounds), "The ground type, which sets S, TB, TC and TD."),
        new("type", Shape.Formula, "1 (default), or 2 where small earthquakes govern."),
        new("S", Shape.Formula, "The soil factor, in place of the ground type's."),
        new("TB", Shape.Formula, "The period at which the plateau starts, in place of the ground type's."),
        new("TC", Shape.Formula, "The period at which the plateau ends, in place of the ground type's."),
        new("TD", Shape.Formula, "The period from which the displacement is constant, in place of the ground type's."));

    public static Shape SpectrumShape { get; } = Shape.Either(ByParameters, ByTable, OfMexicoCity, OfCfe, OfEurocode);

    public static Spectrum Read(Node node, Scope scope, Formula damping)
    {
        var spectrum = Find("code")?.Choice(MexicoCity, Cfe, Eurocode) switch
        {
            MexicoCity => ReadMexicoCity(new(node, OfMexicoCity, scope)),
            Cfe => ReadCfe(new(node, OfCfe, scope)),
            Eurocode => ReadEurocode(new(node, OfEurocode, scope), damping),
            _ => Find("table") is null ? ReadParameters(new(node, ByParameters, scope)) : ReadTable(new(node, ByTable, scope)),
        };
        if (spectrum.Peak.Constant > HighestPlausible)
        {
            scope.Warn(node, $"This spectrum rises above {HighestPlausible} g. Its accelerations are read as fractions of gravity.");
        }

        return spectrum;

        Node? Find(string key) => node.Entries().FirstOrDefault(entry => Keywords.Match(entry.Key.Text(), [key]) is not null).Value;
    }

    private static Key Code(string name) => new("code", Shape.Choice(name), "The code and its edition.");

    private static bool IsGroupA(Entry entry) => entry.Read("group", group => group.Choice("A", "B") == "A", false);

    private static Spectrum ReadParameters(Entry entry)
    {
        var (a0, c, ta, tb, r) =
            (entry.NotNegative("a0"), entry.NotNegative("c"), entry.NotNegative("Ta"), entry.Positive("Tb"), entry.NotNegative("r"));
        return entry.Build(() => Spectrum.FromParameters(a0, c, ta, tb, r));
    }

    private static Spectrum ReadTable(Entry entry)
    {
        var points = entry.Read("table", table => table.Items().Select(point => point.Items(2, "[0.5, 0.32]"))
            .Select(point => (entry.Scope.Number(point[0]), entry.Scope.Formula(point[1]))).ToList());
        var ta = entry.Optional("Ta", entry.NotNegative);
        return entry.Build(() => Spectrum.FromTable(points, ta));
    }

    private static Spectrum ReadMexicoCity(Entry entry)
    {
        var (zone, groupA) = (entry.Choice<MexicanSoil>("zone", Soils), IsGroupA(entry));
        return entry.Build(() => Spectrum.MexicoCityHistoric(zone, groupA));
    }

    private static Spectrum ReadCfe(Entry entry)
    {
        var (zone, soil, groupA) = (entry.Choice<CfeZone>("zone", Zones), entry.Choice<MexicanSoil>("soil", Soils), IsGroupA(entry));
        return entry.Build(() => Spectrum.CfeHistoric(zone, soil, groupA));
    }

    private static Spectrum ReadEurocode(Entry entry, Formula damping)
    {
        var (ag, type) = (entry.NotNegative("ag"), entry.Read("type", entry.Scope.WholeNumber, 1));
        var ownShape = !entry.Has("ground") && entry.Has("S") && entry.Has("TB") && entry.Has("TC") && entry.Has("TD");
        var ground = entry.Choice<EurocodeGround>("ground", Grounds, ownShape ? EurocodeGround.A : null);
        var usual = entry.Build(() => SpectrumTables.Eurocode(ground, type));
        var (soil, tb, tc, td) =
            (entry.Positive("S", usual.SoilFactor), entry.NotNegative("TB", usual.Tb),
                entry.Positive("TC", usual.Tc), entry.Positive("TD", usual.Td));
        return entry.Build(() => Spectrum.Eurocode8(ag, soil, tb, tc, td, damping));
    }
}
