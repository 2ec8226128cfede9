using System.Globalization;
using Fiable.Formulas;
using Fiable.IO.Files;

namespace Fiable.IO.Tables;

/// <summary>Finds the column that a user names, or the only one that can be meant.</summary>
internal sealed class Columns(Grid grid, Layout layout)
{
    private static readonly HashSet<string> Labels =
    [
        "", "id", "no", "nr", "num", "number", "index", "row", "specimen", "sample", "unit", "test", "station", "date", "month", "day",
        "fecha", "mes", "dia", "probeta", "muestra",
    ];

    private static readonly HashSet<string> DateNames =
        ["date", "datetime", "timestamp", "year", "fecha", "ano", "data", "datum", "jahr", "annee"];

    private readonly List<int> sample = layout.Sample();

    /// <summary>The name of each column; empty where it has none.</summary>
    public IReadOnlyList<string> Names { get; } = [.. Enumerable.Range(0, Math.Max(layout.Width, layout.ValueColumns.Append(0).Max() + 1))
        .Select(column => layout.Header is { } header ? NameIn(grid, header, column) : "")];

    /// <summary>Whether values count rows or years, rather than measure something.</summary>
    public static bool IsIndex(IReadOnlyList<double> values)
    {
        List<double> steps = [.. values.Zip(values.Skip(1), (before, after) => after - before)];
        var areYears = values.All(value => value is >= 1700 and <= 2200) && Math.Abs(steps.Sum()) == steps.Sum(Math.Abs)
            && steps.Count(step => Math.Abs(step) <= 1) > steps.Count / 2;
        return steps.Count > 0 && values.All(double.IsInteger) && (areYears || steps.TrueForAll(step => step == 1));
    }

    public string Describe(int column) => $"column {Label(column)}";

    public IEnumerable<string> SampleOf(int column) =>
        sample.Select(row => grid[row, column].ToString()).Where(cell => !Cells.IsMissing(cell));

