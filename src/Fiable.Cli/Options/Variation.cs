using System.Globalization;
using Fiable.Formulas;
using Fiable.IO.Models;

namespace Fiable.Cli.Options;

/// <summary>One --vary: a name, and the text after its '=' if there is one.</summary>
internal sealed record Variation(string Name, string? Text)
{
    public const int MostRuns = 10_000;

    public static Variation Parse(string setting) =>
        setting.Split('=', 2) is [var name, var text] ? new(name.Trim(), text) : new(setting.Trim(), null);

    /// <summary>The values of a list whose items are numbers or ranges FROM:TO:STEP.</summary>
    public List<double> Values() => Text is not null ? [.. Text.Split(',').SelectMany(ValuesOf)]
        : throw new UsageException($"--vary needs values, as in --vary {Name}=1,2,5 or --vary {Name}=1:5:0.5.");

    /// <summary>The range LOW:HIGH, if there is any text.</summary>
    public Interval? Range() => Text is null ? null
        : Text.Split(':').Select(Flags.ParseNumber).ToList() is [var low, var high] && low < high ? new Interval(low, high)
        : throw new UsageException($"The range to look in is LOW:HIGH, as in --vary {Name}=500:2000, unlike '{Text}'.");

    /// <summary>The present value of the constant.</summary>
    public double ValueIn(Model model) => model.Constants.TryGetValue(Name, out var value) ? value
        : throw new UsageException(model.Variables.Any(variable => variable.Name == Name)
            ? $"'{Name}' is a variable. Make its mean, or another of its parameters, a constant and vary that."
            : model.Constants.Count == 0 ? $"There is no constant '{Name}' to vary. Declare it under 'constants'."
            : $"There is no constant '{Name}' to vary.{Spelling.Hint(Name, model.Constants.Keys)}");

    private static IEnumerable<double> ValuesOf(string item) => item.Split(':').Select(Flags.ParseNumber).ToList() switch
    {
        [var value] => [value],
        [var from, var to] => Steps(item, from, to, 1),
        [var from, var to, var step] => Steps(item, from, to, step),
        _ => throw new UsageException($"A range is FROM:TO:STEP, unlike '{item}'."),
    };

    private static IEnumerable<double> Steps(string item, double from, double to, double step)
    {
        var count = Math.Floor(Math.Abs((to - from) / step) + 1e-9);
        if (!(count < MostRuns) || (count == 0 && from != to))
        {
            var fault = count == 0 ? "only one value" : $"more than {MostRuns} values";
            throw new UsageException($"The range '{item}' gives {fault}. It is FROM:TO:STEP, with a step of 1 by default.");
        }

        // Rounding turns 0.30000000000000004 back into the 0.3 that was meant, and 5e-17 into 0.
        return Enumerable.Range(0, (int)count + 1).Select(index => from + (index * Math.CopySign(step, to - from)))
            .Select(value => Math.Abs(value) < 1e-10 * Math.Abs(step) && value != from ? 0
                : double.Parse(value.ToString("G14", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));
    }
}
