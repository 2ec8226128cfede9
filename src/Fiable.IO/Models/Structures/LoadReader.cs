using Fiable.Formulas;
using Fiable.IO.Yaml;
using Fiable.Structures;

namespace Fiable.IO.Models.Structures;

/// <summary>Reads a load on a node or along a member.</summary>
internal static class LoadReader
{
    private static readonly Key[] NodalKeys =
    [
        new("node", Shape.Text, "The node on which it acts."),
        .. Enum.GetValues<Direction>().Select(direction => new Key(
            direction.ForceWord(), Shape.Formula,
                $"The {(direction.IsRotation() ? "moment about" : "force along")} {direction.Word()[^1]}.")),
    ];

    private static readonly Key[] MemberKeys =
    [
        new("member", Shape.Text, "The member along which it acts."),
        .. "xyz".Select(axis =>
            new Key($"w{axis}", PairReader.PairShape, $"Along {axis}, per unit of member length; [start, end] if it varies.")),
        new("from", Shape.Formula, "Where it starts, as a fraction of the member's length. Default: 0."),
        new("to", Shape.Formula, "Where it ends, as a fraction of the member's length. Default: 1."),
    ];

    public static ObjectShape LoadShape { get; } =
        new("a load",
            [.. NodalKeys, .. MemberKeys, new("held", Shape.Flag, "Whether it stays as it is while the others grow in 'analyze'.")]);

    public static Load Read(Node node, Scope scope)
    {
        var fields = scope.Fields(node, LoadShape);
        var onNode = fields["node"] is not null;
        if (onNode == fields["member"] is not null)
        {
            throw fields.Missing("A load has either 'node' or 'member'.");
        }

        if ((onNode ? MemberKeys : NodalKeys).FirstOrDefault(key => fields[key.Name] is not null) is { } stray)
        {
            throw fields.Require(stray.Name).Error($"'{stray.Name}' is for a load on a {(onNode ? "member" : "node")}. "
                + (onNode ? "A node takes forces such as fx and fy."
                : "A member takes wx, wy and wz; for a point load, put a node there."));
        }

        if (!fields.Given.Except(["node", "member", "held", "from", "to"]).Any())
        {
            throw fields.Missing($"This load has no size. Give {(onNode ? "a force such as fx or fy" : "wx, wy or wz")}.");
        }

        return (onNode ? ReadNodal(fields, scope) : ReadAlongMember(fields, scope)) with { Held = fields["held"]?.Flag() ?? false };
    }

    private static Load ReadNodal(Fields fields, Scope scope)
    {
        return new NodalLoad(fields.Require("node")
            .Text())
        { Fx = Of("fx"), Fy = Of("fy"), Fz = Of("fz"), Mx = Of("mx"), My = Of("my"), Mz = Of("mz") };

        Formula Of(string key) => fields[key] is { } value ? scope.Formula(value) : 0;
    }

    private static Load ReadAlongMember(Fields fields, Scope scope)
    {
        var (x, y, z) = (Of("wx"), Of("wy"), Of("wz"));
        var (from, to) = (fields["from"] is { } start ? scope.Number(start) : 0, fields["to"] is { } end ? scope.Number(end) : 1);
        return new MemberLoad(fields.Require("member").Text())
        {
            Wx = x.Start,
            Wy = y.Start,
            Wz = z.Start,
            EndWx = x.End,
            EndWy = y.End,
            EndWz = z.End,
            From = from,
            To = to,
        };

        (Formula Start, Formula? End) Of(string key) => fields[key] is { } value ? PairReader.Read(value, scope) : (0, null);
    }
}
