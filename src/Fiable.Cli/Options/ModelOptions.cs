using System.CommandLine;
using Fiable.IO.Models;

namespace Fiable.Cli.Options;

/// <summary>The arguments that name a model and change its constants.</summary>
internal sealed class ModelOptions
{
    private readonly Argument<string> path = new("model") { Description = "The model file." };
    private readonly Option<(string Name, double Value)[]?> set = Flags.Settings("--set", "Gives a constant another value.");
    private readonly Option<bool> allowSolver = new(
        "--allow-solver")
    { Description = "Lets the model run its external solver. Only for models that you trust." };

    /// <param name="command">The command that gets the options.</param>
    /// <param name="evaluates">False for a command that never runs a solver.</param>
    public ModelOptions(Command command, bool evaluates = true)
    {
        command.Add(path);
        command.Add(set);
        if (evaluates)
        {
            command.Add(allowSolver);
        }
    }

    public ModelFile Load(ParseResult parsed) => ModelFile.Load(parsed.GetRequiredValue(path));

    public Model Build(ParseResult parsed) => Build(parsed, Load(parsed), []);

    /// <summary>The model with the constants of --set, and then those of <paramref name="more"/>.</summary>
    public Model Build(ParseResult parsed, ModelFile file, IEnumerable<KeyValuePair<string, double>> more)
    {
        var constants = new Dictionary<string, double>();
        foreach (var (name, value) in (parsed.GetValue(set) ?? []).Concat(more.Select(pair => (pair.Key, pair.Value))))
        {
            constants[name] = value;
        }

        return file.Build(constants, parsed.GetResult(allowSolver) is not null && parsed.GetValue(allowSolver));
    }
}
