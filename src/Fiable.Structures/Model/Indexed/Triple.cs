namespace Fiable.Structures;

/// <summary>A vector in space.</summary>
internal readonly record struct Triple(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public static Triple operator +(Triple left, Triple right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    public static Triple operator -(Triple left, Triple right) => new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    public static Triple operator *(double factor, Triple vector) => new(factor * vector.X, factor * vector.Y, factor * vector.Z);

    public double Dot(Triple other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Triple Cross(Triple other) => new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    public void AddTo(Span<double> target)
    {
        target[0] += X;
        target[1] += Y;
        target[2] += Z;
    }
}
