using SwarmGen.Engine.Fronts;
using SwarmGen.Memory;

namespace SwarmGen.Tests.Pareto;

/// <summary>The front's arithmetic, against the plainest way to work it out.</summary>
public sealed class FrontArithmeticTests
{
    [Theory, InlineData(2), InlineData(3), InlineData(5)]
    public void With_room_for_all_the_front_is_every_undominated_point_tried(int objectives)
    {
        List<double[]> tried = [];
        var options = new SwarmOptions { MaxEvaluations = 600, FrontSize = 600 };

        // Rounding makes ties and repeats.
        ParetoFront front = Swarm.Pareto(
            (x, f) =>
            {
                for (int i = 0; i < f.Length; i++)
                {
                    f[i] = Math.Round(20 * (x[i] + (1 - x[(i + 1) % f.Length]) * (1 + x[5])));
                }

                tried.Add(f.ToArray());
            },
            objectives,
            SearchSpace.Uniform(6, 0, 1),
            options);

        Assert.Equal(600, tried.Count);
        Assert.Equal(
            tried.Where(point => !tried.Exists(other => Fronts.Dominates(other, point)))
                .Select(Text).Distinct().Order(),
            front.Select(point => Text(point.Values)).Order());

        static string Text(double[] values) => string.Join(' ', values);
    }

    [Theory, InlineData(2), InlineData(3), InlineData(4)]
    public void Gaps_stay_right_as_members_come_and_go(int objectives)
    {
        using var arena = new Arena();
        var table = new GapTable(arena, objectives, capacity: 40);
        table.Clear();
        var random = new Random(objectives);
        List<float[]> members = [];
        for (int turn = 0; turn < 400; turn++)
        {
            // Points of one sum dominate no other, and sixty-fourths add up exactly.
            float[] free = [.. Enumerable.Range(1, objectives - 1).Select(_ => random.Next(64) / 64f)];
            members.Add([.. free, 1 - free.Sum()]);
            table.Add(members[^1]);
            if (turn % 3 == 0 || members.Count == 40)
            {
                int leaver = turn % 2 == 0 ? random.Next(members.Count) : -1;
                (leaver < 0 ? table.UndoAdd : (Action)(() => table.Remove(leaver)))();
                members[leaver < 0 ? ^1 : leaver] = members[^1];
                members.RemoveAt(members.Count - 1);
            }

            Assert.Equal(members.Select(Worth), table.Worths().ToArray());
        }

        float Worth(float[] member)
        {
            float[][] excesses =
                [.. members.Except([member]).Select(other => other.Zip(member, (a, b) => a - b).ToArray())];
            return objectives > 2
                ? Least(excesses.Select(excess => excess.Where(each => each > 0).Sum()))
                : Least(excesses.Select(e => e[0]).Where(e => e >= 0))
                    * Least(excesses.Select(e => e[1]).Where(e => e >= 0));
        }

        static float Least(IEnumerable<float> gaps) => gaps.Append(GapTable.MostWorth).Min();
    }

    [Theory, InlineData(1), InlineData(2), InlineData(3), InlineData(5)]
    public void The_hypervolume_counts_the_dominated_cells_of_a_grid(int objectives)
    {
        const int Side = 5;
        var random = new Random(objectives);
        double[][] cells = [[]];
        for (int i = 0; i < objectives; i++)
        {
            cells = [.. cells.SelectMany(cell => Enumerable.Range(0, Side).Select(double[] (next) => [.. cell, next]))];
        }

        double[] reference = [.. Enumerable.Repeat<double>(Side, objectives)];
        for (int count = 0; count < 24; count += 3)
        {
            double[][] points = [.. Enumerable.Range(0, count * objectives)
                .Select(_ => (double)random.Next(Side + 2))
                .Chunk(objectives)];

            Assert.Equal(
                cells.Count(cell => points.Any(point => point.SequenceEqual(cell) || Fronts.Dominates(point, cell))),
                ParetoFront.HypervolumeOf(points, reference));
        }
    }
}
