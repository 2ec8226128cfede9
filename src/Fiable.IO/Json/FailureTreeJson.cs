namespace Fiable.IO.Json;

internal static class FailureTreeJson
{
    public static JsonMap Of(Result result) => [];
}
