namespace Fiable.IO.Json;

internal static class MethodJson
{
    public static JsonMap Of(Result result) => [];
}
