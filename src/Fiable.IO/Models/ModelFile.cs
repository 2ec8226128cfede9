using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models;

/// <summary>A model file, from which a <see cref="Model"/> can be built for any values of its constants.</summary>
public sealed class ModelFile
{
    internal const int MaxBytes = 16 << 20;
    internal const int MostFaults = 100;

    private readonly Node root;
    private readonly List<Fault> syntaxFaults = [];
    private readonly Dictionary<object, object> cache = [];
    private readonly SortedSet<string> namedFiles = new(StringComparer.Ordinal);

    private ModelFile(string path, string text)
    {
        Path = path;
        Text = text;
        root = YamlReader.Read(path, text, syntaxFaults);
    }

    internal string Path { get; }

    internal string Text { get; }

    /// <summary>The paths of the other files that the model has named in any build.</summary>
    internal IReadOnlyCollection<string> NamedFiles => namedFiles;

    /// <summary>Reads a file, in UTF-8, UTF-16 or Windows-1252.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not YAML.</exception>
    public static ModelFile Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new(path, InputFile.ReadText(path, MaxBytes));
    }

    /// <summary>Reads a model from text.</summary>
    /// <param name="text">The YAML.</param>
    /// <param name="path">The name for messages. Paths in the model are relative to its folder.</param>
    /// <exception cref="InputException">The text is not YAML.</exception>
    public static ModelFile Parse(string text, string path = "model.yaml")
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(path);
        return text.Length <= MaxBytes ? new(path, text)
            : throw new InputException(path, $"The model is larger than the limit of {MaxBytes >> 20} MB.");
    }

    /// <summary>Checks the whole model and builds it.</summary>
    /// <param name="constants">Values that replace those of the file's constants.</param>
    /// <param name="allowSolver">Whether the model's external solver may run. It can run any
    /// program, so allow only models that you trust.</param>
    /// <exception cref="InputException">The model has faults. All of them are listed.</exception>
    public Model Build(IReadOnlyDictionary<string, double>? constants = null, bool allowSolver = false)
    {
        lock (cache)
        {
            var scope = new Scope(System.IO.Path.GetDirectoryName(Path) ?? "", cache, namedFiles);
            scope.Faults.AddRange(syntaxFaults);
            constants ??= new Dictionary<string, double>();
            Model? model = null;
            scope.Try(root, () => model = ModelReader.Read(this, root, scope, constants, allowSolver));
            scope.IsClosed = true;
            foreach (var name in constants.Keys.Where(name => model?.Constants.ContainsKey(name) == false))
            {
                scope.Faults.Add(
                    new Fault(Path, 0, 0, $"There is no constant '{name}' to set.{Spelling.Hint(name, model!.Constants.Keys)}"));
            }

            return scope.Faults.Count == 0 && model is not null ? model
                : throw new InputException([.. scope.Faults.Distinct().OrderBy(fault => (fault.Line, fault.Column)).Take(MostFaults)]);
        }
    }
}
