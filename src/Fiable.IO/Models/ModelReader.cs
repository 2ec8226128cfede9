using Fiable.Design;
using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Models.Solvers;
using Fiable.IO.Models.Structures;
using Fiable.IO.Models.Variables;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models;

/// <summary>Reads the top level of a model file. Every name is declared before any is worked out, so order never matters.</summary>
internal static class ModelReader
{
    public const int Version = 1;

    private static readonly string[] NamingKeys = ["constants", "variables", "formulas", "limit_states"];

    public static ObjectShape RootShape { get; } = new(
        "a model",
        new("fiable", Shape.Formula, "The format version, 1."),
        new("title", Shape.Text, "The title of the output."),
        new("units", UnitsReader.UnitsShape, "Labels for the output. The numbers must be consistent: nothing is converted."),
        new("constants", Shape.Named(Shape.Formula), "Named numbers, which --set, sweep and design can change."),
        new("variables", Shape.Named(VariableReader.VariableShape), "The uncertain quantities."),
        new("correlations", Shape.List(VariableReader.CorrelationShape), "Pearson correlations of the variables themselves."),
        new("formulas", Shape.Named(Shape.Formula), "Named formulas, in any order."),
        new("structure", StructureReader.StructureShape, "A frame or a truss."),
        new("solver", SolverReader.SolverShape, "An external program, run once a point."),
        new("limit_states", Shape.Named(LimitStateReader.LimitStateShape), "Each fails where its value is zero or less."),
        new("failure", Shape.Text, "How limit states combine: any, all and at_least, nested. Default: any of them."),
        new("target", DesignReader.TargetShape, "The reliability to reach."),
        new("cost", DesignReader.CostShape, "The costs that 'design --least-cost' weighs."),
        new("time", DesignReader.TimeShape, "How time passes, for 'service-life'."),
        LifetimeReader.Key);

    public static Model Read(ModelFile file, Node root, Scope scope, IReadOnlyDictionary<string, double> overrides, bool allowSolver)
    {
        CheckVersion(root, scope);
        var fields = scope.Fields(root, RootShape);
        var constants = DeclareConstants(fields, scope, overrides);
        var variableNodes = EntriesOf(fields["variables"], scope);
        Declare(variableNodes, scope, (key, _) => Formula.Name(key.Text()));
        var formulas = DeclareFormulas(fields, scope);
        var solver = fields["solver"] is { } solverNode ? SolverReader.Declare(solverNode, scope, allowSolver) : null;
        var structure = fields["structure"] is { } structureNode ? StructureReader.Declare(structureNode, scope) : null;

        var model = new Model(file)
        {
            Title = Path.GetFileName(file.Path),
            Constants = new OrderedDictionary<string, double>(
                Values(constants, root, scope).Select(pair => KeyValuePair.Create(pair.Key, pair.Value.Constant!.Value))),
            Formulas = Values(formulas, root, scope),
            Characteristics = VariableReader.ReadAll(variableNodes, scope),
            Scope = scope,
        };
        var joint = JointReader.Join(variableNodes, VariableReader.VariableShape, scope);
        Optional("correlations", node => model with { Correlations = VariableReader.ReadCorrelations(node, variableNodes, scope) });
        model = model with { Correlations = [.. model.Correlations, .. joint] };
        Optional("lifetime", node => model with { Lifetime = LifetimeReader.Read(node, model.Correlations, scope) });
        Optional("title", node => node.IsEmpty ? model : model with { Title = node.Text() });
        Optional("units",
            node => UnitsReader.Read(node, model, NamingKeys.SelectMany(key => EntriesOf(fields[key], scope), NameOf), scope));
        Optional("target", node => model with { Target = DesignReader.ReadTarget(node, scope) });
        Optional("cost", node => model with
        {
            Costs = DesignReader.ReadCosts(node, scope),
            CostsWith = (name, value) => CostsWith(fields, overrides, name, value),
        });
        Optional("time", node =>
            model with { Time = DesignReader.ReadTime(node, constants.Select(constant => constant.Name), variableNodes, scope) });
        Optional("solver", _ => model with { Solver = solver!() });
        Optional("structure", _ => model with { StructureSection = structure!() });
        var (limitStates, failure) = LimitStateReader.Read(
            EntriesOf(fields["limit_states"], scope), model.StructureSection?.LimitStates ?? [], fields["failure"], scope);
        model = model with { Variables = [.. scope.Variables], LimitStates = limitStates };
        if (scope.Faults.Count > 0)
        {
            throw new InputException();
        }

        // Building the problem also checks the correlations, which a model with no limit state needs too.
        scope.Try(fields["correlations"] ?? fields["variables"] ?? root, () =>
        {
            var problem = new Problem(model.Variables, failure ?? new LimitState("none", 1), model.Correlations);
            model = model with { OptionalProblem = failure is null ? null : problem };
        });
        return model with { Warnings = [.. scope.Warnings.Distinct().OrderBy(warning => warning.Line)] };

        void Optional(string key, Func<Node, Model> read)
        {
            if (fields[key] is { } node)
            {
                scope.Try(node, () => model = read(node));
            }
        }
    }

