using System.Reflection;

// Each class NameBenchmark with a static Run(string[]) is the benchmark "name".
const string Suffix = "Benchmark";
var benchmarks = Assembly.GetExecutingAssembly().GetTypes()
    .Where(type => type.Name.EndsWith(Suffix, StringComparison.Ordinal))
    .ToDictionary(type => type.Name[..^Suffix.Length].ToLowerInvariant(), type => type.GetMethod("Run")!);
if (args.Length == 0 || !benchmarks.TryGetValue(args[0], out var run))
{
    Console.Error.WriteLine($"Name a benchmark: {string.Join(", ", benchmarks.Keys.Order())}.");
    return 2;
}

run.CreateDelegate<Action<string[]>>()(args[1..]);
return 0;
