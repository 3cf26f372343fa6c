using System.Globalization;
using SwarmGen.Objectives;
using static SwarmGen.Tests.Objectives.ObjectiveAssert;

namespace SwarmGen.Tests.Objectives;

public sealed class BbobTests
{
    public static TheoryData<int> Functions => [.. Bbob.Functions];

    [Theory]
    [MemberData(nameof(Functions))]
    public void The_values_are_those_of_COCO(int function)
    {
        string[][] rows =
        [
            .. File.ReadLines(Repository.Suite("bbob-reference.csv"))
                .Select(line => line.Split(','))
                .Where(cells => cells[0] == $"{function}"),
        ];

        Assert.Equal(10, rows.Length);
        Assert.All(rows, cells =>
        {
            BbobFunction objective = Bbob.Create(function, (int)Number(cells[1]), (int)Number(cells[2]));
            Close(Number(cells[3]), objective.Evaluate([.. cells[4].Split(' ').Select(Number)]), 1e-9);
        });

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }

    [Theory]
    [MemberData(nameof(Functions))]
    public void The_minimum_is_taken_inside_the_box_and_nothing_is_lower(int function)
    {
        foreach ((int dimension, int instance) in new[] { (2, 1), (7, 15), (70, 200_000) })
        {
            BbobFunction objective = Bbob.Create(function, dimension, instance);
            double[] best = objective.GetMinimizer();
            IEnumerable<double[]> near = RandomPoints(20, dimension, -0.01, 0.01)
                .Select(step => best.Zip(step, (value, change) => Math.Clamp(value + change, -5, 5)).ToArray());

            Assert.All(best, value => Assert.InRange(value, -5, 5));
            Assert.Equal(objective.Minimum, objective.Evaluate(best), 1e-12);
            Assert.All(Values(objective, near), value => Assert.True(value >= objective.Minimum));
            Assert.All(
                Values(objective, RandomPoints(20, dimension, -5, 5)), value => Assert.True(value > objective.Minimum));
        }
    }

    [Theory]
    [MemberData(nameof(Functions))]
    public void Lanes_give_the_scalar_bits_and_allocate_nothing(int function)
    {
        BbobFunction objective = Bbob.Create(function, dimension: 5, instance: 2);

        TwinGivesTheSameBits(objective, [objective.GetMinimizer(), .. RandomPoints(10, 5, -6, 6)]);
        AllocatesNothing(objective, 5);
    }

    [Fact]
    public void The_first_instances_have_the_published_minima() => Assert.Equal(
        [79.48, -209.88, -462.09, -462.09, -9.21],
        Enumerable.Range(1, 5).Select(function => Bbob.Create(function, 2).Minimum));

    [Theory]
    [InlineData(0, 2, 1, "function")]
    [InlineData(25, 2, 1, "function")]
    [InlineData(1, 1, 1, "dimension")]
    [InlineData(1, 1001, 1, "dimension")]
    [InlineData(1, 2, 0, "instance")]
    [InlineData(1, 2, 200_001, "instance")]
    public void What_the_suite_lacks_is_refused(int function, int dimension, int instance, string argument) =>
        Assert.Throws<ArgumentOutOfRangeException>(argument, () => Bbob.Create(function, dimension, instance));

    [Fact]
    public void A_point_of_another_length_is_refused() =>
        Assert.Throws<ArgumentException>("x", () => Bbob.Create(1, 3).Evaluate([0, 0]));
}
