using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>Morison's drag and inertia on one member at one phase, for a unit density. Only motion across the member loads it.</summary>
internal sealed class Morison(Waves sea, LinearWave wave, Formula phase, Spatial heading, MemberLine line, WaveMembers group)
{
    /// <summary>The most radians of the wave, or e-foldings of its depth, in one piece of a member.</summary>
    private const double PieceReach = 1;

    private const int MostPieces = 32;

    private readonly Func<Formula, Formula> diameter = line.Width(group.Diameter, "diameter");
    private readonly Formula amplitude = sea.Height / 2;
    private readonly Spatial forward = heading.Across(line.Axis);
    private readonly Spatial upward = line.Site.Up.Across(line.Axis);

    public IEnumerable<LinearPiece> Pieces()
    {
        Require.NotNegative(group.Drag, "The drag coefficient");
        Require.NotNegative(group.Inertia, "The inertia coefficient");

        // With a random period, waves are taken to be at least one and a half depths long.
        var reach = ((wave.Number.Constant ?? (4 / sea.Depth).Constant) * line.Length.Constant) ?? 4;
        var pieces = (int)Math.Clamp(Math.Ceiling(reach / PieceReach), line.Site.IsFrame ? 2 : 1, MostPieces);
        if (line.Rise.Constant == 0)
        {
            return line.Fit(position => Intensity(position) * IsWet(line.At(position)), (0, 1), pieces);
        }

        // A sloping member leaves the water some way from where it passes the still-water level.
        var exit = Exit(Exit(line.Crossing(sea.Seabed + sea.Depth)));
        return line.Fit(Intensity, (line.Crossing(sea.Seabed), exit), pieces);

        Formula Exit(Formula guess) => line.Crossing(sea.Seabed + Column(line.At(guess)));
    }

    private Formula HeightOf(Spatial place) => place.Dot(line.Site.Up) - sea.Seabed;

    private Formula IsWet(Spatial place) => IfLess(HeightOf(place), 0, 0, IfLess(Column(place), HeightOf(place), 0, 1));

    // The sum of angles keeps the sine and cosine of a random phase out of each point's work.
    private (Formula Cosine, Formula Sine) Angle(Spatial place)
    {
        var travelled = Times(wave.Number, place.Dot(heading));
        return (Dot([Cos(travelled), Sin(travelled)], [Cos(phase), Sin(phase)]),
            Dot([Sin(travelled), -Cos(travelled)], [Cos(phase), Sin(phase)]));
    }

    /// <summary>The depth of the water that loads the members there.</summary>
    private Formula Column(Spatial place) =>
        sea.Stretching == Stretching.Wheeler ? sea.Depth + (amplitude * Angle(place).Cosine) : sea.Depth;

    private Spatial Intensity(Formula position)
    {
        var place = line.At(position);
        var height = sea.Stretching == Stretching.Wheeler ? HeightOf(place) * sea.Depth / Column(place) : HeightOf(place);
        var (horizontal, vertical) = wave.Orbit(Clamp(height, 0, sea.Depth));
        var (cosine, sine) = Angle(place);
        var (width, frequency) = (diameter(position), wave.Frequency);
        var velocity = (((forward * (frequency * horizontal * cosine)) + (upward * (frequency * vertical * sine))) * amplitude)
            + (forward * sea.Current);
        var inertia = Times(group.Inertia, Math.PI / 4 * Square(width * frequency));
        var pressure = (forward * Times(Times(inertia, horizontal), sine)) - (upward * Times(Times(inertia, vertical), cosine));
        return (velocity * Times(Times(group.Drag, 0.5 * width), velocity.Length)) + (pressure * amplitude);
    }
}
