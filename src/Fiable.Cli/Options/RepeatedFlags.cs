using System.CommandLine;

namespace Fiable.Cli.Options;

internal static class RepeatedFlags
{
    /// <summary>
    /// An option that may be repeated. Each value is read by <paramref name="parse"/>, which refuses with a <see cref="UsageException"/>.
    /// </summary>
    public static Option<T[]> Of<T>(string name, string description, string helpName, Func<string, T> parse) => new(name)
    {
        Description = $"{description} Repeatable.",
        HelpName = helpName,
        Arity = ArgumentArity.OneOrMore,
        CustomParser = result =>
        {
            try
            {
                return [.. result.Tokens.Select(token => parse(token.Value))];
            }
            catch (UsageException error)
            {
                result.AddError($"{name}: {error.Message}");
                return [];
            }
        },
    };
}
