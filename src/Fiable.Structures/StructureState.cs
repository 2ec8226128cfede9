using System.Globalization;
using Fiable.Structures.Elastic;
using Fiable.Structures.Plastic;

namespace Fiable.Structures;

/// <summary>The deterministic results of a structure, with every variable at its mean.</summary>
public sealed class StructureState
{
    // Far above the error of a hinge that travels along a span.
    private const double Agreement = 2e-4;

    /// <exception cref="ArgumentException">The structure is unstable.</exception>
    /// <exception cref="AnalysisException">One of its numbers has no value, or is out of range.</exception>
    internal StructureState(StructureValues values, CancellationToken cancellation)
    {
        Values = values;
        var layout = values.Layout;
        RequireValues(values);
        StructureCheck.Refuse(Stability.Faults(values));
        var stresses = new SelfStresses(new ElasticSolver(values));
        if (!stresses.Refresh())
        {
            throw new AnalysisException(
                "The stiffnesses of the members differ too widely to be solved for. Make the stiffest ones less stiff.");
        }

        List<string> warnings = [];
        Collapse = layout.CanYield ? HingeLog.Follow(stresses, cancellation) : null;
        if (Collapse is not null && layout.IsDuctile && CollapseSolver.LoadFactor(values) is var limit && limit != Collapse.LoadFactor)
        {
            // Limit analysis finds the same factor by other means, and has no hinges to move.
            warnings.AddRange(Math.Abs(limit / Collapse.LoadFactor - 1) <= Agreement ? [] : [string.Create(
                CultureInfo.InvariantCulture,
                $"The hinges collapse at {Collapse.LoadFactor:G6}, but limit analysis gives {limit:G6}. Do not rely on their order.")]);
            Collapse = Collapse with { LoadFactor = limit };
        }

        Elastic = stresses.Solver.Analyze() ? new ElasticState(stresses.Solver) : null;
        warnings.AddRange(Elastic is null ? ["The structure buckles under its mean loads, so it has no elastic response."] : []);
        warnings.AddRange(Collapse is { LoadFactor: 0 } && layout.HasHeldLoads ? ["The held loads alone collapse the structure."] : []);
        warnings.AddRange(Collapse is { Hinges: [{ LoadFactor: < 1 }, ..] } && Elastic is not null
            ? ["The structure yields before its loads are fully applied; the elastic results take no account of that."] : []);
        Warnings = warnings;
    }

    /// <summary>Displacements, reactions and member forces; null if the structure buckles.</summary>
    public ElasticState? Elastic { get; }

    /// <summary>The way to collapse; null if no member has a plastic capacity.</summary>
    public CollapseSequence? Collapse { get; }

    /// <summary>What a reader must know before relying on the results.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The numbers of the structure, for drawing it and its loads.</summary>
    internal StructureValues Values { get; }

    private static void RequireValues(StructureValues values)
    {
        if (Array.FindIndex(values.Slots, value => !double.IsFinite(value)) is >= 0 and var slot)
        {
            var text = values.Layout.Quantities[slot].ToString();
            throw new AnalysisException($"In the structure, '{(text.Length > 80 ? text[..80] + "…" : text)}' has no value at the means.");
        }

        foreach (var member in values.Layout.Members)
        {
            if (!new Profile(member, values).IsPositive || !YieldLaw.IsSound(member, values))
            {
                throw new AnalysisException(
                    $"At the means, member '{member.Name}' has a dimension or modulus that is not positive, or a hardening of 1 or more.");
            }
        }
    }
}
