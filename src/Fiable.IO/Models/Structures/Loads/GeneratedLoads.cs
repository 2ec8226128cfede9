using Fiable.IO.Files;
using Fiable.IO.Yaml;
using Fiable.Structures;
using Fiable.Structures.Loads;

namespace Fiable.IO.Models.Structures.Loads;

/// <summary>The earthquake, wind and waves of a model; each is null if the model has none.</summary>
internal sealed record GeneratedLoads(SeismicResponse? Earthquake, FlowLoads? Wind, FlowLoads? Waves)
{
    /// <summary>The keys that they add to a structure.</summary>
    public static IReadOnlyList<Key> Keys { get; } =
    [
        new("earthquake", EarthquakeReader.EarthquakeShape, "Forces along x from a spectrum and the weights of the floors."),
        new("wind", WindReader.WindShape, "Loads from a wind speed."),
        new("waves", WavesReader.WavesShape, "Loads from a wave and a current, by Morison's equation."),
    ];

    public IEnumerable<Load> Loads => [.. Earthquake?.Loads ?? [], .. Wind?.Loads ?? [], .. Waves?.Loads ?? []];

    /// <param name="fields">The keys of the structure.</param>
    /// <param name="structure">The structure, already checked; null for a bare shear building.</param>
    /// <param name="scope">The model's names and faults.</param>
    public static GeneratedLoads Read(Fields fields, Structure? structure, Scope scope)
    {
        var failed = false;
        var loads = new GeneratedLoads(
            Part("earthquake", node => EarthquakeReader.Read(node, structure, scope)),
            Part("wind", node => WindReader.Read(node, structure ?? throw NoMembers(node), scope)),
            Part("waves", node => WavesReader.Read(node, structure ?? throw NoMembers(node), scope)));
        return failed ? throw new InputException() : loads;

        T? Part<T>(string key, Func<Node, T> read)
            where T : class
        {
            T? part = null;
            failed |= fields[key] is { } node && !scope.Try(node, () => part = read(node));
            return part;
        }

        static InputException NoMembers(Node node) => node.Error("This needs a structure with nodes and members to act on.");
    }
}
