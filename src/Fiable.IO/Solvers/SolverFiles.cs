using System.Diagnostics;
using System.Text;
using Fiable.IO.Files;
using Fiable.IO.Yaml;

namespace Fiable.IO.Solvers;

/// <summary>What goes into a solver's work folder and onto its command line.</summary>
internal sealed class SolverFiles
{
    private readonly string folder;
    private readonly string program;
    private readonly List<Template> arguments;
    private readonly OrderedDictionary<string, (string Source, Template Text)> templates = [];
    private readonly SortedDictionary<string, string> copies = new(StringComparer.Ordinal);

    /// <param name="solver">The solver.</param>
    /// <param name="folder">The folder to which its paths are relative.</param>
    /// <param name="placeholders">Collects the inputs.</param>
    /// <param name="command">The place for faults in the arguments.</param>
    public SolverFiles(ExternalSolver solver, string folder, Placeholders placeholders, Node command)
    {
        this.folder = Path.GetFullPath(folder.Length == 0 ? "." : folder);
        program = solver.Command[0];
        foreach (var (name, source) in solver.Templates)
        {
            var path = Path.Combine(folder, Slashed(source));
            var bytes = InputFile.ReadBytes(path, WorkFolder.MaxBytes);
            templates[name] =
                (Path.GetFullPath(path), new Template(bytes, (text, line, column) => placeholders.Add(text, path, line, column)));
        }

        foreach (var source in solver.Files)
        {
            AddCopy(source);
        }

        var place = command.At("");
        arguments = [.. solver.Command.Skip(1).Select(word =>
            new Template(Encoding.UTF8.GetBytes(Bring(word, solver)), (text, _, _) => placeholders.Add(text, place.File, place.Line, 0)))];
    }

    /// <summary>The files that decide what the solver answers. A program on the PATH is not among them: nodes may differ in it.</summary>
    public IEnumerable<string> Sources => templates.Values.Select(template => template.Source).Concat(copies.Values)
        .Concat(!Path.IsPathRooted(program) && File.Exists(PathOf(program)) ? [PathOf(program)] : []);

    /// <summary>Fills the work folder, and gives the means to start the solver in it.</summary>
    /// <exception cref="AnalysisException">There is no such program.</exception>
    public ProcessStartInfo Prepare(WorkFolder work, IReadOnlyList<string> inputs)
    {
        foreach (var (name, source) in copies.Where(copy => !templates.ContainsKey(copy.Key)))
        {
            File.Copy(source, work.Place(name));
        }

        foreach (var (name, (_, text)) in templates)
        {
            File.WriteAllBytes(work.Place(name), text.Fill(inputs));
            if (!OperatingSystem.IsWindows() && name == WorkFolder.AsInside(program))
            {
                File.SetUnixFileMode(work.Place(name), UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
            }
        }

        var start = ChildProcess.Describe(FindProgram(work), arguments.Select(argument => Encoding.UTF8.GetString(argument.Fill(inputs))));
        start.WorkingDirectory = work.Path;
        return start;
    }

    private static string Slashed(string path) => path.Replace('\\', '/');

    private string PathOf(string relative) => Path.GetFullPath(Slashed(relative), folder);

    private void AddCopy(string source)
    {
        var path = Path.TrimEndingDirectorySeparator(PathOf(source));
        var name = WorkFolder.AsInside(source) ?? Path.GetFileName(path);
        if (!Directory.Exists(path))
        {
            copies[name] = File.Exists(path) ? path : throw new InputException(path, "There is no such file.");
            return;
        }

        foreach (var file in Directory.EnumerateFiles(path, "*", SearchOption.AllDirectories))
        {
            copies[$"{name}/{Slashed(Path.GetRelativePath(path, file))}"] = file;
        }
    }

    // A file that an argument names is copied rather than shared, so that calls cannot spoil each other's. An old output stays out.
    private string Bring(string argument, ExternalSolver solver)
    {
        if (argument.Length == 0 || Path.IsPathRooted(argument) || !File.Exists(PathOf(argument)))
        {
            return argument;
        }

        var name = WorkFolder.AsInside(argument);
        if (name is null || !(templates.ContainsKey(name) || solver.Outputs.Values.Any(output => output.File == name)))
        {
            AddCopy(argument);
        }

        return name is null ? Path.GetFileName(PathOf(argument)) : argument;
    }

    private string FindProgram(WorkFolder work)
    {
        var isBare = !program.AsSpan().ContainsAny('/', '\\');
        var path = WorkFolder.AsInside(program) is { } name && (templates.ContainsKey(name) || copies.ContainsKey(name)) ? work.Place(name)
            : (isBare ? ChildProcess.Find(program) : null) ?? PathOf(program);
        return ChildProcess.IsProgram(path) ? path : throw new AnalysisException(
            File.Exists(path) ? $"The solver '{program}' is not executable. Give it that permission, or name its interpreter before it."
            : $"There is no solver '{program}'{(isBare ? " on the PATH or" : "")} in {folder}."
                + (program.Contains(' ') ? " No shell reads the command, so give each argument as an item of its own." : ""));
    }
}
