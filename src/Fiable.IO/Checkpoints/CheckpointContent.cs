using System.Buffers;
using System.Numerics;
using System.Text;
using System.Text.Json;
using Fiable.IO.Files;
using Fiable.Sampling;
using Fiable.Sampling.Calls;

namespace Fiable.IO.Checkpoints;

/// <summary>
/// What a checkpoint holds, and its format: a line with the version, then one JSON record a line, each led by its checksum.
/// A line that is cut short or damaged is left out, and its work is done again.
/// </summary>
internal sealed class CheckpointContent
{
    public const int Version = 1;

    private const string Magic = "fiable checkpoint ";
    private const int ChecksumLength = 8;

    /// <summary>The parts of the run's identity, by name.</summary>
    public OrderedDictionary<string, string> Run { get; init; } = [];

    public Dictionary<CallInputs, CallOutcome> Calls { get; } = [];

    public SortedDictionary<long, StageState> Stages { get; } = [];

    /// <exception cref="InputException">The bytes are not a checkpoint that this release reads.</exception>
    public static CheckpointContent Read(string path, byte[] bytes)
    {
        var header = Encoding.ASCII.GetString(bytes, 0, Math.Min(bytes.Length, 40)).Split('\n')[0];
        if (header != Magic + Version)
        {
            var found = header.StartsWith(Magic, StringComparison.Ordinal) && int.TryParse(header[Magic.Length..], out var n) ? n : 0;
            throw new InputException(path, found > Version
                ? $"This checkpoint is in format {found}, and this Fiable reads format {Version}. Install a newer Fiable."
                : "This is not a checkpoint, so it is left as it is. Name another file.");
        }

        var content = new CheckpointContent();
        foreach (var range in bytes.AsSpan(0, bytes.AsSpan().LastIndexOf((byte)'\n') + 1).Split((byte)'\n'))
        {
            var line = bytes.AsSpan(range);
            if (line.Length > ChecksumLength + 1 && line[..ChecksumLength].SequenceEqual(Checksum(line[(ChecksumLength + 1)..])))
            {
                content.Add(JsonElement.Parse(line[(ChecksumLength + 1)..]));
            }
        }

        return content.Run.Count > 0 ? content
            : throw new InputException(path, "This checkpoint is damaged: it no longer says to which run it belongs. Name another file.");
    }

    public static byte[] LineOf(CallInputs inputs, CallOutcome outcome) => Line(writer =>
    {
        WriteNumbers(writer, "inputs", inputs.Values);
        if (outcome.Outputs is { } outputs)
        {
            WriteNumbers(writer, "outputs", outputs);
        }
        else
        {
            writer.WriteString("failure", outcome.Failure);
        }
    });

    public static byte[] LineOf(StageState state) => Line(writer =>
    {
        writer.WriteNumber("stage", state.Stage);
        writer.WriteNumber("blocks", state.Blocks);
        writer.WriteString("signature", state.Signature);
        writer.WriteBase64String("total", state.Total);
    });

    public void Write(Stream stream)
    {
        stream.Write(Encoding.ASCII.GetBytes($"{Magic}{Version}\n"));
        stream.Write(Line(writer =>
        {
            writer.WriteStartObject("run");
            foreach (var (part, value) in Run)
            {
                writer.WriteString(part, value);
            }

            writer.WriteEndObject();
        }));
        foreach (var line in Calls.Select(call => LineOf(call.Key, call.Value)).Concat(Stages.Values.Select(LineOf)))
        {
            stream.Write(line);
        }
    }

    private static byte[] Line(Action<Utf8JsonWriter> write)
    {
        var json = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(json))
        {
            writer.WriteStartObject();
            write(writer);
            writer.WriteEndObject();
        }

        return [.. Checksum(json.WrittenSpan), (byte)' ', .. json.WrittenSpan, (byte)'\n'];
    }

    /// <summary>The CRC-32C, in hexadecimal.</summary>
    private static byte[] Checksum(ReadOnlySpan<byte> json)
    {
        var crc = uint.MaxValue;
        foreach (var value in json)
        {
            crc = BitOperations.Crc32C(crc, value);
        }

        return Encoding.ASCII.GetBytes($"{~crc:x8}");
    }

    private static void WriteNumbers(Utf8JsonWriter writer, string name, double[] values)
    {
        writer.WriteStartArray(name);
        Array.ForEach(values, writer.WriteNumberValue);
        writer.WriteEndArray();
    }

    private static double[] Numbers(JsonElement list) => [.. list.EnumerateArray().Select(number => number.GetDouble())];

    private void Add(JsonElement record)
    {
        if (record.TryGetProperty("inputs", out var inputs))
        {
            Calls[new CallInputs(Numbers(inputs))] = record.TryGetProperty("outputs", out var outputs) ? new CallOutcome(Numbers(outputs))
                : CallOutcome.Failed(record.GetProperty("failure").GetString()!);
        }
        else if (record.TryGetProperty("stage", out var stage))
        {
            Stages[stage.GetInt64()] = new StageState(
                stage.GetInt64(),
                record.GetProperty("blocks").GetInt64(),
                record.GetProperty("signature").GetString()!,
                record.GetProperty("total").GetBytesFromBase64());
        }
        else if (record.TryGetProperty("run", out var run))
        {
            foreach (var part in run.EnumerateObject())
            {
                Run[part.Name] = part.Value.GetString()!;
            }
        }
    }
}
