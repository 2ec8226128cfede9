namespace Fiable.Cli.Tests.Solvers;

public class CalculixTests
{
    // Beam theory's P L³ / (3 E I) is a product of lognormals, whose logarithm is normal.
    private const double Beta = 3.00750;

    // CalculiX adds the shear deformation, 0.6 (depth / span)² = 0.05 %, which lowers beta by 0.003.
    private const double Shear = 0.004;

    private static readonly string Example = Tool.Example("calculix-beam.yaml");

    [Fact]
    public void The_deflection_agrees_with_the_built_in_analysis_and_with_beam_theory()
    {
        Needs.Program("ccx");
        var json = Tool.Json("analyze", Example, "--allow-solver");
        Check.Close(240 * Math.Pow(2000, 3) / (3 * 210000.0 * 540000), json.Number("formulas.built_in"), 1e-9);
        Check.Close(json.Number("formulas.built_in"), json.Number("formulas.by_calculix"), 1e-3);
    }

    [Fact]
    public void The_index_agrees_with_the_built_in_analysis_and_with_the_closed_form()
    {
        Needs.Program("ccx");
        using var folder = Copy(model => model.Replace("allowed - by_calculix", "allowed - built_in"), deck => deck);
        Assert.Equal(Beta, Tool.Json("run", folder.PathOf("model.yaml"), "--allow-solver", "--method", "form").Number("beta"), 1e-4);
        Assert.Equal(Beta, Tool.Json("run", Example, "--allow-solver", "--method", "form").Number("beta"), Shear);

        // The target error of 1 % in pf is 0.003 in beta.
        var automatic = Tool.Json("run", Example, "--allow-solver");
        Assert.Equal(Beta, automatic.Number("beta"), Shear + (3 * 0.003));
        Assert.InRange(automatic.Number("evaluations"), 1, 200);
    }

    [Fact]
    public void Numbers_with_no_format_are_short_enough_for_it()
    {
        Needs.Program("ccx");
        using var folder = Copy(model => model, deck => deck.Replace(":.8e", "").Replace("{{-load}}", "{{-load / 7e7}}"));
        var json = Tool.Json("analyze", folder.PathOf("model.yaml"), "--allow-solver");
        Check.Close(json.Number("formulas.built_in") / 7e7, json.Number("formulas.by_calculix"), 1e-3);
    }

    [Fact]
    public void A_missing_input_stops_the_run_with_its_message_though_it_exits_with_zero()
    {
        Needs.Program("ccx");
        using var folder = Copy(model => model.Replace("-i, job", "-i, other"), deck => deck);
        var (status, output, error) = Tool.Run("run", folder.PathOf("model.yaml"), "--allow-solver");
        Assert.Equal((1, ""), (status, output));
        Assert.Matches(@"no result at any of the first 5 points\. .*\*ERROR in readinput: cannot open file other\.inp", error);
        Assert.Contains("job.inp", ScriptedModel.TakeKeptFolder(error));
    }

    [Fact]
    public void The_answer_for_a_beam_with_no_support_is_not_believed()
    {
        Needs.Program("ccx");
        using var folder = Copy(model => model, deck => deck.Replace("*BOUNDARY\n1, 1, 6\n", ""));
        var (status, _, error) = Tool.Run("run", folder.PathOf("model.yaml"), "--allow-solver");
        Assert.Equal(1, status);
        Assert.Contains("which is outside its range", error);
        Assert.Contains("job.dat", ScriptedModel.TakeKeptFolder(error));
    }

    private static TemporaryFolder Copy(Func<string, string> model, Func<string, string> deck)
    {
        var folder = new TemporaryFolder();
        folder.Write("model.yaml", model(File.ReadAllText(Example)).Replace("data/", ""));
        folder.Write("calculix-beam.inp", deck(File.ReadAllText(Tool.Example("data/calculix-beam.inp"))));
        return folder;
    }
}
