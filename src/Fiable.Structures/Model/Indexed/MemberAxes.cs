namespace Fiable.Structures;

/// <summary>The length and local axes of a member.</summary>
internal readonly record struct MemberAxes(double Length, Triple X, Triple Y, Triple Z)
{
    /// <summary>The number of movements of a member's two ends.</summary>
    public const int EndMovements = 2 * Layout.PerNode;

    // Within about 2.5°, so that a column with a random lean does not spin about its axis.
    private const double VerticalFrom = 0.999;

    /// <summary>The axes are NaN if the member has no length, or lies along its <paramref name="orientation"/>.</summary>
    public static MemberAxes Along(Triple chord, bool inSpace, Triple? orientation)
    {
        var length = chord.Length;
        var x = 1 / length * chord;
        var toward = !inSpace ? new Triple(-x.Y, x.X, 0) : orientation ?? (Math.Abs(x.Z) > VerticalFrom ? new(1, 0, 0) : new(0, 0, 1));
        var across = toward - (toward.Dot(x) * x);
        var y = (across.Length > 1e-9 * toward.Length ? 1 / across.Length : double.NaN) * across;
        return new(length, x, y, x.Cross(y));
    }

    public Triple ToLocal(Triple global) => new(global.Dot(X), global.Dot(Y), global.Dot(Z));

    /// <summary>
    /// The deformation that does work with a basic force, for a unit of each end movement, in the order of <see cref="MemberLayout.Dofs"/>.
    /// The same twelve numbers are the loads on the nodes that a unit of the basic force balances.
    /// </summary>
    public void Coefficients(BasicForce basic, Span<double> coefficients)
    {
        var (move, firstTurn, secondTurn) = basic switch
        {
            BasicForce.Axial => (X, default, default),
            BasicForce.FirstMoment => (1 / Length * Y, -1 * Z, default),
            BasicForce.SecondMoment => (-1 / Length * Y, default, Z),
            BasicForce.FirstMomentY => (1 / Length * Z, Y, default(Triple)),
            BasicForce.SecondMomentY => (-1 / Length * Z, default(Triple), -1 * Y),
            _ => (default(Triple), -1 * X, X),
        };
        coefficients[..EndMovements].Clear();
        (-1 * move).AddTo(coefficients);
        firstTurn.AddTo(coefficients[3..]);
        move.AddTo(coefficients[6..]);
        secondTurn.AddTo(coefficients[9..]);
    }
}
