using Fiable.IO.Models;
using Fiable.IO.Text;
using Fiable.Structures;
using Fiable.Structures.Plastic;

namespace Fiable.IO.Reports.Figures;

/// <summary>Puts the figures of a structure into a report.</summary>
internal static class StructureFigures
{
    private const string Heading = "The structure, with every variable at its mean";

    public static void AddToAnalysis(Report report, ModelAnalysis analysis, CancellationToken cancellation)
    {
        if (analysis.Structure?.Collapse is { LoadFactor: var factor } && double.IsFinite(factor))
        {
            report.Lead("Collapse load factor", Digits.Of(factor));
        }

        if (analysis.LimitStates.Count > 0
            && analysis.LimitStates.Where(state => !(state.Value > 0)).Select(state => state.Key).ToList() is var failed)
        {
            report.Lead("Limit states", failed.Count == 0 ? "all safe" : $"FAILING: {string.Join(", ", failed)}",
                failed.Count == 0 ? Tone.Good : Tone.Bad);
        }

        Add(report, analysis, cancellation);
    }

    private static void Add(Report report, ModelAnalysis analysis, CancellationToken cancellation)
    {
        var (model, state) = (analysis.Model, analysis.Structure);
        report.Figures("Earthquake", SeismicFigures.Of(analysis.Loads, new MeanPoint(model.Variables, cancellation), model.Units));
        if (state is not null)
        {
            report.Figures(Heading, [LoadFigure.Of(state.Values, model.Units), .. new ResponseFigures(state, model.Units).All()]);
            report.PutFirst(Heading);
        }
    }

    public static void AddToRun(Report report, Model model, Result result, CancellationToken cancellation)
    {
        // The drawings must not cost a further run of an external solver.
        if (model.Solver is not null || cancellation.IsCancellationRequested)
        {
            return;
        }

        try
        {
            var analysis = new ModelAnalysis(model, cancellation);
            Add(report, analysis, cancellation);
            if (analysis.Structure is { Values: var values })
            {
                report.Figures("Collapse mechanisms", MechanismFigures.Deformed(values, result.Mechanisms));
                report.Figures("Members by", MechanismFigures.Risk(values, result.MemberRisks));
                report.Figures("Failure tree", TreeFigure.Of(FailureTreeAnalysis.Of(result)));
            }
        }
        catch (AnalysisException error)
        {
            report.Heading(Heading);
            report.Line($"It cannot be drawn. {error.Message}");
        }
    }
}
