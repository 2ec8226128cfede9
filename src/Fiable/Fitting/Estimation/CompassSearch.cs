namespace Fiable.Fitting.Estimation;

/// <summary>Climbs a function that may have kinks, by trying a step each way along each variable.</summary>
internal static class CompassSearch
{
    private const int MostRounds = 200;

    public static (double[] Point, double Value) Maximise(Func<double[], double> function, double[] start, double step, double smallestStep)
    {
        var (point, value) = (start, function(start));
        for (var round = 0; round < MostRounds && step >= smallestStep; round++)
        {
            var before = value;
            for (var move = 0; move < 2 * start.Length; move++)
            {
                double[] trial = [.. point];
                trial[move / 2] += move % 2 == 0 ? step : -step;
                if (function(trial) is var found && found > value)
                {
                    (point, value) = (trial, found);
                    move |= 1;
                }
            }

            step = value > before ? step : step / 2;
        }

        return (point, value);
    }
}
