using System.Text;
using Fiable.IO.Tables;

namespace Fiable.IO.Tests.Tables;

public class TableLimitTests
{
    private static readonly TableLimits Small = TableLimits.Standard with { UnpackedBytes = 1 << 20, Rows = 100, Cells = 500 };

    [Fact]
    public void A_file_past_the_size_limit_is_refused_unread()
    {
        using var folder = new TemporaryFolder();
        using (var file = File.Create(folder.PathOf("large.csv")))
        {
            file.SetLength(TableLimits.Standard.FileBytes + 1L);
        }

        RefusedCheaply("limit of 128 MB", () => DataFile.Load(folder.PathOf("large.csv")));
    }

    [Theory]
    [InlineData(101, 1, "limit of 100 rows")]
    [InlineData(2, 2001, "limit of 2,000 columns")]
    [InlineData(60, 10, "limit of 500 cells")]
    public void A_table_past_a_limit_is_refused(int rows, int columns, string expected) =>
        RefusedCheaply(expected, () => Table.Of(Filled(rows, columns), limits: columns > 2000 ? null : Small));

    [Fact]
    public void A_table_at_the_limits_is_read() => Assert.Equal(100, Table.Of(Filled(100, 5), limits: Small).Numbers("5").Lines.Count);

    [Fact]
    public void An_endless_line_is_refused() => RefusedCheaply("line is longer", () => Table.Of(new string('1', 2 << 20)));

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused_packed()
    {
        var book = Workbooks.XlsxOfXml(("A", new string(' ', 2 << 20)));
        RefusedCheaply("unpacks to more than the limit of 1 MB", () => Table.Of(book, limits: Small));
    }

    [Fact]
    public void A_sheet_with_too_much_text_is_refused()
    {
        var book = Workbooks.Xlsx(("A", [[new string('a', 1 << 20)], [1.5]]));
        RefusedCheaply("1 MB of text", () => Table.Of(book, limits: TableLimits.Standard with { FileBytes = 1 << 20 }));
    }

    [Theory]
    [InlineData(2_000_000_000, "A", "rows")]
    [InlineData(1_048_576, "XFD", "cells")]
    [InlineData(2, "ZZZZZ", "columns")]
    public void One_far_cell_does_not_make_a_huge_table(int row, string column, string what) =>
        RefusedCheaply(what, () => Table.Of(Workbooks.XlsxOfXml(("A", $"<row r='{row}'><c r='{column}{row}'><v>1</v></c></row>"))));

    [Theory]
    [InlineData(30)]
    [InlineData(47)]
    [InlineData(67)]
    [InlineData(75)]
    public void An_xls_header_that_claims_huge_sizes_is_refused(int offset)
    {
        var book = Workbooks.Xls([["v"], [1.5], [2.5]]);
        book[offset] = 30;
        RefusedCheaply("damaged", () => Table.Of(book));
    }

    private static byte[] Filled(int rows, int columns) =>
        Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(string.Join(';', Enumerable.Repeat("1.5", columns)) + "\n", rows)));

    private static void RefusedCheaply(string expected, Func<object> read)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains(expected, Table.Refusal(read));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 32 << 20);
    }
}
