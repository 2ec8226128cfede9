using Fiable.Formulas;
using Fiable.IO.Yaml;
using Fiable.Structures;

namespace Fiable.IO.Models.Structures;

/// <summary>Reads the properties of a section, which may stand in a named section or in a member.</summary>
internal static class SectionReader
{
    private static readonly (string Key, Func<Section, Formula, Section> Set, string Description)[] Properties =
    [
        ("E", (s, f) => s with { ElasticModulus = f }, "Young's modulus."),
        ("G", (s, f) => s with { ShearModulus = f }, "The shear modulus, for torsion. Default: E / 2.6."),
        ("A", (s, f) => s with { Area = f }, "The area."),
        ("I", (s, f) => s with { Inertia = f }, "The second moment of area, about local z in space."),
        ("Iy", (s, f) => s with { InertiaY = f }, "The second moment of area about local y."),
        ("J", (s, f) => s with { TorsionConstant = f }, "The torsion constant."),
        ("W", (s, f) => s with { SectionModulus = f }, "The elastic section modulus, for stress."),
        ("Wy", (s, f) => s with { SectionModulusY = f }, "The elastic section modulus about local y."),
        ("fy", (s, f) => s with { YieldStress = f }, "The yield stress, from which the capacities that are not given follow."),
        ("Z", (s, f) => s with { PlasticModulus = f }, "The plastic section modulus: Mp = Z fy."),
        ("Zy", (s, f) => s with { PlasticModulusY = f }, "The plastic section modulus about local y."),
        ("Av", (s, f) => s with { ShearArea = f }, "The shear area: Vp = Av fy / sqrt(3)."),
        ("effective_length", (s, f) => s with { EffectiveLength = f }, "The buckling length, which reduces the Nc that follows from fy."),
        ("K", (s, f) => s with { EffectiveLengthFactor = f }, "The buckling length as a multiple of the member's length."),
        ("Mp", (s, f) => s with { PlasticMoment = f }, "The plastic moment, about local z in space."),
        ("Mpy", (s, f) => s with { PlasticMomentY = f }, "The plastic moment about local y."),
        ("Tp", (s, f) => s with { PlasticTorque = f }, "The plastic twisting moment."),
        ("Nt", (s, f) => s with { TensionCapacity = f }, "The capacity in tension."),
        ("Nc", (s, f) => s with { CompressionCapacity = f }, "The capacity in compression, as a positive number."),
        ("Vp", (s, f) => s with { ShearCapacity = f }, "The capacity in shear."),
        ("hardening", (s, f) => s with { Hardening = f }, "The stiffness after yield over the elastic one; negative for softening."),
        ("ductility", (s, f) => s with { Ductility = f }, "The deformation at which it breaks, over that at yield."),
        ("residual", (s, f) => s with { Residual = f }, "The fraction of the capacity left after breaking or softening. Alone: brittle."),
        ("compression_residual", (s, f) => s with { CompressionResidual = f }, "As 'residual', in compression only."),
    ];

    public static IReadOnlyList<Key> Keys { get; } =
    [
        .. Properties.Select(property => new Key(property.Key, Shape.Formula, property.Description)),
        new("diameter", PairReader.PairShape, "Of a solid round member; [first, second] if it tapers."),
    ];

    public static ObjectShape SectionShape { get; } = new("a section", Keys);

    /// <summary><paramref name="section"/> with the properties that are given here.</summary>
    public static Section Read(Fields fields, Section section, Scope scope)
    {
        var read = true;
        foreach (var (key, set, _) in Properties)
        {
            read &= fields[key] is not { } node || scope.Try(node, () => section = set(section, scope.Formula(node)));
        }

        if (fields["diameter"] is { } diameter)
        {
            var (first, second) = PairReader.Read(diameter, scope);
            section = section with { Diameter = first, SecondDiameter = second };
        }

        // A misspelt key has been reported, and would otherwise show again as a missing property.
        return read && fields.Given.Count == fields.Node.Entries().Count ? section : throw new Files.InputException();
    }
}

/// <summary>Reads something that is either uniform along a member or given at both ends.</summary>
internal static class PairReader
{
    public static Shape PairShape { get; } = Shape.Either(Shape.Formula, Shape.List(Shape.Formula));

    public static (Formula First, Formula? Second) Read(Node node, Scope scope) => node.Sequence is null ? (scope.Formula(node), null)
        : (scope.Formula(node.Items(2, "[first, second]")[0]), scope.Formula(node.Sequence[1]));
}
