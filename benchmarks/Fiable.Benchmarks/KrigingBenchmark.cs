using System.Diagnostics;
using System.Globalization;
using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Methods;
using MathNet.Numerics;
using Gamma = MathNet.Numerics.Distributions.Gamma;

namespace Fiable.Benchmarks;

/// <summary>
/// Kriging's evaluations, error and coverage over seeds, on problems whose pf is known.
/// Arguments: the number of seeds (10 by default), then parts of the names of the problems to run.
/// </summary>
internal static class KrigingBenchmark
{
    private static readonly string[] Branches =
    [
        "3 + 0.1*(x1 - x2)^2 - (x1 + x2)/sqrt(2)", "3 + 0.1*(x1 - x2)^2 + (x1 + x2)/sqrt(2)", "x1 - x2 + 7/sqrt(2)", "x2 - x1 + 7/sqrt(2)",
    ];

    public static void Run(string[] arguments)
    {
        var seeds = arguments.Length > 0 ? int.Parse(arguments[0], CultureInfo.InvariantCulture) : 10;
        Console.WriteLine("| problem | variables | pf | evaluations: median | most | error: median | worst "
            + "| interval ± | converged | covered | CPU seconds a run |");
        Console.WriteLine("|---|---|---|---|---|---|---|---|---|---|---|");
        foreach (var (name, problem, pf) in Problems().Where(known => arguments.Length < 2 || arguments[1..].Any(known.Name.Contains)))
        {
            var before = Process.GetCurrentProcess().UserProcessorTime;
            List<Result> results =
                [.. Enumerable.Range(1, seeds).Select(seed => problem.Solve(new Kriging(), new SolveOptions { Seed = seed, Threads = 1 }))];
            var seconds = (Process.GetCurrentProcess().UserProcessorTime - before).TotalSeconds / seeds;
            List<long> evaluations = [.. results.Select(result => result.Evaluations).Order()];
            List<double> errors = [.. results.Select(result => 100 * Math.Abs((result.Pf / pf) - 1)).Order()];
            var width = results.Select(result => 50 * (result.Interval!.Value.High - result.Interval.Value.Low) / pf)
                .Order().ElementAt(seeds / 2);
            var (converged, covered) =
                (results.Count(result => result.Status == Status.Converged), results.Count(result => result.Interval!.Value.Contains(pf)));
            Console.WriteLine(string.Create(CultureInfo.InvariantCulture,
                $"| {name} | {problem.Variables.Count} | {pf:0.00e0} | {evaluations[seeds / 2]} "
                + $"| {evaluations[^1]} | {errors[seeds / 2]:F1} % | {errors[^1]:F1} % "
                + $"| {width:F1} % | {converged}/{seeds} | {covered}/{seeds} | {seconds:F1} |"));
        }
    }

