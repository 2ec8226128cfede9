using Fiable.Distributions;
using Fiable.Formulas;

namespace Fiable.Structures.Tests.Plastic;

/// <summary>Small structures for the tests of collapse.</summary>
internal static class Sketch
{
    public static Section Steel { get; } = new() { ElasticModulus = 2e8, Area = 0.01, Inertia = 2e-4 };

    public static Variable Normal(string name, double mean, double sd) => new(name, new Normal(mean, sd));

    /// <summary>A beam of one member from A to B.</summary>
    public static Structure Beam(double length, Section section, Support first, Support? second, params Load[] loads) =>
        new(StructureKind.PlaneFrame)
        {
            Nodes = [new("A", 0, 0), new("B", length, 0)],
            Supports = second is null ? [first] : [first, second],
            Members = [new("beam", "A", "B", section)],
            Loads = loads,
        };

    /// <summary>A fixed portal 4 high and 8 wide, pushed at B and loaded at the middle M of its beam.</summary>
    public static Structure Portal(Formula column, Formula beam, Formula push, Formula weight) => new(StructureKind.PlaneFrame)
    {
        Nodes = [new("A", 0, 0), new("B", 0, 4), new("M", 4, 4), new("C", 8, 4), new("D", 8, 0)],
        Supports = [Support.Fixed("A"), Support.Fixed("D")],
        Members =
        [
            new("left", "A", "B", Steel with { PlasticMoment = column }), new("beam1", "B", "M", Steel with { PlasticMoment = beam }),
            new("beam2", "M", "C", Steel with { PlasticMoment = beam }), new("right", "D", "C", Steel with { PlasticMoment = column }),
        ],
        Loads = [new NodalLoad("B") { Fx = push }, new NodalLoad("M") { Fy = -weight }],
    };

    /// <summary>Bars that do not touch, each pulled along its length.</summary>
    public static Structure Ties(params (Formula Tension, Formula Compression, Formula Pull)[] bars) => new(StructureKind.PlaneTruss)
    {
        Nodes = [.. bars.SelectMany((_, i) => new StructureNode[] { new($"A{i}", 0, i), new($"B{i}", 1, i) })],
        Supports = [.. bars.SelectMany((_, i) => new[] { Support.Pinned($"A{i}"), Support.Holding($"B{i}", Direction.Y) })],
        Members = [.. bars.Select((bar, i) =>
            new Member($"bar{i}", $"A{i}", $"B{i}", Steel with { TensionCapacity = bar.Tension, CompressionCapacity = bar.Compression }))],
        Loads = [.. bars.Select((bar, i) => new NodalLoad($"B{i}") { Fx = bar.Pull })],
    };

