using Fiable.Design;
using Fiable.IO.Files;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models.Variables;

/// <summary>Reads a variable that is the combined effect of several loads.</summary>
internal static class CombinationReader
{
    private static readonly string[] Rules = ["sum", "turkstra", "ferry-borges"];

    private static readonly ObjectShape LoadShape = new(
        "a load of a combination",
        [
            .. DistributionReader.Keys,
            .. DataVariableReader.Keys,
            new("pulses", Shape.Formula, "How many independent values it takes in the reference period. Default 1, a permanent load."),
            new("presence", Shape.Formula, "The share of the pulses in which it is present. Default 1."),
            new("factor", Shape.Formula, "The effect of one unit of the load. Default 1."),
        ]);

    public static IReadOnlyList<Key> Keys { get; } =
    [
        new("combination", Shape.Choice(Rules),
            "How 'loads' combine: their sum at an instant, or its largest in the reference period by a rule."),
        new("loads", Shape.List(LoadShape), "Independent loads, each with its distribution during one pulse."),
    ];

    public static bool Applies(Fields fields) => (fields["combination"] ?? fields["loads"]) is not null;

    public static Variable Read(string name, Fields fields, Scope scope)
    {
        var (rule, list) = (fields.Require("combination").Choice(Rules), fields.Require("loads"));
        if (fields.Given.FirstOrDefault(key => LoadShape.Keys.Except(WrapperReader.Keys).Any(known => known.Name == key)) is { } stray)
        {
            throw fields.Require(stray).Error($"'{stray}' belongs to one of the 'loads', not to their combination.");
        }

        List<LoadProcess> loads = [];
        foreach (var item in list.Items())
        {
            scope.Try(item, () => loads.Add(ReadLoad(name, scope.Fields(item, LoadShape), scope)));
        }

        if (loads.Count < list.Items().Count)
        {
            throw new InputException();
        }

        if (loads.Count > 0 && rule == "sum" == loads.Exists(load => load.Pulses > 1))
        {
            scope.Warn(list, rule == "sum"
                ? "A 'sum' is at one instant and ignores 'pulses'. For the largest value over time, write 'combination: ferry-borges'."
                : "No load has 'pulses', so this is the sum at one instant.");
        }

        var combined = rule switch
        {
            "sum" => LoadCombination.Sum(loads),
            "turkstra" => LoadCombination.Turkstra(loads),
            _ => LoadCombination.FerryBorges(loads),
        };
        return WrapperReader.Read(name, combined, fields, scope);
    }

    private static LoadProcess ReadLoad(string name, Fields fields, Scope scope)
    {
        DataVariableReader.Refuse(fields, ["joint"], "cannot apply, as the loads of a combination are independent");
        var variable = DataVariableReader.Applies(fields) ? DataVariableReader.Read(name, fields, scope)
            : DistributionReader.Read(name, fields, scope);
        return new(
            variable.Distribution ?? throw fields.Node.Error("A load of a combination may use constants, but no variables."),
            Number("pulses"),
            Number("presence"),
            Number("factor"));

        double Number(string key) => fields[key] is { } node ? scope.Number(node) : 1;
    }
}
