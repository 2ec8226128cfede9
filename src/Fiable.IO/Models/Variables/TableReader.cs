using Fiable.IO.Files;
using Fiable.IO.Tables;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models.Variables;

/// <summary>Reads a data file that a model points at.</summary>
internal static class TableReader
{
    public static IReadOnlyList<Key> Keys { get; } =
    [
        new("sheet", Shape.Text, "The sheet of a workbook, by name or number."),
        new("separator", Shape.Choice(Wording.Words<Separator>()), "What stands between the cells of the data file."),
        new("decimal", Shape.Choice(Wording.Words<DecimalMark>()), "The decimal mark of the data file."),
        new("date_order", Shape.Choice(Wording.Words<DateOrder>()), "How to read dates such as 01/02/2024."),
        new("header_line", Shape.Formula, "The line that holds the column names; 0 if none does."),
        new("missing", Shape.Text, "A further word or number that stands for a missing value."),
    ];

    /// <summary>The file named at <paramref name="path"/>, read once however often the model is built.</summary>
    public static DataFile Load(Fields fields, Node path, Scope scope)
    {
        var options = new TableOptions
        {
            Sheet = fields["sheet"]?.Text(),
            Separator = Choice<Separator>(fields["separator"]),
            DecimalMark = Choice<DecimalMark>(fields["decimal"]),
            DateOrder = Choice<DateOrder>(fields["date_order"]),
            HeaderLine = fields["header_line"] is { } line ? scope.WholeNumber(line) : null,
            Missing = fields["missing"]?.Text(),
        };
        return At(path, () => scope.Cached((scope.PathOf(path), options), () => DataFile.Load(scope.PathOf(path), options)));
    }

    /// <summary>Reports the faults of a data file at the place in the model that names it.</summary>
    public static T At<T>(Node node, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            throw new InputException([.. error.Faults.Select(fault => node.At(fault.ToString()))]);
        }
    }

    /// <summary>Passes on the file's warnings, and says how many rows of data were read and which were left out.</summary>
    public static void Warn(Node node, DataColumns data, Scope scope)
    {
        var columns = string.Join(" and ", data.Names.Where(name => name.Length > 0).Select(name => Wording.Quote(name)));
        scope.DataRead.Add($"{node.Text()}: {Text.Digits.Count(data.Lines.Count)} rows{(columns.Length > 0 ? " of " : "")}{columns}");
        foreach (var warning in data.Warnings)
        {
            scope.Warn(node, warning);
        }

        if (data.DataLeftOut.Any())
        {
            scope.Warn(node, $"{Text.Digits.Count(data.Lines.Count)} rows of '{node.Text()}' were read. "
                + $"Left out: {string.Join("; ", data.DataLeftOut)}.");
        }
    }

    public static T? Choice<T>(Node? node)
        where T : struct, Enum => Wording.Choice<T>(node?.Choice(Wording.Words<T>()));
}
