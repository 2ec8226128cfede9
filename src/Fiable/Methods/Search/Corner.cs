using Fiable.Numerics;

namespace Fiable.Methods;

/// <summary>One of the planes that meet at a corner: failure lies where Normal · u ≥ Offset.</summary>
/// <param name="Normal">The unit normal.</param>
/// <param name="Offset">The distance from the origin.</param>
/// <param name="Multiplier">How fast ½|u|² at the corner grows with the offset.</param>
internal sealed record Face(double[] Normal, double Offset, double Multiplier);

/// <summary>The point nearest to the origin that lies beyond several planes, found by Hildreth's ascent on their multipliers.</summary>
internal sealed class Corner(int dimension)
{
    /// <summary>Planes whose cosine is above this are tangents of one face.</summary>
    private const double SameFace = 0.99;

    private readonly List<double[]> normals = [];
    private readonly List<double> offsets = [];
    private readonly List<double> multipliers = [];

    public double[] U { get; } = new double[dimension];

    public int Planes => normals.Count;

    /// <summary>Whether the planes leave a region within reach that does not hold the origin.</summary>
    public bool Exists => U.Length() is > 0 and <= Coordinates.Reach + 1;

    public static Corner Beyond(int dimension, IEnumerable<(double[] Normal, double Offset)> planes)
    {
        var corner = new Corner(dimension);
        foreach (var (normal, offset) in planes)
        {
            corner.Add(normal, offset);
        }

        corner.Settle();
        return corner;
    }

    public void Add(double[] normal, double offset)
    {
        normals.Add(normal);
        offsets.Add(offset);
        multipliers.Add(0);
    }

    /// <summary>Moves the point after planes were added.</summary>
    public void Settle()
    {
        var largest = double.PositiveInfinity;
        for (var sweep = 0; sweep < 2000 && largest > 1e-9; sweep++)
        {
            largest = 0;
            for (var i = 0; i < normals.Count; i++)
            {
                var change = Math.Max(offsets[i] - normals[i].Dot(U), -multipliers[i]);
                multipliers[i] += change;
                VectorMath.AddScaled(normals[i], change, U);
                largest = Math.Max(largest, Math.Abs(change));
            }
        }
    }

    /// <summary>The design point here, with the faces that meet at it if they are several.</summary>
    public DesignPoint ToDesignPoint(bool originFails)
    {
        var pulls = new List<double[]>();
        foreach (var i in Enumerable.Range(0, Planes).Where(i => multipliers[i] > 1e-9))
        {
            var same = pulls.Find(pull => pull.Dot(normals[i]) > SameFace * pull.Length());
            VectorMath.AddScaled(normals[i], multipliers[i], same ?? Added(new double[dimension]));
        }

        var faces = pulls.Select(pull => new Face(pull.Times(1 / pull.Length()), pull.Dot(U) / pull.Length(), pull.Length()));
        return DesignPoint.At(U, originFails)! with { Faces = pulls.Count > 1 ? [.. faces] : [] };

        double[] Added(double[] pull)
        {
            pulls.Add(pull);
            return pull;
        }
    }
}
