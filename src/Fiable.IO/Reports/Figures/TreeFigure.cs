using System.Numerics;
using Fiable.IO.Reports.Drawing;
using Fiable.IO.Text;
using Fiable.Structures.Plastic;

namespace Fiable.IO.Reports.Figures;

/// <summary>The top of a failure tree, one row a branch.</summary>
internal static class TreeFigure
{
    private const int MostRows = 36, MostSiblings = 3;
    private const float RowHeight = 19, Width = 420;

    public static Figure? Of(FailureTreeAnalysis? tree)
    {
        List<(FailureBranch Branch, int Level)> all = [.. Rows(tree?.Branches ?? [], 1).Take(MostRows + 1)];
        if (all.Count == 0)
        {
            return null;
        }

        var rows = all.Take(MostRows).ToList();
        var (svg, legend) = (new Svg(Width, (rows.Count + 1) * RowHeight), new Legend());
        var indent = Math.Min(18, 170f / rows.Max(row => row.Level));
        Vector2 Place(int row) => new(8 + (row < 0 ? 0 : indent * rows[row].Level), (row + 1.5f) * RowHeight);

        svg.Text(Place(-1) + new Vector2(9, 0), "intact", "start");
        svg.Text(Place(-1) with { X = Width - 2 }, "path pf at most", "end", Palette.Grey);
        svg.Lines(new(Palette.Grey), rows.Select(
            (row, index) => Place(index == 0 ? -1 : rows.FindLastIndex(index - 1, other => other.Level < row.Level)) is var parent
            ? new[] { parent, Place(index) with { X = parent.X }, Place(index) } : []));
        foreach (var (index, (branch, _)) in rows.Index())
        {
            Node(svg, Place(index), branch.End);
            svg.Text(Place(index) + new Vector2(9, 0),
                Svg.Shortened(branch.Hinge, (int)((Width - 85 - Place(index).X) / (0.75 * Svg.FontSize))), "start");
            svg.Text(Place(index) with { X = Width - 2 }, Digits.Probability(branch.Reach, 0.1), "end");
        }

        Node(svg, Place(-1), default);
        foreach (var end in rows.Select(row => row.Branch.End).Distinct().Order())
        {
            legend.Add(end == default ? "followed further" : end == BranchEnd.Collapse ? "collapse"
                : "left, and counted in the upper bound", (sample, middle) => Node(sample, middle, end));
        }

        return new Figure($"{svg.Finish("Failure tree")}{legend.Markup}", "The likeliest branches", all.Count > MostRows
            ? $"Each row is one more section that yields. These are the first {MostRows} rows."
            : "Each row is one more section that yields.");
    }

    private static IEnumerable<(FailureBranch, int)> Rows(IEnumerable<FailureBranch> branches, int level) =>
        branches.Take(MostSiblings).SelectMany(branch => Rows(branch.Branches, level + 1).Prepend((branch, level)));

    private static void Node(Svg svg, Vector2 place, BranchEnd end)
    {
        if (end == BranchEnd.Collapse)
        {
            svg.Shape(Palette.Red, null, new Vector2[] { new(-5, -5), new(5, -5), new(5, 5), new(-5, 5) }.Select(corner => place + corner));
        }
        else
        {
            svg.Circle(place, 3.5, end == default ? Palette.Blue : Palette.White, new(end == default ? Palette.Blue : Palette.Grey, 1.2));
        }
    }
}
