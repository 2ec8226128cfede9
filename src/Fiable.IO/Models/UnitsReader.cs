using Fiable.Formulas;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models;

/// <summary>Reads the labels of units: by kind of quantity, and for single names of the model.</summary>
internal static class UnitsReader
{
    private const string OfNames = "of";

    private static readonly string[] Kinds = ["force", "length", "time", "mass", "stress", "speed", "cost"];

    public static ObjectShape UnitsShape { get; } = new(
        "the units",
        [
            .. Kinds.Select(kind => new Key(kind, Shape.Text, $"The unit of {kind}.")),
            new(OfNames, Shape.Named(Shape.Text), "The unit of any constant, variable, formula or limit state, for the axes of a report."),
        ]);

    public static Model Read(Node node, Model model, IEnumerable<string> names, Scope scope)
    {
        var (fields, known) = (scope.Fields(node, UnitsShape), names.ToHashSet());
        var named = fields[OfNames]?.Entries() ?? [];
        scope.Faults.AddRange(named.Where(entry => !known.Contains(entry.Key.Text())).Take(ModelFile.MostFaults).Select(entry =>
            entry.Key.At($"The model has no '{entry.Key.Text()}' to give a unit.{Spelling.Hint(entry.Key.Text(), known)}")));
        return model with
        {
            Units = Kinds.Where(kind => fields[kind] is not null).ToDictionary(kind => kind, kind => fields.Require(kind).Text()),
            UnitsByName = named.ToDictionary(entry => entry.Key.Text(), entry => entry.Value.Text()),
        };
    }
}
