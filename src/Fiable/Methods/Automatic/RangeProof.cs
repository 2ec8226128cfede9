using Fiable.Distributions;
using Fiable.Formulas;

namespace Fiable.Methods;

/// <summary>Proves, from the values that the variables can take, that a problem always or never fails, whatever their dependence.</summary>
internal sealed class RangeProof(Problem problem)
{
    private readonly Dictionary<LimitState, int> outputs = problem.LimitStates.Zip(problem.Program.Outputs).ToDictionary();
    private readonly ValueRange[] ranges = new ValueRange[problem.Program.Steps.Count];

    /// <summary>Each variable's values, or those within so many standard normal units of its median.</summary>
    public ValueRange[] Box(double reach = double.PositiveInfinity) =>
    [
        .. problem.Variables.Select(variable => variable.Distribution switch
        {
            null => ValueRange.Unknown,
            var known when double.IsFinite(reach) => new(known.FromNormal(-reach), known.FromNormal(reach)),
            var known when known.IsDiscrete || known.Minimum == known.Maximum => new(known.Minimum, known.Maximum),

            // A continuous variable reaches its ends with probability zero.
            var known => new ValueRange(Inside(known.Minimum, Math.BitIncrement), Inside(known.Maximum, Math.BitDecrement)),
        }),
    ];

    /// <summary>Whether every limit state has a value everywhere.</summary>
    public bool IsAlwaysDefined()
    {
        Evaluate(Box());
        return !outputs.Values.Any(step => ranges[step].MayLack);
    }

    /// <summary>True if all of the box fails, false if none of it does, and null if that cannot be shown in so many pieces.</summary>
    public bool? Fails(ValueRange[] box, int pieces = 1)
    {
        var open = new Stack<(ValueRange[] Box, int Turn)>([(box, 0)]);
        bool? answer = null;
        while (open.TryPop(out var piece))
        {
            Evaluate(piece.Box);
            var fails = Fails(problem.Failure);
            if (pieces-- == 0 || (fails is not null && fails == !answer))
            {
                return null;
            }

            // A variable that stands twice in a formula makes its range too wide, and less so in a smaller piece.
            if (fails is null && !(pieces > 0 && Split(piece.Box, piece.Turn, open)))
            {
                return null;
            }

            answer ??= fails;
        }

        return answer;
    }

    private static double Inside(double end, Func<double, double> inwards) => double.IsFinite(end) ? inwards(end) : end;

    private static ValueRange[] Halves(Distribution known, double low, double high)
    {
        var middle = (double.IsFinite(low), double.IsFinite(high)) switch
        {
            (true, true) => (low / 2) + (high / 2),
            (true, false) => low + Math.Max(1, Math.Abs(low)),
            (false, true) => high - Math.Max(1, Math.Abs(high)),
            _ => known.FromNormal(0),
        };
        if (known.IsDiscrete)
        {
            // The halves end at values that the variable takes, if nothing lies between those.
            var (below, above) =
                (known.Quantile(known.Cdf(middle) * (1 - 1e-14)), known.UpperQuantile(known.Survival(middle) * (1 - 1e-14)));
            if (below <= middle && middle < above && known.Cdf(below) == known.Cdf(Math.BitDecrement(above))
                && known.Survival(below) == known.Survival(Math.BitDecrement(above)))
            {
                return [new(low, below), new(above, high)];
            }
        }

        return [new(low, middle), new(middle, high)];
    }

    private bool Split(ValueRange[] box, int turn, Stack<(ValueRange[] Box, int Turn)> open)
    {
        var random = problem.Transform.Random;
        for (var last = turn + random.Count; turn < last; turn++)
        {
            var index = random[turn % random.Count];
            if (problem.Variables[index].Distribution is not { } known || box[index] is var (low, high, _) && low == high)
            {
                continue;
            }

            foreach (var half in Halves(known, low, high))
            {
                open.Push(([.. box[..index], half, .. box[(index + 1)..]], turn + 1));
            }

            return true;
        }

        return false;
    }

    private void Evaluate(ValueRange[] box)
    {
        foreach (var (i, step) in problem.Program.Steps.Index())
        {
            ranges[i] = step.Operation switch
            {
                Operation.Number => ValueRange.Of(step.Number),
                Operation.Name => box[step.A],
                Operation.Call or Operation.Response => ValueRange.Unknown,
                Operation.Multiply when step.A == step.B => ranges[step.A].Squared(),
                _ => ValueRange.Apply(step.Operation, ranges[step.A], ranges.ElementAtOrDefault(step.B), ranges.ElementAtOrDefault(step.C)),
            };
        }
    }

    private bool? Fails(Failure failure)
    {
        if (failure.LimitState is { } leaf)
        {
            var range = ranges[outputs[leaf]];
            return range.High <= 0 ? true : range is { Low: > 0, MayLack: false } ? false : null;
        }

        var parts = failure.Parts.Select(Fails).ToList();
        return parts.Count(fails => fails == true) >= failure.Needed ? true
            : parts.Count(fails => fails != false) < failure.Needed ? false : null;
    }
}
