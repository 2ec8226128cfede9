namespace Fiable.Testing;

internal static class Check
{
    /// <summary>Asserts that a value is within a relative tolerance of the expected one. NaN never passes.</summary>
    public static void Close(double expected, double actual, double relative) =>
        Assert.True(
            expected == actual || Math.Abs(actual - expected) <= relative * Math.Abs(expected),
            $"Expected {expected:R} within {relative:R} of itself, got {actual:R}.");
}
