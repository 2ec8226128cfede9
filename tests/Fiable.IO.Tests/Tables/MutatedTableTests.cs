using System.Text;
using CsCheck;
using Fiable.IO.Files;

namespace Fiable.IO.Tests.Tables;

/// <summary>Whatever a file holds, the reader gives finite numbers or a message, in bounded memory.</summary>
public class MutatedTableTests
{
    private static readonly string[] Texts =
    [
        "Wind, Lisbon\n\ndate,site,speed\n2021-01-03 10:30,\"Faro, N\",12.5\n"
            + "2021-02-14,Porto,NA\n2022-03-04,Faro,\"1,200.5\"\nTotal,,1213\n",
        "Año;Velocidad (m/s)\r\n03.01.1941;35,833\r\n3 Jan 1942;32,5\r\n44199;27,778\r\n",
        "# year speed\n1941 129\n1942 117\n1943 100 # calm\n",
        "speed\n35,8\n32\n27,75\n",
    ];

    private static readonly string[] Pieces =
        ["", "", "\"", ",", ";", "\t", " ", "\n", "\r", "\n\n", "#", ":", ".", "-", "/", "|", "e", "0", "99999999999", "NA", "\0", "(",
            "Jan", "'", "<", "Total"];

    private static readonly Gen<(int Place, int Removed, string Piece)[]> Edits =
        Gen.Select(Gen.Int[0, 9999], Gen.Frequency((4, Gen.Int[0, 2]), (1, Gen.Int[0, 30])), OneOf(Pieces)).Array[1, 6];

    private static readonly object[][] Rows = [["year", "speed"], [1941.0, 35.5], [1942.0, "12,5"], [1943.0, 28.0]];

    [Fact]
    public void Text() => Gen.Select(OneOf(Texts), Edits, Apply).Seeded(4000, text => Survives(Encoding.UTF8.GetBytes(text)));

    [Fact]
    public void Cells_of_a_workbook() =>
        Edits.Select(edits => Apply(Workbooks.RowsXml(Rows), edits[..1])).Seeded(400, xml => Survives(Workbooks.XlsxOfXml(("A", xml))));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Bytes_of_a_workbook(bool isXlsx)
    {
        var sound = isXlsx ? Workbooks.Xlsx(("A", Rows)) : Workbooks.Xls(Rows);
        var used = sound.AsSpan().LastIndexOfAnyExcept((byte)0);
        Gen.Select(Gen.Int[0, used], Gen.OneOf(Gen.Byte, Gen.Byte[0, 9])).Array[1, 8].Seeded(1500, changes =>
        {
            byte[] bytes = [.. sound];
            Array.ForEach(changes, change => bytes[change.Item1] = change.Item2);
            Survives(bytes);
        });
    }

    private static Gen<string> OneOf(string[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static string Apply(string text, (int Place, int Removed, string Piece)[] edits) => edits.Aggregate(text, (edited, edit) =>
    {
        var place = edit.Place % (edited.Length + 1);
        return edited.Remove(place, Math.Min(edit.Removed, edited.Length - place)).Insert(place, edit.Piece);
    });

    private static void Survives(byte[] bytes)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            var file = Table.Of(bytes);
            var data = file.Numbers($"{file.ColumnNames.Count}");
            Assert.All(data.Columns[0], value => Assert.True(double.IsFinite(value)));
            Assert.Empty(data.Lines.Intersect(data.LeftOut.SelectMany(rows => rows.Lines)));
            Assert.NotEmpty(file.Series().Dates!);
        }
        catch (InputException refusal)
        {
            Assert.StartsWith("data.csv", refusal.Message);
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 32 << 20);
    }
}
