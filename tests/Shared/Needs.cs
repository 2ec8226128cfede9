namespace Fiable.Testing;

/// <summary>Skips a test whose programs are not installed; where FIABLE_REQUIRE_TOOLS is set, fails it instead.</summary>
internal static class Needs
{
    /// <summary>The full path of the program.</summary>
    public static string Program(string name)
    {
        var path = Find(name);
        if (path is null)
        {
            Lacks($"'{name}' is not installed.");
        }

        return path!;
    }

    /// <summary>The full path of a program on the PATH or among the system's daemons; null if there is none.</summary>
    public static string? Find(string name) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Append("/usr/sbin").Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    /// <summary>Ends the test, because the machine lacks something.</summary>
    public static void Lacks(string reason)
    {
        Assert.True(string.IsNullOrEmpty(Environment.GetEnvironmentVariable("FIABLE_REQUIRE_TOOLS")), reason);
        Assert.Skip(reason);
    }
}
