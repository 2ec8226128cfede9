using Fiable.Distributions;

namespace Fiable.Fitting.Estimation;

/// <summary>The parameters of a <see cref="Law"/>.</summary>
internal readonly record struct Member(double Location, double Scale, double Shape);

/// <summary>A family written as location + scale × Z(shape), which is all that the estimators need to know.</summary>
/// <param name="Name">Its name in messages.</param>
/// <param name="Create">Makes a member.</param>
/// <param name="LScale">The second L-moment of Z.</param>
internal sealed record Law(string Name, Func<Member, Distribution> Create, Func<double, double> LScale)
{
    /// <summary>1 where the location is the lower end, −1 where it is the upper end, and 0 where it is always estimated.</summary>
    public int Side { get; init; }

    /// <summary>Null where there is no shape.</summary>
    public Interval? Shapes { get; init; }

    /// <summary>
    /// Whether Z gathers about ±1, with the shape as its relative width. The density then has no finite, positive limit at the location.
    /// </summary>
    public bool IsRelative { get; init; }

    /// <summary>Whether ln|Z| is the shape times a fixed variable, so that probability paper has a logarithmic axis.</summary>
    public bool IsLogLinear { get; init; }

    /// <summary>The shapes for which the density stays finite at an end that is estimated. Elsewhere the likelihood has no bound.</summary>
    public Interval BoundedShapes { get; init; } = new(double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>The shapes for which the usual theory of standard errors holds, if an end is estimated (Smith 1985).</summary>
    public Interval RegularShapes { get; init; } = new(double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>Shapes to start a search from, where the likelihood may have several peaks.</summary>
    public IReadOnlyList<double> TrialShapes { get; init; } = [];

    public Func<double, double> Skewness { get; init; } = _ => 0;

    public Func<double, double> LSkewness { get; init; } = _ => 0;

    /// <summary>The offset of the customary plotting position.</summary>
    public double PlottingOffset { get; init; } = 0.44;

    public Distribution Standard(double shape) => Create(new(0, 1, shape));

    public int ParameterCount(bool locationIsFree) => 1 + (locationIsFree ? 1 : 0) + (Shapes is null ? 0 : 1);

    /// <summary>The shapes open to a fit. A relative width near 0 would send a free location off to infinity.</summary>
    public Interval ShapesFor(bool locationIsFree) => IsRelative && locationIsFree ? Shapes!.Value with { Low = 1e-3 } : Shapes ?? default;

    /// <summary>The law of −X.</summary>
    public Law Mirrored(string name, Func<Member, Distribution> create) => this with
    {
        Name = name,
        Create = create,
        Side = -Side,
        Skewness = shape => -Skewness(shape),
        LSkewness = shape => -LSkewness(shape),
    };
}
