using Fiable.Formulas;
using Fiable.IO.Models.Structures.Loads;
using Fiable.Structures.Loads;

namespace Fiable.IO.Json;

/// <summary>Generated loads as JSON, with every variable at one value.</summary>
internal static class LoadsJson
{
    public static JsonMap Of(LoadValues values)
    {
        var map = new JsonMap();
        if (values.Loads.Earthquake is { } earthquake)
        {
            map["earthquake"] = Of(earthquake, values);
        }

        foreach (var (key, flow) in values.Flows)
        {
            map[key] = Of(flow, values);
        }

        return map;
    }

    private static JsonMap Of(SeismicResponse response, LoadValues values) => new()
    {
        ["method"] = EarthquakeReader.Methods[(int)response.Earthquake.Method],
        ["storey_stiffness"] = values.Of(response.StoreyStiffness),
        ["periods"] = values.Of(response.Modes.Select(mode => mode.Period)),
        ["estimated_period"] = response.EstimatedPeriod is { } period ? values[period] : null,
        ["mode_shapes"] = response.Modes.Select(mode => values.Of(mode.Shape)).ToList(),
        ["participation_factors"] = values.Of(response.Modes.Select(mode => mode.Participation)),
        ["effective_masses"] = values.Of(response.Modes.Select(mode => mode.EffectiveMass)),
        ["forces"] = values.Of(response.Forces),
        ["shears"] = values.Of(response.Shears),
        ["drifts"] = values.Of(response.Drifts),
        ["torsion"] = response.Torsion.Select(storey => Of(storey, values)).ToList(),
    };

    private static JsonMap Of(StoreyTorsion storey, LoadValues values)
    {
        return new()
        {
            ["centre"] = Pair(storey.Centre),
            ["eccentricity"] = Pair(storey.Eccentricity),
            ["shear"] = Pair(storey.Shear),
            ["frames"] = storey.Frames.ToDictionary(frame => frame.Key, frame => new JsonMap
            {
                ["direct"] = values[frame.Value.Direct],
                ["torsional"] = values[frame.Value.Torsional],
                ["orthogonal"] = values[frame.Value.Orthogonal],
                ["design"] = values[frame.Value.Design],
            }),
        };

        JsonMap Pair((Formula X, Formula Y) pair) => new() { ["x"] = values[pair.X], ["y"] = values[pair.Y] };
    }

    private static JsonMap Of(FlowLoads flow, LoadValues values)
    {
        var map = new JsonMap();
        foreach (var (key, fact) in flow.Facts)
        {
            map[key] = values[fact];
        }

        (map["force"], map["moment"]) = (values[flow.Force], values[flow.Moment]);
        (map["members"], map["nodes"]) = (Parts("member"), Parts("node"));
        return map;

        Dictionary<string, JsonMap> Parts(string kind) => flow.Parts.Where(part => part.Key.Kind == kind).ToDictionary(
            part => part.Key.Name,
            part => new JsonMap { ["fx"] = values[part.Value.X], ["fy"] = values[part.Value.Y], ["fz"] = values[part.Value.Z] });
    }
}
