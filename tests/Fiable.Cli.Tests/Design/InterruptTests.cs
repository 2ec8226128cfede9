using System.Text.Json;

namespace Fiable.Cli.Tests.Design;

/// <summary>The solver hangs at a chosen value of the constant, so the interrupt comes at a known point. Beta is that value.</summary>
public class InterruptTests
{
    [Fact]
    public void A_sweep_prints_its_finished_runs()
    {
        var json = Interrupted("sweep", "limit=1,2,3,4", hangsAt: "3");

        Assert.Equal(2, json.At("runs").GetArrayLength());
        Assert.Equal(2, json.Number("runs.1.beta"), 4);
        Assert.Equal("Interrupted after 2 of 4 runs.", json.At("warnings.0").GetString());
    }

    [Fact]
    public void A_design_prints_the_values_that_enclose_the_target_and_no_value()
    {
        var json = Interrupted("design", "limit=1:3", hangsAt: "2.[1-3]*", "--target-beta", "2.2");

        Assert.Equal(JsonValueKind.Null, json.At("value").ValueKind);
        Assert.Equal((2, 2.5, true), (json.Number("interval.0"), json.Number("interval.1"), json.At("met_above").GetBoolean()));
        Assert.Equal(5, json.At("trials").GetArrayLength());
    }

    private static JsonElement Interrupted(string command, string vary, string hangsAt, params string[] more)
    {
        using var model = new ScriptedModel("case {{limit}} in " + hangsAt + ") mkdir -p \"$home/waiting\"; sleep 600;; esac");
        using var run = new Child(
            ["dotnet", Tool.Dll, command, model.Path, "--vary", vary, "--allow-solver", "--method", "form", "--json", .. more]);
        run.Until(() => Directory.Exists(model.Folder.PathOf("waiting")), "the solver hangs");
        run.Terminate();
        var (status, output, _) = run.Wait();
        Assert.Equal(130, status);
        return JsonElement.Parse(output);
    }
}
