using System.Globalization;
using System.Text.RegularExpressions;

namespace Fiable.IO.Solvers;

/// <summary>Where a solver leaves one number. Immutable.</summary>
public sealed partial record SolverOutput
{
    private readonly Regex pattern;

    /// <summary>The number that the first group of a regular expression catches. Its ^ and $ match at each line.</summary>
    /// <exception cref="ArgumentException">The pattern is not a regular expression with a group.</exception>
    public SolverOutput(string pattern)
    {
        this.pattern = Compile(pattern);
        if (this.pattern.GetGroupNumbers().Length < 2)
        {
            throw new ArgumentException(@"The pattern needs brackets around the number, as in 'tip\s+(\S+)'.", nameof(pattern));
        }
    }

    /// <summary>The regular expression.</summary>
    public string Pattern => pattern.ToString();

    /// <summary>The file to search, inside the work folder. Default: <c>stdout</c>, which holds what the solver printed.</summary>
    public string File { get; init => field = WorkFolder.Inside(value); } = WorkFolder.StandardOutput;

    /// <summary>Whether the last match counts, such as that of the last load step, instead of the first.</summary>
    public bool TakesLast { get; init; }

    /// <summary>
    /// The values that can be believed. Any other fails the call, as from a solver that answers for a mechanism. Default: all.
    /// </summary>
    public Interval? Range
    {
        get;
        init => field = value is null || value.Value.Low < value.Value.High ? value
            : throw new ArgumentException("The low end of the range must lie below its high end.");
    }

    internal static Regex Compile(string pattern)
    {
        try
        {
            return new Regex(pattern, RegexOptions.Multiline | RegexOptions.CultureInvariant, TimeSpan.FromMinutes(1));
        }
        catch (RegexParseException error)
        {
            throw new ArgumentException($"This is not a regular expression. {error.Message}", nameof(pattern));
        }
    }

    /// <summary>Reads a number as C or Fortran prints it; null if the text is no finite number.</summary>
    internal static double? ParseNumber(string text) =>
        double.TryParse(FortranExponent().Replace(text.Trim(), "e"), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && double.IsFinite(value) ? value : null;

    /// <exception cref="CallFailedException">The text holds no such number.</exception>
    internal double Find(string name, string text)
    {
        var match = TakesLast ? pattern.Matches(text).LastOrDefault() : pattern.Match(text);
        if (match is not { Success: true })
        {
            throw new CallFailedException($"Nothing in '{File}' matches the pattern of '{name}'.");
        }

        var group = match.Groups[1];
        var caught = $"The pattern of '{name}' caught '{group.Value[..Math.Min(group.Length, 40)]}' in '{File}'";
        var value = ParseNumber(group.Value) ?? throw new CallFailedException($"{caught}, which is not a finite number.");
        var fault = Exponent().IsMatch(text.AsSpan(group.Index + group.Length)) ? "and missed its exponent"
            : Range?.Contains(value) == false ? "which is outside its range"
            : null;
        return fault is null ? value : throw new CallFailedException($"{caught}, {fault}.");
    }

    // Fortran writes 1.5D+03, and drops the letter from an exponent of three digits: 1.5-105.
    [GeneratedRegex(@"(?<=[0-9.])([dD]|(?=[+-][0-9]{3}$))")]
    private static partial Regex FortranExponent();

    [GeneratedRegex(@"\A[eEdD][+-]?[0-9]")]
    private static partial Regex Exponent();
}

/// <summary>One call of a solver gave no result, for the reason that the message gives.</summary>
internal sealed class CallFailedException(string message) : Exception(message);
