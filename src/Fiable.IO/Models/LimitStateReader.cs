using Fiable.Design;
using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models;

/// <summary>Reads the limit states of a model, and the system that they form.</summary>
internal static class LimitStateReader
{
    private static readonly ObjectShape FuzzyShape = new(
        "a limit state with a fuzzy boundary",
        new("margin", Shape.Formula, "Its value. Left out for the structure's 'collapse'."),
        new("width", Shape.Formula, "The width of the band, centred on a margin of 0, over which it passes from safe to failed."));

    public static Shape LimitStateShape { get; } = Shape.Either(Shape.Formula, FuzzyShape);

    /// <param name="entries">The entries of 'limit_states'.</param>
    /// <param name="builtIn">Those that the structure brings.</param>
    /// <param name="failureNode">The value of 'failure'.</param>
    /// <param name="scope">The model's names.</param>
    public static (List<LimitState> All, Failure? Failure) Read(
        IReadOnlyList<(Node Key, Node Value)> entries, IReadOnlyList<LimitState> builtIn, Node? failureNode, Scope scope)
    {
        List<LimitState> all = [.. builtIn];
        foreach (var (key, value) in entries)
        {
            scope.Try(value, () =>
            {
                var own = builtIn.FirstOrDefault(state => state.Name == key.Text());
                var state = ReadOne(key, value, own, scope);
                all.RemoveAll(replaced => replaced == own);
                all.Add(state);
            });
        }

        Failure? failure = null;
        if (failureNode is null)
        {
            failure = all.Count == 0 ? null : Failure.Any([.. all.Select(state => (Failure)state)]);
        }
        else if (scope.Try(failureNode, () => failure = FailureParser.Parse(failureNode, name => Find(name, all, entries, scope))))
        {
            foreach (var unused in all.Except(failure!.Leaves))
            {
                scope.Warn(failureNode, $"'failure' leaves out the limit state '{unused.Name}', so it does not count.");
            }
        }

        return (all, failure);
    }

    private static LimitState ReadOne(Node key, Node value, LimitState? builtIn, Scope scope)
    {
        var fields = value.Mapping is null ? null : scope.Fields(value, FuzzyShape);
        var sharp = builtIn is null ? new LimitState(key.Text(), ReadMargin(fields?.Require("margin") ?? value, scope))
            : fields is not null && fields["margin"] is null ? builtIn
            : throw key.Error($"The structure already has a limit state '{key.Text()}'. Choose another name.");
        return fields is null ? sharp : sharp.WithFuzzyBoundary(scope.Formula(fields.Require("width")));
    }

    private static LimitState Find(string name, List<LimitState> all, IReadOnlyList<(Node Key, Node Value)> entries, Scope scope) =>
        all.Find(state => state.Name == name)
            ?? throw (entries.Any(entry => entry.Key.Text() == name) || (name == "collapse" && scope.Faults.Count > 0)
            ? new InputException()
            : new ArgumentException($"There is no limit state '{name}'.{Spelling.Hint(name, all.Select(state => state.Name))}"));

    // "R - S < 0" may state failure, and "R > S" safety: the meaning is not certain, and a wrong guess gives 1 − pf.
    private static Formula ReadMargin(Node node, Scope scope)
    {
        var formula = scope.Formula(node);
        if (IsPlainRatio(formula))
        {
            scope.Warn(node, "This is a ratio, but a limit state fails at zero, not at 1. For a safety factor write 'R / S - 1'; "
                + "for a utilisation, '1 - S / R'.");
        }

        return formula.Unlabelled.Operation is >= Operation.Less and <= Operation.Or or Operation.Not
            ? throw node.Error(
                "A limit state is a margin that fails at zero or less, not a comparison. For failure when R < S, write 'R - S'.")
            : formula.Constant is double.NaN ? throw node.Error("This limit state has no value at all.")
            : formula;
    }

    // With nothing subtracted above the line it hardly ever reaches zero, so it would look perfectly safe.
    private static bool IsPlainRatio(Formula formula) =>
        formula.Unlabelled is { Operation: Operation.Divide, Arguments: [var above, _] }
        && (above.Unlabelled.Operation == Operation.Response
            || !Formula.Nodes(above).Exists(node => node.Operation is Operation.Subtract or Operation.Negate || node.Number < 0));
}
