using Fiable.IO.Yaml;

namespace Fiable.Cli.Tests;

internal static class Shapes
{
    /// <summary>Every key under a shape, each with its path if <paramref name="path"/> is given.</summary>
    public static IEnumerable<string> KeysOf(Shape shape, string? path = null) => shape switch
    {
        ObjectShape fixedKeys => fixedKeys.Keys.SelectMany(key =>
            KeysOf(key.Shape, path is null ? null : $"{path}{key.Name}.").Prepend(path + key.Name)),
        ListShape list => KeysOf(list.Item, path),
        NamedShape named => KeysOf(named.Value, path),
        EitherShape either => either.Options.SelectMany(option => KeysOf(option, path)),
        _ => [],
    };
}
