using System.Globalization;
using CsCheck;
using Fiable.IO.Solvers;

namespace Fiable.IO.Tests.Solvers;

public class NumberFormatTests
{
    // As C's printf writes them.
    [Theory]
    [InlineData(".3e", 210000.0, "2.100e+05")]
    [InlineData("%12.4e", -0.000123456, " -1.2346e-04")]
    [InlineData(".1e", 1.5e-120, "1.5e-120")]
    [InlineData("8.2f", 3.14159, "    3.14")]
    [InlineData("f", 2.0, "2.000000")]
    [InlineData(".4g", 1234.56, "1235")]
    [InlineData(".4g", 1.23456e-7, "1.235e-07")]
    [InlineData("5d", 41.9999, "   42")]
    public void Formats_are_those_of_printf(string format, double value, string expected) =>
        Assert.Equal(expected, NumberFormat.Parse(format)!.Write(value));

    [Fact]
    public void A_plain_number_fits_twenty_characters_and_keeps_thirteen_digits() =>
        Gen.Select(Gen.Double[-10, 10], Gen.Int[-120, 120], (digits, exponent) => digits * Math.Pow(10, exponent) / 7).Seeded(2000, value =>
        {
            var text = NumberFormat.Plain.Write(value);
            Assert.InRange(text.Length, 1, 20);
            Testing.Check.Close(value, double.Parse(text, CultureInfo.InvariantCulture), 1e-12);
        });

    [Theory]
    [InlineData("-5.596300E+00", -5.5963)]
    [InlineData(" 1.5D+03", 1500.0)]
    [InlineData("1.5-105", 1.5e-105)]
    [InlineData(".5", 0.5)]
    [InlineData("NaN", null)]
    [InlineData("1e999", null)]
    [InlineData("1,5", null)]
    [InlineData("*******", null)]
    public void Outputs_are_read_as_C_and_Fortran_print_them(string text, double? expected) =>
        Assert.Equal(expected, SolverOutput.ParseNumber(text));
}
