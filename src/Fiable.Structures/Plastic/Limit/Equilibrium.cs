using Fiable.Numerics;
using Fiable.Structures.Elastic;

namespace Fiable.Structures.Plastic;

/// <summary>
/// The equations of equilibrium of one geometry, with the self-stress that they leave free. It needs no stiffness: a field is the
/// basic forces, each over a rough capacity, which also frees the work from the model's units. Threads may share it.
/// </summary>
internal sealed class Equilibrium
{
    /// <summary>Rough capacities stay within this factor of their median, for the sake of the factorisation.</summary>
    private const double WidestSpread = 30;

    /// <summary>The rough axial capacity of a member that only bends, times its length, over its moment capacity.</summary>
    private const double AxialOverMoment = 20;

    private readonly Layout layout;
    private readonly (double Moment, double Axial, double Shear)[] scales;
    private readonly Skyline normals;
    private readonly double[]?[] selfStresses;

    /// <param name="values">The geometry, and the capacities that set the scales.</param>
    /// <param name="like">Another geometry of the structure, whose scales to keep.</param>
    public Equilibrium(StructureValues values, Equilibrium? like = null)
    {
        layout = values.Layout;
        scales = like?.scales ?? RoughCapacities(values);
        Scales = new double[layout.BasicCount];
        Entries = new (int, double)[layout.BasicCount][];
        selfStresses = new double[layout.BasicCount][];
        normals = new Skyline(layout);
        Span<double> coefficients = stackalloc double[MemberAxes.EndMovements];
        var entries = new List<(int, double)>();
        foreach (var member in layout.Members)
        {
            for (var k = 0; k < member.Basics.Length; k++)
            {
                var scale = Scales[member.FirstBasic + k] =
                    Scale(member, member.Basics[k] == BasicForce.Axial ? SectionForce.Axial : SectionForce.Moment);
                values.Axes[member.Index].Coefficients(member.Basics[k], coefficients);
                normals.Add(member.Dofs, coefficients, coefficients, scale * scale);
                entries.Clear();
                for (var i = 0; i < coefficients.Length; i++)
                {
                    if (member.Dofs[i] >= 0 && coefficients[i] != 0)
                    {
                        entries.Add((member.Dofs[i], scale * coefficients[i]));
                    }
                }

                Entries[member.FirstBasic + k] = [.. entries];
            }
        }

        IsStable = normals.Factorise();
    }

    /// <summary>Whether every load can be balanced. If not, nothing else here has a meaning.</summary>
    public bool IsStable { get; }

    /// <summary>The rough capacity of each basic force.</summary>
    public double[] Scales { get; }

    /// <summary>For each entry of a field, the loads that one unit of it balances.</summary>
    public (int Dof, double Value)[][] Entries { get; }

    /// <summary>The rough capacity of a member for a section force.</summary>
    public double Scale(MemberLayout member, SectionForce force) =>
        force.IsMoment() ? scales[member.Index].Moment : force == SectionForce.Axial ? scales[member.Index].Axial
            : scales[member.Index].Shear;

    /// <summary>Changes <paramref name="field"/> as little as will balance <paramref name="loads"/>, or no load if that is empty.</summary>
    public void Balance(ReadOnlySpan<double> loads, Span<double> field)
    {
        var rest = new double[layout.DofCount];

        // The second pass wins back the digits that the normal equations lose.
        for (var pass = 0; pass < 2; pass++)
        {
            Array.Clear(rest);
            loads.CopyTo(rest);
            AddLoads(field, -1, rest);
            normals.Solve(rest);
            for (var basic = 0; basic < field.Length; basic++)
            {
                foreach (var (dof, value) in Entries[basic])
                {
                    field[basic] += value * rest[dof];
                }
            }
        }
    }

    /// <summary>The self-stress nearest to one unit of a basic force.</summary>
    public double[] SelfStress(int basic)
    {
        if (Volatile.Read(ref selfStresses[basic]) is not { } field)
        {
            field = new double[layout.BasicCount];
            field[basic] = 1;
            Balance([], field);
            Volatile.Write(ref selfStresses[basic], field);
        }

        return field;
    }

