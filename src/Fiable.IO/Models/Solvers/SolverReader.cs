using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Solvers;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models.Solvers;

/// <summary>The external solver of a model.</summary>
/// <param name="Description">What would be run, in a line.</param>
/// <param name="Source">The solver.</param>
/// <param name="Outputs">Each of its outputs as a formula.</param>
internal sealed record SolverSection(string Description, SolverSource Source, IReadOnlyDictionary<string, Formula> Outputs);

/// <summary>Reads the external solver of a model.</summary>
internal static class SolverReader
{
    private static readonly ObjectShape OutputShape = new(
        "a solver's output",
        new("file", Shape.Text, "The file to search, inside the work folder. Default: stdout, what the solver printed."),
        new("pattern", Shape.Text, "A regular expression whose first group is the number."),
        new("match", Shape.Choice("first", "last"), "Which match counts. Default: first."),
        new("range", Shape.List(Shape.Formula), "[low, high]: a value outside it fails the call."));

    public static ObjectShape SolverShape { get; } = new(
        "a solver",
        new("command", Shape.List(Shape.Text), "The program and its arguments. No shell reads them."),
        new("templates", Shape.Named(Shape.Text), "For each file to write, its template, in which {{NAME}} or {{NAME:.6e}} is a value."),
        new("files", Shape.List(Shape.Text), "Files and folders to copy into the work folder as they are."),
        new("outputs", Shape.Named(OutputShape), "New names for formulas, and where to read each."),
        new("timeout", Shape.Formula, "Seconds after which a call is ended. Default: none."),
        new("retries", Shape.Formula, "How often a failed call is tried again. Default 0."),
        new("digits", Shape.Formula, "The significant digits of the outputs that can be trusted. Default 6, or as many as are printed."),
        new("error_pattern", Shape.Text, "A regular expression that marks a call as failed if the solver prints it."));

    /// <summary>Declares the solver's outputs as names, and gives the means to read the rest when it is first needed.</summary>
    public static Func<SolverSection> Declare(Node node, Scope scope, bool allowSolver)
    {
        Fields? fields = null;
        var section = scope.Once(node, "solver", () => Read(fields ?? throw new InputException(), scope, allowSolver));
        scope.Try(node, () =>
        {
            fields = scope.Fields(node, SolverShape);
            foreach (var (key, _) in fields["outputs"]?.Entries() ?? [])
            {
                scope.Define(key, () => section().Outputs[key.Text()]);
            }
        });
        return section;
    }

    private static SolverSection Read(Fields fields, Scope scope, bool allowSolver)
    {
        var sound = true;
        var folder = scope.PathOf(new Node("", 0, 0) { Scalar = "" });
        var solver = new ExternalSolver("unread");
        Attempt(fields.Node, () => solver = ReadCommand(fields.Require("command")));
        Attempt(fields.Node, () => solver = solver with { Outputs = Each(OutputsOf(fields), (_, value) => ReadOutput(value, scope)) });
        Optional("templates", node => solver with { Templates = Each(node.Entries(), (key, value) => ReadTemplate(key, value, folder)) });
        Optional("files", node => solver with { Files = [.. node.Items().Select(item => Existing(item, folder))] });
        Optional("timeout", node => solver with { Timeout = TimeSpan.FromSeconds(Math.Clamp(scope.Number(node), -1, 1e10)) });
        Optional("retries", node => solver with { Retries = scope.WholeNumber(node) });
        Optional("digits", node => solver with { Digits = scope.WholeNumber(node) });
        Optional("error_pattern", node => solver with { ErrorPattern = node.Text().Length > 0 ? node.Scalar : null });

        var placeholders = new Placeholders(Attempt, scope.Formula);
        var files = new SolverFiles(solver, folder, placeholders, fields["command"] ?? fields.Node);
        if (!sound)
        {
            throw new InputException();
        }

        if (placeholders.All.All(input => input.Formula.Constant is not null))
        {
            scope.Warn(fields.Node, "No template or argument holds a variable, as in {{load}}, so the solver always gives the same.");
        }

        var command = string.Join(' ', solver.Command.Select(word => word.Length == 0 || word.Contains(' ') ? $"'{word}'" : word));
        var source = new SolverSource(solver, files, placeholders.All, () => Permit(fields.Node, command, scope, allowSolver));
        var inputs = Formula.NamesIn(placeholders.All.Select(input => input.Formula)).DefaultIfEmpty("constants");
        return new(
            $"{command}: gives {string.Join(", ", source.OutputNames)} from {string.Join(", ", inputs)}", source, source.Responses());

        void Attempt(Node node, Action read) => sound = scope.Try(node, read) && sound;

        void Optional(string key, Func<Node, ExternalSolver> read)
        {
            if (fields[key] is { } node)
            {
                Attempt(node, () => solver = read(node));
            }
        }

        OrderedDictionary<string, T> Each<T>(IReadOnlyList<(Node Key, Node Value)> entries, Func<Node, Node, T> read)
        {
            var all = new OrderedDictionary<string, T>();
            foreach (var (key, value) in entries)
            {
                Attempt(key, () => all[key.Text()] = read(key, value));
            }

            return all;
        }
    }

