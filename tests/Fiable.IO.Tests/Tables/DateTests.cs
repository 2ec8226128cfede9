using Fiable.IO.Tables;

namespace Fiable.IO.Tests.Tables;

public class DateTests
{
    [Theory]
    [InlineData("2021-01-03", "2021-11-25")]
    [InlineData("2021/1/3", "2021/11/25")]
    [InlineData("2021-01-03T00:00:00Z", "2021-11-25T00:00:00+01:00")]
    [InlineData("03/01/2021", "25/11/2021")]
    [InlineData("1/3/2021 12:00 AM", "11/25/2021 0:00")]
    [InlineData("03.01.21", "25.11.21")]
    [InlineData("1/3/21", "11/25/21")]
    [InlineData("3 Jan 2021", "25-NOV-2021")]
    [InlineData("January 3rd, 2021", "Nov. 25, 2021")]
    [InlineData("3 de enero de 2021", "25 de noviembre de 2021")]
    [InlineData("Sunday, January 3, 2021", "Thu 25 Nov 2021")]
    [InlineData("20210103", "20211125")]
    [InlineData("44199", "44525")]
    public void The_usual_spellings_give_the_same_dates(string first, string second) =>
        Assert.Equal([new(2021, 1, 3), new(2021, 11, 25)], Table.Of($"date;v\n{first};1.5\n{second};2.5\n").Series().Dates!);

    [Fact]
    public void The_time_of_day_is_kept() => Assert.Equal(
        [new(2021, 1, 3, 13, 5, 30), new(2021, 1, 3, 14, 0, 0)],
        Table.Of("at,v\n2021-01-03 1:05:30 pm,1.5\n2021-01-03 14:00,2.5\n").Series().Dates!);

    [Theory]
    [InlineData("year,month,day,hour,v\n2021,1,3,13,1.5\n2021,11,25,6,2.5\n")]
    [InlineData("Día;Mes;Año;Hora;v\n3;ene;2021;13:00;1,5\n25;nov;2021;06:00;2,5\n")]
    [InlineData("date,time,v\n2021-01-03,1:00 PM,1.5\n2021-11-25,6:00:00,2.5\n")]
    [InlineData("date,time,v\n2021-01-03,1899-12-31 13:00:00.000,1.5\n2021-11-25,1899-12-31 06:00:00.000,2.5\n")]
    public void A_date_may_be_spread_over_columns(string text) =>
        Assert.Equal([new(2021, 1, 3, 13, 0, 0), new(2021, 11, 25, 6, 0, 0)], Table.Of(text).Series("v").Dates!);

    [Fact]
    public void A_part_that_some_rows_lack_is_not_used() =>
        Assert.Equal([new(2021, 1, 1), new(2022, 1, 1)], Table.Of("year,month,v\n2021,3,1.5\n2022,,2.5\n").Series("v").Dates!);

    [Fact]
    public void An_order_that_the_dates_leave_open_must_be_stated()
    {
        const string Text = "date,v\n01/02/2024,1.5\n01/03/2024,2.5\n";
        Assert.Contains("--date-order day-first or --date-order month-first", Table.Refusal(() => Table.Of(Text).Series()));
        Assert.Equal(new(2024, 1, 2), Table.Of(Text, new() { DateOrder = DateOrder.MonthFirst }).Series().Dates![0]);
    }

    [Theory]
    [InlineData("31/01/2024", "01/31/2024", "data.csv:3: '01/31/2024' in column 'date' is not a date in the order of the others")]
    [InlineData("2023-02-28", "2023-02-30", "data.csv:3: '2023-02-30' in column 'date' is not a date.")]
    public void A_wrong_date_is_refused(string first, string second, string expected) =>
        Assert.Contains(expected, Table.Refusal(() => Table.Of($"date,v\n{first},1.5\n{second},2.5\n{first},3.5\n").Series()));
}
