using Fiable.Distributions;
using Fiable.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.Integration;

namespace Fiable.Fitting.Estimation;

/// <summary>The families with a location and a scale, and their moments and L-moments in closed form.</summary>
internal static class Laws
{
    /// <summary>Null for a family that is not of this form.</summary>
    public static Law? Of(Family family) => family switch
    {
        Family.Normal => new("normal", p => new Normal(p.Location, p.Scale), _ => Constants.InvSqrtPi) { PlottingOffset = 0.375 },
        Family.Gumbel => new("Gumbel", p => new Gumbel(p.Location, p.Scale), _ => Constants.Ln2),
        Family.GumbelMin => new("Gumbel (smallest values)", p => new GumbelMin(p.Location, p.Scale), _ => Constants.Ln2),
        Family.Exponential => new("exponential", p => new Exponential(1 / p.Scale, p.Location), _ => 0.5) { Side = 1 },
        Family.Uniform => new("uniform", p => new Uniform(p.Location, p.Location + p.Scale), _ => 1.0 / 6) { PlottingOffset = 0 },
        Family.Frechet => FrechetLaw,
        Family.FrechetMin => FrechetLaw.Mirrored("Fréchet (smallest values)", p => new FrechetMin(p.Scale, 1 / p.Shape, p.Location)),
        Family.Weibull => WeibullLaw,
        Family.WeibullMax => WeibullLaw.Mirrored("Weibull (largest values)", p => new WeibullMax(p.Scale, 1 / p.Shape, p.Location)),
        Family.Lognormal => LognormalLaw,
        Family.Gamma => GammaLaw,
        Family.Gev => GevLaw,
        Family.GeneralizedPareto => ParetoLaw,
        Family.Triangular => TriangularLaw,
        _ => null,
    };

    private static Law GevLaw => Tailed("GEV", p => new Gev(p.Location, p.Scale, p.Shape), GevLScale) with
    {
        Skewness = GevSkewness,
        LSkewness = GevLSkewness,
    };

    private static Law ParetoLaw =>
        Tailed("generalised Pareto", p => new GeneralizedPareto(p.Location, p.Scale, p.Shape), ParetoLScale) with
        {
            Side = 1,
            Skewness = s => Below(1.0 / 3, s, 2 * (1 + s) * Math.Sqrt(1 - (2 * s)) / (1 - (3 * s))),
            LSkewness = s => Below(1, s, (1 + s) / (3 - s)),
        };

    // Fréchet and Weibull variables are 1 + s G and 1 − s G, where G is the standard GEV variable of shape s or −s.
    private static Law FrechetLaw => Relative("Fréchet", p => new Frechet(p.Scale, 1 / p.Shape, p.Location), s => s * GevLScale(s)) with
    {
        Skewness = GevSkewness,
        LSkewness = GevLSkewness,
        BoundedShapes = new(0, 5),
    };

    private static Law WeibullLaw => Relative("Weibull", p => new Weibull(p.Scale, 1 / p.Shape, p.Location), s => s * GevLScale(-s)) with
    {
        Skewness = s => -GevSkewness(-s),
        LSkewness = s => -GevLSkewness(-s),
        BoundedShapes = new(0, 1),
        RegularShapes = new(0, 0.5),
        PlottingOffset = 0.3,
    };

    private static Law LognormalLaw =>
        Relative("lognormal", p => new Lognormal(Math.Log(p.Scale), p.Shape, p.Location), LognormalLScale) with
        {
            Shapes = new(1e-9, 15),
            Skewness = s => (Math.Exp(s * s) + 2) * Math.Sqrt(Precise.Expm1(s * s)),
            LSkewness = s => 6 * Constants.InvSqrtPi / SpecialFunctions.Erf(s / 2)
                * GaussLegendreRule.Integrate(x => SpecialFunctions.Erf(x / Constants.Sqrt3) * Math.Exp(-x * x), 0, s / 2, 32),
            BoundedShapes = new(0, 4),
            PlottingOffset = 0.375,
        };

