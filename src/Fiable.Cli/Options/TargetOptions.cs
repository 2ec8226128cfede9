using System.CommandLine;
using Fiable.IO.Models;

namespace Fiable.Cli.Options;

/// <summary>The options that replace a model's target.</summary>
internal sealed class TargetOptions
{
    private readonly Option<double?> pf =
        Flags.Number("--target-pf", "The largest acceptable failure probability, instead of the model's target.");
    private readonly Option<double?> beta =
        Flags.Number("--target-beta", "The smallest acceptable reliability index, instead of the model's target.");
    private readonly Option<string?> name =
        Flags.Choice("--target-class", "A reliability class of EN 1990, instead of the model's target.", DesignReader.Classes);
    private readonly Option<double?> years =
        Flags.Number("--target-years", "The reference period of the target. Alone, it converts the model's target to it.");

    public TargetOptions(Command command)
    {
        foreach (var option in new Option[] { pf, beta, name, years })
        {
            command.Add(option);
        }
    }

    public Target? Of(ParseResult parsed, Model model)
    {
        var period = parsed.GetValue(years);
        return (parsed.GetValue(pf), parsed.GetValue(beta), parsed.GetValue(name)) switch
        {
            ({ } probability, null, null) => Target.FromPf(probability, period),
            (null, { } index, null) => Target.FromBeta(index, period),
            (null, null, { } word) => Target.FromClass(DesignReader.ClassOf(word), period ?? model.Target?.Years
                ?? throw new UsageException(
                    "--target-class needs --target-years: the reference period that the model's loads cover, such as 1 or 50.")),
            (null, null, null) => period is not { } wanted ? model.Target
                : model.Target?.Years is not null ? model.Target.Over(wanted)
                : throw new UsageException("--target-years alone converts the model's target, which must then have 'years'."),
            _ => throw new UsageException("Give only one of --target-pf, --target-beta and --target-class."),
        };
    }
}
