using Fiable.IO.Text;

namespace Fiable.IO.Tests.Text;

public class TextTests
{
    [Theory]
    [InlineData(1.2345678e-4, 0.01, "1.23e-4")]
    [InlineData(7.9012345e-4, 0.01, "7.9e-4")]
    [InlineData(1.2345678e-4, 0.001, "1.235e-4")]
    [InlineData(1.2345678e-4, 0.5, "1.2e-4")]
    [InlineData(0.0200004, 0.01, "0.0200")]
    [InlineData(0.9999971, 0.01, "0.999997")]
    [InlineData(0, 0.01, "0")]
    public void A_probability_ends_at_its_first_uncertain_digit(double pf, double cov, string expected) =>
        Assert.Equal(expected, Digits.Probability(pf, cov));

    [Theory]
    [InlineData(1125730.4, "1125700")]
    [InlineData(2.1e8, "2.1e8")]
    [InlineData(-0.00123456, "-0.0012346")]
    [InlineData(9.999999, "10")]
    [InlineData(double.NaN, "none")]
    public void A_number_has_five_digits_at_most(double value, string expected) => Assert.Equal(expected, Digits.Of(value));

    [Fact]
    public void A_long_margin_loses_whole_terms_from_its_middle()
    {
        const string Loads = " - 2*(G + Q) - 3*(G - S) - W";
        Assert.Equal("a + b + c + d + e + f …" + Loads, MarginWords.Shortened("a + b + c + d + e + f + g + h + i + j" + Loads));
        Assert.Equal("a + b + c + d + e + f + g + h + i" + Loads, MarginWords.Shortened("a + b + c + d + e + f + g + h + i" + Loads));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" @sum", "' @sum")]
    [InlineData("a,\"b\"", "\"a,\"\"b\"\"\"")]
    [InlineData("\e[31mred", "\\u001b[31mred")]
    [InlineData("año", "año")]
    public void Text_stays_text_in_a_spreadsheet(string text, string expected) => Assert.Equal(expected, UserText.CsvCell(text));
}
