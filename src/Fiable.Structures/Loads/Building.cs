using Fiable.Formulas;
using Fiable.Structures.Elastic;

namespace Fiable.Structures.Loads;

/// <summary>Where the stiffness of a frame against sway comes from.</summary>
public enum StoreyStiffness
{
    /// <summary>An elastic analysis of the frame itself, which may have any shape.</summary>
    Frame,

    /// <summary>Wilbur's formulas, for a regular plane frame.</summary>
    Wilbur,

    /// <summary>The columns of a regular plane frame, between beams that do not bend.</summary>
    RigidBeams,
}

/// <summary>A floor of a frame.</summary>
/// <param name="Node">The node at which its horizontal mass and its force stand.</param>
/// <param name="Weight">Its weight.</param>
public sealed record Floor(string Node, Formula Weight);

/// <summary>A storey of a shear building.</summary>
/// <param name="Weight">The weight of the floor on top of it.</param>
/// <param name="Height">Its own height, floor to floor.</param>
/// <param name="Stiffness">Its shear over its drift; null where the frames of a <see cref="Plan"/> give it.</param>
public sealed record Storey(Formula Weight, Formula Height, Formula? Stiffness = null);

/// <summary>A building as an earthquake sees it: a weight at each floor, and a stiffness against sway along x. Immutable.</summary>
public sealed class Building
{
    /// <summary>The work of combining modes grows with the cube of the floors.</summary>
    private const int MostFloors = 200;

    private Building(Formula[] weights, Formula[] elevations, string[] nodes)
    {
        if (weights.Length is 0 or > MostFloors)
        {
            throw new ArgumentException($"A building has from 1 to {MostFloors} floors, not {weights.Length}.");
        }

        Weights = [.. weights.Select((weight, i) => Require.Positive(weight, $"The weight of floor {i + 1}"))];
        Elevations = elevations;
        Nodes = nodes;
    }

    internal Formula[] Weights { get; }

    /// <summary>Above the base.</summary>
    internal Formula[] Elevations { get; }

    /// <summary>Empty for a bare shear building.</summary>
    internal IReadOnlyList<string> Nodes { get; }

    /// <summary>Null if no stiffness was given.</summary>
    internal Sway? Sway { get; private set; }

    /// <summary>A shear building, which needs no members.</summary>
    /// <param name="storeys">Bottom to top.</param>
    /// <exception cref="ArgumentException">A number is not above zero, or only some storeys have a stiffness.</exception>
    public static Building OfStoreys(params IReadOnlyList<Storey> storeys)
    {
        ArgumentNullException.ThrowIfNull(storeys);
        var elevations = Sway.RunningSums(storeys.Select((storey, i) => Require.Positive(storey.Height, $"The height of storey {i + 1}")));
        var building = new Building([.. storeys.Select(storey => storey.Weight)], elevations, []);
        return storeys.All(storey => storey.Stiffness is null) ? building : building.OnSprings(storeys.Select(storey => storey.Stiffness!));
    }

    /// <summary>A frame or truss with weights at some nodes. Its base is its lowest support.</summary>
    /// <param name="structure">The structure. Its loads play no part.</param>
    /// <param name="floors">Bottom to top.</param>
    /// <param name="stiffness">Where the stiffness comes from.</param>
    /// <exception cref="ArgumentException">
    /// The floors are out of order, or the frame is too irregular for <paramref name="stiffness"/>.
    /// </exception>
    public static Building OfFrame(Structure structure, IReadOnlyList<Floor> floors, StoreyStiffness stiffness = StoreyStiffness.Frame)
    {
        var building = Placed(structure, floors);
        if (stiffness != StoreyStiffness.Frame)
        {
            var frame = new RegularFrame(structure, building.Nodes, stiffness);
            return building.OnSprings(stiffness == StoreyStiffness.Wilbur ? StoreySprings.Wilbur(frame) : StoreySprings.RigidBeams(frame));
        }

        building.Sway = Sway.OfFlexibility(building.Weights, building.Elevations, Flexibility.Of(structure, building.Nodes, Direction.X));
        return building;
    }

    /// <summary>A frame whose storey stiffnesses are known from elsewhere, as when walls add to them.</summary>
    /// <param name="structure">The structure, which takes the forces.</param>
    /// <param name="floors">Bottom to top.</param>
    /// <param name="stiffness">The shear over the drift of each storey, bottom to top.</param>
    /// <exception cref="ArgumentException">The floors are out of order, or a stiffness is missing or not above zero.</exception>
    public static Building OfFrame(Structure structure, IReadOnlyList<Floor> floors, IReadOnlyList<Formula> stiffness) =>
        Placed(structure, floors).OnSprings(stiffness ?? throw new ArgumentNullException(nameof(stiffness)));

    private static Building Placed(Structure structure, IReadOnlyList<Floor> floors)
    {
        ArgumentNullException.ThrowIfNull(floors);
        var site = new Site(structure);
        var bottom = site.LowestSupport;
        Formula[] elevations = [.. floors.Select(floor => site.Level(floor.Node) - bottom)];
        foreach (var (index, floor) in floors.Index())
        {
            var below = index == 0 ? 0 : elevations[index - 1];
            Require.Rising(below, elevations[index], $"Floor {index + 1}, at node '{floor.Node}', is not above "
                + (index == 0 ? "the lowest support. Leave the ground floor out." : "the floor before it. List the floors bottom to top."));
            if (structure.Supports.Any(support => support.Node == floor.Node && support.Directions.Contains(Direction.X)))
            {
                throw new ArgumentException($"Floor {index + 1} cannot sway, because a support holds node '{floor.Node}' in x.");
            }
        }

        return new([.. floors.Select(floor => floor.Weight)], elevations, [.. floors.Select(floor => floor.Node)]);
    }

    private Building OnSprings(IEnumerable<Formula> stiffness)
    {
        Formula[] springs = [.. stiffness.Select((spring, i) => Require.Positive(spring, $"The stiffness of storey {i + 1}"))];
        Sway = springs.Length == Weights.Length ? Sway.OfSprings(Weights, Elevations, springs)
            : throw new ArgumentException($"There are {Weights.Length} floors, but {springs.Length} stiffnesses.");
        return this;
    }
}
