using Fiable.IO.Checkpoints;
using Fiable.Methods;
using Fiable.Sampling;

namespace Fiable.IO.Tests.Checkpoints;

public class ResumeTests
{
    private static readonly Method Crude = new MonteCarlo { Samples = 20 };

    [Theory]
    [MemberData(nameof(Runs.Names), MemberType = typeof(Runs))]
    public void A_run_interrupted_twice_ends_as_an_unbroken_one(string name)
    {
        using var folder = new TemporaryFolder();
        var (model, method, options) = Runs.Named(name);
        var execution = new Execution { Checkpoint = folder.PathOf("run") };
        var (whole, rest) = (new Runs.Watcher(_ => { }), new Runs.Watcher(_ => { }));
        var unbroken = model.Problem.Solve(method, options with { Progress = whole });
        for (var run = 0; run < 2; run++)
        {
            using var stop = new CancellationTokenSource();
            var progress = new Runs.Watcher(report => (report == Math.Max(2, whole.Reports / 3) ? stop : null)?.Cancel());
            var error = Record.Exception(() => execution.Solve(model, method, options with { Progress = progress }, stop.Token));
            Assert.True(error is null or OperationCanceledException, error?.ToString());
        }

        var resumed = execution.Solve(model, method, options with { Threads = 3, Progress = rest });
        Assert.Equal(Runs.Whole(model, unbroken), Runs.Whole(model, resumed));
        Assert.True(rest.Reports < whole.Reports, $"{rest.Reports} of {whole.Reports} blocks were done again.");
    }

    [Fact]
    public void A_file_cut_anywhere_repeats_only_the_calls_that_it_lost()
    {
        using var script = new ScriptedModel();
        var (model, execution) = (Runs.Load(script), new Execution { Checkpoint = script.Folder.PathOf("run") });
        var unbroken = Runs.Whole(model, execution.Solve(model, Crude));
        var bytes = File.ReadAllBytes(execution.Checkpoint);
        foreach (var cut in new[] { 0, 1, 2, 20, 75, 300 })
        {
            var (before, lost) = (script.Calls.Length, bytes.AsSpan(^cut).Count((byte)'\n'));
            File.WriteAllBytes(execution.Checkpoint, [.. bytes[..^cut], .. "    "u8]);
            Assert.Equal(unbroken, Runs.Whole(model, execution.Solve(model, Crude)));
            Assert.Equal(before + lost, script.Calls.Length);
            Assert.Equal(20, CheckpointContent.Read("run", File.ReadAllBytes(execution.Checkpoint)).Calls.Count);
        }
    }

    [Fact]
    public void A_damaged_line_is_not_believed()
    {
        using var script = new ScriptedModel();
        var (model, execution) = (Runs.Load(script), new Execution { Checkpoint = script.Folder.PathOf("run") });
        var unbroken = Runs.Whole(model, execution.Solve(model, Crude));
        var lines = File.ReadAllLines(execution.Checkpoint);
        lines[10] = lines[10].Split("\"outputs\"")[0] + "\"outputs\":[99]}";
        File.WriteAllLines(execution.Checkpoint, lines);
        Assert.Equal(unbroken, Runs.Whole(model, execution.Solve(model, Crude)));
        Assert.Equal(21, script.Calls.Length);
    }

    [Fact]
    public void A_full_disk_stops_the_run_and_loses_no_call()
    {
        using var script = new ScriptedModel();
        var (model, path, options) = (Runs.Load(script), script.Folder.PathOf("run"), new SolveOptions { Threads = 1 });
        using (var checkpoint = new Checkpoint(path, new RunIdentity(model, Crude, options), name => new CrampedFile(name)))
        {
            // This takes up most of the room that is kept, so that more is needed after a few calls.
            checkpoint.Keep(new StageState(99, 1, "", new byte[48_600]));
            var error = Assert.Throws<IOException>(() => model.Problem.Solve(Crude, options, new Venue(checkpoint), default));
            Assert.Contains("No space left on device\nWhat it holds is safe", error.Message);
        }

        Assert.InRange(script.Calls.Length, 1, 19);
        var resumed = new Execution { Checkpoint = path }.Solve(model, Crude);
        Assert.Equal(20, script.Calls.Length);
        Assert.Equal(Runs.Whole(model, model.Problem.Solve(Crude)), Runs.Whole(model, resumed));
    }

    [Fact]
    public void Failed_calls_are_kept_too_unless_nothing_has_worked_yet()
    {
        using var script = new ScriptedModel("[ -e \"$home/licence\" ] || exit 1\ncase $x in 1*) x=none;; esac");
        var (model, execution) = (Runs.Load(script), new Execution { Checkpoint = script.Folder.PathOf("run") });
        ScriptedModel.TakeKeptFolder(Assert.Throws<AnalysisException>(() => execution.Solve(model, Crude)).Message);

        script.Folder.Write("licence", "");
        var result = execution.Solve(model, new MonteCarlo { Samples = 20 });
        Assert.Equal(script.Calls.Count(call => call == "none"), result.UndefinedPoints);
        Assert.Equal(Runs.Whole(model, result), Runs.Whole(model, execution.Solve(model, Crude)));
        Assert.Equal(20, script.Calls.Length);
        result.Warnings.Where(warning => warning.Contains("kept")).ToList().ForEach(warning => ScriptedModel.TakeKeptFolder(warning));
    }

    [Fact]
    public void A_solvers_run_can_be_taken_beyond_its_limit()
    {
        using var script = new ScriptedModel();
        var (model, execution) = (Runs.Load(script), new Execution { Checkpoint = script.Folder.PathOf("run") });
        execution.Solve(model, new MonteCarlo(), new SolveOptions { MaxEvaluations = 16 });
        Assert.Equal(32, execution.Solve(model, new MonteCarlo(), new SolveOptions { MaxEvaluations = 32 }).Evaluations);
        Assert.Equal(32, script.Calls.Length);
    }

    /// <summary>A file on a disk that has room for the checkpoint as it starts, and no more.</summary>
    private sealed class CrampedFile(string path) : FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, 0)
    {
        public override void Write(byte[] buffer, int offset, int count) =>
            base.Write(buffer, offset, Position + count <= 140_000 ? count : throw new IOException("No space left on device"));
    }
}
