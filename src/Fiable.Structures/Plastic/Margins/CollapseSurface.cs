using Fiable.Methods;

namespace Fiable.Structures.Plastic;

/// <summary>
/// The surface on which the collapse load factor is 1, for the search of design points where margins are only its tangents.
/// </summary>
internal sealed class CollapseSurface(Workshop workshop, Probe probe, bool originFails) : ISurface
{
    private readonly double sign = originFails ? -1 : 1;

    public double Noise => 1e-6;

    /// <summary>The number of collapse loads that it has worked out.</summary>
    public int Solutions { get; private set; }

    public double Value(double[] u) => sign * (Solve(u).LoadFactor - 1);

    public Tangent? TangentAt(double[] u)
    {
        if (Solve(u) is not { Flows.Count: > 0 } state)
        {
            return null;
        }

        // The load factor is dissipation over work, so the work changes it in proportion to the factor itself.
        var (margin, work) = (Mode.Of(workshop, state, probe.Values).Margin, state.LoadWork(probe.Values));
        foreach (var slot in workshop.Terms.Inputs.Slots)
        {
            var parts = workshop.Terms.Layout.Quantities.PartsOf(slot);
            if (parts.HasFlag(Parts.Loads) && !parts.HasFlag(Parts.Geometry))
            {
                margin[workshop.Terms.TermOf(slot)] *= state.LoadFactor;
            }
        }

        return Tangent.Of(u, sign * (state.LoadFactor - 1), probe.GradientOf(margin, u).Times(-sign / work));
    }

    /// <summary>The mode at the design point that <paramref name="start"/> leads to; null if there is none.</summary>
    public Mode? ModeFrom(double[] start) => new LocalSearch(workshop.Analysis, this, originFails).From(start, []) is { } point
        && Solve(point.U) is { Flows.Count: > 0 } state ? Mode.Of(workshop, state, probe.Values) with { Point = point } : null;

    private CollapseState Solve(double[] u)
    {
        Solutions++;
        return probe.MoveTo(u) ? probe.Solver.Solve(1.05) : CollapseState.WithoutMechanism(double.NaN);
    }
}
