using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Yaml;

namespace Fiable.IO.Solvers;

/// <summary>
/// A program that is run once a point, in a fresh folder and with no shell. In its templates and arguments, <c>{{E}}</c> or
/// <c>{{E:.6e}}</c> stands for the value of a variable or a formula. Paths are relative to the current folder. Immutable.
/// </summary>
public sealed record ExternalSolver
{
    /// <summary>A solver that is started as <paramref name="command"/>: the program, then each of its arguments.</summary>
    public ExternalSolver(params IReadOnlyList<string> command)
    {
        ArgumentNullException.ThrowIfNull(command);
        Command = command.Count > 0 && !string.IsNullOrWhiteSpace(command[0]) && !command.Any(word => word.Contains('\0')) ? [.. command]
            : throw new ArgumentException("The command is the program and then its arguments, as in [ccx, -i, job].", nameof(command));
    }

    /// <summary>The program and its arguments. An argument that names a file brings that file into the work folder.</summary>
    public IReadOnlyList<string> Command { get; }

    /// <summary>For each file to write in the work folder, the path of its template.</summary>
    public IReadOnlyDictionary<string, string> Templates
    {
        get;
        init => field =
            new OrderedDictionary<string, string>(value.Select(file => KeyValuePair.Create(WorkFolder.Inside(file.Key), file.Value)));
    } = new Dictionary<string, string>();

    /// <summary>Files and folders to copy into the work folder as they are.</summary>
    public IReadOnlyList<string> Files { get; init => field = [.. value]; } = [];

    /// <summary>The numbers to read, by name.</summary>
    public IReadOnlyDictionary<string, SolverOutput> Outputs { get; init => field = new OrderedDictionary<string, SolverOutput>(value); } =
        new Dictionary<string, SolverOutput>();

    /// <summary>The time after which a call is ended, with all that it started. Default: none.</summary>
    public TimeSpan? Timeout
    {
        get;
        init => field = value is null || value > TimeSpan.Zero ? value : throw new ArgumentException("The time-out must be above zero.");
    }

    /// <summary>How often a failed call is tried again, from 0 to 100. Default 0.</summary>
    public int Retries
    {
        get;
        init => field = value is >= 0 and <= 100 ? value : throw new ArgumentException("The number of retries lies from 0 to 100.");
    }

    /// <summary>
    /// The significant digits of the outputs that can be trusted, from 2 to 17. Default 6, or fewer if fewer are printed.
    /// </summary>
    public int Digits
    {
        get;
        init => field = value is >= 2 and <= 17 ? value : throw new ArgumentException("The number of digits lies from 2 to 17.");
    } = 6;

    /// <summary>A regular expression that marks a call as failed if the solver prints it, whatever its exit status.</summary>
    public string? ErrorPattern { get; init => field = value is null ? null : SolverOutput.Compile(value).ToString(); }

    /// <summary>Reads the templates, and gives each output as a formula for limit states. Nothing runs until a problem is solved.</summary>
    /// <exception cref="InputException">A file is missing, or a placeholder is malformed.</exception>
    public IReadOnlyDictionary<string, Formula> Load()
    {
        var placeholders = new Placeholders((_, read) => read(), Parse);
        return new SolverSource(this, new SolverFiles(this, "", placeholders, new Node("command", 0, 0)), placeholders.All, () => { })
            .Responses();

        static Formula Parse(Node node)
        {
            try
            {
                return Formula.Parse(node.Scalar!);
            }
            catch (FormulaException error)
            {
                throw node.Error(error.Message, error.Position);
            }
        }
    }
}
