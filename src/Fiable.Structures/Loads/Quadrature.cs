using Fiable.Formulas;

namespace Fiable.Structures.Loads;

/// <summary>Gauss's four-point rule between limits that may be random.</summary>
internal static class Quadrature
{
    private static readonly (double Position, double Weight)[] Unit =
    [
        (0.06943184420297371, 0.17392742256872692), (0.33000947820757187, 0.32607257743127305),
        (0.6699905217924281, 0.32607257743127305), (0.9305681557970262, 0.17392742256872692),
    ];

    /// <summary>The points and weights of the rule on each of so many equal pieces.</summary>
    public static IEnumerable<(Formula Position, Formula Weight)> Over(Formula from, Formula to, int pieces = 1)
    {
        var step = (to - from) / pieces;
        return Enumerable.Range(0, pieces)
            .SelectMany(piece => Unit.Select(point => (from + (step * (piece + point.Position)), step * point.Weight)));
    }
}
