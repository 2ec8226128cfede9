namespace Fiable.Sampling;

/// <summary>Offered by a limit state that knows a better way to solve a problem that holds it than treating it as a black box.</summary>
internal interface IOffersMethod
{
    /// <summary>
    /// A method that checks its own answer, for the automatic choice to hand over to; null if there is none for this problem.
    /// </summary>
    Method? MethodFor(Problem problem);
}

/// <summary>
/// Offered by a limit state that is the union of many smooth modes, such as collapse mechanisms, and can find the likely ones.
/// </summary>
internal interface IOffersModes
{
    /// <summary>The design points of the likely modes in the standard normal space of the analysis, likeliest first.</summary>
    IReadOnlyList<double[]> FindDesignPoints(Analysis analysis);
}