    private static Law GammaLaw => Relative("gamma", GammaOfMeanAndCov, GammaLScale) with
    {
        Shapes = new(1e-7, 20),
        IsLogLinear = false,
        Skewness = s => 2 * s,
        LSkewness = s => (6 * new Beta(1 / (s * s), 2 / (s * s)).Cdf(1.0 / 3)) - 3,
        BoundedShapes = new(0, 1),
        RegularShapes = new(0, Constants.Sqrt1Over2),
        PlottingOffset = 0.4,
    };

    private static Law TriangularLaw => new(
        "triangular", p => new Triangular(p.Location, p.Location + (p.Shape * p.Scale), p.Location + p.Scale), TriangleLScale)
    {
        Shapes = new(0, 1),
        Skewness = s => Constants.Sqrt2 * (1 - (2 * s)) * (1 + s) * (2 - s) / (5 * Math.Pow(1 - s + (s * s), 1.5)),
        LSkewness = s => (TriangleSide(s) - TriangleSide(1 - s) - (s * (1 - s) * (1 - (2 * s)))) / TriangleLScale(s),
        PlottingOffset = 0.4,
    };

    private static Law Tailed(string name, Func<Member, Distribution> create, Func<double, double> lScale) => new(name, create, lScale)
    {
        Shapes = new(-10, 5),
        BoundedShapes = new(-1, 5),
        RegularShapes = new(-0.5, 5),
        TrialShapes = [0, -0.4, 0.5],
    };

    private static Law Relative(string name, Func<Member, Distribution> create, Func<double, double> lScale) => new(name, create, lScale)
    {
        Side = 1,
        Shapes = new(1e-9, 30),
        IsRelative = true,
        IsLogLinear = true,
        TrialShapes = [0.1, 0.3, 0.6],
    };

    private static Gamma GammaOfMeanAndCov(Member p) => new(1 / (p.Shape * p.Shape), p.Scale * p.Shape * p.Shape, p.Location);

    private static double LognormalLScale(double s) => Math.Exp(s * s / 2) * SpecialFunctions.Erf(s / 2);

    private static double ParetoLScale(double s) => Below(1, s, 1 / ((1 - s) * (2 - s)));

    /// <summary>A moment that is infinite from the shape <paramref name="limit"/> on.</summary>
    private static double Below(double limit, double shape, double moment) => shape < limit ? moment : double.PositiveInfinity;

    private static double GevLScale(double shape) =>
        shape < 1 ? Math.Exp(LogGamma.OfOnePlus(-shape)) * ShapeBend.Bend(Constants.Ln2, shape) : double.PositiveInfinity;

    private static double GevLSkewness(double shape) =>
        Below(1, shape, (2 * ShapeBend.Bend(Math.Log(3), shape) / ShapeBend.Bend(Constants.Ln2, shape)) - 3);

    private static double GevSkewness(double shape)
    {
        double Excess(int order) => Precise.Expm1(LogGamma.OfOnePlus(-order * shape) - (order * LogGamma.OfOnePlus(-shape)));

        // Near 0 the moments cancel, and the tangent at the Gumbel skewness serves.
        return shape >= 1.0 / 3 ? double.PositiveInfinity
            : Math.Abs(shape) < 1e-4 ? 1.1395470994 + (5.9666 * shape)
            : Math.Sign(shape) * (Excess(3) - (3 * Excess(2))) / Math.Pow(Excess(2), 1.5);
    }

    // Γ(k + ½)/Γ(k + 1)/√π for k = 1/s²; for large k, its series.
    private static double GammaLScale(double s) => Constants.InvSqrtPi * (s < 0.02 ? s * (1 - (s * s / 8) + (Math.Pow(s, 4) / 128))
        : Math.Exp(SpecialFunctions.GammaLn((1 / (s * s)) + 0.5) - SpecialFunctions.GammaLn((1 / (s * s)) + 1)));

    private static double TriangleLScale(double s) => (2 - s + (s * s)) / 15;

    private static double TriangleSide(double s) => s * s * ((12.0 / 7 * s * s) - (2.4 * s) + (2.0 / 3));
}
