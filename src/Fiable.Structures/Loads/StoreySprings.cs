using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>The hand rules for the storey stiffnesses of a regular frame, bottom to top.</summary>
internal static class StoreySprings
{
    /// <summary>12EI/h³ for each column, 3EI/h³ if one end is hinged, and nothing if both are.</summary>
    public static Formula[] RigidBeams(RegularFrame frame) => [.. frame.Columns.Zip(frame.Heights, (columns, height) =>
        Sum(columns.Select(column => Times(column.Stiffness, (column.HingedAtStart, column.HingedAtEnd) switch
        {
            (false, false) => 12,
            (true, true) => 0,
            _ => 3,
        }))) / Square(height))];

    /// <summary>
    /// A storey's drift is the bending of its columns plus the turning of the joints below and above. All the joints of a floor turn alike,
    /// under the moments of the two storeys that meet there. Those have equal shears, except that the top one's is half its neighbour's.
    /// </summary>
    public static Formula[] Wilbur(RegularFrame frame)
    {
        var pinned = frame.Columns[0][0].HingedAtStart;
        frame.RefuseIf(frame.Columns[0].Any(column => column.HingedAtStart != pinned), "some feet are fixed and others pinned");
        foreach (var (storey, column) in frame.Columns.SelectMany((columns, storey) => columns.Select(column => (storey, column))))
        {
            frame.RefuseIf(column.HingedAtEnd || (storey > 0 && column.HingedAtStart), $"column '{column.Name}' is hinged");
        }

        var heights = frame.Heights;
        Formula[] columns = [.. frame.Columns.Select(pieces => Sum(pieces.Select(piece => piece.Stiffness)))];
        Formula[] beams = [.. frame.Beams.Select(pieces => Sum(pieces.Select(piece => piece.Stiffness)))];
        return [.. heights.Select((height, storey) => 48 / (height * (storey, pinned) switch
        {
            (0, true) => (16 * height / columns[0]) + (2 * Turning(0, 1)),
            (0, false) => (4 * height / columns[0]) + Turning(0, 1),
            _ => (4 * height / columns[storey]) + Turning(storey - 1, storey == heights.Length - 1 ? 2 : 1) + Turning(storey, 1),
        }))];

        // The joints on top of a storey whose shear is so many times that of the storey above.
        Formula Turning(int storey, double shear) =>
            Sum(shear * (storey == 0 && pinned ? 2 : 1) * heights[storey], storey + 1 < heights.Length ? heights[storey + 1] : 0)
            / (storey == 0 && !pinned ? beams[0] + (columns[0] / 12) : beams[storey]);
    }
}
