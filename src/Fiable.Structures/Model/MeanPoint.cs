using Fiable.Formulas;

namespace Fiable.Structures;

/// <summary>Works formulas out with every variable at its mean.</summary>
internal sealed class MeanPoint
{
    private readonly IReadOnlyList<string> names;
    private readonly double[] means;
    private readonly CancellationToken cancellation;

    public MeanPoint(IEnumerable<Variable> variables, CancellationToken cancellation = default)
    {
        var problem = new Problem([.. variables.Distinct()], new LimitState("none", 1));
        (names, means) = (problem.VariableNames, problem.Transform.Means());
        this.cancellation = cancellation;
    }

    public IEnumerable<(string Name, double Mean)> Means => names.Zip(means);

    public double[] Evaluate(IReadOnlyList<Formula> formulas) => new FormulaProgram(formulas, names).Evaluate(means, cancellation);
}
