using System.Text.Json;
using Fiable.IO.Models;
using Fiable.IO.Yaml;

namespace Fiable.Cli.Tests.Compatibility;

/// <summary>What PublicAPI.Shipped.txt is to the libraries, released.txt is to the tool: lines may be added to it, never removed.</summary>
public class InterfaceTests
{
    /// <summary>Commands that between them fill every part of the JSON. Their files are stored ones, or else examples.</summary>
    private static readonly string[] Commands =
    [
        "check variables.yaml", "check frame.yaml", "check system.yaml",
        "run system.yaml --method sorm", "run frame.yaml --bounds --cov 0.1", "run frame.yaml --method failure-tree --cov 0.1",
        "analyze frame.yaml", "analyze site.yaml", "analyze shear-building.yaml",
        "sweep system.yaml --vary gust=-3:5 --method form", "design system.yaml --vary size --set t=0 --method form",
        "service-life system.yaml --cov 0.1 --target-beta 2.7", "distribution system.yaml --of first --samples 1000",
        "fit record.csv --column load --distribution gumbel --return-period 10",
        "lifetime lives.yaml --at 1", "lifetime record.csv --column load --distribution weibull --at 1", "new --list",
    ];

    /// <summary>The keys whose own keys are the user's names.</summary>
    private static readonly string[] ByName =
    [
        "constants", "variables", "formulas", "limit_states", "design_point", "importance", "values", "set",
        "displacements", "reactions", "members", "nodes", "frames", "results",
    ];

    public static string[] Released { get; } = File.ReadAllLines(Repository.PathOf("tests/Fiable.Cli.Tests/Compatibility/released.txt"));

    [Fact]
    public void The_options_model_keys_and_JSON_keys_are_those_released()
    {
        var present = Options().Concat(KeysOf(ModelReader.RootShape, "model ")).Concat(Commands.SelectMany(JsonKeys)).ToHashSet();

        Assert.True(present.IsSupersetOf(Released), $"These are gone:\n{string.Join('\n', Released.Except(present))}");
        Assert.True(present.IsSubsetOf(Released), $"Add to released.txt:\n{string.Join('\n', present.Except(Released))}");
    }

    private static IEnumerable<string> Options() =>
        Tool.Commands.SelectMany(
            command => command.Options.Where(option => !option.Hidden), (command, option) => $"option {command.Name} {option.Name}");

    private static IEnumerable<string> KeysOf(Shape shape, string path) => shape switch
    {
        ObjectShape fixedKeys => fixedKeys.Keys.SelectMany(key => KeysOf(key.Shape, $"{path}{key.Name}.").Prepend(path + key.Name)),
        ListShape list => KeysOf(list.Item, path),
        NamedShape named => KeysOf(named.Value, $"{path}NAME."),
        EitherShape either => either.Options.SelectMany(option => KeysOf(option, path)),
        _ => [],
    };

    private static IEnumerable<string> JsonKeys(string command)
    {
        string[] words = [.. command.Split(' ').Select(
            word => new[] { StoredModelTests.Stored(word), Tool.Example(word) }.FirstOrDefault(File.Exists) ?? word)];
        return KeysOf(Tool.Json(words), $"json {words[0]} ", byName: false);
    }

    private static IEnumerable<string> KeysOf(JsonElement value, string path, bool byName) => value.ValueKind switch
    {
        JsonValueKind.Array => value.EnumerateArray().SelectMany(item => KeysOf(item, path, byName: false)),
        JsonValueKind.Object when byName => value.EnumerateObject().SelectMany(entry => KeysOf(entry.Value, $"{path}NAME.", byName: false)),
        JsonValueKind.Object => value.EnumerateObject().SelectMany(
            entry => KeysOf(entry.Value, $"{path}{entry.Name}.", ByName.Contains(entry.Name)).Prepend(path + entry.Name)),
        _ => [],
    };
}
