using Fiable.IO.Files;
using Fiable.IO.Models;

namespace Fiable.IO.Tests.Models.Structures;

public class StructureReaderTests
{
    // A column that carries a beam to a roller. The beam is hinged to it, so statics alone give every force.
    private const string Frame = """
        fiable: 1
        variables: {q: {distribution: normal, mean: 2, sd: 0.1}}
        structure:
          kind: plane-frame
          nodes: {A: [0, 0], B: [0, 3], C: [6, 3]}
          supports: {A: fixed, C: [y]}
          sections: {steel: {E: 1000, A: 1, I: 9, W: 0.5}}
          members:
            column: {nodes: [A, B], section: steel}
            beam: {nodes: [B, C], section: steel, hinged: [B], W: 3}
          loads:
            - {node: B, fx: 5}
            - {member: beam, wy: -q}
        formulas: {f: 0}
        """;

    [Theory]
    [InlineData("moment(beam)", 9)]
    [InlineData("moment(beam, 0.25)", 6.75)]
    [InlineData("moment(column, A)", -15)]
    [InlineData("moment(column)", 15)]
    [InlineData("shear(beam, C)", -6)]
    [InlineData("axial(column)", -6)]
    [InlineData("stress(beam)", 3)]
    [InlineData("stress(column)", 36)]
    [InlineData("deflection(beam)", 0.00375)]
    [InlineData("reaction(A, mz)", 15)]
    [InlineData("displacement(B, x)", 0.005)]
    [InlineData("drift(column)", 0.005 / 3)]
    [InlineData("drift(C, A, x)", 0.005 / 3)]
    public void Formulas_use_the_responses(string formula, double expected) => Check.Close(expected, ValueOf(formula, Frame), 1e-9);

    [Fact]
    public void A_load_may_vary_and_cover_a_part_of_a_member() =>
        Check.Close(3 * 5 / 6.0, ValueOf("reaction(C, fy)", Frame.Replace("wy: -q", "wy: [0, -q], from: 0.5", StringComparison.Ordinal)),
            1e-9);

    [Theory]
    [InlineData("node: B", "node: Z", 12, "'Z', which is not a node")]
    [InlineData("A: fixed", "A: pinned", 5, "'B' in x")]
    [InlineData("C: [6, 3]", "C: [0, 3]", 10, "zero length")]
    [InlineData("C: [6, 3]", "C: [q - 2, 3]", 10, "zero length")]
    [InlineData("C: [6, 3]", "C: [6, 3, 0]", 5, "two coordinates")]
    [InlineData("C: [6, 3]", "C: [6, 3], C: [7, 3]", 5, "given twice")]
    [InlineData("C: [y]", "C: roller", 6, "[y] for a roller")]
    [InlineData("C: [y]", "C: [z]", 6, "cannot be held in z")]
    [InlineData("I: 9", "Ix: 9", 7, "'Ix' is not a key")]
    [InlineData("steel, hinged", "stel, hinged", 10, "Did you mean 'steel'?")]
    [InlineData("hinged: [B]", "hinged: [A]", 10, "cannot be hinged at 'A'")]
    [InlineData("W: 3", "A: -1", 10, "positive 'A'")]
    [InlineData("wy: -q", "fy: -q", 13, "'fy' is for a load on a node")]
    [InlineData("f: 0", "f: stress(bean)", 14, "Did you mean 'beam'?")]
    [InlineData("f: 0", "f: \"moment(beam, 1)\"", 14, "'1' is not a place")]
    [InlineData("f: 0", "f: \"reaction(B, fy)\"", 14, "no support holds it")]
    [InlineData("f: 0", "f: drift(beam)", 14, "same height")]
    [InlineData("fx: 5", "fx: stress(beam)", 4, "depends on itself")]
    public void One_mistake_gives_one_fault_at_its_place(string right, string wrong, int line, string reason)
    {
        var fault = Assert.Single(
            Assert.Throws<InputException>(() => ModelFile.Parse(Frame.Replace(right, wrong, StringComparison.Ordinal)).Build()).Faults);
        Assert.Contains(reason, fault.Message);
        Assert.Equal(line, fault.Line);
    }

    [Theory]
    [InlineData("W: 3", "Mp: 30", "nothing ever yields in member 'column'")]
    [InlineData("W: 3", "fy: 30", "Collapse is not checked")]
    [InlineData("  loads:", "  scatter: {distribution: normal, cov: 0.1}\n  loads:", "'scatter' has no effect")]
    public void What_can_have_no_effect_is_pointed_out(string plain, string doubtful, string reason) =>
        Assert.Contains(ModelFile.Parse(Frame.Replace(plain, doubtful, StringComparison.Ordinal)).Build().Warnings, warning =>
            warning.Message.Contains(reason));

    private static double ValueOf(string formula, string model) =>
        new ModelAnalysis(ModelFile.Parse(model.Replace("f: 0", $"f: \"{formula}\"", StringComparison.Ordinal)).Build()).Formulas["f"];
}
