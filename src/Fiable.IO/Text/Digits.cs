using System.Globalization;

namespace Fiable.IO.Text;

/// <summary>Writes numbers for people, with no more digits than they deserve, whatever the system's locale.</summary>
internal static class Digits
{
    /// <summary>A number to so many significant digits, without trailing zeros.</summary>
    public static string Of(double value, int digits = 5) => Write(value, digits, keepZeros: false);

    /// <summary>A probability, down to the first digit that its coefficient of variation leaves uncertain.</summary>
    public static string Probability(double pf, double? cov = null)
    {
        var digits = cov is { } error && error > 0 && pf > 0 ? Math.Floor(Math.Log10(pf)) - Math.Floor(Math.Log10(2 * error * pf)) + 1 : 3;
        // Rounding must not turn "almost certain" into "certain".
        var toTellFromOne = pf is > 0.99 and < 1 ? Math.Ceiling(-Math.Log10(1 - pf)) : 0;
        return Write(pf, (int)Math.Max(Math.Clamp(digits, 2, 6), Math.Min(toTellFromOne, 16)),
            keepZeros: pf is not (0 or 1), smallestPlain: -2);
    }

    /// <summary>A reliability index: to three decimals if it is exact or nearly so, else to two or one.</summary>
    public static string Beta(double? beta, double? cov = null) => beta is not { } value || !double.IsFinite(value) ? "none"
        : Fixed(value, (cov ?? 0) / Math.Max(1, Math.Abs(value)) is var error && error < 0.002 ? 3 : error < 0.05 ? 2 : 1);

    /// <summary>A number with an exponent, as on an axis that has very large or very small ones.</summary>
    public static string Scientific(double value) => value.ToString("0.#########e0", CultureInfo.InvariantCulture);

    public static string Fixed(double value, int decimals) =>
        double.IsFinite(value) ? (Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture) : Of(value);

    public static string Percent(double fraction) => double.IsFinite(fraction) ? Fixed(100 * fraction, 1) + " %" : "none";

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    private static string Write(double value, int digits, bool keepZeros, int smallestPlain = -4)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return value == 0 ? "0" : double.IsNaN(value) ? "none" : value > 0 ? "inf" : "-inf";
        }

        var scientific = value.ToString($"e{digits - 1}", CultureInfo.InvariantCulture);
        var parts = scientific.Split('e');
        var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        return exponent < smallestPlain || exponent >= Math.Max(7, digits)
            ? $"{Trim(parts[0])}e{exponent.ToString(CultureInfo.InvariantCulture)}"
            : Trim(double.Parse(scientific, CultureInfo.InvariantCulture)
                .ToString($"F{Math.Max(0, digits - 1 - exponent)}", CultureInfo.InvariantCulture));

        string Trim(string number) => keepZeros || !number.Contains('.') ? number : number.TrimEnd('0').TrimEnd('.');
    }
}
