using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>Limited-memory BFGS for millions of unknowns: it works in place, and any step's point is good to use.</summary>
internal sealed class QuasiNewton(int size)
{
    private readonly int memory = size > 1_000_000 ? 3 : size > 100_000 ? 5 : 12;
    private readonly List<(double[] Step, double[] Change, double Curvature)> history = [];
    private readonly double[] direction = new double[size];
    private readonly Stack<double[]> spare = [];

    /// <summary>Lowers a function, which also fills its gradient, until <paramref name="goOn"/> says no to the values so far.</summary>
    public void Minimise(Func<double[], double[], double> function, double[] point, Func<IReadOnlyList<double>, bool> goOn)
    {
        Forget(history.Count);
        var gradient = Take();
        List<double> values = [function(point, gradient)];
        while (goOn(values))
        {
            var (slope, next, length) = (Aim(gradient), Take(), 1.0);
            VectorMath.AddScaled(direction, length, point);
            var value = function(point, next);
            for (; !(value <= values[^1] + (1e-4 * length * slope)) && length > 1e-9; value = function(point, next))
            {
                VectorMath.AddScaled(direction, -0.7 * length, point);
                length *= 0.3;
            }

            if (!(value < values[^1]))
            {
                VectorMath.AddScaled(direction, -length, point);
                break;
            }

            var step = Take();
            VectorMath.Affine(direction, length, 0, step);
            System.Numerics.Tensors.TensorPrimitives.Subtract(next, gradient, gradient);
            history.Add((step, gradient, VectorMath.Dot(step, gradient)));
            Forget(history[^1].Curvature > 0 ? history.Count - memory : history.Count);
            gradient = next;
            values.Add(value);
        }

        spare.Push(gradient);
    }

    private double[] Take() => spare.TryPop(out var array) ? array : new double[size];

    private void Forget(int count)
    {
        for (; count > 0; count--)
        {
            spare.Push(history[0].Step);
            spare.Push(history[0].Change);
            history.RemoveAt(0);
        }
    }

    /// <summary>Sets the direction by the two-loop recursion, and gives the slope along it.</summary>
    private double Aim(double[] gradient)
    {
        VectorMath.Affine(gradient, -1, 0, direction);
        Span<double> parts = stackalloc double[history.Count];
        for (var i = history.Count - 1; i >= 0; i--)
        {
            parts[i] = VectorMath.Dot(history[i].Step, direction) / history[i].Curvature;
            VectorMath.AddScaled(history[i].Change, -parts[i], direction);
        }

        var scale = history is [.., var (_, change, curvature)] ? curvature / VectorMath.Dot(change, change)
            : 0.05 / Math.Max(Math.Sqrt(VectorMath.Dot(gradient, gradient)), 1e-6);
        VectorMath.Affine(direction, scale, 0, direction);
        for (var i = 0; i < history.Count; i++)
        {
            VectorMath.AddScaled(
                history[i].Step, parts[i] - (VectorMath.Dot(history[i].Change, direction) / history[i].Curvature), direction);
        }

        return VectorMath.Dot(gradient, direction);
    }
}
