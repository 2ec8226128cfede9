namespace Fiable.IO.Tests.Tables;

public class WorkbookTests
{
    [Fact]
    public void An_xlsx_sheet_is_read_wherever_its_table_stands()
    {
        var data = Table.Of(Workbooks.Xlsx(("Wind", [
            ["Gusts"], [], [null, "Date", "Speed"], [null, new DateTime(2021, 1, 3), 1.234], [null, new DateTime(2021, 2, 1), 998],
            [null, new DateTime(2021, 3, 1), "12,5"], [null, new DateTime(2021, 4, 1)], [null, "Total", 1011.734]]))).Series();
        Assert.Equal([1.234, 998, 12.5], data.Columns[0]);
        Assert.Equal(new DateTime(2021, 2, 1), data.Dates![1]);
        Assert.Equal([4, 5, 6], data.Lines);
    }

    [Fact]
    public void An_xls_sheet_is_read() =>
        Assert.Equal(
            [35.5, 1.234], Table.Of(Workbooks.Xls([["Año", "Presión"], [1941.0, 35.5], [1942.0, 1.234]])).Numbers("presión").Columns[0]);

    [Fact]
    public void The_first_sheet_with_numbers_is_read_unless_another_is_named()
    {
        var book = Workbooks.Xlsx(("Notes", [["Read me"], ["first"]]), ("North", [["v"], [1.5], [2.5]]), ("South", [["v"], [3.5], [4.5]]));
        Assert.Equal([1.5, 2.5], Table.Of(book).Numbers().Columns[0]);
        Assert.Contains("'North' was read, not 'South'", Assert.Single(Table.Of(book).Numbers().Warnings));
        Assert.Equal([3.5, 4.5], Table.Of(book, new() { Sheet = "south" }).Numbers().Columns[0]);
        Assert.Equal([3.5, 4.5], Table.Of(book, new() { Sheet = "3" }).Numbers().Columns[0]);
        Assert.Contains("Did you mean 'South'?", Table.Refusal(() => Table.Of(book, new() { Sheet = "Suoth" })));
    }

    [Fact]
    public void A_truncated_workbook_is_refused() =>
        Assert.Contains("damaged", Table.Refusal(() => Table.Of(Workbooks.Xlsx(("A", [["v"], [1.5], [2.5]]))[..300])));
}
