using Fiable.Numerics;
using Fiable.Structures.Elastic;

namespace Fiable.Structures.Plastic;

/// <summary>The forces that plastic deformations leave in an unloaded structure. Each costs one solution, when first needed.</summary>
internal sealed class SelfStresses(ElasticSolver solver)
{
    private readonly double[]?[] columns = new double[solver.Layout.BasicCount][];
    private readonly bool[] isKnown = new bool[solver.Layout.BasicCount];
    private readonly double[] imposed = new double[solver.Layout.BasicCount];
    private readonly double[] flexibilities = new double[solver.Layout.BasicCount];

    public ElasticSolver Solver => solver;

    public StructureValues Values => solver.Values;

    /// <summary>Takes up new geometry and stiffness.</summary>
    /// <returns>False if the structure has no stiffness.</returns>
    public bool Refresh()
    {
        Array.Clear(isKnown);
        if (!solver.Move() || !solver.Factorise())
        {
            return false;
        }

        foreach (var member in solver.Layout.Members)
        {
            for (var k = 0; k < member.Basics.Length; k++)
            {
                flexibilities[member.FirstBasic + k] = 1 / solver.Members[member.Index].Stiffness(k, k);
            }
        }

        return true;
    }

    /// <summary>The basic forces of the intact structure.</summary>
    public double[] Elastic(LoadFactors factors)
    {
        solver.Solve(factors);
        return [.. solver.Basics];
    }

    /// <summary>The basic forces after a unit of flow on a face.</summary>
    public double[] Of(HingeFace face)
    {
        var forces = new double[imposed.Length];
        for (var k = 0; k < face.Row.Length; k++)
        {
            if (face.Row[k] != 0)
            {
                VectorMath.AddScaled(Column(face.Site.Member.FirstBasic + k), face.Row[k], forces);
            }
        }

        return forces;
    }

    /// <summary>
    /// Twice the strain energy of these basic forces, to within a small factor. It is a sum of squares, so free of cancellation.
    /// </summary>
    public double Energy(ReadOnlySpan<double> basics)
    {
        var sum = 0.0;
        for (var i = 0; i < basics.Length; i++)
        {
            sum += basics[i] * basics[i] * flexibilities[i];
        }

        return sum;
    }

    /// <summary>Likewise for a unit of flow on a face of a member whose nodes are held.</summary>
    public double Stiffness(MemberLayout member, ReadOnlySpan<double> row)
    {
        var sum = 0.0;
        for (var k = 0; k < row.Length; k++)
        {
            sum += row[k] * row[k] / flexibilities[member.FirstBasic + k];
        }

        return sum;
    }

    private double[] Column(int basic)
    {
        if (!isKnown[basic])
        {
            imposed[basic] = 1;
            solver.Solve(default, imposed);
            (imposed[basic], isKnown[basic]) = (0, true);
            solver.Basics.CopyTo(columns[basic] ??= new double[imposed.Length], 0);
        }

        return columns[basic]!;
    }
}
