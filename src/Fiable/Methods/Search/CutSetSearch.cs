using Fiable.Sampling;
using Fiable.Systems;

namespace Fiable.Methods;

/// <summary>Finds the design point of each likely cut set of a system: the nearest point at which all its limit states fail.</summary>
internal static class CutSetSearch
{
    private const int MostSets = 2000;
    private const int MostSteps = 12;

    /// <summary>Adds those points to a search of the whole system, given each limit state's own.</summary>
    public static void Run(Analysis analysis, IReadOnlyList<IReadOnlyList<DesignPoint>> own, DesignPointSearch search)
    {
        var problem = analysis.Problem;
        var indexOf = problem.LimitStates.Index().ToDictionary(state => state.Item.Name, state => state.Index);
        var guesses = (StructureFunction.Of(problem.Failure).MinimalSets(cuts: true, MostSets) ?? [])
            .Select(set => set.Select(name => indexOf[name]).Where(state => own[state].Count > 0).ToArray())
            .Select(set =>
                (Set: set, Corner: Corner.Beyond(problem.Dimension, set.Select(state => (own[state][0].Alpha, own[state][0].Beta)))))
            .Where(guess => guess.Corner.Exists).OrderBy(guess => guess.Corner.U.Length()).ToList();
        var price = problem.Program.HasGradient ? 100 : 40 * (problem.Dimension + 1);
        var (parts, unsettled) = (new Analysis?[own.Count], 0);
        foreach (var (set, guess) in guesses.Take((int)Effort.Afford(problem, seconds: 1, price, least: 4, most: MostSets)))
        {
            if (analysis.OutOfBudget || guess.U.Length() > guesses[0].Corner.U.Length() + 2.5)
            {
                break;
            }

            var surfaces = set.Select(state => parts[state] ??= analysis.For(problem.Sibling(problem.LimitStates[state])))
                .Select(part => new ValueSurface(part.Evaluator, originFails: false));
            if (Settle([.. surfaces], guess) is { } corner)
            {
                search.Add(corner.ToDesignPoint(originFails: false));
            }
            else if (unsettled++ < 8)
            {
                search.From(guess.U);
            }
        }

        Array.ForEach(parts, part => part?.Dispose());
    }

    /// <summary>Linearises every surface at the corner and moves to the new one, until it stays; null if it does not.</summary>
    private static Corner? Settle(List<ValueSurface> surfaces, Corner corner)
    {
        var tolerance = Math.Clamp(30 * Math.Pow(surfaces.Max(surface => surface.Noise), 2.0 / 3), 1e-4, 0.1);
        for (var step = 0; step < MostSteps && corner.Exists; step++)
        {
            var (before, tangents) = (corner.U, surfaces.ConvertAll(surface => surface.TangentAt(corner.U)));
            if (tangents.Contains(null))
            {
                return null;
            }

            corner = Corner.Beyond(before.Length, tangents.Select(tangent => (tangent!.Normal, tangent.Offset)));
            if (corner.U.DistanceTo(before) <= tolerance && corner.Exists)
            {
                return corner;
            }
        }

        return null;
    }
}
