using Fiable.IO.Text;
using Fiable.Structures.Plastic;

namespace Fiable.Cli.Printing;

/// <summary>The text of a failure tree: its likeliest paths, and its top.</summary>
internal static class FailureTreeText
{
    private const int MostPaths = 5;
    private const int MostLevels = 6;
    private const int MostRows = 30;

    public static void Write(Page page, Result result)
    {
        // Tested first, so that other runs never load the structural code.
        if (result.Method == "failure-tree")
        {
            WriteTree(page, result);
        }
    }

    private static void WriteTree(Page page, Result result)
    {
        if (FailureTreeAnalysis.Of(result) is not { } tree)
        {
            return;
        }

        page.Heading("Likeliest paths to collapse");
        foreach (var (index, path) in tree.Paths.Take(MostPaths).Index())
        {
            page.Line($"  {index + 1}: pf {Digits.Probability(path.Pf)}, by {CollapseText.Listed(path.Hinges)}");
            page.Line($"     margin {MarginWords.Shortened(path.Margin)}");
        }

        page.Heading("Failure tree");
        page.Table(["hinge", "own beta", "path pf at most", "then"], Rows(tree.Branches, 0).Take(MostRows));
        page.Line("  --json gives more of the tree");
    }

    private static IEnumerable<string[]> Rows(IEnumerable<FailureBranch> branches, int level) =>
        level == MostLevels ? [] : branches.SelectMany(branch =>
        Rows(branch.Branches, level + 1).Prepend(
            [new string(' ', 2 * level) + branch.Hinge, Digits.Beta(branch.Beta), Digits.Probability(branch.Reach), branch.End.ToString()
                .ToLowerInvariant()]));
}
