using Fiable.IO.Files;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Fiable.IO.Yaml;

/// <summary>
/// Turns YAML text into nodes, within limits, with aliases and merges resolved. Every value stays text: 'no' is not false.
/// </summary>
internal sealed class YamlReader
{
    public const int MaxDepth = 50;

    /// <summary>The most values, and the most characters in them, with aliases expanded.</summary>
    public const int MaxNodes = 2_000_000, MaxCharacters = 50_000_000;

    private readonly YamlSource source;
    private readonly Parser parser;
    private readonly Dictionary<AnchorName, (Node Node, long Nodes, long Characters)> anchors = [];
    private readonly List<Fault> faults;
    private long nodes;
    private long characters;

    private YamlReader(YamlSource source, List<Fault> faults)
    {
        this.source = source;
        this.faults = faults;
        parser = new Parser(new StringReader(source.Text));
    }

    /// <summary>
    /// Reads the one document of a file. Faults that leave the rest readable go to <paramref name="faults"/>; others are thrown.
    /// </summary>
    public static Node Read(string file, string text, List<Fault> faults)
    {
        var source = new YamlSource(file, text);
        var reader = new YamlReader(source, faults);
        try
        {
            return reader.ReadDocument();
        }
        catch (Exception error)
            when (error is YamlException or InvalidOperationException or ArgumentException or FormatException or OverflowException)
        {
            throw new InputException(YamlDiagnosis.Explain(source, error, reader.parser.Current?.End ?? Mark.Empty));
        }
    }

    private Node ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            throw new InputException(source.File, "The file is empty. 'fiable new' writes a model to start from.");
        }

        var root = ReadNode(0, inFlow: false);
        parser.Consume<DocumentEnd>();
        while (parser.TryConsume<DocumentStart>(out var second))
        {
            faults.AddRange(
                ReadNode(0, inFlow: false).IsEmpty ? [] : [At(second).At("A file holds one model, but '---' starts a second here.")]);
            parser.Consume<DocumentEnd>();
        }

        return root;
    }

    private Node At(ParsingEvent start) => new(source.File, (int)start.Start.Line, (int)start.Start.Column);

    private Node ReadNode(int depth, bool inFlow)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            var anchored = anchors.TryGetValue(alias.Value, out var found) ? found
                : throw At(alias).Error($"No finished anchor '&{alias.Value}' comes before '*{alias.Value}'.");
            Count(alias, anchored.Nodes, anchored.Characters);
            return anchored.Node;
        }

        var start = parser.Consume<NodeEvent>();
        var before = (nodes, characters);
        Count(start, 1, (start as Scalar)?.Value.Length ?? 0);
        if (depth > MaxDepth)
        {
            throw At(start).Error($"Lists and mappings may nest {MaxDepth} deep.");
        }

        if (start.Tag is { IsEmpty: false, IsLocal: true })
        {
            faults.Add(At(start).At("A value cannot start with '!'. Put it in quotes, or write 'not' in a formula."));
        }

        var (line, column) = ((int)start.Start.Line, (int)start.Start.Column);
        var node = start switch
        {
            Scalar scalar => ReadScalar(scalar, inFlow),
            SequenceStart list =>
                new Node(source.File, line, column) { Sequence = ReadItems(depth, inFlow || list.Style == SequenceStyle.Flow) },
            _ => new Node(
                source.File, line, column)
            { Mapping = ReadEntries(depth, inFlow || ((MappingStart)start).Style == MappingStyle.Flow) },
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor] = (node, nodes - before.nodes, characters - before.characters);
        }

        return node;
    }

    private void Count(ParsingEvent at, long moreNodes, long moreCharacters)
    {
        if ((nodes += moreNodes) > MaxNodes || (characters += moreCharacters) > MaxCharacters)
        {
            throw At(at).Error($"With its aliases expanded, a model may hold {MaxNodes} values and {MaxCharacters} characters.");
        }
    }

    private Node ReadScalar(Scalar scalar, bool inFlow)
    {
        var (text, first, end) = (scalar.Value, (int)scalar.Start.Index, (int)scalar.End.Index);
        if (inFlow && scalar.Style == ScalarStyle.Plain)
        {
            // Inside { } or [ ], YAML cuts "max(a, b)" at the comma. Its open bracket makes the meaning certain, so join the pieces.
            for (var open = Open(text); open > 0 && parser.Accept<Scalar>(out var next) && next.Style == ScalarStyle.Plain
                && source.IsPieceAfterComma(end, next);)
            {
                parser.MoveNext();
                (text, end, open) = (string.Concat(text, ", ", next.Value), (int)next.End.Index, open + Open(next.Value));
                Count(next, 1, text.Length);
                if (parser.Accept<Scalar>(out var value) && value is { Value: "", Style: ScalarStyle.Plain })
                {
                    parser.MoveNext();
                }
            }
        }

        return new Node(source.File, (int)scalar.Start.Line, (int)scalar.Start.Column)
        {
            Scalar = text,
            Locate = position => source.Locate(first, end, text, position),
        };

        static int Open(string piece) => piece.AsSpan().Count('(') - piece.AsSpan().Count(')');
    }

    private List<Node> ReadItems(int depth, bool inFlow)
    {
        var items = new List<Node>();
        var tight = new List<Node>();
        var spaced = false;
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            var start = (int)(parser.Current?.Start.Index ?? 0);
            items.Add(ReadNode(depth + 1, inFlow));
            spaced |= source.FollowsSpacedComma(start);
            tight.AddRange(inFlow && source.FollowsDecimalComma(start) ? [items[^1]] : []);
        }

        // [1,2,3] is plain enough, but [0,5, 1,5] most likely means 0.5 and 1.5.
        if (spaced && tight.Count > 0)
        {
            faults.Add(tight[0].At("This looks like a decimal comma. Write a decimal point, or a space after each comma of the list."));
        }

        return items;
    }

    private List<(Node, Node)> ReadEntries(int depth, bool inFlow)
    {
        var entries = new List<(Node Key, Node Value)>();
        var merged = new List<(Node Key, Node Value)>();
        var keys = new Dictionary<string, Node>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var start = (int)(parser.Current?.Start.Index ?? 0);
            var (key, value) = (ReadNode(depth + 1, inFlow: false), ReadNode(depth + 1, inFlow));
            if (inFlow && value.IsEmpty && source.FollowsDecimalComma(start))
            {
                faults.Add(key.At("A comma cuts this number in two. Write a decimal point, as in 0.5, and no thousands separators."));
            }
            else if (key.Text() == "<<")
            {
                merged.AddRange((value.Sequence ?? [value]).SelectMany(mapping => mapping.Entries()));
            }
            else if (keys.TryAdd(key.Text(), key))
            {
                entries.Add((key, value));
            }
            else
            {
                faults.Add(key.At($"'{key.Text()}' is given twice, first on line {keys[key.Text()].Line}. Keep one, or rename the other."));
            }
        }

        entries.AddRange(merged.Where(entry => keys.TryAdd(entry.Key.Text(), entry.Key)));
        return entries;
    }
}
