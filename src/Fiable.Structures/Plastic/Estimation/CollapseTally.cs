using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Structures.Plastic;

/// <summary>What weighted samples showed of the known margins and, in a check, of the structure itself.</summary>
internal sealed class CollapseTally(int modeCount) : ITally<CollapseTally>
{
    private const int MostPoints = 256;

    public long Samples { get; set; }

    /// <summary>Samples at which a known margin fails; or, where survival is what is rare, at which none does.</summary>
    public WeightSum Known { get; set; }

    /// <summary>Collapses that no known margin explains; and, with a minus sign, samples that a tangent margin wrongly fails.</summary>
    public WeightSum Missed { get; set; }

    /// <summary>Samples at which the safe field passes yield.</summary>
    public WeightSum Unproved { get; set; }

    /// <summary>Whether some load, capacity or coordinate had no value.</summary>
    public bool MetUndefined { get; set; }

    /// <summary>For each mode, the weights of the samples that it governs.</summary>
    public double[] ByMode { get; } = new double[modeCount];

    /// <summary>The first missed collapses.</summary>
    public List<(double Weight, double[] U)> MissedPoints { get; } = [];

    public static CollapseTally Read(BinaryReader reader)
    {
        var byMode = ReadNumbers(reader);
        var tally = new CollapseTally(byMode.Length)
        {
            Samples = reader.ReadInt64(),
            Known = WeightSum.Read(reader),
            Missed = WeightSum.Read(reader),
            Unproved = WeightSum.Read(reader),
            MetUndefined = reader.ReadBoolean(),
        };
        byMode.CopyTo(tally.ByMode, 0);
        for (var count = reader.ReadInt32(); count > 0; count--)
        {
            tally.MissedPoints.Add((reader.ReadDouble(), ReadNumbers(reader)));
        }

        return tally;
    }

    public void Write(BinaryWriter writer)
    {
        WriteNumbers(writer, ByMode);
        writer.Write(Samples);
        Known.Write(writer);
        Missed.Write(writer);
        Unproved.Write(writer);
        writer.Write(MetUndefined);
        writer.Write(MissedPoints.Count);
        foreach (var (weight, u) in MissedPoints)
        {
            writer.Write(weight);
            WriteNumbers(writer, u);
        }
    }

    public void Add(CollapseTally later)
    {
        (Samples, Known, Missed, Unproved) =
            (Samples + later.Samples, Known + later.Known, Missed + later.Missed, Unproved + later.Unproved);
        MetUndefined |= later.MetUndefined;
        VectorMath.AddScaled(later.ByMode, 1, ByMode);
        MissedPoints.AddRange(later.MissedPoints.Take(MostPoints - MissedPoints.Count));
    }

    private static double[] ReadNumbers(BinaryReader reader) =>
        [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadDouble())];

    private static void WriteNumbers(BinaryWriter writer, double[] numbers)
    {
        writer.Write(numbers.Length);
        Array.ForEach(numbers, writer.Write);
    }
}
