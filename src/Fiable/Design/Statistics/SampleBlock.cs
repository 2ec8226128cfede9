using Fiable.Numerics;

namespace Fiable.Design;

/// <summary>Samples of a problem, one column a quantity.</summary>
public sealed class SampleBlock
{
    private readonly Problem problem;
    private readonly double[][] columns;

    internal SampleBlock(Problem problem, int formulas, int count)
    {
        this.problem = problem;
        Count = count;
        columns = [.. Enumerable.Range(0, problem.Variables.Count + problem.LimitStates.Count + formulas + 1)
            .Select(_ => GC.AllocateUninitializedArray<double>(count))];
    }

    /// <summary>The number of samples.</summary>
    public int Count { get; }

    /// <summary>The values of a variable. One that no limit state uses stays at its median.</summary>
    public ReadOnlySpan<double> this[Variable variable] => columns[IndexOf(problem.Variables, variable)];

    /// <summary>The values of a limit state, −∞ where it has none.</summary>
    public ReadOnlySpan<double> this[LimitState limitState] => columns[problem.Variables.Count + IndexOf(problem.LimitStates, limitState)];

    /// <summary>The variables, then the limit states, then any further formulas, then the value of the system.</summary>
    internal IReadOnlyList<double[]> Columns => columns;

    /// <summary>Whether the system fails in one sample.</summary>
    public bool Fails(int sample) => columns[^1][sample] <= 0;

    internal void Put(int first, ReadOnlySpan<double> system, params ReadOnlySpan<Block> sources)
    {
        var next = 0;
        foreach (var source in sources)
        {
            for (var column = 0; column < source.Columns; column++)
            {
                source.Column(column, system.Length).CopyTo(columns[next++].AsSpan(first));
            }
        }

        system.CopyTo(columns[^1].AsSpan(first));
    }

    private static int IndexOf<T>(IReadOnlyList<T> known, T wanted)
        where T : class =>
        known.TakeWhile(item => item != wanted).Count() is var index && index < known.Count ? index
            : throw new ArgumentException($"'{wanted}' is not part of the problem.");
}
