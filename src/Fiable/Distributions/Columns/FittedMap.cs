using System.Runtime.CompilerServices;
using Fiable.Numerics;

namespace Fiable.Distributions.Columns;

/// <summary>
/// Any continuous distribution's map as tables of polynomials, each built when first needed. Finer tables fill the gaps that
/// a table leaves, such as at a kink; what they all leave goes through the exact map.
/// </summary>
internal sealed class FittedMap : ColumnMap
{
    private const double Near = 6, Far = 38;
    private const int Chunk = 512, Refinements = 2;

    /// <summary>Fewer values than this are a search for a design point, for which no table is worth building.</summary>
    private const int Few = 8;

    private readonly Func<double, double> exact;
    private readonly (double Minimum, double Maximum) range;
    private readonly Region middle;
    private readonly Region[] tails;

    public FittedMap(Func<double, double> exact, double minimum, double maximum)
    {
        (this.exact, range) = (exact, (minimum, maximum));
        (middle, tails) = (Over(-Near, Near, 0), [Over(Near, Far, 0), Over(-Far, -Near, 0)]);
    }

    [SkipLocalsInit]
    public override void FromNormal(ReadOnlySpan<double> u, Span<double> x)
    {
        if (u.Length >= Few && middle.Fitted.Value.Table.TryApplyPlainly(u, x))
        {
            return;
        }

        // The later passes need u again, which x may overwrite.
        Span<double> copy = stackalloc double[Chunk];
        for (var first = 0; first < u.Length; first += Chunk)
        {
            var count = Math.Min(Chunk, u.Length - first);
            u.Slice(first, count).CopyTo(copy);
            Map(copy[..count], x.Slice(first, count));
        }
    }

    private static void FillGaps(Region[] gaps, ReadOnlySpan<double> u, Span<double> x)
    {
        foreach (var gap in gaps)
        {
            // A pass over the column costs about as much as one exact value.
            if (VectorMath.CountAtMost(u, gap.High) - VectorMath.CountAtMost(u, gap.Low) > 1)
            {
                gap.Fitted.Value.Table.Apply(u, x, keepOutside: true);
                FillGaps(gap.Fitted.Value.Gaps, u, x);
            }
        }
    }

    private void Map(ReadOnlySpan<double> u, Span<double> x)
    {
        if (u.Length < Few)
        {
            x.Fill(double.NaN);
        }
        else
        {
            middle.Fitted.Value.Table.Apply(u, x, keepOutside: false);
            if (!VectorMath.AnyNaN(x))
            {
                return;
            }

            FillGaps(middle.Fitted.Value.Gaps, u, x);
            FillGaps(tails, u, x);
        }

        for (var i = VectorMath.IndexOfNaN(x); i >= 0; i = VectorMath.IndexOfNaN(x))
        {
            x[i] = exact(u[i]);
            u = u[(i + 1)..];
            x = x[(i + 1)..];
        }
    }

    private Region Over(double low, double high, int depth) => new(low, high, new(() =>
    {
        var table = MapTable.Fit(exact, range.Minimum, range.Maximum, low, high);
        return (table, depth < Refinements ? [.. table.Gaps().Select(gap => Over(gap.Low, gap.High, depth + 1))] : []);
    }));

    private sealed record Region(double Low, double High, Lazy<(MapTable Table, Region[] Gaps)> Fitted);
}
