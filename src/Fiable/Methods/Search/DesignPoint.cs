using Fiable.Numerics;

namespace Fiable.Methods;

/// <summary>A point of the failure surface that is nearer to the origin of standard normal space than those around it.</summary>
/// <param name="U">The point.</param>
/// <param name="Beta">Its distance, negative where the origin fails.</param>
/// <param name="Alpha">The unit normal towards failure, so that U = Beta × Alpha.</param>
internal sealed record DesignPoint(double[] U, double Beta, double[] Alpha)
{
    /// <summary>The coordinates that play a part, if they are few: thousands of such points may be compared with each other.</summary>
    private readonly int[]? support = Alpha.AsSpan().Count(0.0) * 10 >= Alpha.Length * 9
        ? [.. Enumerable.Range(0, Alpha.Length).Where(i => Alpha[i] != 0)] : null;

    /// <summary>The faces of the surface that meet here; empty where it is smooth, or they are not known.</summary>
    public IReadOnlyList<Face> Faces { get; init; } = [];

    /// <summary>Whether one tangent plane describes the surface poorly here.</summary>
    public bool IsCorner { get => field || Faces.Count > 0; init; }

    /// <summary>Whether the limit state jumps or loses its value here, so that it has no gradient.</summary>
    public bool IsJump { get; init; }

    /// <summary>The first-order probability.</summary>
    public double Pf => StandardNormal.Survival(Beta);

    /// <summary>Whether <paramref name="u"/>, whose length is given, is within a distance of the point. It copies nothing.</summary>
    public bool IsNear(double[] u, double length, double distance) => Math.Abs(length - Math.Abs(Beta)) < distance
        && (length * length) + (Beta * Beta) - (2 * Beta * Along(u)) < distance * distance;

    /// <summary>How far <paramref name="u"/> lies beyond the tangent planes, as seen from the origin; negative if it falls short.</summary>
    public double Depth(double[] u) =>
        Faces.Count > 0 ? Faces.Min(face => face.Normal.Dot(u) - face.Offset) : (Beta < 0 ? -1 : 1) * (Along(u) - Beta);

    /// <summary>The design point at <paramref name="u"/>; null at the origin, which shows no direction.</summary>
    public static DesignPoint? At(double[] u, bool originFails = false) => u.Normalised() is var (unit, length)
        ? new DesignPoint(u, originFails ? -length : length, originFails ? unit.Times(-1) : unit)
        : null;

    private double Along(double[] u)
    {
        var sum = support is null ? Alpha.Dot(u) : 0;
        foreach (var i in support ?? [])
        {
            sum += Alpha[i] * u[i];
        }

        return sum;
    }
}
