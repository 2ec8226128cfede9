using Fiable.Structures.Plastic;

namespace Fiable.IO.Json;

/// <summary>The JSON of a failure tree.</summary>
internal static class FailureTreeJson
{
    public static JsonMap Of(Result result) => new() { ["failure_tree"] = result.Method == "failure-tree" ? OfTree(result) : null };

    // Apart, so that other runs never load the structural code.
    private static JsonMap? OfTree(Result result)
    {
        if (FailureTreeAnalysis.Of(result) is not { } tree)
        {
            return null;
        }

        // A flat list, as a deep tree would pass the nesting limit of many JSON readers.
        List<JsonMap> branches = [];
        Add(tree.Branches, null);
        var paths = tree.Paths.Select(path => new JsonMap { ["pf"] = path.Pf, ["hinges"] = path.Hinges, ["margin"] = path.Margin });
        return new() { ["states"] = tree.States, ["paths"] = paths, ["branches"] = branches };

        void Add(IEnumerable<FailureBranch> children, int? parent)
        {
            foreach (var child in children)
            {
                branches.Add(new()
                {
                    ["parent"] = parent,
                    ["hinge"] = child.Hinge,
                    ["beta"] = child.Beta,
                    ["reach"] = child.Reach,
                    ["end"] = child.End.ToString().ToLowerInvariant(),
                });
                Add(child.Branches, branches.Count - 1);
            }
        }
    }
}
