using SwarmGen.Studies.Statistics;

namespace SwarmGen.Studies.Reports;

/// <summary>The first algorithm's tests against each other one on each problem, as one family for Holm.</summary>
internal sealed class Comparisons
{
    private readonly Dictionary<Sample, (Outcome Alone, Outcome Corrected)> _outcomes = [];

    public Comparisons(SignificanceTest test, Sample[][] grid)
    {
        (Sample Rival, Outcome Outcome)[] family =
        [
            .. from row in grid
               from rival in row.Skip(1)
               select (rival, test.Compare(row[0].Errors, rival.Errors)),
        ];
        double[] adjusted = Holm.Adjust([.. family.Select(each => each.Outcome.P)]);
        foreach ((int i, (Sample rival, Outcome outcome)) in family.Index())
        {
            _outcomes[rival] = (outcome, outcome with { P = adjusted[i] });
        }
    }

    public int Count => _outcomes.Count;

    public Outcome Alone(Sample rival) => _outcomes[rival].Alone;

    public Outcome Corrected(Sample rival) => _outcomes[rival].Corrected;
}
