using Fiable.Dependence;
using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Text;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models.Variables;

/// <summary>Reads the distribution of a variable.</summary>
internal static class DistributionReader
{
    /// <summary>A coefficient of variation above this was more likely meant in per cent.</summary>
    private const double LargestUsualCov = 2;

    private static readonly string[] Kinds = [.. DistributionKind.All.Select(kind => kind.Keyword), "histogram", "discrete"];

    /// <summary>The keys that hold a parameter of some distribution.</summary>
    public static IReadOnlyList<Key> ParameterKeys { get; } =
    [
        new("mean", Shape.Formula, "The mean."),
        new("sd", Shape.Formula, "The standard deviation. With 0 the variable is a constant."),
        new("cov", Shape.Formula, "The coefficient of variation, sd / |mean|, as a fraction: 0.1 for 10 %."),
        new("log_mean", Shape.Formula, "Lognormal: the mean of the natural logarithm."),
        new("log_sd", Shape.Formula, "Lognormal: the standard deviation of the natural logarithm."),
        new("location", Shape.Formula, "The location: the finite end of a one-sided distribution, or the mode of a Gumbel."),
        new("scale", Shape.Formula, "The scale, above 0."),
        new("shape", Shape.Formula, "The shape. For gev and generalized-pareto, positive means a heavy upper tail."),
        new("rate", Shape.Formula, "Exponential: one over the standard deviation."),
        new("lower_shape", Shape.Formula, "Beta: the shape at the lower end, often called alpha."),
        new("upper_shape", Shape.Formula, "Beta: the shape at the upper end, often called beta."),
        new("min", Shape.Formula, "Uniform, triangular, beta: the lower end."),
        new("mode", Shape.Formula, "Triangular: the peak."),
        new("max", Shape.Formula, "Uniform, triangular, beta: the upper end."),
        new("edges", Shape.List(Shape.Formula), "Histogram: the rising edges of the bins."),
        new("values", Shape.List(Shape.Formula), "Discrete: the possible values."),
        new("weights", Shape.List(Shape.Formula), "Histogram, discrete: the share of each bin or value, in any scale."),
    ];

    public static IReadOnlyList<Key> Keys { get; } =
        [new("distribution", Shape.Choice(Kinds), "The kind of distribution."), .. ParameterKeys, .. WrapperReader.Keys];

    public static Variable Read(string name, Fields fields, Scope scope)
    {
        var keyword = fields.Require("distribution").Choice(Kinds);
        var recipe = keyword switch
        {
            "histogram" => ReadTable(keyword, "edges", (edges, weights) => new Histogram(edges, weights), fields, scope),
            "discrete" => ReadTable(keyword, "values", (values, weights) => new Discrete(values, weights), fields, scope),
            _ => ReadParametric(DistributionKind.Find(keyword), fields, scope),
        };
        return WrapperReader.Read(name, recipe, fields, scope);
    }

    /// <summary>The formula under a key. If it is a fixed number, it is checked here, where the fault can be pointed at.</summary>
    public static Formula Parameter(Node node, string key, Scope scope)
    {
        var formula = scope.Formula(node);
        if (formula.Constant is not { } value)
        {
            return formula;
        }

        if (key == "cov" && value > LargestUsualCov && double.IsFinite(value))
        {
            var written = Digits.Of(value);
            scope.Warn(node, $"A cov of {written} is {Digits.Of(100 * value)} %. For {written} %, write {Digits.Of(value / 100)}.");
        }

        return key switch
        {
            _ when !double.IsFinite(value) => throw node.Error("This has no finite value."),
            "sd" or "cov" or "log_sd" or "weights" when value < 0 =>
                throw node.Error($"'{key}' cannot be negative, but is {Digits.Of(value)}."),
            "scale" or "rate" or "lower_shape" or "upper_shape" or "maximum_of" or "minimum_of" when value <= 0 =>
                throw node.Error($"'{key}' must be above 0, but is {Digits.Of(value)}."),
            _ => formula,
        };
    }

    private static ConditionalDistribution ReadTable(
        string keyword, string key, Func<IEnumerable<double>, IEnumerable<double>, Distribution> create, Fields fields, Scope scope)
    {
        var usage = $"A {keyword} variable takes '{key}' and 'weights'.";
        RefuseOthers([key, "weights"], [], usage, fields);
        var (places, weights) = (List(key), List("weights"));
        var extra = keyword == "histogram" ? 1 : 0;
        return places.Count == weights.Count + extra
            ? new([.. places, .. weights], values => create(values.Take(places.Count), values.Skip(places.Count)))
            : throw fields.Require("weights").Error(
                $"{places.Count} {key} need {Math.Max(places.Count - extra, 0)} weights, not {weights.Count}.");

        List<Formula> List(string name) =>
            [.. (fields[name] ?? throw fields.Missing($"'{name}' is missing. {usage}")).Items()
                .Select(item => Parameter(item, name, scope))];
    }

