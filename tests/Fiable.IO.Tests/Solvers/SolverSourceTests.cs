using Fiable.Distributions;
using Fiable.IO.Files;
using Fiable.IO.Models;
using Fiable.IO.Solvers;
using Fiable.Methods;
using Fiable.Sampling.Calls;

namespace Fiable.IO.Tests.Solvers;

public class SolverSourceTests
{
    [Fact]
    public void A_solver_built_in_code_gives_the_closed_form()
    {
        using var folder = new TemporaryFolder();
        var solver = new ExternalSolver(Needs.Program("awk"), "{ printf \"margin %.6e\\n\", $1 - $2 - {{1 + 1}} }", "in/pair")
        {
            Templates = new Dictionary<string, string> { ["in/pair"] = folder.Write("pair.template", "{{R}} {{ S : .9e }}\n") },
            Outputs = new Dictionary<string, SolverOutput> { ["margin"] = new(@"^margin (\S+)$") },
        };
        Variable[] variables = [new("R", Normal.FromMoments(22, 3)), new("S", Normal.FromMoments(5, 4))];
        var result = new Problem(variables, new LimitState("g", solver.Load()["margin"])).Solve(new Form());
        Assert.Equal((22 - 5 - 2) / 5.0, result.Beta!.Value, 1e-4);
    }

    [Theory]
    [InlineData("echo 'no licence' >&2; exit 3", "It ended with exit status 3. It said: \"no licence\".")]
    [InlineData("echo a; echo '*ERROR in calinput'; echo b; exit",
        "Nothing in 'stdout' matches the pattern of 'y'. It said: \"*ERROR in calinput | b\".")]
    [InlineData("x=NaN", "The pattern of 'y' caught 'NaN' in 'stdout', which is not a finite number.")]
    [InlineData("echo diverged", "What it printed matches the error pattern.")]
    [InlineData("kill -SEGV $$", "It ended with exit status 139.")]
    public void A_failed_call_says_why_and_keeps_its_folder(string script, string expected)
    {
        using var model = new ScriptedModel(script, "error_pattern: diverged");
        var failure = Call(model).Failure!;
        Assert.StartsWith(expected, failure);
        Assert.Equal(["run.sh", "stderr", "stdout"], ScriptedModel.TakeKeptFolder(failure).Except(["core"]));
    }

    [Fact]
    public void A_good_call_has_a_fresh_folder_that_is_then_deleted()
    {
        using var model = new ScriptedModel("pwd >> \"$home/folders\"; [ ! -e trace ] || exit 1; touch trace");
        Assert.Equal([0.25, 0.25], Call(model).Outputs!.Concat(Call(model).Outputs!));
        Assert.DoesNotContain(File.ReadAllLines(model.Folder.PathOf("folders")), Directory.Exists);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    public void A_call_is_tried_again_as_often_as_asked(int retries, bool succeeds)
    {
        using var model =
            new ScriptedModel("echo >> \"$home/tries\"; [ $(wc -l < \"$home/tries\") -ge 3 ] || exit 1", $"retries: {retries}");
        var outcome = Call(model);
        Assert.Equal(succeeds, outcome.Outputs is not null);
        Assert.Equal(retries + 1, File.ReadAllLines(model.Folder.PathOf("tries")).Length);
        Assert.True(succeeds || ScriptedModel.TakeKeptFolder(outcome.Failure!).Length > 0);
    }

    [Fact]
    public void A_time_out_fails_the_call()
    {
        using var model = new ScriptedModel("sleep 600", "timeout: 0.2");
        var failure = Call(model).Failure!;
        Assert.StartsWith("It timed out after 0.2 s.", failure);
        ScriptedModel.TakeKeptFolder(failure);
    }

    [Fact]
    public async Task Ending_a_call_ends_its_children_its_orphans_and_those_in_other_sessions()
    {
        Needs.Program("setsid");
        using var model = new ScriptedModel("""
            sleep 600 & echo $! >> "$home/ids"
            (sleep 600 & echo $! >> "$home/ids")
            setsid sleep 600 & echo $! >> "$home/ids"
            wait
            """);
        var ids = model.Folder.Write("ids", "");
        using var stop = new CancellationTokenSource();
        var call = Task.Run(() => Call(model, stop.Token));
        Eventually.Until(() => File.ReadAllLines(ids).Length == 3, "the solver has started its children");
        Assert.All(File.ReadAllLines(ids), id => Assert.True(IsRunning(id)));
        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => call);
        Eventually.Until(() => !File.ReadAllLines(ids).Any(IsRunning), "they have ended");

        static bool IsRunning(string id) =>
            Record.Exception(() => Assert.DoesNotContain(") Z", File.ReadAllText($"/proc/{id}/stat"))) is null;
    }

