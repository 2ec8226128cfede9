using System.Globalization;
using System.Text;
using Fiable.Design;
using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Models;
using Fiable.IO.Text;

namespace Fiable.IO.Csv;

/// <summary>Streams samples to a CSV file, which appears only once it is whole.</summary>
internal sealed class SampleFile(string path) : IDisposable
{
    private const int LongestCell = 32;

    private readonly OutputFile file = new(path);
    private readonly byte[] buffer = new byte[1 << 16];
    private List<int> columns = [];
    private bool marksFailure;

    /// <summary>
    /// Draws and saves samples of a model: the variables and named formulas that its limit states draw on, those, and whether it failed.
    /// </summary>
    public void Save(Model model, long count, SolveOptions options, CancellationToken cancellation)
    {
        var drawn = DrawnIn(model.Problem).Select(variable => variable.Name).ToHashSet();
        var formulas = model.Formulas.Where(
            formula => formula.Value.Constant is null && Formula.NamesIn(formula.Value).TrueForAll(drawn.Contains)).ToList();
        Begin(model.Problem, [.. formulas.Select(formula => formula.Key)], marksFailure: true);
        CrudeSamples.Draw(model.Problem, [.. formulas.Select(formula => formula.Value)], count, Write, options, cancellation);
        Commit();
    }

    /// <summary>Writes the header for the samples of <paramref name="problem"/>.</summary>
    public void Begin(Problem problem, IReadOnlyList<string> formulas, bool marksFailure)
    {
        var (variables, states) = (problem.Variables.Count, problem.LimitStates.Count);
        List<(int Index, string Name)> chosen =
        [
            .. DrawnIn(problem).Where(variable => marksFailure || problem.LimitStates.All(state => state.Name != variable.Name)),
            .. formulas.Select((name, i) => (variables + states + i, name)),
            .. problem.LimitStates.Select((state, i) => (variables + i, state.Name)),
        ];
        (columns, this.marksFailure) = ([.. chosen.Select(column => column.Index)], marksFailure);
        Put(Encoding.UTF8.GetBytes(
            string.Join(',', chosen.Select(column => UserText.CsvCell(column.Name))) + (marksFailure ? ",failed\n" : "\n")));
    }

    public void Write(SampleBlock block)
    {
        var used = 0;
        for (var row = 0; row < block.Count; row++)
        {
            foreach (var column in columns)
            {
                if (used > buffer.Length - LongestCell)
                {
                    Put(buffer.AsSpan(0, used));
                    used = 0;
                }

                if (block.Columns[column][row] is var value && double.IsFinite(value)
                    && value.TryFormat(buffer.AsSpan(used), out var length, provider: CultureInfo.InvariantCulture))
                {
                    used += length;
                }

                buffer[used++] = (byte)',';
            }

            if (marksFailure)
            {
                buffer[used] = (byte)(block.Fails(row) ? '1' : '0');
                used += 2;
            }

            buffer[used - 1] = (byte)'\n';
        }

        Put(buffer.AsSpan(0, used));
    }

    public void Commit() => file.Commit();

    public void Dispose() => file.Dispose();

    // A variable that nothing uses is not sampled, and a column of its median would mislead.
    private static IEnumerable<(int Index, string Name)> DrawnIn(Problem problem)
    {
        var random = problem.Transform.Random.ToHashSet();
        return problem.Variables.Index()
            .Where(variable => random.Contains(variable.Index) || variable.Item.Distribution?.IsConstant == true)
            .Select(variable => (variable.Index, variable.Item.Name));
    }

    private void Put(ReadOnlySpan<byte> bytes)
    {
        try
        {
            file.Stream.Write(bytes);
        }
        catch (IOException error)
        {
            throw new InputException(path, $"The file cannot be written: {error.Message}");
        }
    }
}
