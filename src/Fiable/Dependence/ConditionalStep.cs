using Fiable.Distributions;
using Fiable.Formulas;

namespace Fiable.Dependence;

/// <summary>
/// One step of the Rosenblatt transformation: a variable from its own standard normal and the variables that it depends on.
/// </summary>
internal sealed class ConditionalStep
{
    private readonly FormulaProgram parameters;

    private ConditionalStep(int variable, Marginal marginal, Dictionary<string, int> indexOf)
    {
        (Variable, Conditional) = (variable, marginal.Conditional!);
        if (Formula.SourcesIn(Conditional.Parameters).Count > 0)
        {
            throw new ArgumentException(
                $"The distribution of '{marginal.Name}' may depend on variables, but not on a structure or a solver.");
        }

        var names = Formula.NamesIn(Conditional.Parameters);
        Parents = [.. names.Select(name => indexOf.TryGetValue(name, out var index) ? index
            : throw new ArgumentException(
                $"'{marginal.Name}' depends on '{name}', which is not a variable.{Spelling.Hint(name, indexOf.Keys)}"))];
        names.Add(ConditionalForm.Variate);
        parameters = new FormulaProgram(Conditional.Parameters, names);
        Program = Conditional.Form is { } form ? new FormulaProgram([form.Value], names) : parameters;
    }

    public int Variable { get; }

    public ConditionalDistribution Conditional { get; }

    public int[] Parents { get; }

    /// <summary>From the parents and the variate: the variable itself if it has a form, or else its parameters.</summary>
    public FormulaProgram Program { get; }

    /// <summary>A step for each conditional variable, each after those that it depends on.</summary>
    /// <exception cref="ArgumentException">They depend on each other in a circle, or on something that is not a variable.</exception>
    public static List<ConditionalStep> InOrder(IReadOnlyList<Marginal> marginals)
    {
        var indexOf = marginals.Index().ToDictionary(marginal => marginal.Item.Name, marginal => marginal.Index);
        var waiting = marginals.Index().Where(marginal => marginal.Item.Conditional is not null)
            .ToDictionary(marginal => marginal.Index, marginal => new ConditionalStep(marginal.Index, marginal.Item, indexOf));
        var (ordered, path) = (new List<ConditionalStep>(), new List<int>());
        for (var start = 0; start < marginals.Count; start++)
        {
            path.AddRange(waiting.ContainsKey(start) ? [start] : []);
            while (path.Count > 0)
            {
                var step = waiting[path[^1]];
                var parent = step.Parents.FirstOrDefault(waiting.ContainsKey, -1);
                if (parent < 0)
                {
                    ordered.Add(step);
                    waiting.Remove(step.Variable);
                    path.RemoveAt(path.Count - 1);
                }
                else if (path.IndexOf(parent) is var first and >= 0)
                {
                    var circle = string.Join(" → ", path[first..].Append(parent).Select(i => marginals[i].Name));
                    throw new ArgumentException($"'{marginals[parent].Name}' depends on itself: {circle}.");
                }
                else
                {
                    path.Add(parent);
                }
            }
        }

        return ordered;
    }

    /// <summary>The distribution given the variables <paramref name="x"/>, or null where its parameters are impossible.</summary>
    public Distribution? Given(IReadOnlyList<double> x) => Conditional.At(parameters.Evaluate(Inputs(x, 0)));

    public double Value(IReadOnlyList<double> x, double z) =>
        Conditional.Form is { } form ? Program.Evaluate(Inputs(x, form.Standard.FromNormal(z)))[0] : Given(x)?.FromNormal(z) ?? double.NaN;

    /// <summary>Passes the derivative by this variable on to its parents, and returns the derivative by its own normal.</summary>
    public double PullBack(IReadOnlyList<double> x, double z, Span<double> byX)
    {
        var variate = Conditional.Form?.Standard.FromNormal(z) ?? 0;
        var (outputs, partials) = (new double[Program.Outputs.Count], new double[Parents.Length + 1]);
        using var evaluator = Program.CreateEvaluator(1);
        evaluator.EvaluatePoint(Inputs(x, variate), outputs);
        var given = Conditional.Form is null ? Conditional.At(outputs) : null;
        for (var output = 0; output < outputs.Length; output++)
        {
            evaluator.Gradient(output, partials);
            var weight = Conditional.Form is not null ? 1
                : given is not null && Array.Exists(partials, partial => partial != 0) ? ByParameter(outputs, output, z, given) : 0;
            for (var i = 0; i < Parents.Length; i++)
            {
                byX[Parents[i]] += byX[Variable] * weight * partials[i];
            }
        }

        var slope = Conditional.Form is { } form ? partials[^1] * form.Standard.Slope(z, variate) : given?.Slope(z, x[Variable]);
        return byX[Variable] * (slope ?? double.NaN);
    }

    private double[] Inputs(IReadOnlyList<double> x, double variate) => [.. Parents.Select(parent => x[parent]), variate];

    /// <summary>
    /// A central difference, whose step is fitted to move the variable by a small part of its spread, whatever the units.
    /// </summary>
    private double ByParameter(double[] values, int index, double z, Distribution given)
    {
        const double Part = 1e-5;
        var (centre, spread) = (given.FromNormal(z), given.FromNormal(z + 0.5) - given.FromNormal(z - 0.5));
        var widest = Part * Math.Max(Math.Abs(values[index]), Math.Max(spread, 1));
        var step = values[index] == 0 ? widest : Part * Math.Abs(values[index]);
        var slope = Difference();
        if (spread > 0 && !given.IsDiscrete)
        {
            step = Math.Max(Math.Min(Part * spread / Math.Abs(slope), widest), 1e-4 * step);
            slope = Difference() is var better && double.IsFinite(better) ? better : slope;
        }

        return slope;

        double Difference()
        {
            var (up, down) = (Moved(step), Moved(-step));
            return double.IsNaN(up) ? (centre - down) / step : double.IsNaN(down) ? (up - centre) / step : (up - down) / (2 * step);
        }

        double Moved(double by) =>
            Conditional.At([.. values.Select((value, i) => i == index ? value + by : value)])?.FromNormal(z) ?? double.NaN;
    }
}
