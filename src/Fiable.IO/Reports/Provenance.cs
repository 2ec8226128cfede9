using System.Security.Cryptography;
using Fiable.IO.Models;

namespace Fiable.IO.Reports;

/// <summary>The last section of a report: what is needed to repeat the calculation.</summary>
/// <param name="Model">The model file, if the command read one.</param>
/// <param name="Data">A data file that the command read itself.</param>
/// <param name="Method">The method, if there is a choice of one.</param>
/// <param name="Seed">The seed, if anything was sampled.</param>
internal sealed record Provenance(ModelFile? Model = null, string? Data = null, string? Method = null, long? Seed = null)
{
    public void Write(Report report, string commandLine)
    {
        report.Heading("To repeat this calculation");
        report.Fact("Program", $"Fiable {typeof(Problem).Assembly.GetName().Version!.ToString(3)}");
        if (Method is not null)
        {
            report.Fact("Method", Method);
        }

        if (Seed is { } seed)
        {
            report.Fact("Seed", seed.ToString(System.Globalization.CultureInfo.InvariantCulture));
        }

        // A pipe cannot be read twice, and has no length.
        foreach (var path in (Model?.NamedFiles ?? []).Append(Data).OfType<string>()
            .Where(path => new FileInfo(path) is { Exists: true, Length: > 0 }))
        {
            using var file = File.OpenRead(path);
            report.Fact("File", $"{path}, SHA-256 {Convert.ToHexStringLower(SHA256.HashData(file))}");
        }

        report.Listing(commandLine);
        if (Model is not null)
        {
            report.Line($"The model, {Model.Path}:");
            report.Listing(Model.Text);
        }
    }
}
