using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>Gathers the design points of a problem, from as many starts as its cost allows. It works on the calling thread.</summary>
internal sealed class DesignPointSearch
{
    /// <summary>Points nearer to each other than this are one.</summary>
    private const double SamePoint = 0.1;

    /// <summary>Betas nearer to each other than this are equal.</summary>
    private const double Level = 1e-6;

    /// <summary>A failure that falls short of a tangent plane by less than this belongs to it.</summary>
    private const double Explained = 0.01;

    /// <summary>Points less likely than this fraction of the likeliest are dropped.</summary>
    private const double Negligible = 1e-4;

    private readonly Analysis analysis;
    private readonly RandomStream random;
    private readonly List<DesignPoint> points = [];
    private readonly List<DesignPoint> saddles = [];
    private readonly LocalSearch byValue;
    private readonly SignSurface signs;
    private int saddleTestsLeft;

    public DesignPointSearch(Analysis analysis)
    {
        this.analysis = analysis;

        // The same rays for every seed, so that FORM gives one answer.
        random = new RandomStream(0, 0, 0);
        OriginFails = analysis.Evaluator.Evaluate(Origin) <= 0;
        byValue = new LocalSearch(analysis, new ValueSurface(analysis.Evaluator, OriginFails), OriginFails);
        var allowance = Effort.Afford(analysis.Problem, seconds: 0.3, evaluations: 1, least: 0, most: 20_000 + (1000 * Dimension));
        signs = new SignSurface(analysis.Evaluator, OriginFails, Math.Min(allowance, analysis.EvaluationsLeft / 4));
        saddleTestsLeft = analysis.Problem.IsCostly ? 1 : 4;
    }

    public bool OriginFails { get; }

    /// <summary>The beta of a whole curve or surface of design points, such as a circle round the origin, if one was met.</summary>
    public double? RidgeBeta { get; private set; }

    /// <summary>Whether a scan has crossed the surface, so that a lack of points means that the search failed.</summary>
    public bool HasMetSurface { get; private set; }

    /// <summary>The points that matter, nearest first.</summary>
    public IReadOnlyList<DesignPoint> Points
    {
        get
        {
            var least = StandardNormal.LogCdf(-(Nearest ?? 0)) + Math.Log(Negligible);
            return [.. points.Where(point => StandardNormal.LogCdf(-Math.Abs(point.Beta)) >= least).OrderBy(point => Math.Abs(point.Beta))];
        }
    }

    private int Dimension => analysis.Problem.Dimension;

    private double[] Origin => new double[Dimension];

    private double? Nearest => points.Min(point => (double?)Math.Abs(point.Beta));

    /// <summary>Every design point that matters, nearest first; empty if none is found.</summary>
    /// <param name="analysis">The run, or a part of it on a sibling problem.</param>
    /// <param name="starts">Points to try besides the origin and those of the warm start.</param>
    public static IReadOnlyList<DesignPoint> FindAll(Analysis analysis, params IEnumerable<double[]> starts)
    {
        if (analysis.Problem.Dimension == 0)
        {
            return [];
        }

        var search = new DesignPointSearch(analysis);
        search.FollowKnownLeads(starts);
        search.Scan();
        return search.Points;
    }

    /// <summary>The design point that one start leads to, the origin by default, and no further search; null if there is none.</summary>
    public static DesignPoint? FindOne(Analysis analysis, double[]? start = null)
    {
        if (analysis.Problem.Dimension == 0)
        {
            return null;
        }

        var search = new DesignPointSearch(analysis);
        return search.byValue.From(start ?? search.Origin, []);
    }

    /// <summary>Searches from these starts, the warm start, the origin, and the modes that limit states offer.</summary>
    public void FollowKnownLeads(params IEnumerable<double[]> starts)
    {
        var problem = analysis.Problem;
        foreach (var state in problem.LimitStates.Where(state => state.Knowledge is IOffersModes))
        {
            foreach (var mode in ((IOffersModes)state.Knowledge!).FindDesignPoints(analysis))
            {
                if (problem.LimitStates.Count > 1 && !problem.Failure.IsSeries)
                {
                    From(mode);
                }
                else if (DesignPoint.At(mode, OriginFails) is { } point)
                {
                    Add(point);
                }
            }
        }

        if (problem.LimitStates.Count == 1 && points.Count > 0)
        {
            return;
        }

        var warm = analysis.Options.WarmStart?.StandardPoints.Take(problem.IsCostly ? 2 : 64) ?? [];
        foreach (var start in starts.Concat(warm).Where(start => start.Length == Dimension))
        {
            From(start);
        }

        if (!problem.IsCostly || points.Count == 0)
        {
            From(Origin);
        }
    }

