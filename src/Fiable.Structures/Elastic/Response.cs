using System.Globalization;

namespace Fiable.Structures.Elastic;

/// <summary>One result of an elastic analysis, as the key of a formula. It prints as a model file writes it.</summary>
internal abstract record Response
{
    /// <summary>Whether, in first order, it is a linear function of the loads.</summary>
    public virtual bool IsLinear => true;

    public abstract double Read(ElasticSolver solver, MemberDiagram diagram);
}

internal sealed record DisplacementResponse(string Name, int Node, Direction Direction) : Response
{
    public override double Read(ElasticSolver solver, MemberDiagram diagram) => solver.Displacement(Node, Direction);

    public override string ToString() => $"displacement({Name}, {Direction.Word()})";
}

internal sealed record ReactionResponse(string Name, int Node, Direction Direction) : Response
{
    public override double Read(ElasticSolver solver, MemberDiagram diagram) => solver.Reaction(Node, Direction);

    public override string ToString() => $"reaction({Name}, {Direction.ForceWord()})";
}

internal sealed record ForceResponse(MemberLayout Member, SectionForce Force, double Position) : Response
{
    public override double Read(ElasticSolver solver, MemberDiagram diagram) => diagram.Of(Member.Index).Forces(Position)[(int)Force];

    public override string ToString() => $"{Force.Word()}({Member.Name}, "
        + (Position == 0 ? Member.Member.First : Position == 1 ? Member.Member.Second : Position.ToString(CultureInfo.InvariantCulture))
        + ")";
}

/// <summary>The largest magnitude along a member. The axial force keeps its sign, as tension and compression differ.</summary>
internal sealed record LargestForceResponse(MemberLayout Member, SectionForce Force) : Response
{
    public override bool IsLinear => Force == SectionForce.Axial && !Member.HasSpanLoad;

    public override double Read(ElasticSolver solver, MemberDiagram diagram) =>
        diagram.Of(Member.Index).Extreme(Force) is var value && Force == SectionForce.Axial ? value : Math.Abs(value);

    public override string ToString() => $"{Force.Word()}({Member.Name})";
}

internal sealed record StressResponse(MemberLayout Member) : Response
{
    public override bool IsLinear => false;

    public override double Read(ElasticSolver solver, MemberDiagram diagram) => diagram.Of(Member.Index).LargestStress();

    public override string ToString() => $"stress({Member.Name})";
}

internal sealed record DeflectionResponse(MemberLayout Member) : Response
{
    public override bool IsLinear => false;

    public override double Read(ElasticSolver solver, MemberDiagram diagram) => diagram.Of(Member.Index).LargestDeflection();

    public override string ToString() => $"deflection({Member.Name})";
}
