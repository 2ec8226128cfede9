using Fiable.Methods.Surrogates;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// Active-learning Kriging, for limit states that are slow to evaluate: it models each one from some tens of points, chosen where the
/// model is in doubt, and samples the model. It suits smooth limit states of up to about 20 variables, at any size of pf.
/// </summary>
public sealed record Kriging : Method
{
    /// <inheritdoc/>
    public override string Name => "kriging";

    /// <summary>The points that are chosen together and evaluated side by side, from 1 to 64. Default 4.</summary>
    public int Batch
    {
        get;
        init => field = value is >= 1 and <= 64 ? value
            : throw new ArgumentOutOfRangeException(nameof(Batch), "A batch has from 1 to 64 points.");
    } = 4;

    internal override Result Run(Analysis analysis)
    {
        if (analysis.Problem.Dimension == 0)
        {
            return Certainty.WithoutVariables(analysis, Name);
        }

        var learning = new ActiveLearning(analysis, Batch);
        var (ending, pool) = learning.Run();
        return SurrogateReport.Of(analysis, Name, learning, ending, pool);
    }
}
