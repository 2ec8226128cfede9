using Fiable.Dependence;
using Fiable.Distributions;
using Fiable.Formulas;

namespace Fiable.IO.Models.Variables;

/// <summary>Writes conditional distributions as formulas of one standard variate, where that can be done.</summary>
internal static class ConditionalForms
{
    /// <summary>The form for the keys as given, with defaults filled in, or null.</summary>
    public static ConditionalForm? Of(DistributionKind kind, IReadOnlyDictionary<string, Formula> given)
    {
        if (Recipe(kind, given) is not var (standard, test, value))
        {
            return null;
        }

        var formula = Formula.Apply(Operation.If, Formula.Parse(test), Formula.Parse(value), double.NaN);
        return new(standard, formula.Substitute(name => name switch
        {
            "z" => Formula.Name(ConditionalForm.Variate),
            "sd" when given.TryGetValue("cov", out var cov) => cov * Formula.Apply(Operation.Abs, given["mean"]),
            "low" or "high" => given[name == "low" ? "min" : "max"],
            _ => given[name],
        }));
    }

    private static (Distribution Standard, string Test, string Value)? Recipe(
        DistributionKind kind, IReadOnlyDictionary<string, Formula> given)
    {
        const string Scaled = "location + scale * z", BothPositive = "scale > 0 and shape > 0";
        var shape = given.GetValueOrDefault("shape")?.Constant;
        if (given.ContainsKey("sd") || given.ContainsKey("cov"))
        {
            return kind.Keyword switch
            {
                "lognormal" => LognormalByMoments(),
                _ when kind.WithMoments.Count == 0 => (kind.FromMoments(0, 1), "sd >= 0", "mean + sd * z"),
                "gev" when shape is { } fixedShape => (kind.FromMoments(0, 1, [fixedShape]), "sd >= 0", "mean + sd * z"),
                "frechet" or "weibull" or "gamma" or "generalized-pareto"
                    when given.GetValueOrDefault("cov")?.Constant is { } cov && given["location"].Constant == 0 =>
                    (kind.FromMoments(1, cov), "mean >= 0", "mean * z"),
                _ => null,
            };
        }

        return kind.Keyword switch
        {
            "lognormal" => (new Normal(0, 1), "log_sd >= 0", "location + exp(log_mean + log_sd * z)"),
            "gumbel" or "gumbel-min" => (kind.Create([0, 1]), "scale > 0", Scaled),
            "frechet" => (new Gumbel(0, 1), BothPositive, "location + scale * exp(z / shape)"),
            "frechet-min" => (new GumbelMin(0, 1), BothPositive, "location - scale * exp(-z / shape)"),
            "weibull" => (new GumbelMin(0, 1), BothPositive, "location + scale * exp(z / shape)"),
            "weibull-max" => (new Gumbel(0, 1), BothPositive, "location - scale * exp(-z / shape)"),
            "gev" or "generalized-pareto" when shape is { } fixedShape => (kind.Create([0, 1, fixedShape]), "scale > 0", Scaled),
            "gamma" when shape is { } fixedShape => (new Gamma(fixedShape, 1), "scale > 0", Scaled),
            "uniform" => (new Uniform(0, 1), "high > low", "low + (high - low) * z"),
            "exponential" when given.ContainsKey("mean") => (new Exponential(1), "mean > location", "location + (mean - location) * z"),
            "exponential" => (new Exponential(1), "rate > 0", "location + z / rate"),
            _ => null,
        };
    }

    private static (Distribution, string, string) LognormalByMoments()
    {
        // The first branch stands for ln(1 + v) where 1 + v would lose the digits of v.
        const string Square = "(sd / (mean - location))^2", LogVariance = $"if({Square} < 1e-8, {Square}, ln(1 + {Square}))";
        return (new Normal(0, 1), "sd >= 0 and (mean > location or sd == 0)",
            $"if(sd == 0, mean, location + (mean - location) * exp(sqrt({LogVariance}) * z - {LogVariance} / 2))");
    }
}
