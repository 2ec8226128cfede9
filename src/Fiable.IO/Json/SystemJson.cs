namespace Fiable.IO.Json;

internal static class SystemJson
{
    public static JsonMap Of(Result result) => [];
}
