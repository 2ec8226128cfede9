using System.Globalization;
using Fiable.Numerics;

namespace Fiable.Dependence;

/// <summary>Checks stated correlations, and splits the variables into sets that are independent of each other.</summary>
internal sealed class CorrelationPlan
{
    private const int MostNamed = 10;

    private readonly IReadOnlyList<Marginal> marginals;
    private readonly CorrelatedGroup[] groups;
    private readonly Nataf nataf = new();

    private CorrelationPlan(IReadOnlyList<Marginal> marginals, IReadOnlyList<CorrelatedGroup> stated)
    {
        this.marginals = marginals;
        RefuseConflicts(stated);
        groups = [.. stated.Where(group => group.Rho != 0)
            .Select(group => group with { Members = [.. group.Members.Where(member => CanVary(member, group.Rho))] })];
    }

    /// <summary>The sets among the variables that are <paramref name="needed"/>. The others are checked too.</summary>
    /// <exception cref="ArgumentException">No variables can have these correlations.</exception>
    public static List<CorrelatedSet> Sets(IReadOnlyList<Marginal> marginals, IReadOnlyList<CorrelatedGroup> groups, Func<int, bool> needed)
    {
        var plan = new CorrelationPlan(marginals, groups);
        var all = plan.SetsAmong(_ => true);
        return all.SelectMany(set => set.Members).All(needed) ? all : plan.SetsAmong(needed);
    }

    private static ArgumentException Refusal(FormattableString message) => new(message.ToString(CultureInfo.InvariantCulture));

    private List<int>[] GroupsOfEach(IReadOnlyList<CorrelatedGroup> among)
    {
        List<int>[] groupsOf = [.. marginals.Select(_ => new List<int>())];
        foreach (var (index, group) in among.Index())
        {
            foreach (var member in group.Members)
            {
                groupsOf[member].Add(index);
            }
        }

        return groupsOf;
    }

    private void RefuseConflicts(IReadOnlyList<CorrelatedGroup> stated)
    {
        var groupsOf = GroupsOfEach(stated);
        var met = new (int By, int Member)[stated.Count];
        foreach (var (index, group) in stated.Index())
        {
            foreach (var member in group.Members)
            {
                foreach (var other in groupsOf[member].TakeWhile(other => other < index))
                {
                    // Meeting an earlier group twice means that they share a pair.
                    var (before, rho) = (met[other], stated[other].Rho);
                    met[other] = before.By != index || rho == group.Rho ? (index, member) : throw Refusal(
                        $"The correlation between {Names([before.Member, member])} is given twice, as {rho} and {group.Rho}.");
                }
            }
        }
    }

    private bool CanVary(int variable, double rho) => marginals[variable].Distribution switch
    {
        null => throw Refusal(
            $"{Names([variable])} is conditional on other variables, which fixes its correlation with them all. Correlate those instead."),
        { IsConstant: true } => false,
        { } distribution when Math.Abs(rho) == 1 || double.IsFinite(distribution.StandardDeviation) => true,
        _ => throw Refusal($"{Names([variable])} has too heavy a tail for a standard deviation, so it cannot have a correlation."),
    };

    private List<CorrelatedSet> SetsAmong(Func<int, bool> keep)
    {
        List<CorrelatedGroup> kept = [.. groups.Select(group => group with { Members = [.. group.Members.Where(keep)] })
            .Where(group => group.Members.Count > 1)];
        var groupsOf = GroupsOfEach(kept);
        var (variableSeen, groupSeen) = (new bool[marginals.Count], new bool[kept.Count]);
        var sets = new List<CorrelatedSet>();
        for (var start = 0; start < marginals.Count; start++)
        {
            if (variableSeen[start] || groupsOf[start].Count == 0)
            {
                continue;
            }

            var (members, links) = (new List<int> { start }, new List<CorrelatedGroup>());
            variableSeen[start] = true;
            for (var next = 0; next < members.Count; next++)
            {
                foreach (var index in groupsOf[members[next]].Where(index => FirstVisit(groupSeen, index)))
                {
                    links.Add(kept[index]);
                    members.AddRange(kept[index].Members.Where(member => FirstVisit(variableSeen, member)));
                }
            }

            var alike = members.Order()
                .GroupBy(member => (string.Join(' ', groupsOf[member]), nataf.ShapeOf(marginals[member].Distribution!)));
            sets.Add(Factorise([.. alike.Select(family => family.ToArray())], [.. alike.Select(family => family.Key.Item2)], links));
        }

        return sets;

        static bool FirstVisit(bool[] seen, int index) => !seen[index] && (seen[index] = true);
    }

    private CorrelatedSet Factorise(int[][] members, NatafShape[] shapes, List<CorrelatedGroup> links)
    {
        var familyOf = members.SelectMany((family, f) => family.Select(member => (member, f))).ToDictionary();
        double[][] matrix = [.. members.Select(_ => new double[members.Length])];
        foreach (var link in links)
        {
            int[] linked = [.. link.Members.Select(member => familyOf[member]).Distinct().Order()];
            foreach (var a in linked)
            {
                foreach (var b in linked.Where(b => b > a || (b == a && members[a].Length > 1)))
                {
                    matrix[a][b] = matrix[b][a] = nataf.NormalRho(shapes[a], shapes[b], link.Rho) is var rho && !double.IsNaN(rho) ? rho
                        : throw Unreachable([members[a][0], members[b][^1]], shapes[a], shapes[b], link.Rho);
                }
            }
        }

        Family[] families = [.. members.Select((family, f) => new Family(family, matrix[f][f]))];
        for (var f = 0; f < families.Length; f++)
        {
            matrix[f][f] += (1 - matrix[f][f]) / members[f].Length;
        }

        var factor = new SemidefiniteFactor(matrix);
        return factor.Contradiction.Count == 0 ? new CorrelatedSet(families, factor) : throw new ArgumentException(
            $"The correlations between {Names([.. factor.Contradiction.SelectMany(f => members[f]).Order()])} contradict each other: "
            + "with these distributions, their matrix is not positive semi-definite. A pair that is not listed has a correlation of 0.");
    }

    private ArgumentException Unreachable(int[] pair, NatafShape first, NatafShape second, double rho)
    {
        var (names, sign) = (Names(pair), Math.Sign(rho));
        var limit = Nataf.Pearson(first, second, sign);
        return Refusal(
            $"{names} cannot have a correlation of {rho}: the furthest it can go is {limit:G4}. For perfect dependence, write {sign}.");
    }

    private string Names(int[] variables)
    {
        List<string> names = [.. variables.Take(MostNamed).Select(variable => $"'{marginals[variable].Name}'")];
        if (variables.Length > MostNamed)
        {
            names.Add($"{variables.Length - MostNamed} more");
        }

        return names.Count == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";
    }
}
