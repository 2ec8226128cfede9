using Fiable.Numerics;

namespace Fiable.Methods;

/// <summary>
/// A density beyond all the faces of a corner: exponential in the depth behind each, and standard normal along their common edge.
/// </summary>
internal sealed class Wedge : Component
{
    private readonly List<Side> sides = [];
    private readonly (int Index, double Value)[] decay;
    private readonly double constant;

    public Wedge(IReadOnlyList<Face> faces)
    {
        var (basis, pull) = (new List<double[]>(), new double[faces[0].Normal.Length]);
        var logHeight = 0.0;
        foreach (var face in faces.OrderByDescending(face => face.Multiplier))
        {
            var axis = basis.Aggregate(face.Normal, (rest, earlier) => rest.Plus(-rest.Dot(earlier), earlier));
            if (axis.Length() is var sine and > 1e-5)
            {
                // The exponential that fits a normal tail best falls a little faster than the tail does at its start.
                var rate = (face.Multiplier + double.Hypot(face.Multiplier, 2 / sine)) / 2;
                basis.Add(axis.Times(1 / sine));
                sides.Add(new Side(Sparse(face.Normal), Sparse(basis[^1]), sine, face.Offset, rate));
                VectorMath.AddScaled(face.Normal, -rate, pull);
                logHeight += Math.Log(rate * sine) - StandardNormal.LogDensity(0);
                constant += rate * face.Offset;
            }
        }

        (decay, constant) = (Sparse(pull), constant + logHeight);
        Probability = Math.Exp(-logHeight - (faces.Sum(face => face.Multiplier * face.Offset) / 2));
    }

    /// <summary>Roughly the standard normal probability of the region.</summary>
    public double Probability { get; }

    public override int Passes => decay.Length + sides.Sum(side => side.Normal.Length + side.Axis.Length + 5) + 12;

    // Each axis is at right angles to the earlier normals, so a move along it keeps the earlier depths.
    public override void Draw(Block u, int first, int count, RandomStream random, Span<double> scratch)
    {
        var excess = scratch[..count];
        foreach (var side in sides)
        {
            random.FillUniform(excess);
            VectorMath.Log(excess, excess, 1 / side.Rate, -side.Offset);
            AddProjection(u, first, side.Normal, excess);
            foreach (var (index, value) in side.Axis)
            {
                VectorMath.AddScaled(excess, -value / side.Sine, u.Column(index, first + count)[first..]);
            }
        }
    }

    public override void Ratio(Block u, double logFactor, Span<double> ratio, Span<double> scratch)
    {
        var along = scratch[..ratio.Length];
        ratio.Fill(logFactor + constant);
        AddProjection(u, 0, decay, ratio);
        foreach (var side in sides)
        {
            along.Clear();
            AddProjection(u, 0, side.Axis, along);
            Columns.AddSquare(along, 0, 0.5, ratio);
        }

        Exponentiate(ratio);
        foreach (var side in sides)
        {
            along.Clear();
            AddProjection(u, 0, side.Normal, along);
            Columns.Indicate(along, side.Offset - 1e-12, -1, along);
            VectorMath.AddProduct(along, ratio, ratio);
        }
    }

    private sealed record Side(
        (int Index, double Value)[] Normal, (int Index, double Value)[] Axis, double Sine, double Offset, double Rate);
}
