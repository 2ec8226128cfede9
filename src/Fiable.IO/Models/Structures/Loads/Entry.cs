using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Text;
using Fiable.IO.Yaml;
using Fiable.Structures;
using Fiable.Structures.Loads;

namespace Fiable.IO.Models.Structures.Loads;

/// <summary>A mapping whose keys are all read, whatever their faults, before anything is built from them.</summary>
internal sealed class Entry(Node node, ObjectShape shape, Scope scope)
{
    private bool failed;

    public Fields Fields { get; } = scope.Fields(node, shape);

    public Scope Scope => scope;

    public static Shape Names { get; } = Shape.Either(Shape.Text, Shape.List(Shape.Text));

    public bool Has(string key) => Fields[key] is not null;

    /// <summary>Something read at a place. After a fault it is a default, and <see cref="Build"/> builds nothing.</summary>
    public T At<T>(Node place, Func<T> read)
    {
        T value = default!;
        failed = !scope.Try(place, () => value = read()) || failed;
        return value;
    }

    /// <summary>The value of a key that must be there.</summary>
    public T Read<T>(string key, Func<Node, T> read) => At(Fields[key] ?? node, () => read(Fields.Require(key)));

    public T Read<T>(string key, Func<Node, T> read, T absent) => Has(key) ? Read(key, read) : absent;

    public Formula Any(string key, double? absent = null) => Checked(key, absent, Require.Finite);

    public Formula Positive(string key, double? absent = null) => Checked(key, absent, Require.Positive);

    public Formula NotNegative(string key, double? absent = null) => Checked(key, absent, Require.NotNegative);

    public Formula? Optional(string key, Func<string, double?, Formula> read) => Has(key) ? read(key, null) : null;

    /// <summary>The member of an enumeration that stands where its word does among <paramref name="words"/>.</summary>
    public T Choice<T>(string key, string[] words, T? absent = null)
        where T : struct, Enum => !Has(key) && absent is { } usual ? usual
        : Read(key, value => Enum.GetValues<T>()[Array.IndexOf(words, value.Choice(words))]);

    /// <summary>A list of mappings, each read apart from the others. It is empty if the key is absent.</summary>
    public List<T> List<T>(string key, ObjectShape itemShape, Func<Entry, T> read)
    {
        List<T> items = [];
        foreach (var item in Read(key, list => list.Items(), []) ?? [])
        {
            failed |= !scope.Try(item, () =>
            {
                var entry = new Entry(item, itemShape, scope);
                var value = read(entry);
                items.Add(entry.Build(() => value));
            });
        }

        return items;
    }

    /// <summary>One name or a list of them, each checked by <paramref name="find"/>.</summary>
    public List<string> NameList(string key, Func<string, int> find) => Read(key, value =>
    {
        var items = value.Sequence ?? [value];
        return items.Count == 0 ? throw value.Error("At least one name must stand here.") : items.Select(item => At(item, () =>
        {
            find(item.Text());
            return item.Text();
        })).ToList();
    });

    /// <summary>The members under 'names'; null for all.</summary>
    public List<string>? MemberNames(Structure structure) => Has("names") ? NameList("names", Layout.Of(structure).MemberIndex) : null;

    public string NodeName(string key, Structure structure) =>
        Read(key, value => structure.Nodes[Layout.Of(structure).NodeIndex(value.Text())].Name);

    /// <summary>The level of the ground or the seabed: 0 unless given, with a warning if the structure stands elsewhere.</summary>
    public Formula BaseLevel(string key, Structure structure)
    {
        if (!Has(key) && new Site(structure).LowestSupport.Constant is { } level and not 0)
        {
            scope.Warn(node, $"'{key}' is taken as level 0, but the lowest support is at {Digits.Of(level)}. Give '{key}' to be sure.");
        }

        return Any(key, 0);
    }

    public (Formula X, Formula Y) Point(Node value) => value.Items(2, "[x, y]") is [var x, var y] ? (Finite(x), Finite(y)) : default;

    /// <summary>Reports those of these keys that are given.</summary>
    public void Refuse(string reason, params IEnumerable<string> keys)
    {
        foreach (var key in keys.Where(Has))
        {
            Read<int>(key, value => throw value.Error($"'{key}' {reason}"));
        }
    }

    public T Build<T>(Func<T> build) => failed ? throw new InputException() : build();

    private Formula Finite(Node value) => Require.Finite(scope.Formula(value), "This");

    private Formula Checked(string key, double? absent, Func<Formula, string, Formula> check) =>
        !Has(key) && absent is { } usual ? usual : Read(key, value => check(scope.Formula(value), $"'{key}'"));
}
