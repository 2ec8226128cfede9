using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>
/// The faces on which a field rests, the plastic flow on each, and the Cholesky factor of how flow on one relieves another.
/// </summary>
internal sealed class ActiveFaces<TFace>
{
    private readonly List<TFace> faces = [];
    private readonly List<double[]> rows = [];
    private double[] flows = new double[16];

    public int Count => faces.Count;

    public Span<double> Flows => flows.AsSpan(0, Count);

    public TFace this[int index] => faces[index];

    public void Clear() => faces.Clear();

    /// <summary>Adds a face whose couplings with the others, after <see cref="Forward"/>, are <paramref name="row"/>.</summary>
    public void Add(TFace face, ReadOnlySpan<double> row, double diagonal, double flow)
    {
        if (Count == flows.Length)
        {
            Array.Resize(ref flows, 2 * Count);
        }

        if (Count == rows.Count)
        {
            rows.Add(new double[Count + 2]);
        }

        row.CopyTo(rows[Count]);
        (rows[Count][Count], flows[Count]) = (diagonal, flow);
        faces.Add(face);
    }

    public void RemoveAt(int index)
    {
        faces.RemoveAt(index);
        for (var i = index; i < Count; i++)
        {
            flows[i] = flows[i + 1];
            rows[i + 1].AsSpan(0, i + 2).CopyTo(rows[i]);
        }

        // Each later row now reaches one past the diagonal; rotations fold that back.
        for (var i = index; i < Count; i++)
        {
            var size = Math.Sqrt((rows[i][i] * rows[i][i]) + (rows[i][i + 1] * rows[i][i + 1]));
            var (cosine, sine) = (rows[i][i] / size, rows[i][i + 1] / size);
            for (var later = i; later < Count; later++)
            {
                var row = rows[later];
                (row[i], row[i + 1]) = ((cosine * row[i]) + (sine * row[i + 1]), (cosine * row[i + 1]) - (sine * row[i]));
            }
        }
    }

    public void Forward(Span<double> vector)
    {
        for (var i = 0; i < vector.Length; i++)
        {
            vector[i] = (vector[i] - VectorMath.Dot(rows[i].AsSpan(0, i), vector[..i])) / rows[i][i];
        }
    }

    public void Backward(Span<double> vector)
    {
        for (var i = vector.Length - 1; i >= 0; i--)
        {
            vector[i] /= rows[i][i];
            VectorMath.AddScaled(rows[i].AsSpan(0, i), -vector[i], vector[..i]);
        }
    }
}
