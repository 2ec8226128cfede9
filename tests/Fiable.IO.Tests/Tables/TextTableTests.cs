using System.Text;
using Fiable.IO.Tables;

namespace Fiable.IO.Tests.Tables;

public class TextTableTests
{
    private static readonly double[] Speeds = [35.5, 1200.25, -3, 28];

    [Theory]
    [InlineData("year,speed\n1941,35.5\n1942,1200.25\n1943,-3\n1944,28\n")]
    [InlineData("year,speed\r1941,35.5\r1942,1200.25\r\n1943,-3\n \n1944,28")]
    [InlineData("YEAR , Speed \n1941, 35.5\n1942, \"1,200.25\"\n1943, −3\n1944, ２８\n,\n")]
    [InlineData("\"year\",\"speed\",\n\"1941\",\"3.55E+01\",\n\"1942\",\"1.20025D3\",\n\"1943\",\"-3\",\n\"1944\",\"28.\",\n")]
    [InlineData("sep=;\nWind, Lisbon;\n;\nyear;speed\n1941;35,5\n1942;1.200,25\n1943;-3\n1944;28\n")]
    [InlineData("year\tspeed\n1941\t35,5\n1942\t1\u00A0200,25\n1943\t-3\n1944\t28\n")]
    [InlineData("year;speed\n1941;35.5\n1942;1'200.25\n1943;-3\n1944;28\n")]
    [InlineData("year,speed\n1941,\"35,5\"\n1942,\"1200,25\"\n1943,-3\n1944,28\n")]
    [InlineData("  year   speed (m/s)\n  1941    35.5\n  1942 1200.25\n  1943      -3\n  1944      28 # calm\n")]
    [InlineData("year speed\n1941 35,5\n1942 1200,25\n1943 -3\n1944 28\n")]
    [InlineData("# made on 2024-01-31\n# year speed\n1941 35.5\n1942 1200.25\n#1942 7\n1943 -3\n1944 28\n")]
    [InlineData("| year | speed |\n|---|---|\n| 1941 | 35.5 |\n| 1942 | 1200.25 |\n| 1943 | -3 |\n| 1944 | 28 |\n")]
    [InlineData("Exported,2024-01-31\nElevation,110\nyear,speed\n1941,35.5\n1942,1200.25\n1943,-3\n1944,28\n")]
    [InlineData("Lab,North\nBatch,12\n\nsite,speed\nMast 1,35.5\nMast 2,1200.25\nMast 3,-3\nMast 4,28\n")]
    [InlineData("time,wind\nyear,speed\n[a],[m/s]\n1941,35.5\n1942,1200.25\n1943,-3\n1944,28\nTotal,1260.75\nMean,315\nSource: IPMA\n")]
    [InlineData("year,speed\n1940,NA\n1941,35.5\n1942,1200.25\nyear,speed\n1943,-3\n1944,28\n1945,\n1946,#DIV/0!\n1947,-\n1948\n")]
    [InlineData("site,speed\nA,35.5\nB,1200.25\nMean value,617.9\nC,-3\nD,28\nMean,12.5\nScatter,21.9\n5 % fractile,-2\nn,4\n")]
    [InlineData(";year;speed\n;1941;35,5\n;1942;1200,25\n;1943;-3\n;1944;28\n;Среднее;315\n")]
    [InlineData("kind,speed\nmax,35.5\nmax,1200.25\nmin,-3\nmin,28\n")]
    [InlineData("pipe,speed\n12\",35.5\n6\",1200.25\n8\",-3\n4\",28\n")]
    [InlineData("site,speed\nLisbon,35.5\n\",1200.25\n\",-3\nFaro,28\n")]
    [InlineData("site,speed\n\"Lisbon, \"\"N\"\"\",35.5\n\"two\nlines\",1200.25\na; b,-3\nFaro,28\n")]
    [InlineData("#,speed\n#1,35.5\n#2,1200.25\n#3,-3\n#4,28\n")]
    [InlineData(",speed\n0,35.5\n1,1200.25\n2,-3\n3,28\n")]
    [InlineData("speed\n35,5\n1200,25\n-3\n28\n")]
    [InlineData("Wind 1941\nspeed\nkm/h\nNA\n35.5\n1 200.25\n-3\n28\n")]
    [InlineData("```csv\nspeed\n35.5\n1,200.25\n-3\n28\n```\n")]
    [InlineData("date speed\n2024-01-01 10:00 35.5\n2024-01-02 10:00 1200.25\n2024-01-03 10:00 -3\n2024-01-04 10:00 28\n")]
    public void A_table_gives_the_same_numbers_however_it_was_saved(string text)
    {
        Assert.Equal(Speeds, Table.Of(text).Numbers("SPEED").Columns[0]);
        Assert.Equal(Speeds, Table.Of(text).Numbers().Columns[0]);
    }

