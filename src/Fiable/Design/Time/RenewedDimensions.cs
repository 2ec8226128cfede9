namespace Fiable.Design;

/// <summary>Tells which standard normals of a problem are drawn afresh in each step of time.</summary>
internal static class RenewedDimensions
{
    private const double Far = 8;

    /// <summary>For each standard normal, whether it moves renewed variables alone.</summary>
    /// <exception cref="ArgumentException">
    /// A name is unknown, the problems differ in what is random, or what is renewed and what lasts are entangled.
    /// </exception>
    public static bool[] Of(IReadOnlyList<Problem> problems, IReadOnlyList<string> renewed)
    {
        var problem = problems[^1];
        if (renewed.FirstOrDefault(name => !problem.VariableNames.Contains(name)) is { } unknown)
        {
            throw new ArgumentException(
                $"There is no variable '{unknown}' to renew.{Formulas.Spelling.Hint(unknown, problem.VariableNames)}", nameof(renewed));
        }

        if (problems.Any(other => other.Dimension != problem.Dimension || !RandomNames(other).SequenceEqual(RandomNames(problem))))
        {
            throw new ArgumentException(
                "The same variables must be random at every time. Put what changes with time into a formula.", nameof(problems));
        }

        var moved = Enumerable.Range(0, problem.Dimension).Select(dimension => MovedBy(problem, dimension)).ToList();
        bool[] fresh = [.. moved.Select(variables => variables.Count > 0 && variables.TrueForAll(IsRenewed))];

        // A renewed variable may be conditional on a lasting one, as a load is on its uncertain mean, but it needs a draw of its own.
        var drawn = moved.Where((_, dimension) => fresh[dimension]).SelectMany(variables => variables).ToHashSet();
        var entangled = moved.Where((_, dimension) => !fresh[dimension]).SelectMany(variables => variables)
            .FirstOrDefault(variable => IsRenewed(variable) && (variable.Distribution is not null || !drawn.Contains(variable)));
        return entangled is null ? fresh : throw new ArgumentException(
            $"'{entangled}' is renewed, so no variable that lasts can be correlated with it or depend on it.", nameof(renewed));

        bool IsRenewed(Variable variable) => renewed.Contains(variable.Name);
    }

    private static IEnumerable<string> RandomNames(Problem problem) =>
        problem.Transform.Random.Select(index => problem.VariableNames[index]);

    private static List<Variable> MovedBy(Problem problem, int dimension)
    {
        var (low, high) = (At(-Far), At(Far));
        return [.. problem.Variables.Where((_, index) => !low[index].Equals(high[index]))];

        double[] At(double value)
        {
            var u = new double[problem.Dimension];
            u[dimension] = value;
            return problem.Transform.ToPhysical(u);
        }
    }
}
