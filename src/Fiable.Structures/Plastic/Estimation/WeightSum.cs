namespace Fiable.Structures.Plastic;

/// <summary>The weights of the samples in some event.</summary>
internal readonly record struct WeightSum(long Hits, double Sum, double Squares)
{
    public static WeightSum operator +(WeightSum first, WeightSum second) =>
        new(first.Hits + second.Hits, first.Sum + second.Sum, first.Squares + second.Squares);

    public static WeightSum operator +(WeightSum sum, double weight) => sum + new WeightSum(1, weight, weight * weight);

    public static WeightSum Read(BinaryReader reader) => new(reader.ReadInt64(), reader.ReadDouble(), reader.ReadDouble());

    public void Write(BinaryWriter writer)
    {
        writer.Write(Hits);
        writer.Write(Sum);
        writer.Write(Squares);
    }

    /// <summary>The standard error of the mean over so many samples.</summary>
    public double Error(long samples) => Math.Sqrt(Math.Max(0, Squares - (Sum * Sum / samples))) / samples;
}
