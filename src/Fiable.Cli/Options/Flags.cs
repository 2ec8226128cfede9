using System.CommandLine;
using System.CommandLine.Parsing;
using Fiable.Formulas;
using Fiable.IO.Yaml;

namespace Fiable.Cli.Options;

/// <summary>Options whose values are read as the model file reads them: <c>1e6</c> is a whole number, and <c>2/3</c> a number.</summary>
internal static class Flags
{
    public static Option<double?> Number(string name, string description) =>
        Parsed<double?>(name, description, "number", text => ParseNumber(text));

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
            return Formula.Parse(text).Constant is { } value && double.IsFinite(value) ? value
                : throw new UsageException($"'{text}' is not a number.");
        }
        catch (FormulaException error)
        {
            throw new UsageException($"'{text}' is not a number. {error.Message}");
        }
    }

    /// <summary>A repeatable option whose values are numbers, or lists of them with commas.</summary>
    public static Option<double[]?> Numbers(string name, string description, string helpName) => Create(
        name, $"{description} Repeatable, or a list such as 1,2.", helpName, ArgumentArity.OneOrMore,
        texts => texts.SelectMany(ParseList).ToArray());

    /// <summary>A repeatable option whose values are <c>NAME=NUMBER</c>.</summary>
    public static Option<(string Name, double Value)[]?> Settings(string name, string description) =>
        Repeated(name, description, "NAME=VALUE", text => text.Split('=', 2) is [var key, var value] && FormulaLexer.IsName(key.Trim())
            ? (key.Trim(), ParseNumber(value))
            : throw new UsageException($"Write NAME=VALUE, as in area=1200, not '{text}'."));

    /// <summary>An option read by <paramref name="parse"/>, which refuses with a <see cref="UsageException"/>.</summary>
    public static Option<T?> Parsed<T>(string name, string description, string helpName, Func<string, T> parse) =>
        Create(name, description, helpName, ArgumentArity.ExactlyOne, texts => parse(texts.First()));

    /// <summary>The same, for an option that may be repeated.</summary>
    public static Option<T[]?> Repeated<T>(string name, string description, string helpName, Func<string, T> parse) =>
        Create(name, $"{description} Repeatable.", helpName, ArgumentArity.OneOrMore, texts => texts.Select(parse).ToArray());

    // 10,000 would be read as 10 and 0.
    private static IEnumerable<double> ParseList(string text) => text.Split(',').Select((item, index) =>
        index > 0 && item is ['0', >= '0' and <= '9', ..]
            ? throw new UsageException($"Commas part the values of a list, so write '{text}' with a decimal point or with no comma.")
            : ParseNumber(item));

    private static Option<T?> Create<T>(
        string name, string description, string helpName, ArgumentArity arity, Func<IEnumerable<string>, T> parse)
    {
        return new(name) { Description = description, HelpName = helpName, Arity = arity, CustomParser = Read };

        T? Read(ArgumentResult result)
        {
            try
            {
                return parse(result.Tokens.Select(token => token.Value));
            }
            catch (UsageException error)
            {
                result.AddError($"{name}: {error.Message}");
                return default;
            }
        }
    }
}
