using Fiable.Cli.Options;
using Fiable.Cli.Printing;
using Fiable.Design;
using Fiable.IO.Files;
using Fiable.IO.Models;
using Fiable.IO.Text;

namespace Fiable.Cli.Commands;

/// <summary>The models of a sweep, all built before any is run so that a bad value wastes no work.</summary>
internal sealed class SweepPlan
{
    private readonly List<string> names;
    private readonly List<List<double>> axes;
    private readonly Dictionary<string, Variable> held;
    private readonly List<(Model Model, Problem Problem)> cases;

    /// <param name="variations">The constants or variables to vary.</param>
    /// <param name="model">The model as it stands.</param>
    /// <param name="build">Builds it with other values of its constants.</param>
    public SweepPlan(List<Variation> variations, Model model, Func<IEnumerable<KeyValuePair<string, double>>, Model> build)
    {
        (names, axes) = (variations.ConvertAll(variation => variation.Name), variations.ConvertAll(variation => variation.Values()));
        if (names.Count > 2 || names.Distinct().Count() < names.Count)
        {
            throw new UsageException("A sweep varies one name, or two different ones.");
        }

        if (axes.Aggregate(1L, (runs, axis) => runs * axis.Count) > Variation.MostRuns)
        {
            throw new UsageException($"A sweep may have {Variation.MostRuns} runs.");
        }

        held = model.Variables.Where(variable => names.Contains(variable.Name)).ToDictionary(variable => variable.Name);
        variations.FindAll(variation => !held.ContainsKey(variation.Name)).ForEach(constant => constant.ValueIn(model));
        cases = [.. Sweep.Grid(axes).Select(values => Build([.. names.Zip(values, KeyValuePair.Create)], model, build))];
    }

    /// <summary>Whether one name takes several values, so that the runs can be integrated.</summary>
    public bool IsCurve => axes is [var only] && only.Distinct().Count() > 1;

    public Sweep Run(Method method, SolveOptions options, Terminal terminal)
    {
        using var progress = new StepLine(terminal);
        var started = 0;
        return Sweep.Over(_ => Start(started++), axes, method, options, terminal.Interrupt);

        Problem Start(int index)
        {
            progress.Show($"run {index + 1} of {cases.Count}");
            return cases[index].Problem;
        }
    }

    public SweepStudy Study(Sweep sweep, HazardCurve? hazard, Func<Model, Target?> targetOf)
    {
        var canIntegrate = IsCurve && sweep.Runs.Where(run => run.Result is not null).DistinctBy(run => run.Value).Count() > 1;
        var integral = !canIntegrate ? null
            : hazard is not null ? sweep.Integrate(hazard)
            : held.TryGetValue(names[0], out var intensity) ? sweep.Integrate(intensity.Distribution!)
            : null;

        // A target is for the whole probability, not for that at a given intensity.
        var hasTarget = hazard is null && held.Count == 0;
        var runs = sweep.Runs.Zip(cases, (run, built) => new SweptRun(run, built.Model, hasTarget ? targetOf(built.Model) : null));
        return new(names, [.. runs], integral, hazard)
        {
            Notes = sweep.Runs.Count < cases.Count ? [$"Interrupted after {sweep.Runs.Count} of {cases.Count} runs."] : [],
        };
    }

    private (Model, Problem) Build(
        List<KeyValuePair<string, double>> settings, Model model, Func<IEnumerable<KeyValuePair<string, double>>, Model> build)
    {
        var constants = settings.FindAll(setting => !held.ContainsKey(setting.Key));
        try
        {
            model = constants.Count == 0 ? model : build(constants);
        }
        catch (InputException error)
        {
            var place = string.Join(", ", constants.Select(constant => $"{constant.Key} = {Digits.Of(constant.Value, 8)}"));
            throw new InputException([.. error.Faults.Select(fault => fault with { Message = $"With {place}: {fault.Message}" })]);
        }

        var problem = model.Problem;
        foreach (var (name, value) in settings.Except(constants))
        {
            problem = Sweep.Holding(problem, problem.Variables.First(variable => variable.Name == name), value);
        }

        return (model, problem);
    }
}
