namespace Fiable.Structures.Elastic;

/// <summary>The axial force of a member: its mean, and how much more it is at the second end by the best straight line.</summary>
internal readonly record struct AxialForce(double Mean, double Rise);

/// <summary>
/// The bending of a member in one plane, as a sum of <see cref="BendingShapes"/> condensed onto those that its nodes fix.
/// </summary>
internal sealed class BendingPlane
{
    private readonly int[] shapes = [.. Enumerable.Range(0, BendingShapes.Most)];
    private readonly double[] work = new double[BendingShapes.Most];
    private readonly double[] amounts = new double[BendingShapes.Most];
    private double[] matrix = [];
    private int count;
    private double length;
    private AxialForce axial;

    public BendingPlane(bool firstHinged, bool secondHinged)
    {
        Kept = 1 + (firstHinged ? 0 : 1) + (secondHinged ? 0 : 1);
        if (firstHinged)
        {
            (shapes[1], shapes[2]) = (2, 1);
        }
    }

    /// <summary>The number of deformations that the nodes fix: the turn of the chord, then one for each end that is not hinged.</summary>
    public int Kept { get; }

    /// <summary>An entry of the condensed stiffness.</summary>
    public double Stiffness(int row, int column) => matrix[(Math.Max(row, column) * count) + Math.Min(row, column)];

    /// <summary>The force that holds a deformation at zero under the span loads.</summary>
    public double FixedEndForce(int row) => -work[row];

    /// <param name="shapeCount">How many shapes to use.</param>
    /// <param name="memberLength">The length.</param>
    /// <param name="rigidity">EI as a polynomial of x from −1 to 1.</param>
    /// <param name="force">The axial force; zero for first order.</param>
    /// <returns>False if the member buckles between its ends.</returns>
    public bool Condense(int shapeCount, double memberLength, ReadOnlySpan<double> rigidity, AxialForce force)
    {
        (count, length, axial) = (shapeCount, memberLength, force);
        if (matrix.Length < count * count)
        {
            matrix = new double[count * count];
        }

        var (bending, geometric, perLength) = (BendingShapes.Bending, BendingShapes.Geometric, 1 / length);
        for (var i = 0; i < count; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var (entry, sum) = ((shapes[i] * BendingShapes.Most) + shapes[j], 0.0);
                for (var power = 0; power < rigidity.Length; power++)
                {
                    sum += rigidity[power] * bending[(entry * BendingShapes.TaperTerms) + power];
                }

                matrix[(i * count) + j] =
                    (sum * perLength) + (length * ((force.Mean * geometric[2 * entry]) + (force.Rise * geometric[(2 * entry) + 1])));
            }
        }

        for (var inner = count - 1; inner >= Kept; inner--)
        {
            var row = matrix.AsSpan(inner * count, inner + 1);
            if (!(row[inner] > 0))
            {
                return false;
            }

            row[inner] = 1 / row[inner];
            for (var i = 0; i < inner; i++)
            {
                var share = row[i] * row[inner];
                var target = matrix.AsSpan(i * count, i + 1);
                for (var j = 0; j < target.Length; j++)
                {
                    target[j] -= share * row[j];
                }
            }
        }

        return true;
    }

    public void Unload() => work.AsSpan(0, count).Clear();

    /// <summary>Adds a load across the member, by its <see cref="BendingShapes.LoadWork"/> and its intensities at its two ends.</summary>
    public void AddLoad(double[] loadWork, double start, double end)
    {
        for (var i = 0; i < count; i++)
        {
            work[i] += length * length * ((start * loadWork[shapes[i]]) + (end * loadWork[BendingShapes.Most + shapes[i]]));
        }
    }

    /// <summary>To be called once, after the last load is added.</summary>
    public void CondenseLoads()
    {
        for (var inner = count - 1; inner >= Kept; inner--)
        {
            var share = work[inner] * matrix[(inner * count) + inner];
            for (var i = 0; i < inner; i++)
            {
                work[i] -= share * matrix[(inner * count) + i];
            }
        }
    }

    /// <summary>Works out the deflected shape from the deformations that the nodes fix.</summary>
    /// <param name="deformations">One for each that is <see cref="Kept"/>.</param>
    /// <param name="slope">Receives the slope, as a Legendre series.</param>
    /// <param name="bowing">Receives the shear that the axial force adds on that slope, likewise.</param>
    /// <returns>The number of terms of the two series.</returns>
    public int Deflect(ReadOnlySpan<double> deformations, Span<double> slope, Span<double> bowing)
    {
        deformations[..Kept].CopyTo(amounts);
        slope.Clear();
        for (var i = 0; i < count; i++)
        {
            if (i >= Kept)
            {
                var left = work[i];
                for (var j = 0; j < i; j++)
                {
                    left -= matrix[(i * count) + j] * amounts[j];
                }

                amounts[i] = left * matrix[(i * count) + i];
            }

            var (low, lowShare, high, highShare) = BendingShapes.Slope(shapes[i]);
            slope[low] += lowShare * amounts[i];
            slope[high] += highShare * amounts[i];
        }

        // The constant term is left out: the end moments already hold it.
        for (var k = 1; k <= count; k++)
        {
            var timesX = (k / ((2.0 * k) - 1) * slope[k - 1]) + ((k + 1) / ((2.0 * k) + 3) * slope[k + 1]);
            bowing[k] = (axial.Mean * slope[k]) + (axial.Rise * timesX);
        }

        return count + 1;
    }
}
