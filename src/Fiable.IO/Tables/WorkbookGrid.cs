using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Fiable.Formulas;
using Fiable.IO.Files;

namespace Fiable.IO.Tables;

/// <summary>Reads one sheet of an Excel workbook.</summary>
internal static class WorkbookGrid
{
    private const int WidestSheet = 16_384;

    private static readonly int[] SectorCountOffsets = [40, 44, 64, 72];

    /// <summary>Whether the bytes open as a ZIP archive, a compound file or a bare Excel stream. The file's name is no guide.</summary>
    public static bool Recognises(ReadOnlySpan<byte> bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] or [9, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, ..];

    public static Grid Read(string path, byte[] bytes, string? sheet, TableLimits limits)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            if (bytes[0] == 'P')
            {
                CheckArchive(path, bytes, limits);
            }

            if (bytes[0] == 0xD0 && !HasSoundHeader(bytes))
            {
                throw new InvalidDataException();
            }

            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            return Choose(path, reader, sheet, limits);
        }
        catch (InvalidPasswordException)
        {
            throw new InputException(path, "The workbook needs a password. Save a copy without one.");
        }
        catch (Exception error) when (error is not InputException)
        {
            // The library reports damage with whichever exception it happens to run into.
            throw new InputException(path, "The workbook is damaged, or is not one of Excel's. Save it again as xlsx or CSV.");
        }
    }

    // The library reserves memory by the sector sizes and counts of a compound file's header, before it checks them.
    private static bool HasSoundHeader(byte[] bytes) =>
        (BitConverter.ToInt16(bytes, 30), BitConverter.ToInt16(bytes, 32)) is (9 or 12, 6)
        && SectorCountOffsets.All(offset => BitConverter.ToUInt32(bytes, offset) <= bytes.Length / 512);

    // An entry never unpacks to more than the length that it declares.
    private static void CheckArchive(string path, byte[] bytes, TableLimits limits)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)(ulong)entry.Length) > limits.UnpackedBytes)
        {
            throw new InputException(
                path, $"The workbook unpacks to more than the limit of {limits.UnpackedBytes >> 20} MB. Save the sheet as CSV.");
        }
    }

    private static Grid Choose(string path, IExcelDataReader reader, string? sheet, TableLimits limits)
    {
        var (names, others) = (new List<string>(), new List<string>());
        Grid? chosen = null;
        do
        {
            names.Add(reader.Name);
            var isCandidate = sheet is null && reader.VisibleState is null or "visible" && reader.RowCount > 1;
            if (isCandidate && chosen is not null)
            {
                others.Add(Wording.Quote(reader.Name));
            }
            else if (isCandidate && ReadSheet(path, reader, limits) is var grid && HasNumbers(grid))
            {
                chosen = grid;
            }
            else if (string.Equals(sheet?.Trim(), reader.Name.Trim(), StringComparison.OrdinalIgnoreCase))
            {
                return ReadSheet(path, reader, limits);
            }
        }
        while (reader.NextResult());

        if (int.TryParse(sheet, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= names.Count)
        {
            reader.Reset();
            return Choose(path, reader, names[number - 1], limits);
        }

        if (others.Count > 0)
        {
            chosen!.Warnings.Add($"The sheet {Wording.Quote(chosen.Sheet)} was read, not {string.Join(" or ", others.Take(10))}. "
                + $"Name the one you mean with {Wording.Option("sheet", "NAME")}.");
        }

        return chosen ?? throw new InputException(
            path, sheet is null
                ? "No sheet of the workbook has a column of numbers." : $"There is no sheet '{sheet}'.{Spelling.Hint(sheet, names)}");
    }

    private static bool HasNumbers(Grid grid) => Enumerable.Range(0, grid.RowCount)
        .Where(row => Enumerable.Range(0, grid.Width(row)).Any(column => NumberText.IsNumber(grid[row, column]))).Skip(1).Any();

    private static Grid ReadSheet(string path, IExcelDataReader reader, TableLimits limits)
    {
        var grid = new Grid(path, limits) { Sheet = reader.Name };

        // Formatting alone can make a sheet far larger than its contents, so only a hopeless size is refused unread.
        grid.RequireWithin(
            reader.RowCount, reader.FieldCount > WidestSheet ? reader.FieldCount : 0, (long)reader.RowCount * reader.FieldCount / 4);
        for (var line = 1; reader.Read(); line++)
        {
            var width = reader.FieldCount;
            while (width > 0 && reader.GetValue(width - 1) is null)
            {
                width--;
            }

            for (var column = 0; column < width; column++)
            {
                grid.Add(Spell(reader.GetValue(column)));
            }

            grid.EndRow(line);
        }

        return grid;
    }

    // An exponent keeps a stored 1.234 from being taken for thousands.
    private static string Spell(object? value) => value switch
    {
        double number when number.ToString(CultureInfo.InvariantCulture) is var text =>
            text.Contains('.') && !text.Contains('E') ? text + "e0" : text,
        DateTime date => date.ToString("yyyy-MM-dd HH:mm:ss.fff", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
