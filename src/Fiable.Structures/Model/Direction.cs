namespace Fiable.Structures;

/// <summary>A global direction of movement or force. Rotations and moments follow the right-hand rule.</summary>
public enum Direction
{
    /// <summary>Along x.</summary>
    X,

    /// <summary>Along y.</summary>
    Y,

    /// <summary>Along z.</summary>
    Z,

    /// <summary>About x.</summary>
    Rx,

    /// <summary>About y.</summary>
    Ry,

    /// <summary>About z: anticlockwise in a plane frame.</summary>
    Rz,
}

/// <summary>A force inside a member, in its local axes: x from its first node to its second, y and z across it.</summary>
public enum SectionForce
{
    /// <summary>The axial force, positive in tension.</summary>
    Axial,

    /// <summary>The shear along local y: the slope of <see cref="Moment"/>.</summary>
    Shear,

    /// <summary>The moment about local z, positive where it compresses the +y side (sagging).</summary>
    Moment,

    /// <summary>The shear along local z: the slope of <see cref="MomentY"/>.</summary>
    ShearZ,

    /// <summary>The moment about local y, positive where it compresses the +z side.</summary>
    MomentY,

    /// <summary>The twisting moment.</summary>
    Torsion,
}

/// <summary>The words for directions and forces in model files, messages and results.</summary>
internal static class StructureWords
{
    private static readonly string[] Movements = ["x", "y", "z", "rx", "ry", "rz"];
    private static readonly string[] Forces = ["fx", "fy", "fz", "mx", "my", "mz"];
    private static readonly string[] SectionForces = ["axial", "shear", "moment", "shear_z", "moment_y", "torsion"];

    public static string Word(this Direction direction) => Movements[(int)direction];

    public static string ForceWord(this Direction direction) => Forces[(int)direction];

    public static string Word(this SectionForce force) => SectionForces[(int)force];

    public static bool IsRotation(this Direction direction) => direction >= Direction.Rx;
}
