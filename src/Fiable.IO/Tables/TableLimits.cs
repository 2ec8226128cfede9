namespace Fiable.IO.Tables;

/// <summary>How large a data file may be.</summary>
internal sealed record TableLimits(int FileBytes, int UnpackedBytes, int Rows, int Columns, int Cells)
{
    public static TableLimits Standard { get; } =
        new(FileBytes: 128 << 20, UnpackedBytes: 512 << 20, Rows: 5_000_000, Columns: 2_000, Cells: 30_000_000);
}
