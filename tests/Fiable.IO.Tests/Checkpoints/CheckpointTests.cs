using Fiable.IO.Checkpoints;
using Fiable.IO.Files;
using Fiable.IO.Models;
using Fiable.Methods;
using Fiable.Sampling;
using Fiable.Sampling.Calls;
using Fiable.Structures.Plastic;

namespace Fiable.IO.Tests.Checkpoints;

public class CheckpointTests
{
    private static readonly Method Crude = new MonteCarlo { Samples = 2 };
    private static readonly Model Plain = ModelFile.Parse(Runs.Formulas).Build();

    [Theory]
    [InlineData("another model")]
    [InlineData("other values of the constants")]
    [InlineData("other data files")]
    [InlineData("another template")]
    [InlineData("another seed (1)")]
    [InlineData("another method")]
    [InlineData("another target error (0.01)")]
    public void The_checkpoint_of_another_run_is_refused_and_left_alone(string difference)
    {
        using var script = new ScriptedModel();
        var text = File.ReadAllText(script.Path).Replace("variables:\n", "variables:\n  w: {data: w.csv, distribution: normal}\n");
        var data = script.Folder.Write("w.csv", "w\n1\n2\n4\n3\n7\n5\n");
        var execution = new Execution { Checkpoint = script.Folder.PathOf("run") };
        execution.Solve(ModelFile.Parse(text, script.Path).Build(allowSolver: true), Crude);
        var before = File.ReadAllBytes(execution.Checkpoint);

        File.AppendAllText(data, Is("other data") ? "6\n" : "");
        File.AppendAllText(script.Folder.PathOf("run.template"), Is("another template") ? "#" : "");
        var model = ModelFile.Parse(Is("another model") ? text.Replace("sd: 1", "sd: 2") : text, script.Path)
            .Build(new Dictionary<string, double> { ["limit"] = Is("other values") ? 2 : 1 }, allowSolver: true);
        var options = new SolveOptions { Seed = Is("another seed") ? 2 : 1, TargetCov = Is("another target") ? 0.02 : 0.01 };
        var error = Assert.Throws<InputException>(() => execution.Solve(model, Is("another method") ? new Form() : Crude, options));
        Assert.Contains($"This checkpoint was made with {difference}", error.Message);
        Assert.Equal(before, File.ReadAllBytes(execution.Checkpoint));

        bool Is(string start) => difference.StartsWith(start, StringComparison.Ordinal);
    }

    [Fact]
    public void Totals_that_this_release_would_not_have_sampled_are_refused()
    {
        using var folder = new TemporaryFolder();
        using (var other = Open(folder))
        {
            other.Keep(new StageState(0, 1, "of another release", [1, 2, 3]));
        }

        var error = Assert.Throws<InputException>(() => new Execution { Checkpoint = folder.PathOf("run") }.Solve(Plain, Crude));
        Assert.Contains("gives other digits", error.Message);
    }

    [Theory]
    [InlineData("fiable: 1\n", "This is not a checkpoint")]
    [InlineData("fiable checkpoint 2\n", "This checkpoint is in format 2, and this Fiable reads format 1.")]
    [InlineData("fiable checkpoint 1\n00000000 {\"run\":{}}\n", "This checkpoint is damaged")]
    public void Another_kind_of_file_is_refused_and_left_alone(string text, string expected)
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("run", text);
        Assert.Contains(expected, Assert.Throws<InputException>(() => Open(folder)).Message);
        Assert.Equal(text, File.ReadAllText(path));
    }

    [Fact]
    public void Two_runs_cannot_share_a_file_and_it_does_not_grow_with_the_run()
    {
        using var folder = new TemporaryFolder();
        using (var first = Open(folder))
        {
            for (var blocks = 1; blocks <= 100; blocks++)
            {
                first.Keep(new StageState(0, blocks, "", new byte[50_000]));
            }

            Assert.Contains("Another run is using this", Assert.Throws<InputException>(() => Open(folder)).Message);
        }

        Assert.InRange(new FileInfo(folder.PathOf("run")).Length, 50_000, 1_300_000);
        using var second = Open(folder);
        Assert.Equal(100, second.Find(0)!.Blocks);
    }

    // The stored file must never be rewritten: it stands for the checkpoints that users have kept.
    [Fact]
    public void A_checkpoint_of_format_1_opens_whole_and_still_belongs_to_its_run()
    {
        using var folder = new TemporaryFolder();
        var stored = Repository.PathOf("tests/Fiable.IO.Tests/Checkpoints/Format1");
        File.Copy(Path.Combine(stored, "beam.checkpoint"), folder.PathOf("run"));
        var model = ModelFile.Load(Path.Combine(stored, "beam.yaml")).Build(allowSolver: true);
        var run = new RunIdentity(model, new MonteCarlo { Samples = 1000 }, new SolveOptions { Seed = 7, TargetCov = 0.05 });
        using var checkpoint = new Checkpoint(folder.PathOf("run"), run);

        Assert.Equal(2, checkpoint.Content.Calls.Count);
        Assert.Equal("It timed out after 60 s.", checkpoint.Find(new CallInputs([-0.0, 1e-300]))!.Failure);
        var state = checkpoint.Find(3)!;
        Assert.Equal((5_000_000_000, "0123456789abcdef", "AQID"), (state.Blocks, state.Signature, Convert.ToBase64String(state.Total)));

        // The solver does not exist, so these values can only come from the file, with inputs and outputs in their old order.
        var problem = model.Problem;
        using var analysis =
            new Analysis(problem, new SolveOptions(), new Ledger(problem, new SolveOptions(), new Venue(checkpoint), default));
        analysis.Evaluator.Evaluate([0.0]);
        Assert.Equal([0.1 + 0.2, -4.5], analysis.Evaluator.G.Row(0));
    }

    [Fact]
    public void Every_method_can_be_written_down_and_read_back()
    {
        var plain = new[] { typeof(Method), typeof(FailureTree) }.SelectMany(type => type.Assembly.GetExportedTypes())
            .Where(type => type.IsSubclassOf(typeof(Method)) && type.GetConstructor([]) is not null)
            .Select(type => (Method)Activator.CreateInstance(type)!);
        Assert.All([.. plain, Crude, new WithBounds(Crude)], method => Assert.Equal(method, MethodRecord.Read(MethodRecord.Write(method))));
    }

    private static Checkpoint Open(TemporaryFolder folder) => new(folder.PathOf("run"), new RunIdentity(Plain, Crude, new SolveOptions()));
}
