using System.Diagnostics;
using System.Globalization;
using Fiable.Distributions;
using Fiable.Fitting;
using Fiable.IO.Tables;
using Fiable.Numerics;

namespace Fiable.Benchmarks;

/// <summary>The cost of a million rows; or, with "coverage", how often intervals hold the truth and tests reject it.</summary>
internal static class FittingBenchmark
{
    public static void Run(string[] arguments)
    {
        if (arguments is ["coverage", .. var rest])
        {
            Coverage(rest is [var records] ? int.Parse(records, CultureInfo.InvariantCulture) : 400);
            return;
        }

        var path = Path.GetTempFileName();
        try
        {
            var rows = Draw(new Gumbel(100, 10), 1_000_000, 0)
                .Select((value, hour) => FormattableString.Invariant($"{new DateTime(1910, 1, 1).AddHours(hour):s},{value:F6}"));
            File.WriteAllLines(path, rows.Prepend("time,speed"));
            Speed(path);
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static void Speed(string path)
    {
        var plain = 0.0;
        T Time<T>(string step, Func<T> work)
        {
            var before = Process.GetCurrentProcess().TotalProcessorTime;
            var result = work();
            var seconds = (Process.GetCurrentProcess().TotalProcessorTime - before).TotalSeconds;
            plain = plain == 0 ? seconds : plain;
            Console.WriteLine(FormattableString.Invariant($"{step,-44} {seconds,6:F2} s of processor time {seconds / plain,6:F1} x"));
            return result;
        }

        Time("Split and double.Parse, with no checks", () =>
            File.ReadLines(path).Skip(1).Select(line => double.Parse(line.Split(',')[1], CultureInfo.InvariantCulture)).ToList());
        var file = Time("Load the table", () => DataFile.Load(path));
        var values = Time("Read the numbers", () => file.Numbers().Columns[0]);
        Time("Read them with their dates", () => file.Series());
        var sample = Time("Sort them", () => new Sample(values));
        var fit = Time("Fit a GEV", () => Fit.Of(sample, Family.Gev));
        Time("Profile its 50-year level", () => fit.ReturnLevel(50));
        Time("Test its goodness of fit", () => fit.AndersonDarling);
    }

    private static void Coverage(int records)
    {
        Console.WriteLine(
            $"{records} records of 40 values: 95 % intervals of the 50-year level that hold it, and tests that reject at 5 %");
        (Family, Distribution, Estimator)[] cases =
        [
            (Family.Gumbel, new Gumbel(100, 10), Estimator.Mle), (Family.Gumbel, new Gumbel(100, 10), Estimator.Moments),
            (Family.Weibull, new Weibull(100, 2), Estimator.Regression), (Family.Gev, new Gev(100, 10, 0.1), Estimator.Mle),
            (Family.Gev, new Gev(100, 10, 0.1), Estimator.Pwm),
        ];
        foreach (var (family, truth, estimator) in cases)
        {
            var fits = Enumerable.Range(0, records)
                .Select(record => Fit.Of(new(Draw(truth, 40, record)), family, new() { Estimator = estimator, Seed = record }))
                .Select(fit => (Held: fit.ReturnLevel(50).Interval?.Contains(truth.Quantile(0.98)), Ks: fit.KolmogorovSmirnov,
                    Ad: fit.AndersonDarling)).ToList();
            string Share(int count) => FormattableString.Invariant($"{100.0 * count / records,5:F1} %");
            Console.WriteLine($"{family,-8} {estimator,-11} held {Share(fits.Count(fit => fit.Held == true))}"
                + $"  KS {Share(fits.Count(fit => fit.Ks?.PValue <= 0.05))}  AD {Share(fits.Count(fit => fit.Ad?.PValue <= 0.05))}");
        }
    }

    private static IEnumerable<double> Draw(Distribution distribution, int count, int record)
    {
        var random = new RandomStream(1, 1, record);
        return Enumerable.Range(0, count).Select(_ => distribution.Quantile(random.NextUniform()));
    }
}
