using Fiable.IO.Files;
using Fiable.IO.Models;
using Fiable.IO.Slurm;
using Fiable.IO.Tests.Checkpoints;
using Fiable.Methods;

namespace Fiable.IO.Tests.Slurm;

public class ClusterRunTests
{
    private static readonly Method Crude = new MonteCarlo { Samples = 16 };
    private static readonly Model Formulas = ModelFile.Parse(Runs.Formulas).Build();

    [Theory]
    [MemberData(nameof(Runs.Names), MemberType = typeof(Runs))]
    public void Blocks_give_the_local_digits_though_every_task_runs_twice(string name)
    {
        using var folder = new TemporaryFolder();
        var slurm = new FakeSlurm { TimesRun = _ => 2 };
        var (model, method, options) = Runs.Named(name);
        var cluster = new SlurmCluster { Tasks = 2, TaskTime = TimeSpan.FromMilliseconds(20) };
        var result = slurm.In(folder.Path, cluster).Solve(model, method, options);
        Assert.Equal(Runs.Whole(model, model.Problem.Solve(method, options)), Runs.Whole(model, result));
        Assert.NotEmpty(slurm.Submissions);
        Assert.Empty(Directory.EnumerateFileSystemEntries(folder.Path));
    }

    [Theory]
    [InlineData("MaxArraySize            = 3\n", "--array=0-2")]
    [InlineData("MaxArraySize            = 1001\nSchedulerParameters     = defer,max_array_tasks=2\n", "--array=0-1")]
    [InlineData("MaxArraySize            = 0\n", null)]
    public void Calls_go_out_once_in_arrays_that_the_cluster_allows(string configuration, string? largest)
    {
        using var script = new ScriptedModel();
        var (slurm, model) = (new FakeSlurm { Configuration = configuration, TimesRun = _ => 2 }, Runs.Load(script));
        var cluster = new SlurmCluster { Tasks = 8, TaskTime = TimeSpan.FromMilliseconds(1), SbatchOptions = ["-p", "long"] };
        var result = slurm.In(script.Folder.Path, cluster).Solve(model, new MonteCarlo { Samples = 13 });
        Assert.Equal(13, script.Calls.Length);
        Assert.Equal(Runs.Whole(model, model.Problem.Solve(new MonteCarlo { Samples = 13 })), Runs.Whole(model, result));
        Assert.Equal(largest, slurm.Submissions.SelectMany(words => words)
            .Where(word => word.StartsWith("--array", StringComparison.Ordinal)).Max());
        Assert.All(slurm.Submissions, words => Assert.Contains("-p long", string.Join(' ', words)));
    }

    [Fact]
    public void A_task_that_Slurm_gives_up_on_is_submitted_again()
    {
        using var script = new ScriptedModel();
        var slurm = new FakeSlurm { TimesRun = task => task == 1 ? 0 : 1 };
        Assert.Equal(16, slurm.In(script.Folder.Path).Solve(Runs.Load(script), Crude).Evaluations);
        Assert.Equal(16, script.Calls.Length);
    }

    [Fact]
    public void Tasks_that_never_give_anything_end_the_run_and_a_later_run_picks_up_the_rest()
    {
        using var script = new ScriptedModel();
        var slurm = new FakeSlurm { TimesRun = task => task < 8 ? 1 : 0 };
        var error = Assert.Throws<AnalysisException>(() => slurm.In(script.Folder.Path).Solve(Runs.Load(script), Crude));
        Assert.Contains("Check that the nodes share this folder", error.Message);
        Assert.Equal(8, script.Calls.Length);

        new FakeSlurm().In(script.Folder.Path).Solve(Runs.Load(script), Crude);
        Assert.Equal(16, script.Calls.Length);
    }

    [Fact]
    public void Blocks_that_came_back_too_late_for_an_interrupted_run_are_picked_up()
    {
        using var folder = new TemporaryFolder();
        using var stop = new CancellationTokenSource();
        var (slurm, later, method) = (new FakeSlurm(), new FakeSlurm(), new MonteCarlo { Samples = 1_000_000 });
        var cluster = new SlurmCluster { TaskTime = TimeSpan.FromMilliseconds(1) };
        slurm.TimesRun = _ =>
        {
            stop.Cancel();
            return 1;
        };
        Assert.Equal(Status.Incomplete, slurm.In(folder.Path, cluster).Solve(Formulas, method, null, stop.Token).Status);

        var result = later.In(folder.Path, cluster).Solve(Formulas, method);
        Assert.Empty(later.Submissions);

        // It first cancels what the earlier run may have left in the queue.
        var name = slurm.Submissions.First().Single(word => word.StartsWith("--job-name=", StringComparison.Ordinal))[11..];
        var cancel = later.Commands.Single(command => command.Name == "scancel");
        Assert.Equal(["--quiet", $"--name={name}", $"--user={Environment.UserName}"], cancel.Arguments);
        Assert.Equal(Runs.Whole(Formulas, Formulas.Problem.Solve(method)), Runs.Whole(Formulas, result));
    }

    [Fact]
    public void A_node_that_finds_another_template_does_no_work()
    {
        using var script = new ScriptedModel();
        var model = Runs.Load(script);
        var slurm = new FakeSlurm();
        slurm.TimesRun = _ =>
        {
            script.Folder.Write("run.template", "echo y = {{2 * x}}");
            return 1;
        };
        Assert.Contains("another template", Assert.Throws<InputException>(() => slurm.In(script.Folder.Path).Solve(model, Crude)).Message);
    }

    [Fact]
    public void A_node_with_another_version_does_no_work()
    {
        using var script = new ScriptedModel();
        var slurm = new FakeSlurm();
        slurm.TimesRun = _ =>
        {
            var path = RunFolder.RequestIn(slurm.Submissions.Last()[^1]);
            Request.Write(path, Request.Read<Request>(path) with { Version = "0.9.0" });
            return 1;
        };
        var error = Assert.Throws<InputException>(() => slurm.In(script.Folder.Path).Solve(Runs.Load(script), Crude));
        Assert.Contains("started with 0.9.0", error.Message);
        Assert.Empty(script.Calls);
    }

    [Fact]
    public void What_sbatch_refuses_is_shown()
    {
        using var script = new ScriptedModel();
        var execution = new FakeSlurm().In(script.Folder.Path, new SlurmCluster { SbatchOptions = ["--partition=none"] });
        var error = Assert.Throws<AnalysisException>(() => execution.Solve(Runs.Load(script)));
        Assert.Equal("Slurm's sbatch failed: sbatch: error: invalid partition specified: none", error.Message);
    }

    [Theory]
    [InlineData("--array=0-9")]
    [InlineData("-Jmine")]
    [InlineData("--wait")]
    [InlineData("job.sh")]
    public void Options_that_would_lose_the_jobs_are_refused(string option) =>
        Assert.Contains(option, Assert.Throws<ArgumentException>(() => new SlurmCluster { SbatchOptions = [option] }).Message);
}
