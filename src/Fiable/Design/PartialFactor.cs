using Fiable.Distributions;

namespace Fiable.Design;

/// <summary>The factor between a variable's characteristic value and its value at the design point.</summary>
public sealed class PartialFactor
{
    private const double Nudge = 1e-3;

    private PartialFactor(string name, double characteristic, double designValue, bool isLoad)
    {
        Name = name;
        Characteristic = characteristic;
        DesignValue = designValue;
        IsLoad = isLoad;
    }

    /// <summary>The name of the variable.</summary>
    public string Name { get; }

    /// <summary>The characteristic value.</summary>
    public double Characteristic { get; }

    /// <summary>The value at the design point.</summary>
    public double DesignValue { get; }

    /// <summary>Whether a greater magnitude leads toward failure. Otherwise the variable acts as a resistance.</summary>
    public bool IsLoad { get; }

    /// <summary>For a load, the design value over the characteristic value; for a resistance, the inverse.</summary>
    public double Factor => IsLoad ? DesignValue / Characteristic : Characteristic / DesignValue;

    /// <summary>
    /// The factor that the design point of a <paramref name="result"/> of <paramref name="problem"/> implies; null if there is no such
    /// point, or the variable takes no part in the failure there.
    /// </summary>
    /// <exception cref="ArgumentException">The variable is not the problem's, or the characteristic value is 0.</exception>
    public static PartialFactor? Of(Problem problem, Result result, Variable variable, double characteristic)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(variable);
        var index = problem.Variables.ToList().IndexOf(variable);
        if (index < 0)
        {
            throw new ArgumentException($"'{variable}' is not a variable of the problem.", nameof(variable));
        }

        Check(characteristic);
        if (result.DesignPoint is not { } point)
        {
            return null;
        }

        double[] x = [.. problem.VariableNames.Select(name => point[name])];
        var harms = Harms(problem, x, index) ?? (IsEnlarged(problem, x, index) is { } enlarged ? enlarged == result.Pf < 0.5 : null);
        return harms is { } isLoad ? new(variable.Name, characteristic, x[index], isLoad) : null;
    }

    internal static double Check(double characteristic) => Require.Finite(characteristic, "characteristic value") != 0 ? characteristic
        : throw new ArgumentException("A characteristic value of 0 gives no partial factor.", nameof(characteristic));

    // The limit state itself is asked, because a correlation can pull a resistance above its median.
    private static bool? Harms(Problem problem, double[] x, int index)
    {
        var change = problem.IsCostly ? 0 : Scaled(1 + Nudge) - Scaled(1 - Nudge);
        return change < 0 ? true : change > 0 ? false : null;

        double Scaled(double factor)
        {
            var moved = x.ToArray();
            moved[index] *= factor;
            return ValueOf(problem.Failure, problem.LimitStates.Zip(problem.Program.Evaluate(moved)).ToDictionary());
        }
    }

    private static double ValueOf(Failure failure, Dictionary<LimitState, double> values) =>
        failure.LimitState is { } leaf ? values[leaf]
            : failure.Parts.Select(part => ValueOf(part, values)).Order().ElementAt(failure.Needed - 1);

    /// <summary>Whether the magnitude is above that of the median; null where it is the same.</summary>
    private static bool? IsEnlarged(Problem problem, double[] x, int index)
    {
        var (value, median) = (Math.Abs(x[index]), Math.Abs(problem.Transform.ToPhysical(new double[problem.Dimension])[index]));
        return Math.Abs(value - median) <= Nudge * median ? null : value > median;
    }
}
