using Fiable.Formulas;
using Fiable.Numerics;

namespace Fiable;

/// <summary>
/// A limit state computed a block at a time: it fills <paramref name="values"/>, one for each of the <paramref name="points"/>.
/// </summary>
public delegate void BlockFunction(PointBlock points, Span<double> values);

/// <summary>The values of the variables at one point. Valid only during the call that receives it.</summary>
public readonly ref struct Point
{
    private readonly PointBlock block;
    private readonly int row;

    internal Point(PointBlock block, int row)
    {
        this.block = block;
        this.row = row;
    }

    /// <summary>The value of a variable.</summary>
    public double this[Variable variable] => block[variable][row];
}

/// <summary>The values of the variables at many points. Valid only during the call that receives it.</summary>
public readonly ref struct PointBlock
{
    private readonly Dictionary<Variable, int> columns;
    private readonly Block values;

    internal PointBlock(Dictionary<Variable, int> columns, Block values, int count)
    {
        this.columns = columns;
        this.values = values;
        Count = count;
    }

    /// <summary>The number of points.</summary>
    public int Count { get; }

    /// <summary>The values of a variable, one a point.</summary>
    public ReadOnlySpan<double> this[Variable variable] => columns.TryGetValue(variable, out var column) ? values.Column(column, Count)
        : throw new ArgumentException($"The variable '{variable}' was not given to this limit state.", nameof(variable));
}

/// <summary>A user's delegate as a source of one response.</summary>
internal sealed class DelegateSource(IReadOnlyList<Variable> variables, BlockFunction function, double cost) : ResponseSource,
IResponseEvaluator
{
    private readonly Dictionary<Variable, int> columns = variables.Index()
        .ToDictionary(variable => variable.Item, variable => variable.Index);

    public override double Cost => cost;

    public override IResponseEvaluator CreateEvaluator(IReadOnlyList<object> keys) => this;

    public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation)
    {
        // A value that the delegate forgets to set must not pass for a result.
        outputs.Column(0, count).Fill(double.NaN);
        function(new PointBlock(columns, inputs, count), outputs.Column(0, count));
    }
}
