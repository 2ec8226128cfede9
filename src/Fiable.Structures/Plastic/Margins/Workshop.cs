using Fiable.Sampling;

namespace Fiable.Structures.Plastic;

/// <summary>A structure in one run: its terms, and a probe for each thread.</summary>
internal sealed class Workshop(Analysis analysis, MarginTerms terms) : IDisposable
{
    private readonly Probe?[] probes = new Probe?[analysis.Options.Threads];

    public Analysis Analysis => analysis;

    public MarginTerms Terms => terms;

    public LoadTerms Loads { get; } = new(terms);

    public int Dimension => analysis.Problem.Dimension;

    /// <summary>Rough seconds to find the collapse load at a point.</summary>
    public double SolveCost { get; } = new CollapseSource(terms.Layout).Cost;

    /// <summary>The probe for work on the calling thread.</summary>
    public Probe Probe => ProbeOf(0);

    /// <summary>Whether a load, a capacity or a coordinate had no value at some point that matters.</summary>
    public bool MetUndefined { get; set; }

    public Probe ProbeOf(int thread)
    {
        var probe = probes[thread] ??= new Probe(terms, analysis);
        probe.Restart();
        return probe;
    }

    /// <summary>Does a job for each item, on all threads if so many jobs of about so many seconds each are worth that.</summary>
    public List<TResult> Map<TItem, TResult>(IReadOnlyList<TItem> items, double seconds, Func<Probe, TItem, TResult> job)
    {
        var together = (int)Math.Clamp(3e-3 / seconds, 1, 1000);
        var groups = analysis.Map((items.Count + together - 1) / together, work =>
        {
            var results = new List<TResult>();
            for (var i = (int)work.Index * together; i < Math.Min(items.Count, (work.Index + 1) * together); i++)
            {
                analysis.Cancellation.ThrowIfCancellationRequested();
                results.Add(job(ProbeOf(work.Thread), items[i]));
            }

            return results;
        });
        return [.. groups.SelectMany(results => results)];
    }

    public void Dispose() => Array.ForEach(probes, probe => probe?.Dispose());
}
