using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>Airy's wave, for a unit amplitude. Its angle at a place is the wave number × the distance travelled, less the phase.</summary>
internal sealed class LinearWave
{
    private readonly Formula depth;

    public LinearWave(Formula period, Formula depth, Formula gravity)
    {
        this.depth = depth;
        Frequency = 2 * Math.PI / period;

        // Newton's method on kd tanh kd = ω²d/g. Eckart's estimate is within 5 %, so three steps reach the last digits.
        var deep = Square(Frequency) * depth / gravity;
        var relative = deep / Sqrt(Formula.Apply(Operation.Tanh, deep));
        for (var step = 0; step < 3; step++)
        {
            var tanh = Formula.Apply(Operation.Tanh, relative);
            relative -= ((relative * tanh) - deep) / (tanh + (relative * (1 - Square(tanh))));
        }

        Number = relative / depth;
    }

    /// <summary>In radians a second.</summary>
    public Formula Frequency { get; }

    /// <summary>2π over the wavelength.</summary>
    public Formula Number { get; }

    /// <summary>The half-axes of a particle's orbit at a height above the seabed, written so that deep water cannot overflow.</summary>
    public (Formula Horizontal, Formula Vertical) Orbit(Formula height)
    {
        var (direct, mirrored, scale) = (Exp(Number * (height - depth)), Exp(-Number * (height + depth)), 1 - Exp(-2 * Number * depth));
        return ((direct + mirrored) / scale, (direct - mirrored) / scale);
    }
}