    [Fact]
    public void A_name_above_aligned_columns_may_have_several_words() => Assert.Equal(
        ["year", "peak wind speed (m/s)"],
        Table.Of("Wind at a mast\r\nyear   peak wind speed (m/s)\r\n1941   35.5\r\n1942   32.5\r\n1943   27.7\r\n").ColumnNames);

    [Theory]
    [InlineData("129\n117\n94\n", new[] { 129.0, 117, 94 })]
    [InlineData("1941,129\n1942,117\n1943,94\n", new[] { 129.0, 117, 94 })]
    [InlineData("1 129\n2 117\n3 94\n", new[] { 129.0, 117, 94 })]
    [InlineData("12,5\n13\n14,25\n", new[] { 12.5, 13, 14.25 })]
    [InlineData("year,speed\n1941,129\n1943,117\n1944,100\n", new[] { 129.0, 117, 100 })]
    [InlineData("a;v\n1;35,833\n2;32,500\n", new[] { 35.833, 32.5 })]
    [InlineData("v\n1.234\n2.345\n0\n", new[] { 1.234, 2.345, 0 })]
    [InlineData("v\n1,234\n2,5\n", new[] { 1.234, 2.5 })]
    [InlineData("v\n1,234\n998\n", new[] { 1234.0, 998 })]
    [InlineData("sd\n1.5\n2.5\n", new[] { 1.5, 2.5 })]
    [InlineData("v\n3\n1\n4\n1\n5\n9\n23\n", new[] { 3.0, 1, 4, 1, 5, 9 })]
    public void The_only_measured_column_is_found(string text, double[] expected) =>
        Assert.Equal(expected, Table.Of(text).Numbers().Columns[0]);

    [Theory]
    [InlineData(65001, true)]
    [InlineData(65001, false)]
    [InlineData(1200, true)]
    [InlineData(1201, true)]
    [InlineData(1252, false)]
    public void Any_usual_encoding_keeps_the_names(int codePage, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var file = Table.Of([.. marked ? encoding.Preamble : [], .. encoding.GetBytes("Año;Presión (kPa)\r\n1941;1,5\r\n1942;2,5\r\n")]);
        Assert.Equal(["Año", "Presión (kPa)"], file.ColumnNames);
        Assert.Equal([1.5, 2.5], file.Numbers("presion").Columns[0]);
    }

