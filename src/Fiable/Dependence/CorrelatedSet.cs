using Fiable.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Fiable.Dependence;

/// <summary>Variables that can be exchanged without changing any correlation.</summary>
/// <param name="Members">Their indices.</param>
/// <param name="Rho">The correlation of the normals of any two of them.</param>
internal sealed record Family(int[] Members, double Rho)
{
    /// <summary>The number of normals that make the members differ from their average.</summary>
    public int Freedom { get; } = Rho < 1 ? Members.Length - 1 : 0;

    public double Spread { get; } = Math.Sqrt(1 - Rho);

    /// <summary>
    /// What the sum of those normals adds to the first member, and to each other. With them the deviations are a reflection.
    /// </summary>
    public (double First, double Others) Coupling { get; } =
        Math.Sqrt(Members.Length) is var root and > 1 ? (1 / root, -1 / (root * (root - 1))) : (0, 0);
}

/// <summary>The linear map from independent normals u to the correlated normals z of one connected set of variables.</summary>
/// <remarks>
/// The first normals give each family's average, through a Cholesky factor. The rest give the deviations inside each family,
/// at a cost that is linear in its size. Spans of z are indexed by variable, and spans of u start at this set's first dimension.
/// </remarks>
internal sealed class CorrelatedSet
{
    private readonly Family[] families;
    private readonly SemidefiniteFactor factor;
    private readonly (int Column, double Value)[][] rows;
    private readonly int[] starts;

    public CorrelatedSet(Family[] families, SemidefiniteFactor averages)
    {
        (this.families, factor) = (families, averages);
        rows = [.. averages.Rows.Select(row => row.Index().Where(entry => entry.Item != 0).ToArray())];
        starts = new int[families.Length];
        Dimension = averages.Rank;
        for (var f = 0; f < families.Length; f++)
        {
            (starts[f], Dimension) = (Dimension, Dimension + families[f].Freedom);
        }
    }

    public int Dimension { get; }

    public IEnumerable<int> Members => families.SelectMany(family => family.Members);

    public void Apply(ReadOnlySpan<double> u, Span<double> z)
    {
        foreach (var (f, family) in families.Index())
        {
            var own = u.Slice(starts[f], family.Freedom);
            var average = VectorMath.Dot(factor.Rows[f].AsSpan(0, factor.Rank), u[..factor.Rank]);
            var sum = family.Spread * VectorMath.Sum(own);
            z[family.Members[0]] = average + (family.Coupling.First * sum);
            for (var i = 1; i < family.Members.Length; i++)
            {
                z[family.Members[i]] = average + (own.IsEmpty ? 0 : (family.Spread * own[i - 1]) + (family.Coupling.Others * sum));
            }
        }
    }

    /// <summary>The same on whole columns, with one column of scratch.</summary>
    public void Apply(Block u, int first, Block z, Span<double> scratch)
    {
        var count = scratch.Length;
        for (var f = 0; f < families.Length; f++)
        {
            var family = families[f];
            var shared = z.Column(family.Members[0], count);
            shared.Clear();
            foreach (var (column, value) in rows[f])
            {
                VectorMath.AddScaled(u.Column(first + column, count), value, shared);
            }

            if (family.Freedom > 0)
            {
                scratch.Clear();
                for (var i = 0; i < family.Freedom; i++)
                {
                    VectorMath.AddScaled(u.Column(first + starts[f] + i, count), family.Spread, scratch);
                }

                VectorMath.AddScaled(scratch, family.Coupling.Others, shared);
            }

            for (var i = 1; i < family.Members.Length; i++)
            {
                shared.CopyTo(z.Column(family.Members[i], count));
                if (family.Freedom > 0)
                {
                    VectorMath.AddScaled(u.Column(first + starts[f] + i - 1, count), family.Spread, z.Column(family.Members[i], count));
                }
            }

            if (family.Freedom > 0)
            {
                VectorMath.AddScaled(scratch, family.Coupling.First - family.Coupling.Others, shared);
            }
        }
    }

    /// <summary>The u that gives <paramref name="z"/>.</summary>
    public void Invert(ReadOnlySpan<double> z, Span<double> u)
    {
        var sums = Split(z, u, power: -1);
        foreach (var (column, f) in factor.Pivots.Index())
        {
            var known = VectorMath.Dot(factor.Rows[f].AsSpan(0, column), u[..column]);
            u[column] = ((sums[f] / families[f].Members.Length) - known) / factor.Rows[f][column];
        }
    }

    /// <summary>Turns derivatives by z into derivatives by u.</summary>
    public void PullBack(ReadOnlySpan<double> byZ, Span<double> byU)
    {
        var sums = Split(byZ, byU, power: 1);
        byU[..factor.Rank].Clear();
        for (var f = 0; f < families.Length; f++)
        {
            VectorMath.AddScaled(factor.Rows[f].AsSpan(0, factor.Rank), sums[f], byU[..factor.Rank]);
        }
    }

    /// <summary>The derivatives by z that give those by u. Where several do, the shortest, which treats all variables alike.</summary>
    public void PushForward(ReadOnlySpan<double> byU, Span<double> byZ)
    {
        var sums = factor.Rank == families.Length ? SolveTransposed(byU) : SolveShortest(byU);
        foreach (var (f, family) in families.Index())
        {
            var own = byU.Slice(starts[f], family.Freedom);
            var (average, sum) = (sums[f] / family.Members.Length, VectorMath.Sum(own));
            for (var i = 0; i < family.Members.Length; i++)
            {
                var deviation = own.IsEmpty ? 0 : i == 0 ? family.Coupling.First * sum : own[i - 1] + (family.Coupling.Others * sum);
                byZ[family.Members[i]] = average + (own.IsEmpty ? 0 : deviation / family.Spread);
            }
        }
    }

    /// <summary>Writes each family's reflected deviations, times a power of its spread, and returns each family's sum.</summary>
    private double[] Split(ReadOnlySpan<double> z, Span<double> u, int power)
    {
        var sums = new double[families.Length];
        foreach (var (f, family) in families.Index())
        {
            foreach (var member in family.Members)
            {
                sums[f] += z[member];
            }

            var lead = z[family.Members[0]];
            var (common, scale) =
                ((family.Coupling.First * lead) + (family.Coupling.Others * (sums[f] - lead)), Math.Pow(family.Spread, power));
            for (var i = 0; i < family.Freedom; i++)
            {
                u[starts[f] + i] = scale * (z[family.Members[i + 1]] + common);
            }
        }

        return sums;
    }

    private double[] SolveTransposed(ReadOnlySpan<double> byU)
    {
        var (rest, sums) = (byU[..factor.Rank].ToArray(), new double[families.Length]);
        for (var column = factor.Rank - 1; column >= 0; column--)
        {
            var f = factor.Pivots[column];
            sums[f] = rest[column] / factor.Rows[f][column];
            VectorMath.AddScaled(factor.Rows[f].AsSpan(0, factor.Rank), -sums[f], rest);
        }

        return sums;
    }

    private double[] SolveShortest(ReadOnlySpan<double> byU)
    {
        if (factor.Rank == 0)
        {
            return new double[families.Length];
        }

        double[] weights = [.. families.Select(family => Math.Sqrt(family.Members.Length))];
        var parts = Matrix<double>.Build.Dense(families.Length, factor.Rank, (f, column) => weights[f] * factor.Rows[f][column]).QR();
        var shortest = parts.Q * parts.R.Transpose().Solve(Vector<double>.Build.Dense(byU[..factor.Rank].ToArray()));
        return [.. weights.Select((weight, f) => weight * shortest[f])];
    }
}
