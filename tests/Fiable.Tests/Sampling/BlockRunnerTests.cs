using Fiable.Sampling;

namespace Fiable.Tests.Sampling;

public class BlockRunnerTests
{
    [Fact]
    public void Blocks_are_handed_over_in_order_when_they_finish_out_of_order()
    {
        using var lastDone = new ManualResetEventSlim();
        List<long> seen = [];
        new BlockRunner<long>(3, 9, 3, Work, block => Keep(seen, block)).Run();
        Assert.Equal([3, 4, 5, 6, 7, 8], seen);

        long Work(int thread, long block)
        {
            if (block == 8)
            {
                lastDone.Set();
            }

            Assert.True(block != 3 || lastDone.Wait(TimeSpan.FromMinutes(1)));
            return block;
        }
    }

    [Fact]
    public void An_error_counts_only_if_its_block_is_needed()
    {
        List<long> seen = [];
        new BlockRunner<long>(0, 100, 4, Work, block => Keep(seen, block) && block < 4).Run();
        Assert.Equal([0, 1, 2, 3, 4], seen);
        Assert.Equal("5", Assert.Throws<InvalidOperationException>(new BlockRunner<long>(0, 100, 4, Work, _ => true).Run).Message);

        static long Work(int thread, long block) => block < 5 ? block : throw new InvalidOperationException($"{block}");
    }

    [Fact]
    public void Blocks_under_way_are_abandoned_once_there_is_enough()
    {
        using var abandoned = new ManualResetEventSlim();
        var waitedInVain = 0;
        new BlockRunner<bool>(0, long.MaxValue, 3, Work, _ => false, abandoned.Set).Run();
        Assert.True(abandoned.IsSet);
        Assert.Equal(0, waitedInVain);

        bool Work(int thread, long block) =>
            block == 0 || abandoned.Wait(TimeSpan.FromMinutes(1)) || Interlocked.Increment(ref waitedInVain) > 0;
    }

    private static bool Keep(List<long> seen, long block)
    {
        seen.Add(block);
        return true;
    }
}