    /// <summary>
    /// An irregular building of any kind and interaction, with loads in proportion to <paramref name="wind"/> and
    /// <paramref name="weight"/>.
    /// </summary>
    /// <param name="seed">Chooses everything.</param>
    /// <param name="wind">The factor on the loads along x.</param>
    /// <param name="weight">The factor on the downward loads.</param>
    /// <param name="view">Changes to the description that must not change the structure.</param>
    public static Structure Building(int seed, Formula wind, Formula weight, View? view = null)
    {
        var (random, (length, force, angle, reversed)) = (new Random(seed), view ?? new View());
        var kind = (StructureKind)(seed % 4);
        var (isSpace, isFrame) = (kind >= StructureKind.SpaceFrame, kind is StructureKind.PlaneFrame or StructureKind.SpaceFrame);
        var (storeys, lines, rows) = (random.Next(1, isSpace ? 3 : 4), isSpace ? 2 : random.Next(2, 5), isSpace ? 2 : 1);
        var (nodes, supports, members, loads) = (new List<StructureNode>(), new List<Support>(), new List<Member>(), new List<Load>());
        for (var place = 0; place < (storeys + 1) * lines * rows; place++)
        {
            var (level, line, row) = (place / (lines * rows), place % lines, place / lines % rows);
            var name = Name(level, line, row);
            var (x, y, z) = Turn((5 * line) + Between(-0.7, 0.7), (4 * row) + Between(-0.5, 0.5), (3.5 * level) + Between(-0.4, 0.4));
            nodes.Add(new(name, length * x, length * y, isSpace ? length * z : (Formula?)null));
            if (level == 0)
            {
                supports.Add(random.Next(3) > 0 ? Support.Fixed(name) : Support.Pinned(name));
                continue;
            }

            var (push, down) = (Turn(force * Between(5, 20), 0, 0), Turn(0, 0, -force * Between(10, 40)));
            loads.Add(new NodalLoad(name)
            {
                Fx = (push.X * wind) + (down.X * weight),
                Fy = (push.Y * wind) + (down.Y * weight),
                Fz = isSpace ? down.Z * weight : 0
            });
            Join(Name(level - 1, line, row), name, isBeam: false);
            foreach (var (otherLine, otherRow) in new[] { (line - 1, row), (line, row - 1) }.Where(other => other is ( >= 0, >= 0)))
            {
                Join(Name(level, otherLine, otherRow), name, isBeam: true);
                if (!isFrame)
                {
                    Join(Name(level - 1, otherLine, otherRow), name, isBeam: false);
                    Join(Name(level - 1, line, row), Name(level, otherLine, otherRow), isBeam: false);
                }
            }
        }

        return new(kind)
        {
            Nodes = reversed ? [.. nodes.AsEnumerable().Reverse()] : nodes,
            Members = reversed ? [.. members.AsEnumerable().Reverse()] : members,
            Supports = supports,
            Loads = loads,
            Interaction = isFrame ? (Interaction)(seed / 4 % 3) : Interaction.Moment,
        };

        double Between(double low, double high) => low + (random.NextDouble() * (high - low));

        static string Name(int level, int line, int row) => $"n{level}{line}{row}";

        // From along, across and up to the structure's axes, turned in its plane or about the vertical.
        (double X, double Y, double Z) Turn(double along, double across, double up)
        {
            var (second, (sine, cosine)) = (isSpace ? across : up, Math.SinCos(angle));
            return ((cosine * along) - (sine * second), (sine * along) + (cosine * second), up);
        }

        void Join(string first, string second, bool isBeam)
        {
            var (moment, axial) = (force * length * Between(80, 200), force * (isFrame ? Between(800, 2000) : Between(100, 300)));
            var section = new Section
            {
                ElasticModulus = 2e8 * force / (length * length),
                Diameter = 0.2 * length,
                PlasticMoment = isFrame ? moment : (Formula?)null,
                PlasticMomentY = isFrame && isSpace ? 0.7 * moment : (Formula?)null,
                PlasticTorque = isFrame && isSpace ? 0.5 * moment : (Formula?)null,
                ShearCapacity = isFrame ? 0.3 * axial : (Formula?)null,
                TensionCapacity = axial,
                CompressionCapacity = Between(0.5, 1) * axial,
            };
            var (name, (x, y, _)) = ($"{first}_{second}", Turn(1, 0, 0));
            members.Add(new(name, reversed ? second : first, reversed ? first : second, section)
            {
                Orientation = isFrame && isSpace && !isBeam ? (x, y, 0) : null,
            });
            if (isBeam && random.Next(3) is var pattern and > 0)
            {
                var (down, rise) = (Turn(0, 0, -force / length * Between(5, 25)), pattern == 2 && !reversed ? 1 : 0);
                var (start, end) = (weight * (pattern == 2 ? 2 - (2 * rise) : 1), pattern == 2 ? weight * (2 * rise) : null);
                loads.Add(isSpace ? new MemberLoad(name) { Wz = down.Z * start, EndWz = end is null ? null : down.Z * end }
                    : new MemberLoad(name)
                    {
                        Wx = down.X * start,
                        Wy = down.Y * start,
                        EndWx = end is null ? null : down.X * end,
                        EndWy = end is null ? null : down.Y * end
                    });
            }
        }
    }

    /// <summary>Other units, a turn of the whole structure, and its nodes and members in reverse.</summary>
    internal sealed record View(double Length = 1, double Force = 1, double Angle = 0, bool Reversed = false);
}
