using Fiable.IO.Models;
using Fiable.IO.Yaml;

namespace Fiable.IO.Json;

/// <summary>The JSON Schema of a model file, printed from the shapes that the readers take their keys from.</summary>
internal static class ModelSchema
{
    public static JsonMap Create() =>
        new JsonMap { ["$schema"] = "http://json-schema.org/draft-07/schema#", ["title"] = "Fiable model" }.With(Of(ModelReader.RootShape));

    private static JsonMap Of(Shape shape) => shape switch
    {
        ScalarShape scalar => new() { ["type"] = scalar.JsonTypes },
        ChoiceShape choice => new() { ["enum"] = choice.Words },
        ListShape list => new() { ["type"] = "array", ["items"] = Of(list.Item) },
        NamedShape named => new() { ["type"] = "object", ["additionalProperties"] = Of(named.Value) },
        EitherShape either => new() { ["anyOf"] = either.Options.Select(Of) },
        _ => new()
        {
            ["type"] = "object",
            ["properties"] = ((ObjectShape)shape).Keys.ToDictionary(
                key => key.Name, key => new JsonMap { ["description"] = key.Description }.With(Of(key.Shape))),
            ["additionalProperties"] = false,
        },
    };
}
