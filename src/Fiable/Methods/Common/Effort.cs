namespace Fiable.Methods;

/// <summary>Sizes work by the problem's declared cost, never by the clock, so that results repeat.</summary>
internal static class Effort
{
    /// <summary>Rough seconds a point, with the transformation and the sampling around it.</summary>
    public static double PointCost(Problem problem) => problem.Cost + (problem.Dimension * 2e-9) + 5e-9;

    /// <summary>How many pieces of work, each of so many <paramref name="evaluations"/>, fit in about so many seconds.</summary>
    public static long Afford(Problem problem, double seconds, double evaluations, long least, long most) =>
        (long)Math.Clamp(seconds / (evaluations * PointCost(problem)), least, Math.Max(least, most));
}