    private static void Permit(Node node, string command, Scope scope, bool allowSolver)
    {
        if (!scope.IsClosed)
        {
            throw new ArgumentException("This cannot use an output of the solver, because its value is needed before anything runs.");
        }

        if (!allowSolver)
        {
            throw node.Error($"This model runs a program: {command}. If you trust the model and its files, add --allow-solver.");
        }
    }

    private static ExternalSolver ReadCommand(Node node) => node.Sequence is { Count: > 0 } words
        ? new([.. words.Select(word => word.Scalar ?? throw word.Error("An argument is plain text. Put it in quotes, as in '{{load}}'."))])
        : throw node.Error("The command is a list, as in [ccx, -i, job]: the program, then each argument. No shell reads it.");

    private static IReadOnlyList<(Node Key, Node Value)> OutputsOf(Fields fields) =>
        fields.Require("outputs").Entries() is { Count: > 0 } entries ? entries
        : throw fields.Require("outputs").Error(@"A solver needs an output, as in tip: {file: job.dat, pattern: 'tip\s+(\S+)'}.");

    private static SolverOutput ReadOutput(Node section, Scope scope)
    {
        var fields = scope.Fields(section, OutputShape);
        var pattern = fields.Require("pattern");
        var output = new SolverOutput("()");
        var sound = With(pattern, node => new SolverOutput(node.Scalar ?? node.Text()))
            & With(fields["file"], node => output with { File = node.Text() })
            & With(fields["match"], node => output with { TakesLast = node.Choice("first", "last") == "last" })
            & With(fields["range"], node => output with { Range = ReadRange(node.Items(2, "[-100, 0]"), scope) });
        return sound ? output : throw new InputException();

        bool With(Node? node, Func<Node, SolverOutput> read) => node is null || scope.Try(node, () => output = read(node));
    }

    private static Interval ReadRange(IReadOnlyList<Node> ends, Scope scope) => new(scope.Number(ends[0]), scope.Number(ends[1]));

    private static string ReadTemplate(Node name, Node source, string folder) =>
        WorkFolder.Inside(name.Text()) is WorkFolder.StandardOutput or WorkFolder.StandardError
            ? throw name.Error($"'{name.Text()}' holds what the solver prints. Choose another name.")
            : Existing(source, folder);

    private static string Existing(Node node, string folder) =>
        Path.Combine(folder, node.Text().Replace('\\', '/')) is var path && node.Text().Length > 0 && Path.Exists(path) ? node.Text()
        : throw node.Error($"There is no file '{node.Text()}'. Paths are relative to the model file.");
}
