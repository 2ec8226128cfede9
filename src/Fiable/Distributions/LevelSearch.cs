namespace Fiable.Distributions;

/// <summary>A variable with a log-concave density on the whole line, which is easy to invert.</summary>
internal interface ILogConcave
{
    (Level Level, double LogDensity) At(double y);
}

/// <summary>Finds where a variable reaches a level.</summary>
internal static class LevelSearch
{
    /// <summary>Newton's method on the logarithm of the smaller tail. That is concave, so it converges from any start.</summary>
    /// <param name="variable">The variable.</param>
    /// <param name="target">The level to reach.</param>
    /// <param name="y">The first guess.</param>
    /// <param name="reach">The longest first step. It doubles each time that it is used up.</param>
    public static double Solve(ILogConcave variable, Level target, double y, double reach)
    {
        var tolerance = 1e-9 * Math.Min(reach, 1);
        for (var iteration = 0; iteration < 300; iteration++)
        {
            var (level, logDensity) = variable.At(y);
            var logTail = target.IsLow ? level.LogBelow : level.LogAbove;
            var step = (target.IsLow ? 1 : -1) * (target.LogTail - logTail) * Math.Exp(logTail - logDensity);
            if (!(Math.Abs(step) <= reach))
            {
                step = target.IsLow == (logTail < target.LogTail) ? reach : -reach;
                reach *= 2;
            }

            y += step;
            if (Math.Abs(step) <= tolerance + (1e-15 * Math.Abs(y)))
            {
                break;
            }
        }

        return y;
    }
}
