namespace Fiable.Sampling;

/// <summary>What blocks of sampling add up to. It can be stored, so that a checkpoint or a cluster gives the same digits.</summary>
internal interface ITally<TSelf>
    where TSelf : class, ITally<TSelf>
{
    static abstract TSelf Read(BinaryReader reader);

    /// <summary>Takes in the tally of the next block.</summary>
    void Add(TSelf later);

    void Write(BinaryWriter writer);
}
