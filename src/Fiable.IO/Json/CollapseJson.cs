namespace Fiable.IO.Json;

internal static class CollapseJson
{
    public static JsonMap Of(Result result) => [];
}
