using System.Text.Json;

namespace Fiable.Cli.Tests.Commands;

public class JsonKeyTests
{
    /// <summary>Keys that hold a distribution's parameters, or runs, which have a page of their own.</summary>
    private static readonly string[] Unopened = ["parameters", "standard_errors", "run", "runs"];

    [Theory]
    [InlineData("fitting", "fit data/river-flow.csv --distribution gumbel --distribution beta --return-period 50")]
    [InlineData("lifetimes fitting", "lifetime data/fatigue-test.csv --distribution weibull")]
    [InlineData("design", "design hanger.yaml --vary area --method form")]
    [InlineData("design", "sweep fragility.yaml --vary intensity=0.5,1 --method form")]
    [InlineData("load-combination-and-time", "service-life fatigue.yaml --cov 0.1")]
    [InlineData("distributions-of-results", "distribution tie.yaml --samples 1000")]
    public void The_page_of_a_command_names_every_key_that_it_writes(string pages, string line)
    {
        var words = line.Split(' ');
        var text = string.Concat(pages.Split(' ').Select(page => File.ReadAllText(Repository.PathOf($"docs/{page}.md"))));

        var keys = KeysOf(Tool.Json([words[0], Tool.Example(words[1]), .. words[2..]])).Except(["fiable"]);

        Assert.DoesNotContain(keys, key => !text.Contains($"`{key}`") && !text.Contains($".{key}`") && !text.Contains($"`{key}[]"));
    }

    private static IEnumerable<string> KeysOf(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Array => element.EnumerateArray().SelectMany(KeysOf),
        JsonValueKind.Object => element.EnumerateObject().SelectMany(property =>
            Unopened.Contains(property.Name) ? [property.Name] : KeysOf(property.Value).Prepend(property.Name)),
        _ => [],
    };
}
