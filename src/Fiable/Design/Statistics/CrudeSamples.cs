using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Design;

/// <summary>Crude samples of a problem, handed over block by block so that any number of them fits in memory.</summary>
public static class CrudeSamples
{
    /// <summary>Draws the very samples that <see cref="MonteCarlo"/> does with the same seed.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="count">The number of samples, 1 or more.</param>
    /// <param name="receive">Gets each block in order, one at a time, on any thread.</param>
    /// <param name="options">The seed and the threads.</param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    public static void Draw(
        Problem problem, long count, Action<SampleBlock> receive, SolveOptions? options = null, CancellationToken cancellation = default) =>
        Draw(problem, [], count, receive, options ?? new SolveOptions(), cancellation);

    /// <summary>The same, with further <paramref name="formulas"/> of the variables that the problem uses.</summary>
    internal static void Draw(
        Problem problem, IReadOnlyList<Formula> formulas, long count, Action<SampleBlock> receive, SolveOptions options,
        CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(receive);
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        var (size, program) = (MonteCarlo.BlockSize(problem), new FormulaProgram(formulas, problem.VariableNames));
        var workers = new (Evaluator Evaluator, FormulaEvaluator More, Block Values)?[options.Threads];
        try
        {
            new BlockRunner<SampleBlock>(0, ((count - 1) / size) + 1, options.Threads, Sample, block =>
            {
                receive(block);
                return true;
            }).Run();
        }
        finally
        {
            foreach (var worker in workers)
            {
                worker?.Evaluator.Dispose();
                worker?.More.Dispose();
            }
        }

        SampleBlock Sample(int thread, long index)
        {
            cancellation.ThrowIfCancellationRequested();
            var capacity = Evaluator.CapacityFor(problem);
            var (evaluator, more, values) = workers[thread] ??=
                (new Evaluator(problem, cancellation), program.CreateEvaluator(capacity), new Block(formulas.Count, capacity));
            var block = new SampleBlock(problem, formulas.Count, (int)Math.Min(size, count - (index * size)));
            var random = new RandomStream(options.Seed, 0, index);
            evaluator.Reset();
            more.Reset();
            for (var done = 0; done < block.Count; done += capacity)
            {
                var system = evaluator.EvaluateCrude(random, Math.Min(capacity, block.Count - done));
                more.Evaluate(evaluator.X, values, system.Length, cancellation);
                block.Put(done, system, evaluator.X, evaluator.G, values);
            }

            return block;
        }
    }
}
