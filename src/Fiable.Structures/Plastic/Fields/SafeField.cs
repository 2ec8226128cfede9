using Fiable.Methods;
using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>
/// Forces that balance the loads whatever the variables, linear in the terms. By the static theorem the structure stands wherever
/// they are within yield, so every collapse, by any mechanism, passes one of their faces.
/// </summary>
/// <param name="Rows">For each entry of a field, its coefficient on each of the first terms; the others take no part.</param>
/// <param name="Faces">The design points of the faces that it is likely to pass.</param>
/// <param name="Neglected">The rough probability of passing the other faces.</param>
internal sealed record SafeField(double[][] Rows, IReadOnlyList<DesignPoint> Faces, double Neglected)
{
    private const int MostFaces = 4000;

    /// <summary>About the most coefficients of a field. In a large structure it then follows only the first few capacities.</summary>
    private const int MostCoefficients = 400_000;

    /// <summary>Enough capacities for their mean to show a factor that all share.</summary>
    private const int FewestCapacities = 32;

    /// <summary>The number of terms that it follows.</summary>
    public int Width => Rows.Length > 0 ? Rows[0].Length : 0;

    /// <summary>The sum of the first-order probabilities of its faces.</summary>
    public double Sum { get; } = Faces.Sum(face => face.Pf) + Neglected;

    /// <summary>What each of <see cref="Faces"/> roughly adds to the probability of passing any.</summary>
    public double[] Shares => field ??= PlaneOverlap.Discounted(Faces);

    /// <summary>The least field that balances the loads, with no self-stress.</summary>
    public static SafeField Plain(Workshop workshop)
    {
        var terms = workshop.Terms;
        double[][] rows = [.. Enumerable.Range(0, terms.Layout.BasicCount).Select(_ => new double[terms.LoadCount])];
        for (var term = 0; term < terms.LoadCount; term++)
        {
            var field = new double[rows.Length];
            terms.Equilibrium.Balance(workshop.Loads.AtNodes[term], field);
            for (var basic = 0; basic < rows.Length; basic++)
            {
                rows[basic][term] = field[basic];
            }
        }

        return new(rows, [], 1);
    }

    /// <summary>The field whose self-stress makes it least likely to pass yield.</summary>
    /// <param name="workshop">The structure.</param>
    /// <param name="likeliest">The likeliest mode, with a design point.</param>
    /// <param name="isThorough">Whether the field is wanted for a tight bound, and not only for a check.</param>
    public static SafeField Optimised(Workshop workshop, Mode likeliest, bool isThorough)
    {
        var (terms, plain) = (workshop.Terms, Plain(workshop).Rows);

        // A poorer field lengthens the check, and the more so the further in the tail.
        var affordable = (isThorough || likeliest.Beta > 4.5 ? 4 : 1) * MostCoefficients / (plain.Length + 1);
        var leading = Math.Min(terms.Count, Math.Max(terms.LoadCount + FewestCapacities, affordable));
        var gaussian = new GaussianTerms(workshop, likeliest.Point!, leading);
        var sections = FieldSection.Of(workshop, likeliest);
        var (risk, width) = (new FieldRisk(terms, gaussian, sections), gaussian.Width);
        var start = new double[plain.Length * width];
        for (var basic = 0; basic < plain.Length; basic++)
        {
            gaussian.RowOf(plain[basic]).CopyTo(start, basic * width);
        }

        var (field, minimiser) = ((double[])start.Clone(), new QuasiNewton(start.Length));
        var floor = Math.Max(likeliest.Point!.Pf, 1e-300);
        var steps = (int)Math.Clamp((isThorough ? 3e8 : 1e7) / (start.Length + 1), 20, isThorough ? 2000 : 300);
        SafeField? best = null;
        for (var round = 0; round < (start.Length < 100_000 ? 8 : 2); round++)
        {
            minimiser.Minimise(risk.Weigh, field, values => values.Count <= steps && !workshop.Analysis.OutOfTime
                && (isThorough || values[^1] > Math.Log(8 * floor))
                && (values.Count <= 10 || values[^11] - values[^1] > (isThorough ? 3e-4 : 0.03)));
            var expected = Math.Exp(risk.Weigh(field, new double[field.Length]));
            var rows = RowsOf(terms, gaussian, plain, field.Plus(-1, start), leading);

            // Later corrections are damped, or the optimiser would swing between the faces that each round makes look safe.
            var found = WithFaces(workshop, gaussian, sections, risk.Betas, rows, floor, damping: round < 2 ? 1 : 0.5);
            best = best is null || found.Sum < best.Sum ? found : best;

            // Where the terms are far from normal, another round takes in each face's true index.
            var slack = isThorough ? 1.05 : 3;
            if ((found.Sum < slack * expected && found.Sum > expected / slack) || (!isThorough && found.Sum < 30 * floor))
            {
                break;
            }
        }

        return best!;
    }

    private static double[][] RowsOf(MarginTerms terms, GaussianTerms gaussian, double[][] plain, double[] selfStress, int width)
    {
        var byTerms = new double[plain.Length * width];
        for (var basic = 0; basic < plain.Length; basic++)
        {
            gaussian.AddTermsOf(selfStress.AsSpan(basic * gaussian.Width, gaussian.Width), byTerms.AsSpan(basic * width, width));
        }

        // The bound rests on equilibrium, so whatever rounding has crept in is taken out.
        terms.Equilibrium.KeepSelfStress(byTerms, width, new double[terms.Layout.DofCount * width]);
        var rows = byTerms.Chunk(width).ToArray();
        for (var basic = 0; basic < rows.Length; basic++)
        {
            VectorMath.AddScaled(plain[basic], 1, rows[basic]);
        }

        return rows;
    }

    private static SafeField WithFaces(Workshop workshop, GaussianTerms gaussian, List<FieldSection> sections, double[][] betas,
        double[][] rows, double floor, double damping)
    {
        var faces = sections.SelectMany((section, i) => betas[i].Select((beta, face) => new Candidate(section, face, beta)))
            .OrderBy(face => face.Beta).ToList();
        var farthest = 1.5 - StandardNormal.Quantile(Math.Max(1e-4 * floor, 1e-305));
        var likely = faces.TakeWhile(face => face.Beta < farthest).Take(MostFaces).ToList();
        var points = workshop.Map(likely, 1e-5 + (5e-7 * workshop.Dimension), (probe, face) =>
        {
            var margin = face.Section.MarginOf(face.Index, rows);
            return probe.TangentPlaneOf(margin, gaussian.PointOf(margin, face.Beta), farthest + 1);
        });
        foreach (var (face, point) in likely.Zip(points))
        {
            face.Section.Corrections[face.Index] += damping * Math.Clamp((point?.Beta ?? double.PositiveInfinity) - face.Beta, -2, 2);
        }

        var planes = points.OfType<DesignPoint>().ToLookup(plane => plane.Beta < farthest);
        var neglected = planes[false].Sum(plane => plane.Pf) + faces.Skip(likely.Count).Sum(face => StandardNormal.Survival(face.Beta));
        return new(rows, [.. planes[true]], neglected);
    }

    private sealed record Candidate(FieldSection Section, int Index, double Beta);
}
