namespace Fiable.Numerics;

/// <summary>The Cholesky factor L of a covariance matrix with entries up to 1, with as many columns as the matrix has rank.</summary>
internal sealed class SemidefiniteFactor
{
    /// <summary>A variance that is left below this counts as none.</summary>
    private const double Exhausted = 1e-13;

    /// <summary>How far rounded input may put a matrix beyond semi-definite.</summary>
    private const double Slack = 1e-6;

    private readonly List<int> pivots = [];

    public SemidefiniteFactor(double[][] matrix)
    {
        Rows = [.. matrix.Select(row => new double[row.Length])];
        double[] left = [.. matrix.Select((row, i) => row[i])];
        List<int> waiting = [.. Enumerable.Range(0, matrix.Length)];
        while (waiting.Count > 0 && waiting.Max(i => left[i]) is var most and > Exhausted && waiting.TrueForAll(i => left[i] >= -Slack))
        {
            // Keeping the given order where that is stable keeps a banded matrix banded.
            var pivot = waiting.Find(i => left[i] >= 0.01 * most);
            waiting.Remove(pivot);
            var root = Rows[pivot][Rank] = Math.Sqrt(left[pivot]);
            foreach (var i in waiting)
            {
                Rows[i][Rank] = Unexplained(i, pivot) / root;
                left[i] -= Rows[i][Rank] * Rows[i][Rank];
            }

            pivots.Add(pivot);
        }

        List<int> broken = waiting.FindAll(i => left[i] < -Slack) is [var negative, ..] ? [negative]
            : waiting.FindAll(i => waiting.Exists(j => Math.Abs(Unexplained(i, j)) > Slack));
        Contradiction = broken.Count == 0 ? [] : [.. pivots.Concat(broken).Order()];

        double Unexplained(int i, int j) => matrix[i][j] - VectorMath.Dot(Rows[i].AsSpan(0, Rank), Rows[j].AsSpan(0, Rank));
    }

    /// <summary>The rows of L, in the order of the matrix. Entries from <see cref="Rank"/> on are 0.</summary>
    public double[][] Rows { get; }

    /// <summary>The row that each column starts in. Taken in this order, those rows are lower triangular.</summary>
    public IReadOnlyList<int> Pivots => pivots;

    public int Rank => pivots.Count;

    /// <summary>Rows that no random variables can have together; none if the matrix is semi-definite.</summary>
    public IReadOnlyList<int> Contradiction { get; }
}
