using Fiable.IO.Files;

namespace Fiable.IO.Tables;

/// <summary>A table of measurements: CSV, TSV, plain columns, or an Excel workbook.</summary>
public sealed class DataFile
{
    private readonly Grid grid;
    private readonly Layout layout;
    private readonly TableOptions options;

    internal DataFile(string path, byte[] bytes, TableOptions options, TableLimits limits)
    {
        this.options = options;
        grid = WorkbookGrid.Recognises(bytes) ? WorkbookGrid.Read(path, bytes, options.Sheet, limits)
            : TextGrid.Read(path, InputFile.Decode(bytes), options, limits);
        layout = new Layout(grid, options.HeaderLine);
        Columns = new Columns(grid, layout);
    }

    /// <summary>The name of each column; empty where it has none.</summary>
    public IReadOnlyList<string> ColumnNames => Columns.Names;

    internal Columns Columns { get; }

    internal string Path => grid.Path;

    /// <summary>Reads a file, working out its format, encoding and layout from its content.</summary>
    /// <exception cref="InputException">The file cannot be read, is too large, holds no table, or is ambiguous.</exception>
    public static DataFile Load(string path, TableOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new(path, InputFile.ReadBytes(path, TableLimits.Standard.FileBytes), options ?? new(), TableLimits.Standard);
    }

    /// <summary>Reads columns of numbers, each by its name in any letter case or by its number from 1.</summary>
    /// <param name="columns">With none, the only column that holds measured numbers.</param>
    /// <exception cref="InputException">A column does not exist, or a cell is neither a number nor missing.</exception>
    public DataColumns Numbers(params IReadOnlyList<string> columns)
    {
        ArgumentNullException.ThrowIfNull(columns);
        return Read(columns.Count == 0 ? [Columns.OnlyMeasured()] : [.. columns.Select(Columns.Find)]);
    }

    /// <summary>Reads a column of numbers with its dates.</summary>
    /// <param name="column">The numbers; by default, the only column that holds measured ones.</param>
    /// <param name="dateColumn">The dates or years; by default, the only column that holds them.</param>
    /// <exception cref="InputException">A column does not exist, a cell cannot be read, or the dates are ambiguous.</exception>
    public DataColumns Series(string? column = null, string? dateColumn = null)
    {
        var dates = DatesIn(dateColumn);
        return Read([column is null ? Columns.OnlyMeasured(dates) : Columns.Find(column)], dates);
    }

    internal int DatesIn(string? dateColumn) => dateColumn is not null ? Columns.Find(dateColumn)
        : Columns.OnlyDates()
            ?? throw new InputException(Path, $"No column clearly holds dates. Name one with {Wording.Option("date-column", "NAME")}.");

    internal DataColumns Read(IReadOnlyList<int> numbers, int? dates = null, StatusColumn? status = null)
    {
        int[] needed = dates is { } dated ? [.. numbers, dated] : [.. numbers];
        var choice = new RowChoice(grid, layout, needed, options.Missing);
        if (status?.OnlyMarks(grid, choice.Rows) == false)
        {
            choice = new RowChoice(grid, layout, [.. needed, status.Column], options.Missing);
        }

        if (choice.Rows.Count == 0)
        {
            throw new InputException(Path, $"No row has a value in {string.Join(" and ", numbers.Select(Columns.Describe))}."
                + (grid.Sheet is null ? "" : " Formulas have values only once a spreadsheet program has saved the workbook."));
        }

        List<string> warnings = [.. grid.Warnings];
        var reader = new NumberColumn(grid, layout, Columns, options.DecimalMark, warnings);
        var values = numbers.Select(column => reader.Read(column, choice.Rows)).ToList();
        if (numbers.Count == 1 && choice.DropUnlabelledTotal(values[0]))
        {
            values[0].RemoveAt(choice.Rows.Count);
        }

        return new DataColumns
        {
            Names = [.. numbers.Select(column => Columns.Names[column])],
            Columns = values,
            Dates = dates is { } dateColumn ? DatesOf(dateColumn, choice.Rows) : null,
            IsCensored = status?.Read(grid, Columns, choice.Rows, warnings),
            Lines = choice.Rows.ConvertAll(grid.Line),
            LeftOut = choice.LeftOut,
            Warnings = warnings,
        };
    }

    private List<DateTime> DatesOf(int column, List<int> rows) =>
        DateParts.Complete(grid, Columns, column, rows, DateColumn.Read(grid, Columns, column, rows, options.DateOrder));
}