    /// <summary>Searches from where rays cross the surface, which finds regions that no gradient leads to.</summary>
    public void Scan()
    {
        var problem = analysis.Problem;
        if (points.Count > 0 && (problem.IsCostly || problem.LimitStates is [{ Knowledge: IOffersModes }]))
        {
            return;
        }

        var rays = (int)Effort.Afford(problem, seconds: 0.05, evaluations: 12, least: problem.IsCostly ? 4 : 16, most: 192);
        rays = (int)Math.Clamp(analysis.EvaluationsLeft / 60, 1, rays);
        var crossings = RadialScan.Crossings(analysis, OriginFails, rays, Nearest, random);
        HasMetSurface = crossings.Count > 0;
        FromUnexplained(crossings);
    }

    /// <summary>Searches from those of the points beyond the surface that no design point explains, while that brings new ones.</summary>
    public void FromUnexplained(IReadOnlyList<double[]> candidates)
    {
        var problem = analysis.Problem;
        var price = problem.Program.HasGradient ? 100 : 20 * (Dimension + 1);
        var patience = Effort.Afford(problem, seconds: 0.02, price, least: 2, most: 10);
        var most = Effort.Afford(problem, seconds: 2, price, least: 6, most: 32 + (4 * Dimension));

        // How far each candidate is towards the tangent plane that it comes nearest to passing.
        var reach = new double[candidates.Count];
        Array.Fill(reach, double.NegativeInfinity);
        var (counted, fruitless) = (new HashSet<DesignPoint>(ReferenceEqualityComparer.Instance), 0);
        for (var tried = 0; tried < most && fruitless < patience && !analysis.OutOfBudget; tried++)
        {
            foreach (var point in points.Where(counted.Add))
            {
                for (var i = 0; i < reach.Length; i++)
                {
                    reach[i] = reach[i] < -Explained ? Math.Max(reach[i], point.Depth(candidates[i])) : 0;
                }
            }

            // In turn the first that is open, and the one that is least explained.
            var open = Enumerable.Range(0, reach.Length).Where(i => reach[i] < -Explained).DefaultIfEmpty(-1);
            var next = tried % 2 == 0 ? open.First() : open.MinBy(i => i < 0 ? 0 : reach[i]);
            if (next < 0)
            {
                return;
            }

            reach[next] = 0;
            var isNew = From(candidates[next], onSurface: true) && !(Math.Abs(points[^1].Beta - RidgeBeta ?? 1) < Level);
            fruitless = isNew ? 0 : fruitless + 1;
        }
    }

    /// <summary>Searches from one start, and tells whether that gave a new point.</summary>
    /// <param name="start">The start.</param>
    /// <param name="onSurface">Whether the surface is known to pass nearby, so that it can be followed without a gradient.</param>
    public bool From(double[] start, bool onSurface = false)
    {
        var found = byValue.From(start, points);
        var strayed = found is null || Math.Abs(found.Beta) > start.Length() + 0.01;
        if (onSurface && strayed && !signs.IsSpent && !analysis.OutOfBudget)
        {
            found = new LocalSearch(analysis, signs, OriginFails).From(signs.Simplify(start), points) is { } jump
                ? jump with { IsJump = true } : found;
        }

        if (found is null || !Add(found))
        {
            return false;
        }

        if (Dimension > 1 && !found.IsJump && !found.IsCorner && saddleTestsLeft-- > 0)
        {
            LeaveIfSaddle(found);
        }

        return true;
    }

    /// <summary>Takes in a point that is known to be a design point, and tells whether it is new.</summary>
    public bool Add(DesignPoint point)
    {
        var isNew = !points.Concat(saddles).Any(known => known.IsNear(point.U, Math.Abs(point.Beta), SamePoint));
        if (isNew)
        {
            points.Add(point);
        }

        return isNew;
    }

    /// <summary>A symmetric start can end where the surface is nearer on both sides. A push sideways then leads to those points.</summary>
    private void LeaveIfSaddle(DesignPoint point)
    {
        var push = random.NextNormals(Dimension);
        push = push.Plus(-push.Dot(point.Alpha), point.Alpha);
        push = push.Times(0.5 / push.Length());
        if (byValue.From(point.U.Plus(1, push), analysis.Problem.Cost > 1e-5 ? points : []) is not { } other
            || other.U.DistanceTo(point.U) < SamePoint)
        {
            return;
        }

        if (Math.Abs(other.Beta) > Math.Abs(point.Beta) - Level)
        {
            RidgeBeta = Math.Abs(other.Beta - point.Beta) < Level && other.U.DistanceTo(point.U) < 0.6 ? point.Beta : RidgeBeta;
            return;
        }

        var toOther = other.U.Plus(-1, point.U);
        var sideways = toOther.Plus(-toOther.Dot(point.Alpha), point.Alpha);
        points.Remove(point);
        saddles.Add(point);
        From(other.U);
        From(point.U.Plus(-0.5 / Math.Max(sideways.Length(), SamePoint), sideways));
    }
}
