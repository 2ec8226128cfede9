using Fiable.IO.Models;

namespace Fiable.IO.Json;

internal static class DesignJson
{
    public static JsonMap Of(Model model, Result result) => [];
}
