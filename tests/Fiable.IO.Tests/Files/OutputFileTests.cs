using Fiable.IO.Files;

namespace Fiable.IO.Tests.Files;

public class OutputFileTests
{
    [Fact]
    public void The_old_file_stays_whole_until_the_new_one_is_finished()
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("report.html", "old");
        using (var abandoned = new OutputFile(path))
        {
            abandoned.Stream.Write("half"u8);
        }

        Assert.Equal("old", File.ReadAllText(path));
        OutputFile.Write(path, "new");
        Assert.Equal("new", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Path))));
    }

    [Fact]
    public void An_unwritable_path_is_refused_on_opening()
    {
        using var folder = new TemporaryFolder();
        Assert.Contains(
            "folder does not exist", Assert.Throws<InputException>(() => new OutputFile(folder.PathOf("missing/report.html"))).Message);
        Assert.Contains("is a folder", Assert.Throws<InputException>(() => new OutputFile(folder.Path)).Message);
    }
}
