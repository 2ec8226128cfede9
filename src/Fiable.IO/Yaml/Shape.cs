namespace Fiable.IO.Yaml;

/// <summary>
/// What may stand at a place in a model file. Readers take their keys from shapes, and the JSON Schema is printed from them.
/// </summary>
internal abstract record Shape
{
    /// <summary>A number or a formula.</summary>
    public static Shape Formula { get; } = new ScalarShape("number", "string");

    /// <summary>Text or a name, which may look like a number or a truth value.</summary>
    public static Shape Text { get; } = new ScalarShape("string", "number", "boolean", "null");

    public static Shape Flag { get; } = new ScalarShape("boolean");

    public static Shape Choice(params IReadOnlyList<string> words) => new ChoiceShape(words);

    public static Shape List(Shape item) => new ListShape(item);

    /// <summary>A mapping whose keys are the user's own names.</summary>
    public static Shape Named(Shape value) => new NamedShape(value);

    public static Shape Either(params IReadOnlyList<Shape> options) => new EitherShape(options);
}

internal sealed record ScalarShape(params IReadOnlyList<string> JsonTypes) : Shape;

internal sealed record ChoiceShape(IReadOnlyList<string> Words) : Shape;

internal sealed record ListShape(Shape Item) : Shape;

internal sealed record NamedShape(Shape Value) : Shape;

internal sealed record EitherShape(IReadOnlyList<Shape> Options) : Shape;

/// <summary>A mapping with fixed keys.</summary>
/// <param name="What">Its name in messages, with an article: "a member".</param>
/// <param name="Keys">The keys that it may have.</param>
internal sealed record ObjectShape(string What, params IReadOnlyList<Key> Keys) : Shape;

/// <summary>One key, with a line that an editor shows for it.</summary>
internal sealed record Key(string Name, Shape Shape, string Description);