    private static ConditionalDistribution ReadParametric(DistributionKind kind, Fields fields, Scope scope)
    {
        var spread = fields["cov"] is null ? "sd" : fields["sd"] is null ? "cov"
            : throw fields["cov"]!.Error("Give 'sd' or 'cov', not both.");
        var byMoments = fields["mean"] is not null || fields[spread] is not null || kind.Keyword == "normal";
        var byMean = byMoments && kind.Keyword == "exponential" && fields[spread] is null;
        IReadOnlyList<Parameter> wanted =
            byMean ? ["mean", new("location", 0)] : byMoments ? ["mean", spread, .. kind.WithMoments] : kind.Own;
        var usage = Usage(kind);
        RefuseOthers([.. wanted.Select(parameter => parameter.Key)], kind.Own, usage, fields);
        var given = ReadEach(wanted, usage, fields, scope);
        if (spread == "cov" && given["mean"].Constant == 0 && given["cov"].Constant != 0)
        {
            scope.Warn(fields.Require("cov"), "With a mean of 0, any cov makes this variable the constant 0. Give 'sd' for it to vary.");
        }

        if (kind.Keyword is not ("gev" or "generalized-pareto") && given.GetValueOrDefault("shape")?.Constant <= 0)
        {
            throw fields.Require("shape").Error($"The shape of a {kind.Keyword} distribution must be above 0.");
        }

        Func<IReadOnlyList<double>, Distribution> create =
            byMean ? p => Exponential.FromMean(p[0], p[1])
            : byMoments ? p => kind.FromMoments(p[0], spread == "cov" ? p[1] * Math.Abs(p[0]) : p[1], [.. p.Skip(2)])
            : kind.Keyword == "lognormal" ? p => p[1] == 0 ? new Constant(p[2] + Math.Exp(p[0])) : kind.Create(p)
            : kind.Create;
        var form = given.Values.All(formula => formula.Constant is not null) ? null : ConditionalForms.Of(kind, given);
        return new([.. wanted.Select(parameter => given[parameter.Key])], create) { Form = form };
    }

    private static Dictionary<string, Formula> ReadEach(IReadOnlyList<Parameter> wanted, string usage, Fields fields, Scope scope)
    {
        var missing = wanted.Where(parameter => parameter.Default is null && fields[parameter.Key] is null).ToList();
        var given = new Dictionary<string, Formula>();
        foreach (var (key, standard) in wanted.Except(missing))
        {
            scope.Try(fields.Node, () => given[key] = fields[key] is { } node ? Parameter(node, key, scope) : standard!.Value);
        }

        return missing.Count > 0 ? throw fields.Missing($"{Names(missing)} {(missing.Count == 1 ? "is" : "are")} missing. {usage}")
            : given.Count == wanted.Count ? given : throw new InputException();
    }

    private static void RefuseOthers(IReadOnlyList<string> wanted, IReadOnlyList<Parameter> own, string usage, Fields fields)
    {
        var others = fields.Given.Except(wanted).Intersect(ParameterKeys.Select(key => key.Name)).ToList();
        if (others.Count > 0)
        {
            throw new InputException([.. others.Select(key => fields.Require(key).At(Cause(key)))]);
        }

        string Cause(string key) =>
            own.Any(parameter => parameter.Key == key) ? $"'{key}' cannot be mixed with the mean and its scatter. {usage}"
            : key is "min" or "max" ? $"'{key}' does not belong here. {usage} To limit its range, write truncate: [low, high]."
            : $"'{key}' does not belong here. {usage}";
    }

    private static string Usage(DistributionKind kind)
    {
        var needed = kind.WithMoments.Where(parameter => parameter.Default is null).ToList();
        var moments = kind.Keyword == "exponential" ? "'mean', alone or with 'sd' or 'cov'"
            : "'mean' with 'sd' or 'cov'" + (needed.Count > 0 ? $" and {Names(needed)}" : "");
        var own = kind.Keyword == "normal" ? "" : $", or else {Names([.. kind.Own.Where(parameter => parameter.Default is null)])}";
        return $"The {kind.Keyword} distribution takes {moments}{own}.";
    }

    private static string Names(List<Parameter> parameters) =>
        string.Join(", ", parameters[..^1].Select(parameter => $"'{parameter.Key}'")) + (parameters.Count > 1 ? " and " : "")
            + $"'{parameters[^1].Key}'";
}
