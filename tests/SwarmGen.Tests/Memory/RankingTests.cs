using SwarmGen.Memory;

namespace SwarmGen.Tests.Memory;

public sealed class RankingTests
{
    private static readonly double[] Awkward =
        [0, -0.0, 1, -1, double.NaN, -double.NaN, double.PositiveInfinity, double.NegativeInfinity, double.Epsilon];

    [Theory, InlineData(5), InlineData(70), InlineData(700)]
    public void The_order_is_that_of_a_stable_sort_by_Score_whatever_was_ranked_before(int capacity)
    {
        var random = new Random(capacity);
        using var arena = new Arena();
        var ranking = new Ranking(arena, capacity);
        (double[] values, double[] violations) = (new double[capacity], new double[capacity]);
        for (int round = 0; round < 200; round++)
        {
            double changing = Math.Pow(random.NextDouble(), 3);
            for (int i = 0; i < capacity; i++)
            {
                violations[i] = round % 5 == 0 ? random.Next(3) : 0;
                values[i] = random.NextDouble() > changing ? values[i]
                    : random.Next(3) == 0 ? Awkward[random.Next(Awkward.Length)]
                    : random.NextDouble() - 0.5;
            }

            int count = random.Next(capacity + 1);
            Assert.Equal(
                Enumerable.Range(0, count).OrderBy(i => new Score(values[i], violations[i])),
                ranking.Of(values.AsSpan(0, count), violations.AsSpan(0, count)).ToArray());
        }
    }
}
