namespace Fiable.IO.Files;

internal static class Messages
{
    /// <summary>What the library refused, without the C# parameter name that .NET appends.</summary>
    public static string Of(ArgumentException error) =>
        error.ParamName is not null && error.Message.LastIndexOf(" (Parameter '", StringComparison.Ordinal) is var end and > 0
            ? error.Message[..end] : error.Message;
}
