using Fiable.Formulas;
using Fiable.IO.Models.Structures.Loads;
using Fiable.IO.Yaml;
using Fiable.Structures;
using Fiable.Structures.Elastic;

namespace Fiable.IO.Models.Structures;

/// <summary>The structure of a model, and the limit states that come with it.</summary>
/// <param name="Structure">With every load, generated ones too; null for a bare shear building.</param>
/// <param name="Generated">Its earthquake, wind and waves.</param>
internal sealed record StructureSection(Structure? Structure, GeneratedLoads Generated)
{
    public IReadOnlyList<LimitState> LimitStates { get; init; } = [];
}

/// <summary>Reads the structure of a model.</summary>
internal static class StructureReader
{
    public static ObjectShape StructureShape { get; } = new("a structure", [.. FrameReader.Keys, .. GeneratedLoads.Keys]);

    /// <summary>Declares the response functions, and gives the means to finish the structure once the variables are read.</summary>
    public static Func<StructureSection> Declare(Node node, Scope scope)
    {
        var read = scope.Once(node, "structure", () => Read(scope.Fields(node, StructureShape), scope));
        ResponseFunctions.Declare(scope, () => read().Section.Structure);
        LoadFunctions.Declare(scope, () => read().Section.Generated);
        return scope.Once(node, "collapse", () => Finish(read().Section, read().Frame, scope));
    }

    private static (StructureSection Section, FrameReader Frame) Read(Fields fields, Scope scope)
    {
        var frame = new FrameReader(fields, scope);
        var isBare = fields.Given.Count > 0 && FrameReader.Keys.All(key => key.Name == "kind" || fields[key.Name] is null)
            && fields.Given.Any(key => key != "kind");
        var structure = isBare ? null : frame.Read();
        RefuseIfUnstable();
        var generated = GeneratedLoads.Read(fields, structure, scope);
        if (structure is not null && generated.Loads.Any())
        {
            // A pin-ended member that now carries a load may need more of its section, and a hinge may now carry a moment.
            structure = structure with { Loads = [.. structure.Loads, .. generated.Loads] };
            frame.Refuse(StructureCheck.Faults(structure));
            RefuseIfUnstable();
        }

        return (new StructureSection(structure, generated), frame);

        void RefuseIfUnstable()
        {
            if (structure is not null && Layout.Of(structure) is var layout && !layout.Quantities.IsRandom(Parts.Geometry))
            {
                frame.Refuse(Stability.Faults(new StructureValues(layout)));
            }
        }
    }

    private static StructureSection Finish(StructureSection section, FrameReader frame, Scope scope)
    {
        if (section.Structure is not { } structure)
        {
            return section;
        }

        // Coordinates that come from an external solver are left alone: reading a model must not run it.
        var layout = Layout.Of(structure);
        if (layout.Quantities.Inputs(Parts.Geometry).Formulas is { Count: > 0 } random && scope.Faults.Count == 0
            && Formula.SourcesIn(random).Count == 0)
        {
            frame.Refuse(Stability.Faults(StructureValues.At(layout, new MeanPoint(scope.Variables).Evaluate, Parts.Geometry)));
        }

        foreach (var doubt in StructureDoubts.Of(layout))
        {
            scope.Warn(frame.PlaceOf(doubt.Subject), doubt.Message);
        }

        return layout.CanYield ? section with { LimitStates = [structure.Collapse()] } : section;
    }
}
