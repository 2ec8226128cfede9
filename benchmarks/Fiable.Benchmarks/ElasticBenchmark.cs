using System.Diagnostics;
using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Structures;

namespace Fiable.Benchmarks;

/// <summary>Elastic analyses a second on one thread: of the pole, and of frames of growing height, with the cost for each member.</summary>
public static class ElasticBenchmark
{
    private static readonly Variable Load = new("load", new Normal(10, 1));
    private static readonly Variable Modulus = new("modulus", new Normal(2e8, 1e7));

    /// <summary>Prints the table.</summary>
    public static void Run(string[] arguments)
    {
        var pole = new Structure(StructureKind.PlaneFrame)
        {
            SecondOrder = true,
            Nodes = [new("base", 0, 0), new("top", 0, 10)],
            Supports = [Support.Fixed("base")],
            Members = [new("pole", "base", "top",
                new Section { ElasticModulus = 6 * (Formula)Modulus, Diameter = 0.4, SecondDiameter = 0.2 })],
            Loads = [new NodalLoad("top") { Fx = 50 * (Formula)Load, Fy = -800, Mz = -400 },
                new MemberLoad("pole") { Wx = 2 * (Formula)Load }],
        };
        Console.WriteLine(FormattableString.Invariant($"pole, second order: {1 / Seconds(pole.Stress("pole"), 100_000):N0} a second"));
        Console.WriteLine("microseconds a member: members, random loads, random stiffness, second order, hinge by hinge");
        foreach (var storeys in new[] { 3, 27, 91 })
        {
            var (members, samples) = (11 * storeys, 10_000 / storeys);
            var times = new[] { Frame(storeys, 2e8), Frame(storeys, Modulus), Frame(storeys, Modulus) with { SecondOrder = true } }
                .Select(frame => Seconds(frame.Stress("c0"), samples))
                .Append(Seconds(Frame(storeys, 2e8, residual: 0.9).Collapse().Formula, samples / 20));
            Console.WriteLine($"{members,8}"
                + string.Concat(times.Select(time => FormattableString.Invariant($"{1e6 * time / members,10:F2}"))));
        }
    }

    // Five bays wide, and stronger the taller it is.
    private static Structure Frame(int storeys, Formula modulus, double residual = 1)
    {
        var section = new Section
        {
            ElasticModulus = modulus,
            Area = 0.01 * storeys,
            Inertia = 2e-4 * storeys,
            SectionModulus = 1e-3,
            PlasticMoment = 50 * storeys,
            Residual = residual,
        };
        var upper = Enumerable.Range(6, 6 * storeys).ToList();
        return new(StructureKind.PlaneFrame)
        {
            Nodes = [.. Enumerable.Range(0, 6 * (storeys + 1))
                .Select(node => new StructureNode($"{node}", 6 * (node % 6), 3 * (node / 6)))],
            Supports = [.. Enumerable.Range(0, 6).Select(node => Support.Fixed($"{node}"))],
            Members =
            [
                .. upper.Select(node => new Member($"c{node - 6}", $"{node - 6}", $"{node}", section)),
                .. upper.Where(node => node % 6 > 0).Select(node => new Member($"b{node}", $"{node - 1}", $"{node}", section)),
            ],
            Loads = [.. upper.Select(node => new NodalLoad($"{node}") { Fx = node % 6 == 0 ? Load : 0, Fy = -50 })],
        };
    }

    private static double Seconds(Formula response, int samples)
    {
        var problem = new Problem([Load, Modulus], new LimitState("response", response));
        return Enumerable.Range(0, 3).Min(_ =>
        {
            var start = Stopwatch.GetTimestamp();
            problem.Solve(new MonteCarlo { Samples = samples }, new SolveOptions { Threads = 1 });
            return Stopwatch.GetElapsedTime(start).TotalSeconds / samples;
        });
    }
}