    /// <summary>Turns many fields at once, one row a basic force, into their nearest self-stresses.</summary>
    /// <param name="fields">The rows, each of <paramref name="width"/> numbers.</param>
    /// <param name="width">The number of fields.</param>
    /// <param name="scratch">Room for one row a degree of freedom.</param>
    public void KeepSelfStress(Span<double> fields, int width, Span<double> scratch)
    {
        scratch.Clear();
        for (var basic = 0; basic < Entries.Length; basic++)
        {
            foreach (var (dof, value) in Entries[basic])
            {
                VectorMath.AddScaled(fields.Slice(basic * width, width), value, scratch.Slice(dof * width, width));
            }
        }

        SolveRows(scratch, width);
        for (var basic = 0; basic < Entries.Length; basic++)
        {
            foreach (var (dof, value) in Entries[basic])
            {
                VectorMath.AddScaled(scratch.Slice(dof * width, width), -value, fields.Slice(basic * width, width));
            }
        }
    }

    /// <summary>The movements of the nodes that give these deformations, each being the work of one unit of the field.</summary>
    public double[] Movements(ReadOnlySpan<double> deformations)
    {
        var (movements, rest) = (new double[layout.DofCount], deformations.ToArray());
        for (var pass = 0; pass < 2; pass++)
        {
            var more = new double[layout.DofCount];
            AddLoads(rest, 1, more);
            normals.Solve(more);
            VectorMath.AddScaled(more, 1, movements);
            for (var basic = 0; basic < rest.Length; basic++)
            {
                foreach (var (dof, value) in Entries[basic])
                {
                    rest[basic] -= value * more[dof];
                }
            }
        }

        return movements;
    }

    private static (double, double, double)[] RoughCapacities(StructureValues values)
    {
        var (members, isFrame) = (values.Layout.Members, values.Layout.Structure.IsFrame);
        var own = Array.ConvertAll(members, member => isFrame ? member.Strength.At(Capacity.Moment, 0.5, values) : Axial(member));
        var known = Array.FindAll(own, capacity => capacity is > 0 and < double.PositiveInfinity);
        Array.Sort(known);
        var median = known.Length > 0 ? known[known.Length / 2] : 1;
        var scales = new (double, double, double)[members.Length];
        foreach (var member in members)
        {
            var main = Math.Clamp(own[member.Index], median / WidestSpread, median * WidestSpread);
            var shear = main / values.Axes[member.Index].Length;
            scales[member.Index] = (main, isFrame ? Math.Clamp(Axial(member), shear, AxialOverMoment * shear) : main, shear);
        }

        return scales;

        double Axial(MemberLayout member) =>
            Math.Min(member.Strength.At(Capacity.Tension, 0.5, values), member.Strength.At(Capacity.Compression, 0.5, values));
    }

    private void AddLoads(ReadOnlySpan<double> field, double factor, Span<double> loads)
    {
        for (var basic = 0; basic < field.Length; basic++)
        {
            foreach (var (dof, value) in Entries[basic])
            {
                loads[dof] += factor * value * field[basic];
            }
        }
    }

    private void SolveRows(Span<double> rows, int width)
    {
        for (var row = 0; row < layout.DofCount; row++)
        {
            var own = rows.Slice(row * width, width);
            for (var column = normals.FirstOf(row); column < row; column++)
            {
                VectorMath.AddScaled(rows.Slice(column * width, width), -normals[row, column], own);
            }

            VectorMath.Affine(own, normals[row, row], 0, own);
        }

        for (var row = layout.DofCount - 1; row >= 0; row--)
        {
            var own = rows.Slice(row * width, width);
            VectorMath.Affine(own, normals[row, row], 0, own);
            for (var column = normals.FirstOf(row); column < row; column++)
            {
                VectorMath.AddScaled(own, -normals[row, column], rows.Slice(column * width, width));
            }
        }
    }
}