    private static IEnumerable<(string Name, Problem Problem, double Pf)> Problems()
    {
        // Along the diagonal v = (x1 − x2)/√2 the safe region is |w| < 3 + 0.2 v², for |v| < 3.5.
        var fourBranch = (2 * Tail(3.5)) + Expect(v => 2 * Tail(3 + (0.2 * v * v)), -3.5, 3.5);
        yield return ("four-branch system", Of(Normals(2), Branches), fourBranch);
        yield return ("four-branch as one formula", Of(Normals(2), $"min({string.Join(", ", Branches)})"), fourBranch);
        yield return ("wavy", Of(Normals(2), "3 + sin(2 * x1) - x2"), Expect(x => Tail(3 + Math.Sin(2 * x))));
        yield return ("two design points", Of(Normals(2), "5 - x2 - 0.5 * (x1 - 0.1)^2"),
            Expect(x => Tail(5 - (0.5 * (x - 0.1) * (x - 0.1)))));
        yield return ("saddle", Of(Normals(2), "12.5 - abs(x1 * x2)"), 4 * Expect(x => Tail(12.5 / x), 0.1, 12));
        yield return ("parallel system", new Problem(Normals(3), Failure.All(State(0, "3 - x1"), State(1, "2.5 - x2 - 0.1 * x3^2"))),
            Tail(3) * Expect(x => Tail(2.5 - (0.1 * x * x))));
        yield return ("Gumbel tail", Of([new("x1", new Gumbel(0, 1))], "40 - x1"), Math.Exp(-40));

        // The logarithms of the lognormal variables add up to one normal.
        yield return ("lognormal ratio", Of(Many(6, new Lognormal(0, 0.15)), "x1 * x2 * x3 * 6 / (x4 * x5) - x6"),
            Tail(Math.Log(6) / (0.15 * Math.Sqrt(6))));
        yield return ("lognormal product, deep", Of(Many(10, new Lognormal(0, 0.1)), $"8 - {Joined(10, " * ", "x#")}"),
            Tail(Math.Log(8) / (0.1 * Math.Sqrt(10))));
        yield return ("three Gumbel loads", Of(Many(3, new Gumbel(0, 1)), "22 - x1 - x2 - x3"), ThreeGumbels(22));
        yield return ("exponential sum", Of(Many(10, new Exponential(1)), $"25 - ({Joined(10, " + ", "x#")})"),
            SpecialFunctions.GammaUpperRegularized(10, 25));
        yield return ("paraboloid", Of(Normals(10), $"3.5 - x10 + 0.05 * ({Joined(9, " + ", "x#^2")})"), Paraboloid(3.5, 0.05));
        yield return ("concave paraboloid", Of(Normals(10), $"5.5 - x10 - 0.04 * ({Joined(9, " + ", "x#^2")})"), Paraboloid(5.5, -0.04));
        yield return ("sphere", Of(Normals(5), $"30 - ({Joined(5, " + ", "x#^2")})"), SpecialFunctions.GammaUpperRegularized(2.5, 15));
        yield return ("four-digit output",
            Of(Many(6, new Lognormal(0, 0.15)), "6 - round(1000 * x4 * x5 * x6 / (x1 * x2 * x3)) / 1000 + 0.0005"),
            Tail(Math.Log(6) / (0.15 * Math.Sqrt(6))));
        yield return ("lognormal product of 20", Of(Many(20, new Lognormal(0, 0.05)), $"2.5 - {Joined(20, " * ", "x#")}"),
            Tail(Math.Log(2.5) / (0.05 * Math.Sqrt(20))));

        // These break the method's assumptions.
        yield return ("rough: hidden second mode", Of(Normals(10), "min(3.5 - x1, 3 * (3.6 - x2))"),
            1 - ((1 - Tail(3.5)) * (1 - Tail(3.6))));
        yield return ("rough: jump", Of(Normals(3), "if(x1 > 1, 2.5, 4) - x2 + 0 * x3"), (Tail(1) * Tail(2.5)) + ((1 - Tail(1)) * Tail(4)));
        yield return ("rough: no value in a region", Of(Normals(2), "3 - x1 + 0 * sqrt(3 - x2)"), 1 - Math.Pow(1 - Tail(3), 2));
        yield return ("rough: no value in a corner", Of(Normals(2), "2.5 - x1 + 0 * sqrt(max(2 - x1, -1 - x2))"),
            (Tail(2) * Tail(-1)) + (Tail(2.5) * Tail(1)));
        yield return ("rough: no value in 5 variables", Of(Normals(5), $"7 - ({Joined(4, " + ", "x#")}) + 0 * sqrt(3.3 - x5)"),
            1 - ((1 - Tail(3.5)) * (1 - Tail(3.3))));
        yield return ("rough: no value past failure", Of(Normals(6), $"sqrt(9 - ({Joined(6, " + ", "x#")})) - 0.5"),
            Tail(8.75 / Math.Sqrt(6)));
        yield return ("rough: noise", Of(Normals(4), "7 - x1 - x2 - x3 - x4 + 0.05 * sin(1000 * x1)"),
            Integrate.GaussLegendre(angle => Tail(3.5 + (0.025 * Math.Sin(angle))), 0, 2 * Math.PI, 32) / (2 * Math.PI));
    }

    private static double Paraboloid(double beta, double curvature) =>
        Integrate.GaussLegendre(square => Gamma.PDF(4.5, 0.5, square) * Tail(beta + (curvature * square)), 0, 150, 256);

    // The sum of two standard Gumbel variables has the density 2 e^(−s) K0(2 e^(−s/2)).
    private static double ThreeGumbels(double limit) => Integrate.GaussLegendre(
        sum => 2 * Math.Exp(-sum) * SpecialFunctions.BesselK0(2 * Math.Exp(-sum / 2)) * (1 - Math.Exp(-Math.Exp(sum - limit))),
            -8, 60, 512);

    private static double Tail(double x) => 0.5 * SpecialFunctions.Erfc(x / Math.Sqrt(2));

    private static double Expect(Func<double, double> value, double from = -9, double to = 9) =>
        Integrate.GaussLegendre(x => value(x) * Math.Exp(-0.5 * x * x) / Constants.Sqrt2Pi, from, to, 256);

    private static string Joined(int count, string separator, string term) =>
        string.Join(separator, Enumerable.Range(1, count).Select(i => term.Replace("#", $"{i}")));

    private static Variable[] Many(int count, Distribution distribution) =>
        [.. Enumerable.Range(1, count).Select(i => new Variable($"x{i}", distribution))];

    private static Variable[] Normals(int count) => Many(count, Normal.FromMoments(0, 1));

    private static LimitState State(int index, string formula) => new($"g{index + 1}", Formula.Parse(formula));

    private static Problem Of(Variable[] variables, params string[] formulas) =>
        new(variables, Failure.Any([.. formulas.Select((formula, i) => (Failure)State(i, formula))]));
}
