using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>
/// Raises the loads from one event to the next until the structure collapses: a face yields, a hinge unloads, or one breaks.
/// </summary>
/// <remarks>
/// The elastic stiffness is factorised once. Hinges enter as imposed deformations, whose rates solve a small complementarity problem.
/// The loads never fall: when a hinge loses strength, the others must take it over at constant load.
/// </remarks>
internal sealed class HingeAnalysis
{
    // Hinges that flow so much faster than the structure would deform elastically have all but reached the places of a mechanism.
    private const double Stalled = 1e12;

    private readonly SelfStresses stresses;
    private readonly List<HingeSite> sites;
    private readonly List<YieldLaw> laws = [];
    private readonly SpanHinges spans;
    private readonly HingeLog? log;
    private readonly CancellationToken cancellation;
    private int eventsLeft;

    /// <param name="stresses">Of the structure at one point, refreshed.</param>
    /// <param name="log">Keeps what happens, if more than the load factor is wanted.</param>
    /// <param name="cancellation">Stops it.</param>
    public HingeAnalysis(SelfStresses stresses, HingeLog? log = null, CancellationToken cancellation = default)
    {
        (this.stresses, this.log, this.cancellation) = (stresses, log, cancellation);
        sites = HingeSite.AtEnds(stresses);
        Path = new LoadPath(stresses.Values.Layout.BasicCount);
        Yielding = new YieldingFaces(stresses);
        spans = new SpanHinges(stresses, Path, sites);
        eventsLeft = 2000 + (500 * sites.Count);
    }

    public LoadPath Path { get; }

    public YieldingFaces Yielding { get; }

    /// <summary>Each face that has started to yield, in order. The last one completes the mechanism.</summary>
    public List<HingeFace> Entered { get; } = [];

    /// <summary>
    /// The load factor at collapse: 0 if the held loads alone cause it, infinite if nothing does, and NaN if the events never end.
    /// </summary>
    /// <param name="holdsLoads">Whether the held loads come first and then stay, rather than grow with the others.</param>
    public double Run(bool holdsLoads)
    {
        var collapses = (holdsLoads && Load(LoadFactors.OnlyHeld, 1))
            || Load(holdsLoads ? LoadFactors.OnlyGrowing : LoadFactors.All, double.PositiveInfinity);
        return eventsLeft <= 0 ? double.NaN : collapses ? Path.Factors.Growing : double.PositiveInfinity;
    }

    // Returns whether the structure collapses on the way.
    private bool Load(LoadFactors direction, double amount)
    {
        var elastic = stresses.Elastic(direction);
        var size = Math.Max(Math.Sqrt(stresses.Energy(elastic)), spans.LoadSize(direction));
        while (amount > 0 && eventsLeft-- > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var sheds = laws.Exists(law => law.Excess > 0);
            FindRates(sheds ? default : direction, sheds ? null : elastic, sheds ? 0 : size);
            if (!sheds && Path.RateSize > Stalled * size)
            {
                log?.Collapsed(this, Yielding.All.Select((face, i) => (face, Yielding.Rates[i]))
                    .Where(part => part.Item2 * part.face.Scale > 1e-4 * Path.RateSize));
                return true;
            }

            var step = sheds ? 1 : amount;
            var (face, spent) = NextEvent(ref step);
            if (double.IsInfinity(step))
            {
                break;
            }

            log?.Advancing(this, step);
            Path.Advance(step);
            laws.ForEach(law => law.Advance(step));
            amount -= sheds ? 0 : step;
            if (spent is not null)
            {
                Spend(spent);
            }
            else if (face is not null && !Enter(face))
            {
                return true;
            }

            // A step that used up the last of the held loads may still have left strength to shed.
            amount = amount <= 0 && laws.Exists(law => law.Excess > 0) ? double.Epsilon : amount;
        }

        log?.Paused(this);
        return false;
    }

    private void FindRates(LoadFactors direction, double[]? elastic, double size)
    {
        Path.FactorRates = direction;
        Array.Clear(Path.ForceRates);
        elastic?.CopyTo(Path.ForceRates, 0);
        Yielding.Solve(face => face.Utilisation(Path.ForceRates, direction) + face.Site.Law.Excess);
        laws.ForEach(law => law.FlowRate = 0);
        for (var i = 0; i < Yielding.Count; i++)
        {
            VectorMath.AddScaled(Yielding[i].SelfStress, Yielding.Rates[i], Path.ForceRates);
            Yielding[i].Site.Law.FlowRate += Yielding.Rates[i];
            size = Math.Max(size, Yielding.Rates[i] * Yielding[i].Scale);
        }

        Path.RateSize = size;
    }

    private (HingeFace? Reached, YieldLaw? Spent) NextEvent(ref double step)
    {
        (HingeFace?, YieldLaw?) next = default;
        foreach (var site in sites)
        {
            next = Path.FirstReached(site, ref step) is { } face ? (face, null) : next;
        }

        foreach (var law in laws)
        {
            if (law.FlowRate > 0 && law.FlowLeft / law.FlowRate < step)
            {
                (next, step) = ((null, law), law.FlowLeft / law.FlowRate);
            }
        }

        return spans.FirstReached(ref step) is { } inside ? (inside, null) : next;
    }

    private void Spend(YieldLaw law)
    {
        if (law.Slope != 0)
        {
            Yielding.Remove(law);
        }

        law.Spend();
        log?.Spent(this, law);
    }

    // Lets the face flow ever faster until it is no longer overrun, unloading each other face whose flow stops on the way.
    // Returns false if nothing stops it: the structure is a mechanism.
    private bool Enter(HingeFace face)
    {
        var (law, overrun) = (face.Site.Law, Path.Approach(face));
        laws.AddRange(law.HasYielded ? [] : [law]);
        law.YieldOn(face, stresses);
        spans.Yielded(face.Site);
        Entered.Add(face);
        while (true)
        {
            var pattern = Yielding.PatternOf(face);
            var (blocking, reach) = (-1, pattern.Resistance > 0 ? overrun / pattern.Resistance : double.PositiveInfinity);
            for (var i = 0; i < Yielding.Count; i++)
            {
                if (Yielding.Sense(pattern, i) < 0 && Yielding.Rates[i] / -pattern.Flows[i] is var room && room < reach)
                {
                    (blocking, reach) = (i, Math.Max(room, 0));
                }
            }

            if (blocking < 0)
            {
                log?.Yielded(this, face, pattern);
                return Settle(face, pattern);
            }

            VectorMath.AddScaled(pattern.Flows, reach, Yielding.Rates);
            overrun -= reach * pattern.Resistance;
            Yielding.RemoveAt(blocking);
        }
    }

    // Softening that outruns the elastic relief is a snap: the hinge that would reach its residual strength first drops to it.
    private bool Settle(HingeFace face, FlowPattern pattern)
    {
        if (pattern.Resistance > 0)
        {
            Yielding.Add(face, pattern);
            return true;
        }

        var softening = Yielding.All.Select((other, i) => (other.Site.Law, Flow: Yielding.Sense(pattern, i) * pattern.Flows[i]))
            .Append((face.Site.Law, Flow: 1))
            .Where(part => part.Law.Slope < 0 && part.Flow > 0).GroupBy(part => part.Law, part => part.Flow).ToList();
        if (softening.Count == 0)
        {
            log?.Collapsed(this, Yielding.Parts(face, pattern, _ => 1).Select(part => (part.Face, part.Flow)));
            return false;
        }

        Spend(softening.MinBy(flows => flows.Key.FlowLeft / flows.Sum())!.Key);
        return true;
    }
}
