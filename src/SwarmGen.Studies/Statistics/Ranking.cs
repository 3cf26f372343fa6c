namespace SwarmGen.Studies.Statistics;

/// <summary>Ranks from 1 for the least value. Equal values share the mean of their ranks.</summary>
internal sealed class Ranking
{
    public Ranking(IReadOnlyList<double> values)
    {
        Ranks = new double[values.Count];
        int below = 0;
        foreach (var equal in values.Index().GroupBy(each => each.Item, each => each.Index).OrderBy(each => each.Key))
        {
            int count = equal.Count();
            foreach (int index in equal)
            {
                Ranks[index] = below + (count + 1) / 2.0;
            }

            below += count;
            Ties += (double)count * count * count - count;
        }
    }

    public double[] Ranks { get; }

    /// <summary>Σ (t³ − t) over the groups of t equal values, which lessens a statistic's variance.</summary>
    public double Ties { get; }
}
