using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>
/// One thread's means to decide whether samples collapse. Starting from a safe field, most need little or no redistribution.
/// </summary>
internal sealed class FieldScreen
{
    private readonly MarginTerms terms;
    private readonly SafeField safe;
    private readonly Block fields;
    private readonly double[] field;
    private readonly StructureValues values;
    private readonly CollapseSolver solver;
    private Block block = null!;

    public FieldScreen(MarginTerms terms, SafeField safe, int capacity)
    {
        (this.terms, this.safe, values) = (terms, safe, new StructureValues(terms.Layout));
        (fields, field, solver) =
            (new Block(safe.Rows.Length, capacity), new double[safe.Rows.Length], new CollapseSolver(values, terms.Equilibrium));
    }

    /// <summary>Takes in the values of <see cref="MarginTerms.Formulas"/> at many points.</summary>
    public void Load(Block points) => MatrixProduct.Combine(safe.Rows, 0, block = points, safe.Width, fields);

    /// <summary>Whether the structure carries its loads at one of the points, and whether the safe field alone proves that.</summary>
    public (bool IsCarried, bool FieldHolds) Test(int row)
    {
        terms.Fill(block, row, values);
        fields.CopyRowTo(row, field);
        return CollapseSource.AreFinite(terms.Inputs, values) ? solver.Test(field) : (false, false);
    }

    /// <summary>The face that the safe field passes most at one of the points; null if it passes none.</summary>
    public SectionFace? MostPassed(int row)
    {
        terms.Fill(block, row, values);
        fields.CopyRowTo(row, field);
        return solver.Passed(field) is [var worst, ..] ? worst.Place : null;
    }
}
