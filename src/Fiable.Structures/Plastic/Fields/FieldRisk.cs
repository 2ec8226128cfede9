using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>The logarithm of the summed probabilities that a field passes each yield face, and its gradient within self-stress.</summary>
/// <remarks>A field here is one row of <see cref="GaussianTerms"/> for each basic force, end to end.</remarks>
internal sealed class FieldRisk
{
    private const int MostParts = Layout.PerNode + 2;

    private readonly List<FieldSection> sections;
    private readonly Equilibrium equilibrium;
    private readonly int width;
    private readonly double[]?[][] fixedRows;
    private readonly double[][] ownVariances;
    private readonly double[] rows;
    private readonly double[] pull;
    private readonly double[] scratch;
    private readonly double[] products = new double[MostParts * MostParts];
    private readonly double[] weights = new double[MostParts * MostParts];
    private readonly double[] meanWeights = new double[MostParts];

    /// <summary>The logarithm of a rough sum, in multiples of which the faces are added up.</summary>
    private double logUnit;

    public FieldRisk(MarginTerms terms, GaussianTerms gaussian, List<FieldSection> sections)
    {
        (this.sections, equilibrium, width) = (sections, terms.Equilibrium, gaussian.Width);
        fixedRows = [.. sections.Select(
            section => Array.ConvertAll(section.Parts, part => part.Terms.Length > 0 ? gaussian.RowOf(part.Terms) : null))];
        ownVariances = [.. sections.Select(section => Array.ConvertAll(section.Parts, part => gaussian.OwnVarianceOf(part.Terms)))];
        (rows, pull, scratch) = (new double[MostParts * width], new double[width], new double[terms.Layout.DofCount * width]);
        Betas = [.. sections.Select(section => new double[section.Faces.Length])];
    }

    /// <summary>The reliability index of each face of each section, with its correction, in the field last weighed.</summary>
    public double[][] Betas { get; }

    public double Weigh(double[] field, double[] gradient)
    {
        Array.Clear(gradient);
        var (sum, least) = (0.0, double.PositiveInfinity);
        for (var i = 0; i < sections.Count; i++)
        {
            sum += Weigh(i, field, gradient);
            foreach (var beta in Betas[i])
            {
                least = Math.Min(least, beta);
            }
        }

        if (StandardNormal.LogCdf(-Math.Min(least, 1e3)) is var largest && Math.Abs(largest - logUnit) > 10)
        {
            logUnit = largest;
            return Weigh(field, gradient);
        }

        VectorMath.Affine(gradient, 1 / sum, 0, gradient);
        equilibrium.KeepSelfStress(gradient, width, scratch);
        return logUnit + Math.Log(sum);
    }

    private Span<double> Row(int part) => rows.AsSpan(part * width, width);

    private double Weigh(int index, double[] field, double[] gradient)
    {
        var (section, count) = (sections[index], sections[index].Parts.Length);
        Span<double> means = stackalloc double[count];
        for (var i = 0; i < count; i++)
        {
            Row(i).Clear();
            fixedRows[index][i]?.CopyTo(Row(i));
            for (var k = 0; k < section.Parts[i].Basics.Length; k++)
            {
                if (section.Parts[i].Basics[k] is var influence and not 0)
                {
                    VectorMath.AddScaled(field.AsSpan((section.Member.FirstBasic + k) * width, width), influence, Row(i));
                }
            }

            (means[i], Row(i)[0]) = (Row(i)[0], 0);
            for (var j = 0; j <= i; j++)
            {
                products[(i * count) + j] = products[(j * count) + i] = VectorMath.Dot(Row(i), Row(j));
            }

            products[(i * count) + i] += ownVariances[index][i];
        }

        var sum = WeighFaces(section, means, Betas[index]);
        for (var i = 0; i < section.ForceCount && sum > 0; i++)
        {
            Array.Clear(pull);
            for (var j = 0; j < count; j++)
            {
                VectorMath.AddScaled(Row(j), weights[(i * count) + j], pull);
            }

            pull[0] = meanWeights[i];
            for (var k = 0; k < section.Parts[i].Basics.Length; k++)
            {
                if (section.Parts[i].Basics[k] is var influence and not 0)
                {
                    VectorMath.AddScaled(pull, influence, gradient.AsSpan((section.Member.FirstBasic + k) * width, width));
                }
            }
        }

        return sum;
    }

    /// <summary>Sums the faces' probabilities, and keeps how the sum changes with the means and the products of the parts.</summary>
    private double WeighFaces(FieldSection section, ReadOnlySpan<double> means, double[] betas)
    {
        var (sum, count) = (0.0, means.Length);
        Array.Clear(weights, 0, count * count);
        Array.Clear(meanWeights);
        for (var f = 0; f < betas.Length; f++)
        {
            // A little scatter keeps a face that has none from being a cliff.
            var (face, mean, variance) = (section.Faces[f], 0.0, 1e-10);
            for (var i = 0; i < count; i++)
            {
                mean += face[i] * means[i];
                for (var j = 0; j < count; j++)
                {
                    variance += face[i] * face[j] * products[(i * count) + j];
                }
            }

            var deviation = Math.Sqrt(Math.Max(variance, 1e-10));
            var beta = betas[f] = (mean / deviation) + section.Corrections[f];
            var logDensity = StandardNormal.LogDensity(Math.Max(beta, 0)) - logUnit;
            if (logDensity < -30)
            {
                continue;
            }

            // Past one half the probability goes on along its tangent, so that an overloaded face still pulls.
            var density = Math.Exp(logDensity);
            sum += Math.Exp(StandardNormal.LogCdf(-Math.Max(beta, 0)) - logUnit) - (density * Math.Min(beta, 0));
            for (var i = 0; i < section.ForceCount; i++)
            {
                meanWeights[i] -= density * face[i] / deviation;
                for (var j = 0; j < count; j++)
                {
                    weights[(i * count) + j] += density * mean / (deviation * deviation * deviation) * face[i] * face[j];
                }
            }
        }

        return sum;
    }
}
