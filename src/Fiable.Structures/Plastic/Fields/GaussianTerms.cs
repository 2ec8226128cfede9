using Fiable.Methods;
using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>
/// The terms as if they were jointly normal, matched in the tails that lead to collapse: each is a row of coefficients on the number 1
/// and on independent standard normals, its features. It only steers the choice of a field, and no probability rests on it.
/// </summary>
internal sealed class GaussianTerms
{
    /// <summary>A term with less of its variance unexplained than this adds no feature.</summary>
    private const double Explained = 1e-3;

    private readonly double[][] rows;
    private readonly double[][] slopes;
    private readonly double[] ownVariances;
    private readonly List<int> pivots = [];

    /// <param name="workshop">The structure.</param>
    /// <param name="likeliest">The likeliest design point.</param>
    /// <param name="leading">How many of the first terms may add a feature. The others keep a variance of their own.</param>
    public GaussianTerms(Workshop workshop, DesignPoint likeliest, int leading)
    {
        var (terms, reach) = (workshop.Terms, Math.Max(1, 0.8 * Math.Abs(likeliest.Beta)));
        var (up, down) = (TermSlopes.Along(workshop, _ => reach), TermSlopes.Along(workshop, _ => -reach));
        slopes = TermSlopes.Along(workshop, axis =>
        {
            var (rise, fall) = (0.0, 0.0);
            for (var term = 1; term < terms.LoadCount; term++)
            {
                (rise, fall) = (rise + Math.Abs(up[term][axis]), fall + Math.Abs(down[term][axis]));
            }

            var own = likeliest.U[axis];
            return Math.Abs(own) > 1 ? own : rise + fall > 0 ? Math.CopySign(reach, rise - fall) : Math.CopySign(1, own);
        });

        var (features, loadings) = (new List<double[]>(), new List<double>[terms.Count]);
        ownVariances = new double[terms.Count];
        for (var term = 0; term < terms.Count; term++)
        {
            var (rest, size) = ((double[])slopes[term].Clone(), slopes[term].Length());
            loadings[term] = [];
            foreach (var feature in features)
            {
                loadings[term].Add(size > 0 ? rest.Dot(feature) : 0);
                VectorMath.AddScaled(feature, -loadings[term][^1], rest);
            }

            var left = rest.Length();
            if (term >= leading)
            {
                ownVariances[term] = left * left;
            }
            else if (left * left > Explained * size * size)
            {
                features.Add(rest.Times(1 / left));
                loadings[term].Add(left);
                pivots.Add(term);
            }
        }

        Width = (features.Count + 8) / 8 * 8;
        workshop.Probe.MoveTo(new double[workshop.Dimension]);
        rows = new double[terms.Count][];
        for (var term = 0; term < terms.Count; term++)
        {
            rows[term] = new double[Width];
            rows[term][0] = workshop.Probe.Terms[term, 0];
            loadings[term].CopyTo(rows[term], 1);
        }
    }

    /// <summary>The length of a row, padded to whole vectors.</summary>
    public int Width { get; }

    /// <summary>The row of a combination of terms.</summary>
    public double[] RowOf(ReadOnlySpan<double> margin)
    {
        var row = new double[Width];
        for (var term = 0; term < margin.Length; term++)
        {
            if (margin[term] != 0)
            {
                VectorMath.AddScaled(rows[term], margin[term], row);
            }
        }

        return row;
    }

    /// <summary>Roughly the design point of a margin that has this reliability index.</summary>
    public double[] PointOf(double[] margin, double beta)
    {
        var gradient = new double[slopes[0].Length];
        for (var term = 0; term < margin.Length; term++)
        {
            if (margin[term] != 0)
            {
                VectorMath.AddScaled(slopes[term], margin[term], gradient);
            }
        }

        return gradient.Length() is var length and > 0 ? gradient.Times(-Math.Max(0, beta) / length) : gradient;
    }

    /// <summary>The variance of a combination of terms that its row leaves out.</summary>
    public double OwnVarianceOf(double[] margin) => margin.Select((part, term) => part * part * ownVariances[term]).Sum();

    /// <summary>Adds to a combination of terms the one that has this row.</summary>
    public void AddTermsOf(ReadOnlySpan<double> row, Span<double> margin)
    {
        var rest = row.ToArray();
        for (var feature = pivots.Count - 1; feature >= 0; feature--)
        {
            var pivot = rows[pivots[feature]];
            var coefficient = rest[feature + 1] / pivot[feature + 1];
            VectorMath.AddScaled(pivot.AsSpan(0, (feature + 9) / 8 * 8), -coefficient, rest);
            margin[pivots[feature]] += coefficient;
        }

        margin[0] += rest[0];
    }
}
