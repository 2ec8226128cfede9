using System.CommandLine;
using Fiable.Formulas;
using Fiable.IO.Yaml;

namespace Fiable.Cli.Options;

/// <summary>Options whose values are read as the model file reads them: <c>1e6</c> is a whole number, and <c>2/3</c> a number.</summary>
internal static class Flags
{
    public static Option<double?> Number(string name, string description) => Parsed<double?>(name, description, "number", text => ParseNumber(text));

    public static Option<long?> WholeNumber(string name, string description) => Parsed<long?>(name, description, "n", text =>
        long.TryParse(text, out var exact) ? exact
        : ParseNumber(text) is var value && value == Math.Round(value) && Math.Abs(value) < 1e18 ? (long)value
        : throw new UsageException($"'{text}' is not a whole number."));

    public static Option<string?> Choice(string name, string description, IReadOnlyList<string> words) => Parsed<string?>(
        name, $"{description} One of: {string.Join(", ", words)}.", "name", text =>
            Keywords.Match(text, words) ?? throw new UsageException($"'{text}' is not known.{Spelling.Hint(text, words)}"));

    /// <exception cref="UsageException">The text is not a finite number or a formula of numbers.</exception>
    public static double ParseNumber(string text)
    {
        try
        {
            return Formula.Parse(text).Constant is { } value && double.IsFinite(value) ? value : throw new UsageException($"'{text}' is not a number.");
        }
        catch (FormulaException error)
        {
            throw new UsageException($"'{text}' is not a number. {error.Message}");
        }
    }

    /// <summary>An option read by <paramref name="parse"/>, which refuses with a <see cref="UsageException"/>.</summary>
    public static Option<T?> Parsed<T>(string name, string description, string helpName, Func<string, T> parse) => new(name)
    {
        Description = description,
        HelpName = helpName,
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result =>
        {
            try
            {
                return parse(result.Tokens[0].Value);
            }
            catch (UsageException error)
            {
                result.AddError($"{name}: {error.Message}");
                return default;
            }
        },
    };
}
