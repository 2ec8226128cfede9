namespace Fiable.Cli.Tests.Slurm;

public class SlurmTests
{
    [Fact]
    public void Blocks_spread_over_several_arrays_give_the_local_digits()
    {
        using var folder = new TemporaryFolder();
        var shared = Directory.CreateDirectory(folder.PathOf("it's 5%j")).FullName;
        using var cluster = new LoopbackCluster();
        string[] plain = ["run", Tool.Example("tie.yaml"), "--method", "monte-carlo", "--samples", "3e6", "--threads", "1", "--json"];
        using var run = cluster.Fiable(
            [.. plain, "--slurm-tasks", "4", "--slurm-task-time", "0.5", "--sbatch", "--comment=\"two words\" -t 5"], shared);
        var (status, output, notes) = run.Wait();
        Assert.True(status == 0, notes);
        Assert.Equal(Tool.Run(plain).Output, output);

        // The cluster's arrays hold three tasks at most.
        Assert.Matches(@"Submitted 4 tasks to Slurm as job \d+, \d+\.", notes);
        Assert.StartsWith("two words 5:00", cluster.Run("squeue", "--noheader", "--states=all", "--format=%k %l"));
        Assert.Empty(Directory.EnumerateFileSystemEntries(shared));
    }

    [Fact]
    public void A_task_on_a_lost_node_is_requeued_while_it_still_runs_there()
    {
        using var model = new ScriptedModel("""
            echo "$SLURMD_NODENAME $SLURM_RESTART_COUNT" >> "$home/nodes"
            if [ -n "$SLURM_RESTART_COUNT" ]; then touch "$home/twice"; fi
            if [ "$SLURMD_NODENAME" = n2 ]; then while [ -d "$home" ] && [ ! -e "$home/twice" ]; do sleep 0.1; done; fi
            """);
        using var cluster = new LoopbackCluster();
        var nodes = model.Folder.Write("nodes", "");
        using var run = cluster.Fiable([.. Crude(model, 2), "--sbatch", "--cpus-per-task=2"], model.Folder.Path);
        run.Until(() => File.ReadAllLines(nodes).Contains("n2 "), "a call runs on the second node");
        cluster.Lose("n2");

        var output = run.Output();
        Assert.Contains("n1 1", File.ReadAllLines(nodes));
        Assert.Equal(Tool.Run(Crude(model, 2)).Output, output);
    }

    [Fact]
    public void An_interrupt_cancels_the_runs_own_jobs_and_the_same_command_picks_up_its_work()
    {
        using var model = new ScriptedModel("[ $(wc -l < \"$home/calls\") -lt 2 ] || ! mkdir \"$home/waiting\" || sleep 600");
        using var cluster = new LoopbackCluster();
        cluster.Run("sbatch", "--hold", "--job-name=other", $"--chdir={model.Folder.Path}", "--wrap=true");
        using (var run = cluster.Fiable([.. Crude(model, 4), "--slurm-tasks", "1"], model.Folder.Path))
        {
            run.Until(() => Directory.Exists(model.Folder.PathOf("waiting")), "the third call has begun");
            run.Terminate();
            Assert.Equal(130, run.Wait().Status);
        }

        Eventually.Until(() => cluster.Run("squeue", "--noheader", "--format=%j") == "other\n", "only the other job is left");
        using var resumed = cluster.Fiable(Crude(model, 4), model.Folder.Path);
        var output = resumed.Output();
        Assert.Equal(4, model.Calls.Length);
        Assert.Equal(Tool.Run(Crude(model, 4)).Output, output);
    }

    private static string[] Crude(ScriptedModel model, int samples) =>
        ["run", model.Path, "--allow-solver", "--method", "monte-carlo", "--samples", $"{samples}", "--json"];
}
