using Fiable.Distributions;
using Fiable.Formulas;
using MathNet.Numerics;
using MathNet.Numerics.Integration;

namespace Fiable.Tests.Methods;

/// <summary>A problem whose probability follows from a closed form, or from a one-dimensional integral of one.</summary>
internal sealed record KnownProblem(string Name, Problem Problem, double Pf);

/// <summary>One hard problem of each kind, for the tests and the coverage benchmark. The exact values use Math.NET, not Fiable.</summary>
internal static class KnownProblems
{
    private static readonly Normal Standard = new(0, 1);

    private static readonly OrderedDictionary<string, Func<(Problem Problem, double Pf)>> Makers = new()
    {
        // Plane and curved surfaces.
        ["common"] = () => (Normals(2, "2.5 - x1 - x2"), Tail(2.5 / Math.Sqrt(2))),
        ["deep-plane"] = () => (Normals(9, $"27 - ({Sum(9)})"), Tail(9)),
        ["deepest-plane"] = () => (Normals(4, $"40 - ({Sum(4)})"), Tail(20)),
        ["almost-certain"] = () => (Normals(4, $"-7 - ({Sum(4)})"), Tail(-3.5)),
        ["parabola"] = () => (Normals(2, "5 - x2 - 0.2 * x1^2"), Mean(x => Tail(5 - (0.2 * x * x)))),
        ["product"] = () => (Normals(2, "12 - x1 * x2"), Mean(x => Tail(12 / Math.Abs(x)))),
        ["oscillating"] = () => (Normals(2, "5 + sin(8 * x1) - x2"), Mean(x => Tail(5 + Math.Sin(8 * x)))),
        ["sphere-10"] = () => (Normals(10, $"45 - ({Sum(10, "#^2")})"), SpecialFunctions.GammaUpperRegularized(5, 22.5)),

        // Systems.
        ["four-branch"] = () => (
            Normals(2, "3 + 0.2 * x1^2 - x2", "3 + 0.2 * x1^2 + x2", "3.5 - x1", "3.5 + x1"),
            (2 * Tail(3.5)) + Mean(x => 2 * Tail(3 + (0.2 * x * x)), -3.5, 3.5)),
        ["parallel-5"] = () => (AtLeast(5, 5, Terms(5, "2 - #")), Math.Pow(Tail(2), 5)),
        ["three-of-ten"] = () => (AtLeast(3, 10, Terms(10, "3 - #")), SpecialFunctions.BetaRegularized(3, 8, Tail(3))),
        ["series-50"] = () => (Normals(51, Terms(50, "5 - 0.6 * x51 - 0.8 * #")), Mean(x => AnyOf(50, Tail((5 - (0.6 * x)) / 0.8)))),

        // Many variables.
        ["plane-1000"] = () => (Normals(1000, $"4.5 * sqrt(1000) - ({Sum(1000)})"), Tail(4.5)),
        ["400-regions"] = () => (Normals(200, $"5.5 - max({string.Join(", ", Terms(200, "abs(#)"))})"), AnyOf(200, 2 * Tail(5.5))),
        ["sphere-100"] = () => (Normals(100, $"175 - ({Sum(100, "#^2")})"), SpecialFunctions.GammaUpperRegularized(50, 87.5)),
        ["origin-fails"] = () => (
            Normals(100, $"0.1 * ({Sum(99, "#^2")}) - 4.5 - x100"),
            Mean(x => SpecialFunctions.GammaLowerRegularized(49.5, 5 * (4.5 + x)), -4.5)),

        // Thin regions.
        ["thin-slab"] = () => (Normals(4, $"abs(({Sum(4)}) / 2 - 3) - 0.001"), Tail(2.999) - Tail(3.001)),
        ["ring"] = () => (Normals(2, "abs(hypot(x1, x2) - 4) - 0.01"), Math.Exp(-3.99 * 3.99 / 2) - Math.Exp(-4.01 * 4.01 / 2)),

        // Jumps, plateaus, and regions that the values do not lead to.
        ["plateau"] = () => (Normals(1, "min(1, 6 - x1)"), Tail(6)),
        ["step-20"] = () => (Normals(20, $"if({Sum(20)} > 4.5 * sqrt(20), -1, 1)"), Tail(4.5)),
        ["misleading"] = () => (
            Normals(2, "if(x1 <= 3.5, 0.85 - 0.1 * x1, 4 - x1)", "if(x2 <= 2, 2.3 - x2, 0.5 - 0.1 * x2)"), Either(Tail(4), Tail(5))),
        ["undefined"] = () => (Normals(2, "4.2 - x1 + 0 * sqrt(x2 + 4)"), Either(Tail(4.2), Tail(4))),
        ["hidden-island"] = () => (
            Normals(2, "if(abs(x1 + 2.5) < 0.1 and abs(x2 + 2) < 0.1, -1, 4 - x1)"),
            Tail(4) + ((Tail(2.4) - Tail(2.6)) * (Tail(1.9) - Tail(2.1)))),
        ["hidden-plane-100"] = () => (Normals(100, $"if(x100 < -4.8, -1, 4.2 * sqrt(99) - ({Sum(99)}))"), Either(Tail(4.2), Tail(4.8))),
        ["hidden-corner-20"] = () => (
            Normals(20, $"if(x18 > 2.2 and x19 > 2.2 and x20 > 2.2, -1, 4.2 * sqrt(17) - ({Sum(17)}))"),
                Either(Tail(4.2), Math.Pow(Tail(2.2), 3))),
        ["hidden-slab-50"] = () => (
            Normals(50, $"if(abs(x50 - 4) < 0.05, -1, 28 - ({Sum(49)}))"), Either(Tail(4), Tail(3.95) - Tail(4.05))),

        // Other distributions.
        ["small-sum-20"] = () => (Of(new Exponential(1), 20, $"{Sum(20)} - 5"), SpecialFunctions.GammaLowerRegularized(20, 5)),
        ["large-sum-100"] = () => (Of(new Exponential(1), 100, $"155 - ({Sum(100)})"), SpecialFunctions.GammaUpperRegularized(100, 155)),
        ["unlike-sum-40"] = () => (UnlikeSum(), SpecialFunctions.GammaUpperRegularized(41, 95)),
        ["uniform-corner"] = () => (Of(new Uniform(0, 1), 8, $"{Sum(8)} - 0.5"), Math.Pow(0.5, 8) / 40320),
        ["cauchy-sum"] = () => (Of(new Uniform(-Math.PI / 2, Math.PI / 2), 5, $"1e5 - ({Sum(5, "tan(#)")})"), Math.Atan(5 / 1e5) / Math.PI),
        ["discrete-30"] = () =>
            (Of(new Discrete([0, 1], [0.9, 0.1]), 30, $"13 - ({Sum(30)})"), SpecialFunctions.BetaRegularized(13, 18, 0.1)),
    };

    public static IEnumerable<string> Names => Makers.Keys;

    public static KnownProblem Named(string name)
    {
        var (problem, pf) = Makers[name]();
        return new(name, problem, pf);
    }

    /// <summary>The standard normal probability beyond <paramref name="u"/>.</summary>
    public static double Tail(double u) => SpecialFunctions.Erfc(u / Math.Sqrt(2)) / 2;

    /// <summary>The integral of a function times the standard normal density.</summary>
    public static double Mean(Func<double, double> function, double low = -10, double high = 10) =>
        GaussLegendreRule.Integrate(x => function(x) * Math.Exp(-x * x / 2) / Math.Sqrt(Math.Tau), low, high, 1024);

    /// <summary>A series system of standard normal variables x1, x2 and so on.</summary>
    public static Problem Normals(int count, params string[] formulas) => AtLeast(1, count, formulas);

    public static Problem AtLeast(int needed, int count, params string[] formulas) => new(
        Variables(Standard, count),
        Failure.AtLeast(needed, [.. formulas.Select((formula, i) => (Failure)new LimitState($"g{i + 1}", Formula.Parse(formula)))]));

    public static Problem Of(Distribution distribution, int count, string formula) =>
        new(Variables(distribution, count), new LimitState("g1", Formula.Parse(formula)));

    public static Variable[] Variables(Distribution distribution, int count) =>
        [.. Terms(count, "#").Select(name => new Variable(name, distribution))];

    /// <summary>The sum of <paramref name="term"/> with each of the first variables in place of #.</summary>
    public static string Sum(int count, string term = "#") => string.Join(" + ", Terms(count, term));

    /// <summary>A sum of gamma variables of one scale and of shapes from 0.05 to 2, which is a gamma variable of shape 41.</summary>
    private static Problem UnlikeSum() => new(
        [.. Enumerable.Range(1, 40).Select(i => new Variable($"x{i}", new Gamma(0.05 * i, 1)))],
        new LimitState("g1", Formula.Parse($"95 - ({Sum(40)})")));

    private static string[] Terms(int count, string term) =>
        [.. Enumerable.Range(1, count).Select(i => term.Replace("#", $"x{i}", StringComparison.Ordinal))];

    public static double Either(double a, double b) => a + b - (a * b);

    private static double AnyOf(int count, double each) => SpecialFunctions.BetaRegularized(1, count, each);
}
