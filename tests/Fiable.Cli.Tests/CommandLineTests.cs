using Fiable.Cli.Printing;

namespace Fiable.Cli.Tests;

public class CommandLineTests
{
    private static readonly string Starter = Tool.Example("starter.yaml"), Tie = Tool.Example("tie.yaml");

    public static TheoryData<string> Examples { get; } =
        [.. Directory.GetFiles(Repository.PathOf("examples"), "*.yaml").Select(path => Path.GetFileNameWithoutExtension(path))];

    private static (int Status, string Output, string Error) Run(Func<Terminal, Terminal> change, params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        return (Application.Run(arguments, change(new Terminal(output, error, default))), output.ToString(), error.ToString());
    }

    // Expected values by numerical integration with SciPy: over fy and the live load, and by convolving the histograms.
    [Theory]
    [InlineData("starter.yaml", "auto", 6.6915e-05, true)]
    [InlineData("tie.yaml", "auto", 1.2013e-4, false)]
    [InlineData("tie.yaml", "monte-carlo", 1.2013e-4, false)]
    public void The_first_examples_give_their_known_answers(string example, string method, double pf, bool met)
    {
        var result = Tool.Json("run", Tool.Example(example), "--method", method);
        Check.Close(pf, result.Number("pf"), 0.04);
        Assert.Equal(("converged", met), (result.At("status").GetString(), result.At("target.met").GetBoolean()));
    }

    [Fact]
    public void The_text_leads_with_the_answer()
    {
        var lines = Tool.Run("run", Tie).Output.Split('\n');
        Assert.Matches(@"^  Failure probability +1\.\d\de-4$", lines[2]);
        Assert.Matches(@"^  95 % interval +1\.\d\de-4 to 1\.\d\de-4$", lines[3]);
        Assert.Matches(@"^  Reliability index +3\.6\d$", lines[4]);
        Assert.Contains("NOT MET", lines[5]);
    }

    [Fact]
    public void Threads_change_no_digit_and_the_seed_does()
    {
        string Output(string threads, string seed) =>
            Tool.Run("run", Tie, "--method", "monte-carlo", "--cov", "0.05", "--threads", threads, "--seed", seed, "--json").Output;
        Assert.Equal(Output("1", "1"), Output("5", "1"));
        Assert.NotEqual(Output("1", "1").Split("\"seed\"")[0], Output("1", "2").Split("\"seed\"")[0]);
    }

    [Fact]
    public void With_no_failure_seen_the_interval_is_the_exact_one()
    {
        var result = Tool.Json("run", Tie, "--set", "nominal_area=2000", "--method", "monte-carlo", "--samples", "1e4");
        Assert.Equal((0, 10_000, "incomplete"), (result.Number("pf"), result.Number("evaluations"), result.At("status").GetString()));
        Check.Close(1 - Math.Pow(0.025, 1e-4), result.Number("interval.1"), 1e-9);
        Assert.Equal(("null", "null"), (result.At("beta").GetRawText(), result.At("target.met").GetRawText()));
    }

    [Theory]
    [InlineData("--metod form", "Did you mean '--method'")]
    [InlineData("--method from", "Did you mean 'form'")]
    [InlineData("--cov 5", "0.05 for 5 %")]
    [InlineData("--cov 0,05", "decimal point")]
    [InlineData("--threads 0", "above zero")]
    [InlineData("--samples 1.5", "whole number")]
    [InlineData("--set span", "NAME=VALUE")]
    [InlineData("--set spam=3", "Did you mean 'span'")]
    public void A_wrong_option_is_bad_input_with_its_mend(string options, string words)
    {
        var (status, output, error) = Tool.Run(["run", Starter, .. options.Split(' ')]);
        Assert.Equal((2, ""), (status, output));
        Assert.Contains(words, error);
    }

    [Fact]
    public void Every_command_has_help_with_examples() => Assert.All(
        Tool.Commands,
        command => Assert.Contains($"Examples:\n  fiable {command.Name}", Tool.Run(command.Name, "--help").Output));

    [Fact]
    public void An_interrupt_gives_the_estimate_so_far_and_progress_shows_only_on_a_terminal()
    {
        // The interrupt comes with the first progress line, so the test does not depend on the machine's speed.
        using var interrupt = new CancellationTokenSource();
        using var screen = new WatchedWriter(interrupt.Cancel);
        var (status, output, _) = Run(
            terminal => terminal with { Error = screen, Interrupt = interrupt.Token, ShowsProgress = true },
            "run", Tie, "--method", "monte-carlo", "--samples", "1e15");
        Assert.Equal(130, status);
        Assert.Matches(@"(?s)Failure probability +\d.*INCOMPLETE.*Interrupted", output);
        Assert.Matches(@"pf \S+, cov .* evaluations, about .* left", screen.ToString());
        Assert.Equal("", Tool.Run("run", Tie, "--method", "monte-carlo", "--samples", "1e15", "--max-time", "1").Error);
    }

    [Fact]
    public void A_title_cannot_steer_the_terminal_and_colour_is_only_ours()
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("model.yaml", File.ReadAllText(Starter).Replace("title: Simply", "title: \"\\e[2J[red]\" #"));
        Assert.StartsWith("\\u001b[2J[red]\n", Tool.Run("run", path, "--method", "form").Output);
        Assert.StartsWith(
            "\e[1m\\u001b[2J[red]\e[0m\n", Run(terminal => terminal with { HasColour = true }, "run", path, "--method", "form").Output);
    }

    [Fact]
    public void Check_shows_what_was_understood()
    {
        var model = Tool.Json("check", Starter, "--set", "span=7");
        Assert.Equal((7, "resistance - moment"), (model.Number("constants.span"), model.At("limit_states.bending").GetString()));
        Check.Close(0.25 * 9, model.Number("variables.live.sd"), 1e-12);
        Assert.Contains("resistance = modulus * fy", Tool.Run("check", Starter).Output);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void New_writes_a_commented_model_that_is_whole_and_never_replaces_a_file(string example)
    {
        using var folder = new TemporaryFolder();
        var path = folder.PathOf("mine.yaml");
        Assert.Equal(0, Tool.Run("new", path, "--example", example).Status);
        Assert.Contains("# ", File.ReadAllText(path));
        Assert.Empty(Tool.Json("check", path).At("warnings").EnumerateArray());
        Assert.Equal(2, Tool.Run("new", path).Status);
        Assert.Equal(File.ReadAllText(Tool.Example($"{example}.yaml")), File.ReadAllText(path));
    }

    private sealed class WatchedWriter(Action onWrite) : StringWriter
    {
        public override void Write(string? value)
        {
            base.Write(value);
            onWrite();
        }
    }
}
