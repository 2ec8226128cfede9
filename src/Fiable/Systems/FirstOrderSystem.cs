using Fiable.Numerics;

namespace Fiable.Systems;

/// <summary>
/// The failure probability of a system whose margins are linear in standard normal space. The same input gives the same digits.
/// </summary>
internal sealed class FirstOrderSystem
{
    /// <summary>A longer series is sampled, as its paths would cost the fourth power of its length.</summary>
    private const int LongestIntegratedSeries = 24;

    private FirstOrderSystem(IReadOnlyList<Hyperplane> planes, double pf, double error, double[] weights)
    {
        (Pf, Error) = (pf, error);
        var total = weights.Sum();
        Shares = [.. weights.Select(weight => total > 0 ? weight / total : 0)];
        var direction = new double[planes[0].Normal.Length];
        foreach (var (plane, share) in planes.Zip(Shares))
        {
            VectorMath.AddScaled(plane.Normal, share, direction);
        }

        // Opposite planes cancel, and then none is better than the likeliest.
        var likeliest = planes.MinBy(plane => Math.Abs(plane.Beta))!;
        Equivalent = new Hyperplane(
            -StandardNormal.Quantile(pf), VectorMath.Dot(direction, direction) > 1e-12 ? direction : likeliest.Normal);
    }

    public double Pf { get; }

    /// <summary>The standard error of the integration. It says nothing of the error of taking the margins as linear.</summary>
    public double Error { get; }

    /// <summary>The one plane with the same probability and the same sensitivity to each u.</summary>
    public Hyperplane Equivalent { get; }

    /// <summary>Each plane's or limit state's part in deciding failure. They sum to 1, or are all 0 where nothing is uncertain.</summary>
    public IReadOnlyList<double> Shares { get; private set; }

    /// <summary>Whether the system was so large that parts of it were replaced by their equivalent planes, which is approximate.</summary>
    public bool IsCondensed { get; private set; }

    /// <summary>The system that fails when so many of the planes do. Shares are in the order of the planes.</summary>
    /// <exception cref="AnalysisException">There are too many combinations.</exception>
    public static FirstOrderSystem AtLeast(int needed, IReadOnlyList<Hyperplane> planes)
    {
        ArgumentNullException.ThrowIfNull(planes);
        if (planes.Count == 0 || planes.Any(plane => plane.Normal.Length != planes[0].Normal.Length))
        {
            throw new ArgumentException("At least one plane is needed, and all must have the same number of dimensions.", nameof(planes));
        }

        var least = needed == 1 ? 1e-9 / planes.Count * planes.Max(plane => plane.Pf) : 0;
        int[] order = [.. Enumerable.Range(0, planes.Count).Where(i => planes[i].Pf >= least).OrderBy(i => planes[i].Beta)];
        if (needed == 1 && order.Length > LongestIntegratedSeries)
        {
            return Sampled(planes);
        }

        var diagram = new DecisionDiagram();
        var root = diagram.AtLeast(needed, [.. order.Select((_, place) => diagram.Fails(place))]);
        var system = Integrated(diagram, root, [.. order.Select(i => planes[i])]) ?? throw new AnalysisException(
            $"{needed} of {planes.Count} limit states can fail in too many ways for a first-order analysis. Use a sampling method.");
        var shares = new double[planes.Count];
        foreach (var (place, i) in order.Index())
        {
            shares[i] = system.Shares[place];
        }

        system.Shares = shares;
        return system;
    }

    /// <summary>Any system. Shares are in the order in which the limit states first stand in it, as in a problem.</summary>
    /// <param name="failure">The system.</param>
    /// <param name="planesOf">
    /// The planes of a limit state, which fails where any of them does. One that cannot fail has an infinite beta.
    /// </param>
    /// <exception cref="AnalysisException">There are too many combinations.</exception>
    public static FirstOrderSystem Of(Failure failure, Func<LimitState, IReadOnlyList<Hyperplane>> planesOf)
    {
        List<LimitState> states = [.. failure.Leaves.Distinct()];
        var owned = states.SelectMany(state => planesOf(state).Select(plane => (State: state, Plane: plane))).ToList();
        List<Hyperplane> planes = [.. owned.Select(pair => pair.Plane)];
        var indices = owned.Index().ToLookup(pair => pair.Item.State, pair => pair.Index);
        var diagram = new DecisionDiagram();
        var system = failure.IsSeries ? AtLeast(1, planes)
            : Integrated(diagram, diagram.Of(failure, state => diagram.AtLeast(1, [.. indices[state].Select(diagram.Fails)])), planes);
        if (system is null)
        {
            return Condensed(failure, states, planesOf);
        }

        system.Shares = [.. states.Select(state => indices[state].Sum(i => system.Shares[i]))];
        return system;
    }

    private static FirstOrderSystem? Integrated(DecisionDiagram diagram, int root, List<Hyperplane> planes)
    {
        if (!PathIntegration.IsAffordable(diagram, root))
        {
            return null;
        }

        var integration = new PathIntegration(diagram, root, planes);
        var (pf, error) = integration.Probability();
        return new(planes, pf, error, integration.Sensitivities());
    }

    private static FirstOrderSystem Condensed(
        Failure failure, List<LimitState> states, Func<LimitState, IReadOnlyList<Hyperplane>> planesOf)
    {
        List<FirstOrderSystem> parts = [.. failure.Parts.Select(part => Of(part, planesOf))];
        var system = AtLeast(failure.Needed, [.. parts.Select(part => part.Equivalent)]);
        var shares = failure.Parts.SelectMany(
            (part, p) => part.Leaves.Distinct().Zip(parts[p].Shares, (state, share) => (state, share * system.Shares[p])))
            .ToLookup(pair => pair.state, pair => pair.Item2);
        (system.Shares, system.IsCondensed) = ([.. states.Select(state => shares[state].Sum())], true);
        return system;
    }

    private static FirstOrderSystem Sampled(IReadOnlyList<Hyperplane> planes)
    {
        if (planes.Max(plane => plane.Pf) is var largest && largest is < SeriesSampler.Least or 1)
        {
            return new(planes, largest, 0, new double[planes.Count]);
        }

        var (sampler, random, decided) = (new SeriesSampler(planes), new RandomStream(0, 0, 0), new double[planes.Count]);
        var samples = new double[(int)Math.Clamp(2 * Multinormal.MostWork / sampler.Work, 16, 512)];
        foreach (ref var sample in samples.AsSpan())
        {
            sample = sampler.Sample(random, decided);
        }

        var mean = samples.Average();
        var error = Math.Sqrt(samples.Sum(sample => (sample - mean) * (sample - mean)) / (samples.Length * (samples.Length - 1.0)));
        return new(planes, Math.Min(mean * largest, 1), error * largest, decided);
    }
}
