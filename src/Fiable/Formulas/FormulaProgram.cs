namespace Fiable.Formulas;

/// <summary>One step of a program. Its arguments are the indices of earlier steps, or −1.</summary>
/// <remarks>A name holds its input in A. A call holds its index in A. A response holds its call's step in A and its output in B.</remarks>
internal readonly record struct Instruction(Operation Operation, int A = -1, int B = -1, int C = -1, double Number = 0);

/// <summary>One run of a source: the steps that feed it, and the outputs wanted.</summary>
internal sealed record SourceCall(ResponseSource Source, int[] Inputs, List<object> Keys);

/// <summary>
/// Several formulas compiled to one list of steps, with each common part computed once. Immutable, and shared between threads.
/// </summary>
internal sealed class FormulaProgram
{
    private readonly List<Instruction> steps = [];
    private readonly List<SourceCall> calls = [];
    private readonly Dictionary<Instruction, int> known = [];

    /// <summary>Compiles <paramref name="outputs"/>, whose names must all be among <paramref name="inputs"/>.</summary>
    public FormulaProgram(IReadOnlyList<Formula> outputs, IReadOnlyList<string> inputs)
    {
        InputCount = inputs.Count;
        var inputOf = inputs.Index().ToDictionary(input => input.Item, input => input.Index);
        var stepOf = new Dictionary<Formula, int>();
        foreach (var node in Formula.Nodes(outputs))
        {
            int Argument(int index) => index < node.Arguments.Count ? stepOf[node.Arguments[index]] : -1;
            stepOf[node] = node.Operation switch
            {
                Operation.Number => Emit(new(Operation.Number, Number: node.Number)),
                Operation.Name => inputOf.TryGetValue((string)node.Tag!, out var input) ? Emit(new(Operation.Name, input))
                    : throw new ArgumentException($"There is no variable '{node.Tag}'.{Spelling.Hint((string)node.Tag!, inputs)}"),
                Operation.Label => Argument(0),
                Operation.Call => EmitCall((ResponseSource)node.Tag!, [.. node.Arguments.Select(argument => stepOf[argument])]),
                Operation.Response => EmitResponse(Argument(0), node.Tag!),
                Operation.Power when node.Arguments[1].Constant is { } power && IsSimple(power) => EmitPower(Argument(0), power),
                // Dividing by a power of two is the same, to the bit, as the much faster product with its inverse.
                Operation.Divide when node.Arguments[1].Constant is > 1e-100 and < 1e100 and var divisor && double.IsPow2(divisor) =>
                    Emit(new(Operation.Multiply, Argument(0), Emit(new(Operation.Number, Number: 1 / divisor)))),
                _ => Emit(new(node.Operation, Argument(0), Argument(1), Argument(2))),
            };
        }

        Outputs = [.. outputs.Select(output => stepOf[output])];
    }

    public int InputCount { get; }

    public IReadOnlyList<Instruction> Steps => steps;

    public IReadOnlyList<SourceCall> Calls => calls;

    /// <summary>The step that gives each output.</summary>
    public IReadOnlyList<int> Outputs { get; }

    /// <summary>Rough seconds a point.</summary>
    public double Cost => (steps.Count * 5e-10) + calls.Sum(call => call.Source.Cost);

    public bool HasGradient => calls.TrueForAll(call => call.Source.HasGradient);

    /// <summary>The relative noise in the outputs.</summary>
    public double Noise => calls.Select(call => call.Source.Noise).Append(1e-15).Max();

    /// <param name="capacity">The most points of one block.</param>
    /// <param name="create">Stands in for a source's own evaluator, wherever it gives one.</param>
    public FormulaEvaluator CreateEvaluator(int capacity, Func<SourceCall, IResponseEvaluator?>? create = null) =>
        new(this, capacity, create);

    /// <summary>The outputs at one point. For many points, keep an evaluator.</summary>
    public double[] Evaluate(ReadOnlySpan<double> inputs, CancellationToken cancellation = default)
    {
        using var evaluator = CreateEvaluator(1);
        var outputs = new double[Outputs.Count];
        evaluator.EvaluatePoint(inputs, outputs, cancellation);
        return outputs;
    }

    private static bool IsSimple(double power) => power != 0 && Math.Abs(power) <= 32 && double.IsInteger(2 * power);

    // Products and a square root are faster than exp(power × ln x), and exact where the answer is.
    private int EmitPower(int x, double power) => power switch
    {
        < 0 => Emit(new(Operation.Divide, Emit(new(Operation.Number, Number: 1)), EmitPower(x, -power))),
        0.5 => Emit(new(Operation.Sqrt, x)),
        1 => x,
        _ when double.IsEvenInteger(power) => Emit(new(Operation.Multiply, EmitPower(x, power / 2), EmitPower(x, power / 2))),
        _ when double.IsInteger(power) => Emit(new(Operation.Multiply, EmitPower(x, power - 1), x)),
        _ => Emit(new(Operation.Multiply, EmitPower(x, power - 0.5), EmitPower(x, 0.5))),
    };

    private int Emit(Instruction instruction)
    {
        if (known.TryAdd(instruction, steps.Count))
        {
            steps.Add(instruction);
        }

        return known[instruction];
    }

    private int EmitCall(ResponseSource source, int[] inputs)
    {
        var index = calls.FindIndex(call => call.Source == source && call.Inputs.AsSpan().SequenceEqual(inputs));
        if (index < 0)
        {
            index = calls.Count;
            calls.Add(new SourceCall(source, inputs, []));
        }

        return Emit(new(Operation.Call, index));
    }

    private int EmitResponse(int callStep, object key)
    {
        var keys = calls[steps[callStep].A].Keys;
        if (!keys.Contains(key))
        {
            keys.Add(key);
        }

        return Emit(new(Operation.Response, callStep, keys.IndexOf(key)));
    }
}
