using System.Globalization;
using System.Text.Json;
using Fiable.IO.Files;
using Fiable.IO.Json;
using Fiable.IO.Models;
using Fiable.IO.Tests.Models;
using Fiable.IO.Yaml;
using Json.Schema;

namespace Fiable.IO.Tests.Json;

public class ModelSchemaTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(ModelSchema.Create().ToString());

    // As an editor reads YAML: numbers and truth values get their types.
    private static object? Typed(Node node) =>
        node.Mapping is { } entries ? entries.ToDictionary(entry => entry.Key.Text(), entry => Typed(entry.Value))
        : node.Sequence is { } items ? items.Select(Typed).ToList()
        : double.TryParse(node.Scalar, CultureInfo.InvariantCulture, out var number) ? number
        : bool.TryParse(node.Scalar, out var truth) ? truth
        : node.IsEmpty ? null : node.Scalar;

    private static IEnumerable<Dictionary<string, object?>> Mappings(object? value) => value switch
    {
        Dictionary<string, object?> mapping => mapping.Values.Take(12).SelectMany(Mappings).Prepend(mapping),
        List<object?> items => items.Take(2).SelectMany(Mappings),
        _ => [],
    };

    private static bool SchemaAccepts(object? model) => Schema.Evaluate(JsonSerializer.SerializeToElement(model)).IsValid;

    [Theory]
    [MemberData(nameof(MutatedModelTests.Examples), MemberType = typeof(MutatedModelTests))]
    public void The_schema_accepts_each_example_and_refuses_a_stray_key_only_where_the_reader_does(string name)
    {
        var path = Repository.PathOf($"examples/{name}");
        var model = Typed(YamlReader.Read(path, File.ReadAllText(path), []));
        Assert.True(SchemaAccepts(model));
        ModelFile.Parse(JsonSerializer.Serialize(model), path).Build();

        foreach (var mapping in Mappings(model).DistinctBy(mapping => string.Join(",", mapping.Keys)).ToList())
        {
            mapping["stray"] = 1;
            var refusal = Record.Exception(() => ModelFile.Parse(JsonSerializer.Serialize(model), path).Build()) as InputException;
            Assert.True(SchemaAccepts(model) ? refusal?.Message.Contains("is not a key") != true : refusal is not null,
                string.Join(", ", mapping.Keys));
            mapping.Remove("stray");
        }
    }
}
