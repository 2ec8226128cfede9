using Fiable.Lifetime;

namespace Fiable.IO.Json;

internal static class LifetimeJson
{
    public static JsonMap Of(LifeTable table) => new()
    {
        ["mttf"] = table.Mttf,
        ["mttf_interval"] = table.MttfInterval,
        ["mtbf"] = table.Mtbf,
        ["mtbf_interval"] = table.MtbfInterval,
        ["availability"] = table.Availability,
        ["b10"] = table.B10,
        ["median"] = table.Median,
        ["times"] = table.Rows.Select(row => new JsonMap
        {
            ["time"] = row.Time,
            ["reliability"] = row.Reliability,
            ["reliability_interval"] = row.Interval,
            ["pf"] = row.FailureProbability,
            ["hazard_rate"] = row.Hazard,
            ["failure_rate"] = row.FailureRate,
        }),
        ["warnings"] = table.Warnings,
    };
}
