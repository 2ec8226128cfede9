using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Structures.Plastic;

/// <summary>What weighted samples showed of the known margins and, in a check, of the structure itself.</summary>
internal sealed class CollapseTally(int modeCount) : ITally<CollapseTally>
{
    private const int MostPoints = 256;
    private const int MostHeaviest = 24;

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

    /// <summary>The heaviest of the samples at which the safe field passes yield, heaviest first.</summary>
    public List<(double Weight, double[] U)> Heaviest { get; } = [];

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
        tally.MissedPoints.AddRange(ReadPoints(reader));
        tally.Heaviest.AddRange(ReadPoints(reader));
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
        WritePoints(writer, MissedPoints);
        WritePoints(writer, Heaviest);
    }

    public void Add(CollapseTally later)
    {
        (Samples, Known, Missed, Unproved) =
            (Samples + later.Samples, Known + later.Known, Missed + later.Missed, Unproved + later.Unproved);
        MetUndefined |= later.MetUndefined;
        VectorMath.AddScaled(later.ByMode, 1, ByMode);
        MissedPoints.AddRange(later.MissedPoints.Take(MostPoints - MissedPoints.Count));
        foreach (var point in later.Heaviest)
        {
            Heaviest.Insert(Heaviest.FindLastIndex(other => other.Weight >= point.Weight) + 1, point);
        }

        Heaviest.RemoveRange(Math.Min(MostHeaviest, Heaviest.Count), Math.Max(0, Heaviest.Count - MostHeaviest));
    }

    private static List<(double, double[])> ReadPoints(BinaryReader reader) =>
        [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => (reader.ReadDouble(), ReadNumbers(reader)))];

    private static void WritePoints(BinaryWriter writer, List<(double Weight, double[] U)> points)
    {
        writer.Write(points.Count);
        foreach (var (weight, u) in points)
        {
            writer.Write(weight);
            WriteNumbers(writer, u);
        }
    }

    private static double[] ReadNumbers(BinaryReader reader) =>
        [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadDouble())];

    private static void WriteNumbers(BinaryWriter writer, double[] numbers)
    {
        writer.Write(numbers.Length);
        Array.ForEach(numbers, writer.Write);
    }
}