    /// <summary>A column by its name, in any letter case and with or without its unit, or by its number from 1.</summary>
    public int Find(string name)
    {
        Func<string, string>[] spellings = [text => text.Trim(), text => Wording.Plain(text), BareName];
        foreach (var (index, spelling) in spellings.Index())
        {
            // A unit that the user gives must match: "speed (m/s)" is not "speed (km/h)".
            var wanted = spellings[Math.Min(index, 1)](name);
            foreach (var row in layout.Headings.Where(_ => wanted.Length > 0))
            {
                List<int> found = [.. Enumerable.Range(0, Names.Count).Where(column => spelling(NameIn(grid, row, column)) == wanted)];
                if (found.Count > 0)
                {
                    return found.Count == 1
                        ? found[0]
                        : throw grid.Error(row, $"'{name}' fits columns {string.Join(" and ", found.Select(column => column + 1))}. "
                        + "Give the number of the one you mean.");
                }
            }
        }

        var hint = layout.Header is { } header
            ? $"{Spelling.Hint(name, Names.Where(known => known.Length > 0))} The names were taken from line {grid.Line(header)}"
            : $" No line names each column, so give a number from 1 to {Names.Count}";
        return int.TryParse(name, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= Names.Count ? number - 1
            : throw new InputException(grid.Path, $"There is no column '{name}'"
                + (grid.Sheet is null ? "." : $" in the sheet {Wording.Quote(grid.Sheet)}; --sheet chooses another.")
                + $"{hint}; for another line, use {Wording.Option("header-line", "N")}.");
    }

    /// <summary>The one column of numbers that is no date, label or count of rows.</summary>
    public int OnlyMeasured(params IReadOnlyList<int?> taken)
    {
        List<int> numeric = [.. layout.ValueColumns.Where(column => !taken.Contains(column) && !IsDates(column))];
        List<int> measured = numeric.FindAll(column => !IsLabel(column));
        return (measured.Count > 0 ? measured : IsAlone(numeric) ? numeric : []) switch
        {
            [var only] => only,
            { Count: > 3 } when layout.Header is null && layout.End - layout.Start == 1 =>
                throw grid.Error(layout.Start, "The values stand in one row. Write them one a line."),
            var many => throw new InputException(grid.Path, (many.Count == 0 ? "No column clearly holds measured numbers."
                : $"Several columns hold numbers: {string.Join(", ", many.Take(20).Select(Label))}.")
                + $" Choose one with {Wording.Option("column", "NAME")}."),
        };
    }

    /// <summary>The one column of dates, or else of years; null if there is none.</summary>
    public int? OnlyDates()
    {
        var dates = DateColumns();
        return dates.Count switch
        {
            0 => null,
            1 => dates[0],
            _ => throw new InputException(
                grid.Path, $"Several columns hold dates. Choose one with {Wording.Option("date-column", "NAME")}."),
        };
    }

    public bool IsDates(int column) => SampleOf(column).Sum(cell => Cells.KindOf(cell) == CellKind.Date ? 1 : -1) > 0;

    /// <summary>Whether a column holds dates or years, also as numbers. A timestamp that is a number may count anything.</summary>
    public bool IsCalendar(int column) => IsDates(column) || (IsNumberedDates(column) && Wording.Plain(Names[column]) != "timestamp");

    /// <summary>The one column of times of day; null unless there is just one.</summary>
    public int? Clock() => layout.ValueColumns.Where(IsClock).ToList() is [var only] ? only : null;

    /// <summary>The first column, whatever it holds, that has one of these plain names.</summary>
    public int? Called(IReadOnlyList<string> names) =>
        Enumerable.Range(0, Names.Count).Cast<int?>().FirstOrDefault(column => names.Contains(BareName(Names[column!.Value])));

    /// <summary>The first column of values that has one of these plain names, whatever its unit.</summary>
    public int? Named(params IReadOnlyList<string> names) =>
        layout.ValueColumns.Cast<int?>().FirstOrDefault(column => names.Contains(BareName(Names[column!.Value])));

    /// <summary>Over how many calendar years the table runs; null if it has no dates.</summary>
    public int? YearsSpanned()
    {
        List<int> years = [.. DateColumns().Take(1).SelectMany(SampleOf).Select(cell => DateText.Read(cell, DateOrder.DayFirst)
            ?? DateText.Read(cell, DateOrder.MonthFirst) ?? DateText.FromNumber(NumberText.Read(cell).Value)).OfType<DateTime>()
                .Select(date => date.Year)];
        return years.Count == 0 ? null : years.Max() - years.Min() + 1;
    }

    private static string BareName(string name) => Wording.Plain(name.Split('(', '[')[0]);

    // A workbook's fractions are spelt with an exponent, which is no part of a name.
    private static string NameIn(Grid grid, int row, int column) =>
        (column == 0 ? grid[row, 0].TrimStart("#% ") : grid[row, column]) is var name && grid.Separator is null
            && name.EndsWith("e0") && NumberText.IsNumber(name) ? name[..^2].ToString() : name.ToString();

    // What looks like a count of rows is data only if there is nothing else, not even a column of spoilt values such as "12 km/h".
    private bool IsAlone(List<int> numeric) => Enumerable.Range(0, Names.Count).All(column => numeric.Contains(column)
        ? Wording.Plain(Names[column]) is not ("year" or "ano") : Names[column].Length == 0 && !SampleOf(column).Any());

    private string Label(int column) => Names[column].Length > 0 ? Wording.Quote(Names[column]) : $"{column + 1}";

    private bool IsClock(int column) => SampleOf(column).Sum(cell => DateText.Clock(cell) is null ? -1 : 1) > 0;

    private List<int> DateColumns() => layout.ValueColumns.Where(column => IsDates(column) && !IsClock(column)).ToList() is [_, ..] spelt
        ? spelt
        : [.. layout.ValueColumns.Where(IsNumberedDates)];

    private bool IsNumberedDates(int column) => layout.ValueColumns.Count > 1 && DateNames.Contains(Wording.Plain(Names[column]))
        && SampleOf(column).Sum(cell => DateText.FromNumber(NumberText.Read(cell).Value) is null ? -1 : 1) > 0;

    private bool IsLabel(int column)
    {
        var name = Wording.Plain(Names[column]);
        List<double> Values(IEnumerable<int> rows) =>
            [.. rows.Select(row => NumberText.Read(grid[row, column]).Value).Where(double.IsFinite)];
        var values = Values(sample);
        return IsIndex(Values(Enumerable.Range(layout.Start, Math.Min(layout.End - layout.Start, 2000))))
            || (name != "data" && IsNumberedDates(column))
            || (layout.Header is not null && Labels.Contains(name) && (name.Length == 0 || values.TrueForAll(double.IsInteger)))
            || (layout.ValueColumns.Count > 1 && values.TrueForAll(value => value is 0 or 1));
    }
}
