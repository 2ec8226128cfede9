using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// Chooses a method from what the problem shows, and checks its answer with methods that have other blind spots.
/// An answer that they do not confirm is never called converged.
/// </summary>
public sealed record Auto : Method
{
    /// <inheritdoc/>
    public override string Name => "auto";

    internal override Result Run(Analysis analysis) => Choose(analysis) with { Method = Name };

    private Result Choose(Analysis analysis)
    {
        var problem = analysis.Problem;
        var offers = problem.LimitStates.Select(state => (state.Knowledge as IOffersMethod)?.MethodFor(problem));
        if (offers.FirstOrDefault(method => method is not null) is { } offered)
        {
            return offered.Run(analysis);
        }

        return Certainty.Of(analysis, Name) ?? (problem.IsCostly ? new Kriging().Run(analysis) : new Investigation(analysis, Name).Run());
    }
}
