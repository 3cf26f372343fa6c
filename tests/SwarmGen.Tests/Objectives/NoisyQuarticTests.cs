using SwarmGen.Objectives;
using static SwarmGen.Tests.Objectives.ObjectiveAssert;

namespace SwarmGen.Tests.Objectives;

public sealed class NoisyQuarticTests
{
    private const int Draws = 20_000;

    [Fact]
    public void The_noise_is_added_to_the_weighted_quartic() =>
        Assert.InRange(new NoisyQuartic(5).Evaluate([2, -3, 4]) - (16 + 2 * 81 + 3 * 256), 0, 1);

    [Fact]
    public void The_seed_and_the_point_decide_the_noise()
    {
        double[][] points = RandomPoints(11, 5, -1, 1);

        Assert.Equal(Values(new NoisyQuartic(0), points), Values(default(NoisyQuartic), points.Reverse()).Reverse());
        Assert.Empty(Values(new NoisyQuartic(1), points).Intersect(Values(new NoisyQuartic(2), points)));
        Assert.Equal(new NoisyQuartic(1).Evaluate([0.0, 1]), new NoisyQuartic(1).Evaluate([-0.0, 1]));
        TwinGivesTheSameBits(new NoisyQuartic(ulong.MaxValue), points);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void Points_one_bit_apart_get_independent_uniform_noise(int coordinate)
    {
        double[] point = [1e-9, 1e-9, 1e-9];
        AssertIndependentAndUniform(_ =>
        {
            point[coordinate] = Math.BitIncrement(point[coordinate]);
            return new NoisyQuartic(3).Evaluate(point);
        });
    }

    [Fact]
    public void Consecutive_seeds_give_independent_uniform_noise() =>
        AssertIndependentAndUniform(seed => new NoisyQuartic((ulong)seed).Evaluate([0]));

    // Chi-square on pairs of successive draws in a 10 by 10 grid. The range is four deviations about its mean of 99.
    private static void AssertIndependentAndUniform(Func<int, double> draw)
    {
        int[] cells = new int[100];
        for (int i = 0; i < Draws; i += 2)
        {
            cells[10 * (int)(10 * draw(i)) + (int)(10 * draw(i + 1))]++;
        }

        double expected = Draws / 2.0 / cells.Length;
        Assert.InRange(cells.Sum(count => (count - expected) * (count - expected) / expected), 43, 155);
    }
}
