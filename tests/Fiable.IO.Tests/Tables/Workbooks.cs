using System.IO.Compression;
using System.Security;
using System.Text;

namespace Fiable.IO.Tests.Tables;

/// <summary>Writes the smallest workbooks that hold given cells: numbers, text, dates or null.</summary>
internal static class Workbooks
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const int Sector = 512, StreamSectors = 8, EndOfChain = -2, Free = -1, TableSector = -3;

    public static byte[] Xlsx(params (string Name, object?[][] Rows)[] sheets) =>
        XlsxOfXml([.. sheets.Select(sheet => (sheet.Name, RowsXml(sheet.Rows)))]);

    public static string RowsXml(object?[][] rows) => string.Concat(rows.Select((cells, row) =>
        $"<row r='{row + 1}'>{string.Concat(cells.Select((cell, column) => CellXml($"{(char)('A' + column)}{row + 1}", cell)))}</row>"));

    public static byte[] XlsxOfXml(params (string Name, string Rows)[] sheets)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>"
                + string.Concat(sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='s{i}'/>"))
                + "</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + string.Concat(
                    sheets.Select((_, i) => $"<Relationship Id='s{i}' Type='{Relations}/worksheet' Target='worksheets/s{i}.xml'/>"))
                + $"<Relationship Id='t' Type='{Relations}/styles' Target='styles.xml'/></Relationships>");
            Add("xl/styles.xml",
                $"<styleSheet xmlns='{Main}'><cellXfs><xf numFmtId='0'/><xf numFmtId='14' applyNumberFormat='1'/></cellXfs></styleSheet>");
            foreach (var (i, sheet) in sheets.Index())
            {
                Add($"xl/worksheets/s{i}.xml", $"<worksheet xmlns='{Main}'><sheetData>{sheet.Rows}</sheetData></worksheet>");
            }

            void Add(string name, string xml)
            {
                var entry = archive.CreateEntry(name);
                entry.LastWriteTime = new DateTime(2020, 1, 1);
                using var stream = entry.Open();
                stream.Write(Encoding.UTF8.GetBytes(xml));
            }
        }

        return bytes.ToArray();
    }

    /// <summary>An Excel 97 file: a compound file with one table sector, one directory sector and the stream of records.</summary>
    public static byte[] Xls(object[][] rows)
    {
        byte[] Opening(short kind) => Record(0x809, (short)0x600, kind, new byte[12]);
        byte[] Globals(int sheetOffset) =>
            Bytes(Opening(5), Record(0x85, sheetOffset, (short)0, new byte[] { 4, 0 }, "Data"u8.ToArray()), Record(0xA));
        var cells = rows.SelectMany((values, row) => values.Select((value, column) => value is string text
            ? Record(0x204, (short)row, (short)column, (short)0, (short)text.Length, new byte[] { 1 }, Encoding.Unicode.GetBytes(text))
            : Record(0x203, (short)row, (short)column, (short)0, value)));
        var stream = Bytes([Globals(Globals(0).Length), Opening(0x10), .. cells, Record(0xA)]);
        var header = Bytes(
            Convert.FromHexString("D0CF11E0A1B11AE1"), new byte[16], Convert.FromHexString("3E000300FEFF09000600"), new byte[10],
            1, 1, 0, Sector * StreamSectors, EndOfChain, 0, EndOfChain, 0, 0);
        var table = Bytes([TableSector, EndOfChain, .. Enumerable.Range(3, StreamSectors - 1), EndOfChain]);
        var directory = Bytes(Entry("Root Entry", 5, 1, EndOfChain, 0), Entry("Workbook", 2, Free, 2, Sector * StreamSectors));
        return Bytes(Pad(header, Sector, 0xFF), Pad(table, Sector, 0xFF), Pad(directory, Sector), Pad(stream, Sector * StreamSectors));
    }

    private static string CellXml(string place, object? cell) => cell switch
    {
        null => "",
        string text => $"<c r='{place}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        DateTime date => FormattableString.Invariant($"<c r='{place}' s='1'><v>{date.ToOADate()}</v></c>"),
        _ => FormattableString.Invariant($"<c r='{place}'><v>{cell}</v></c>"),
    };

    private static byte[] Entry(string name, byte kind, int child, int firstSector, int length) => Bytes(
        Pad(Encoding.Unicode.GetBytes(name), 64), (short)((2 * name.Length) + 2), new byte[] { kind, 1 }, Free, Free, child, new byte[36],
        firstSector, length, 0);

    private static byte[] Record(short kind, params object[] fields) => Bytes(kind, (short)Bytes(fields).Length, Bytes(fields));

    private static byte[] Pad(byte[] bytes, int length, byte filler = 0) => [.. bytes, .. Enumerable.Repeat(filler, length - bytes.Length)];

    private static byte[] Bytes(params object[] fields) => [.. fields.SelectMany(field => field switch
    {
        short number => BitConverter.GetBytes(number),
        int number => BitConverter.GetBytes(number),
        double number => BitConverter.GetBytes(number),
        _ => (byte[])field,
    })];
}