    [Theory]
    [InlineData("35,8\n32,5\n27,7\n", "1", "data.csv:1: '35,8' may be one number or 2 columns. Say which with --separator none")]
    [InlineData("Speed, km/h\n35,8\n32,5\n27,7\n", "speed", "may be one number or 2 columns")]
    [InlineData("Wind\n1941,129\n1942,117\n", "1", "may be one number or 2 columns")]
    [InlineData("a\tv\n1\t35,833\n2\t32,500\n", "v", "is 35833 with a decimal point and 35.833 with a decimal comma")]
    [InlineData("a;v\n1;1.234\n2;998\n", "v", "--decimal point or --decimal comma")]
    [InlineData("year,v\n1941,35,8\n1942,32,5\n", "v", "data.csv:2: This row has 3 cells where line 1 names 2")]
    [InlineData("site,a,v\nFaro,1,2\nLisboa, Norte,3,4\nPorto,5,6\n", "v", "data.csv:3: This row has 4 cells")]
    [InlineData("v\n12\n>150\n14\n", "v", "data.csv:3: '>150' in column 'v' is not a number")]
    [InlineData("v\n12\n150+\n14\n", "v", "a column named 'censored'")]
    [InlineData("v\nca. 12\n13\n14\n", "v", "data.csv:2: 'ca. 12'")]
    [InlineData("v\n12\n13\n14 km/h\n", "v", "data.csv:4: '14 km/h'")]
    [InlineData("v\n12\n(3.5)\n14\n", "v", "is not a number")]
    [InlineData("v\n12\n13\ninf\n", "v", "is not a number")]
    [InlineData("v\n12\n1e999\n13\n", "v", "is not a number")]
    [InlineData("v\n12\n13%\n13\n", "v", "is not a number")]
    [InlineData("year,speed\n1941,1\n1942,2\n", "sped", "Did you mean 'speed'?")]
    [InlineData("year,v (km/h)\n1941,1\n1942,2\n", "v (m/s)", "There is no column")]
    [InlineData("v,V \n1.5,1\n2.5,2\n", "v.", "fits columns 1 and 2")]
    [InlineData("a,b\n1.5,7\n2.5,2\n", null, "Several columns hold numbers: 'a', 'b'")]
    [InlineData("year,v\n1941,12 kn\n1942,15 kn\n1943,11 kn\n", null, "No column clearly holds measured numbers")]
    [InlineData("year,v\n1941,\n1942,\n", "v", "No row has a value in column 'v'")]
    [InlineData("year,v\n", "v", "no rows with numbers")]
    [InlineData("12.5,13.1,11.9,14.2\n", null, "The values stand in one row")]
    [InlineData("", "v", "The file is empty")]
    [InlineData("<html><table><tr><td>1</td></tr></table></html>", "1", "This is not a table")]
    public void What_is_ambiguous_or_spoilt_is_refused_with_its_cause(string text, string? column, string expected) =>
        Assert.Contains(expected, Table.Refusal(() => Table.Of(text).Numbers(column is null ? [] : [column])));

    [Fact]
    public void Options_settle_what_is_ambiguous()
    {
        Assert.Equal([35.8, 32.5], Table.Of("35,8\n32,5\n", new() { Separator = Separator.None }).Numbers().Columns[0]);
        Assert.Equal([35.8, 32.5], Table.Of("35,8\n32,5\n", new() { DecimalMark = DecimalMark.Comma }).Numbers().Columns[0]);
        Assert.Equal([8, 5], Table.Of("35,8\n32,5\n", new() { Separator = Separator.Comma }).Numbers("2").Columns[0]);
        Assert.Equal([1234, 998], Table.Of("a;v\n1;1.234\n2;998\n", new() { DecimalMark = DecimalMark.Comma }).Numbers("v").Columns[0]);
        Assert.Equal([7.5, 8.5], Table.Of("2023;2024\n1.5;7.5\n2.5;8.5\n", new() { HeaderLine = 1 }).Numbers("2024").Columns[0]);
        Assert.Equal([12, 14], Table.Of("v\n12\nbroken\n14\n", new() { Missing = "Broken" }).Numbers().Columns[0]);
        Assert.Equal([12, 14], Table.Of("v\n12\n-999.0\n14\n", new() { Missing = "-999" }).Numbers().Columns[0]);
    }

    [Theory]
    [InlineData("a;v\n1;1.234\n2;2.345\n", "'1.234' in column 'v' was read as 1.234")]
    [InlineData("a,v\n1,\"1,234\"\n2,\"2,345\"\n", "was read as 1234")]
    [InlineData("v\n12\n-999\n14\n13\n", "-999 on line 3")]
    public void A_reading_that_is_only_likely_is_warned_of(string text, string expected) =>
        Assert.Contains(expected, Assert.Single(Table.Of(text).Numbers("v").Warnings));

    [Fact]
    public void Every_line_is_accounted_for()
    {
        var data = Table.Of("Title\nyear,a,b\n1941,1.5,2\n1942,NA,3\n# moved\n1943,2.5,\n1944,3.5,4\nTotal,7.5,9\n").Numbers("a", "b");
        Assert.Equal([[1.5, 3.5], [2, 4]], data.Columns);
        Assert.Equal([3, 7], data.Lines);
        Assert.Equal(
            "line 1 (heading); lines 4, 6 (no value); line 5 (comment); line 8 (summary or note)", string.Join("; ", data.LeftOut));
    }

    [Fact]
    public void Names_may_be_numbers() =>
        Assert.Equal([7.5, 8.5], Table.Of("year,10,50\n1941,6,7.5\n1942,7,8.5\n").Numbers("50").Columns[0]);
}