    private static string NameOf(string section, (Node Key, Node Value) entry) => entry.Key.Text();

    // Checked first and alone: a newer format's keys would only give misleading faults.
    private static void CheckVersion(Node root, Scope scope)
    {
        var version = root.Entries().FirstOrDefault(entry => Keywords.Match(entry.Key.Text(), ["fiable"]) is not null).Value;
        if (version is not null && scope.Number(version) is var number and not Version)
        {
            throw version.Error(number > Version
                ? $"This model is in format {version.Text()}, and this Fiable reads format {Version}. Install a newer Fiable."
                : $"There is no format {version.Text()}. Write 'fiable: {Version}'.");
        }
    }

    // A search for the least cost asks for hundreds of costs, which need none of the rest of the model.
    private static Costs CostsWith(Fields fields, IReadOnlyDictionary<string, double> overrides, string name, double value)
    {
        var scope = new Scope("", new Dictionary<object, object>(), new HashSet<string>());
        DeclareConstants(fields, scope, new Dictionary<string, double>(overrides) { [name] = value });
        DeclareFormulas(fields, scope);
        Costs? costs = null;
        return scope.Try(fields.Require("cost"), () => costs = DesignReader.ReadCosts(fields.Require("cost"), scope)) ? costs!
            : throw new InputException(scope.Faults);
    }

    private static List<(string Name, Func<Formula> Value)> DeclareConstants(
        Fields fields, Scope scope, IReadOnlyDictionary<string, double> overrides) =>
        Declare(EntriesOf(fields["constants"], scope), scope, (key, value) =>
            ((Formula)(overrides.TryGetValue(key.Text(), out var given) ? given : scope.Number(value))).Labelled(key.Text()));

    private static List<(string Name, Func<Formula> Value)> DeclareFormulas(Fields fields, Scope scope) =>
        Declare(EntriesOf(fields["formulas"], scope), scope, (key, value) => scope.Formula(value).Labelled(key.Text()));

    private static IReadOnlyList<(Node Key, Node Value)> EntriesOf(Node? section, Scope scope)
    {
        IReadOnlyList<(Node, Node)> entries = [];
        return section is not null && scope.Try(section, () => entries = section.Entries()) ? entries : [];
    }

    private static List<(string Name, Func<Formula> Value)> Declare(
        IReadOnlyList<(Node Key, Node Value)> entries, Scope scope, Func<Node, Node, Formula> read) =>
        [.. entries.Select(entry => (entry.Key.Text(), scope.Define(entry.Key, () => read(entry.Key, entry.Value))))];

    private static OrderedDictionary<string, Formula> Values(List<(string Name, Func<Formula> Value)> declared, Node root, Scope scope)
    {
        var values = new OrderedDictionary<string, Formula>();
        foreach (var (name, value) in declared)
        {
            scope.Try(root, () => values[name] = value());
        }

        return values;
    }
}
