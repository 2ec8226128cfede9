using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using Fiable.Structures.Plastic;

namespace Fiable.IO.Checkpoints;

/// <summary>A method as JSON: its type and its settings. Defaults are left out, so that a later release may add settings.</summary>
internal static class MethodRecord
{
    private const string TypeKey = "type";

    public static string Write(Method method) => ToJson(method).ToJsonString();

    public static Method Read(string text) => FromJson(JsonNode.Parse(text)!);

    private static JsonObject ToJson(Method method)
    {
        var (type, needed) = (method.GetType(), Needed(method.GetType()));
        var plain = Activator.CreateInstance(type, [.. needed.Select(setting => setting.GetValue(method))]);
        var json = new JsonObject { [TypeKey] = type.Name };
        foreach (var setting in type.GetProperties().OrderBy(setting => setting.Name, StringComparer.Ordinal))
        {
            var value = setting.GetValue(method);
            if (needed.Contains(setting) || (setting.CanWrite && !Equals(value, setting.GetValue(plain))))
            {
                json[setting.Name] = value is Method inner ? ToJson(inner) : JsonSerializer.SerializeToNode(value, setting.PropertyType);
            }
        }

        return json;
    }

    private static Method FromJson(JsonNode json)
    {
        var type = new[] { typeof(Method), typeof(FailureTree) }.SelectMany(known => known.Assembly.GetTypes())
            .Single(known => known.IsSubclassOf(typeof(Method)) && known.Name == (string?)json[TypeKey]);
        var method = (Method)Activator.CreateInstance(type, [.. Needed(type).Select(ValueOf)])!;
        foreach (var setting in type.GetProperties().Where(setting => setting.CanWrite && json.AsObject().ContainsKey(setting.Name)))
        {
            setting.SetValue(method, ValueOf(setting));
        }

        return method;

        object? ValueOf(PropertyInfo setting) => json[setting.Name] is not { } value ? null
            : setting.PropertyType.IsAssignableTo(typeof(Method)) ? FromJson(value)
            : value.Deserialize(setting.PropertyType);
    }

    /// <summary>The settings that the simplest constructor takes.</summary>
    private static List<PropertyInfo> Needed(Type type) =>
    [
        .. type.GetConstructors().Select(constructor => constructor.GetParameters()).MinBy(parameters => parameters.Length)!
            .Select(parameter => type.GetProperty(parameter.Name!, BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase)!),
    ];
}
