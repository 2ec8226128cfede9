using System.Collections;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Fiable.IO.Json;

/// <summary>
/// A JSON object under construction. Values are numbers, text, truth values, intervals, lists, dictionaries, maps or null.
/// </summary>
internal sealed class JsonMap : OrderedDictionary<string, object?>
{
    /// <summary>This map with the entries of <paramref name="more"/> added.</summary>
    public JsonMap With(JsonMap? more)
    {
        foreach (var (key, value) in more ?? [])
        {
            this[key] = value;
        }

        return this;
    }

    /// <summary>The same keys, with every list empty and every other value null.</summary>
    public JsonMap Emptied()
    {
        var empty = new JsonMap();
        foreach (var (key, value) in this)
        {
            empty[key] = value is IEnumerable and not (string or IDictionary) ? Array.Empty<object>() : null;
        }

        return empty;
    }

    /// <summary>The JSON text. A number that is not finite becomes null.</summary>
    public override string ToString()
    {
        using var buffer = new MemoryStream();
        using (var writer = new Utf8JsonWriter(
            buffer, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            Write(writer, this);
        }

        return Encoding.UTF8.GetString(buffer.ToArray());
    }

    private static void Write(Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            case double number when double.IsFinite(number):
                writer.WriteNumberValue(number + 0.0);
                break;
            case null or double:
                writer.WriteNullValue();
                break;
            case int or long:
                writer.WriteNumberValue(value as int? ?? (long)value);
                break;
            case bool truth:
                writer.WriteBooleanValue(truth);
                break;
            case string text:
                writer.WriteStringValue(text);
                break;
            case Interval interval:
                Write(writer, new[] { interval.Low, interval.High });
                break;
            case IDictionary map:
                writer.WriteStartObject();
                foreach (DictionaryEntry entry in map)
                {
                    writer.WritePropertyName((string)entry.Key);
                    Write(writer, entry.Value);
                }

                writer.WriteEndObject();
                break;
            case IEnumerable items:
                writer.WriteStartArray();
                foreach (var item in items)
                {
                    Write(writer, item);
                }

                writer.WriteEndArray();
                break;
            default:
                throw new InvalidOperationException($"JSON has no form for {value.GetType()}.");
        }
    }
}