    [Theory]
    [InlineData("{pattern: 'v (\\S+)'}", "1")]
    [InlineData("{pattern: 'v (\\S+)', match: last}", "2500")]
    [InlineData("{pattern: 'v (2\\.\\d+)'}", "missed its exponent")]
    [InlineData("{file: out/kept, pattern: '^(\\d+)$'}", "7")]
    [InlineData("{file: absent, pattern: '(.+)'}", "It wrote no file 'absent'.")]
    [InlineData("{file: link/calls, pattern: '(.+)'}", "is a link that may lead out of the work folder")]
    [InlineData("{file: pipe, pattern: '(.+)'}", "Nothing in 'pipe' matches")]
    public void Outputs_are_read_inside_the_work_folder(string output, string expected)
    {
        using var model =
            new ScriptedModel(@"echo v 1; echo v 2.5E+03; mkdir out; printf '7\r\n' > out/kept; ln -s ""$home"" link; mkfifo pipe");
        File.WriteAllText(model.Path, File.ReadAllText(model.Path).Replace(@"{pattern: 'y = (\S+)'}", output));
        var outcome = Call(model);
        if (outcome.Failure is { } failure)
        {
            Assert.Contains(expected, failure);
            ScriptedModel.TakeKeptFolder(failure);
            return;
        }

        Assert.Equal(expected, $"{outcome.Outputs![0]}");
    }

    [Fact]
    public void No_shell_reads_the_arguments_and_files_that_they_name_come_along()
    {
        using var model = new ScriptedModel(more: "files: [mesh]");
        Directory.CreateDirectory(model.Folder.PathOf("mesh"));
        model.Folder.Write("mesh/size", "{{4}}");
        model.Folder.Write("own.sh", "[ \"$1\" = '$HOME; *' ] && [ $(cat mesh/size) = '{{4}}' ] && echo y = $2");
        File.WriteAllText(model.Path, File.ReadAllText(model.Path).Replace("[sh, run.sh]", "[sh, own.sh, '$HOME; *', '{{x}}']"));
        Assert.Equal([0.25], Call(model).Outputs!);
    }

    [Fact]
    public void A_template_keeps_every_other_byte()
    {
        byte[] before = [0xE9, .. "\r\n{a} {"u8], after = [.. "}\r\n"u8, 0xFF];
        var template =
            new Template([.. before, .. "{{σ}}"u8, .. after], (text, line, column) => (text, line, column) == ("σ", 2, 8) ? 1 : 0);
        Assert.Equal([.. before, .. "2.5"u8, .. after], template.Fill(["wrong", "2.5"]));
    }

    [Fact]
    public void A_value_that_does_not_fit_its_field_never_reaches_the_solver()
    {
        using var model = new ScriptedModel("# {{x:6.2f}}");
        var source = ModelFile.Load(model.Path).Build(allowSolver: true).Solver!.Source;
        Assert.Equal("The value 1234.50 is too wide for {{x:6.2f}}.", source.Call([1234.5, 1234.5], default).Failure);
        Assert.Equal("The input {{x}} has no finite value.", source.Call([double.NaN, 0], default).Failure);
        Assert.Empty(model.Calls);
    }

    [Fact]
    public void A_missing_program_is_an_error_and_not_a_failed_point()
    {
        using var model = new ScriptedModel();
        File.WriteAllText(model.Path, File.ReadAllText(model.Path).Replace("[sh, run.sh]", "['no-such-solver -i job']"));
        var error = Assert.Throws<AnalysisException>(() => ModelFile.Load(model.Path).Build(allowSolver: true).Problem.Solve());
        Assert.Matches(
            "^There is no solver 'no-such-solver -i job' on the PATH .* give each argument as an item of its own.$", error.Message);
    }

    [Fact]
    public void Nothing_runs_unless_it_is_allowed()
    {
        using var model = new ScriptedModel();
        var problem = ModelFile.Load(model.Path).Build().Problem;
        Assert.Contains("--allow-solver", Assert.Throws<InputException>(() => problem.Solve()).Message);
        Assert.Contains("--allow-solver", Assert.Throws<InputException>(() => problem.Program.Evaluate([0.0])).Message);
        Assert.Empty(model.Calls);
    }

    private static CallOutcome Call(ScriptedModel model, CancellationToken cancellation = default) =>
        ModelFile.Load(model.Path).Build(allowSolver: true).Solver!.Source.Call([0.25], cancellation);
}
