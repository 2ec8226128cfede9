using Fiable.Cli.Options;

namespace Fiable.Cli.Tests.Solvers;

public class SolverCommandTests
{
    [Theory]
    [InlineData("run --method form")]
    [InlineData("analyze")]
    [InlineData("sweep --method form --vary limit=1,2")]
    [InlineData("design --method form --vary limit --target-beta 2")]
    [InlineData("distribution --of g --samples 8")]
    public void No_command_runs_a_solver_unless_it_is_allowed(string line)
    {
        using var model = new ScriptedModel();
        string[] arguments = [line.Split(' ')[0], model.Path, .. line.Split(' ').Skip(1)];
        var (status, output, error) = Tool.Run(arguments);
        Assert.Equal((2, ""), (status, output));
        Assert.Contains("This model runs a program: sh run.sh. If you trust the model and its files, add --allow-solver.", error);
        Assert.Empty(model.Calls);

        Tool.Json([.. arguments, "--allow-solver"]);
        Assert.NotEmpty(model.Calls);
    }

    [Fact]
    public void Check_shows_the_command_and_runs_nothing()
    {
        using var model = new ScriptedModel();
        Assert.Contains("sh run.sh: gives y from x", Tool.Run("check", model.Path).Output);
        Assert.Empty(model.Calls);
    }

    [Fact]
    public void Crashed_points_are_counted_and_widen_the_interval()
    {
        using var model = new ScriptedModel("case $x in -1*) exit 1;; esac");
        var json = Tool.Json("run", model.Path, "--allow-solver", "--method", "monte-carlo", "--samples", "100");
        var (crashed, failed) = (100 - model.Calls.Length, model.Calls.Count(x => double.Parse(x, null) >= 1));
        Assert.Equal((crashed, (crashed + failed) / 100.0), (json.Number("undefined_points"), json.Number("pf")));
        Assert.True(json.Number("interval.0") < failed / 100.0 && json.Number("pf") < json.Number("interval.1"));
        ScriptedModel.TakeKeptFolder(json.At("warnings.0").GetString()!);
    }

    [Fact]
    public void A_killed_run_goes_on_and_repeats_no_finished_call()
    {
        using var model = new ScriptedModel("[ $(wc -l < \"$home/calls\") -lt 9 ] || ! mkdir \"$home/waiting\" || sleep 600");
        string[] plain = ["run", model.Path, "--allow-solver", "--method", "monte-carlo", "--samples", "30", "--json"];
        string[] kept = [.. plain, "--checkpoint", model.Folder.PathOf("run")];
        using (var run = new Child([.. ExecutionOptions.ThisTool, .. kept, "--threads", "1"], ("TMPDIR", model.Folder.Path)))
        {
            run.Until(() => Directory.Exists(model.Folder.PathOf("waiting")), "the tenth call has begun");
        }

        var (_, resumed, notes) = Tool.Run(kept);
        Assert.Contains("which holds 9 solver calls", notes);
        Assert.Equal(30, model.Calls.Length);
        Assert.Equal(Tool.Run(plain).Output, resumed);
    }

    [Theory]
    [InlineData("--sbatch needs --slurm.", "--sbatch", "--partition=main")]
    [InlineData("'--array=1-2' cannot be passed on", "--slurm", "--sbatch", "--time=5 --array=1-2")]
    [InlineData("The number of tasks lies from 1", "--slurm", "--slurm-tasks", "0")]
    [InlineData("no/such: There is no such folder.", "--slurm", "--slurm-folder", "no/such")]
    [InlineData("its folder does not exist", "--checkpoint", "no/such/file")]
    [InlineData("This is a folder or a device", "--checkpoint", ".")]
    public void A_bad_option_is_refused_before_any_work(string expected, params string[] options)
    {
        var (status, _, error) = Tool.Run(["run", Tool.Example("tie.yaml"), .. options]);
        Assert.Equal(2, status);
        Assert.Contains(expected, error);
    }
}
