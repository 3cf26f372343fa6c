using SwarmGen.Memory;

namespace SwarmGen.Tests.Memory;

public sealed class ArchiveTests
{
    [Theory, InlineData(6, 3), InlineData(90, 40), InlineData(90, int.MaxValue)]
    public void It_holds_and_ranks_what_a_list_would_after_any_changes(int capacity, int levels)
    {
        var random = new Random(levels);
        using var arena = new Arena();
        ParticleField source = arena.Field(new TileShape(3, lanes: 2), 2);
        var archive = new Archive();
        archive.Bind(arena, capacity, dimension: 2);
        List<(double Tag, Score Score)> list = [];
        for (int step = 0; step < 3000; step++)
        {
            var score = new Score(
                random.Next(50) == 0 ? double.NaN : random.Next(levels), step / 300 % 3 == 2 ? random.Next(2) : 0);
            source.Write(2, [step, -step]);
            int at = list.Count - 1 - (int)(Math.Pow(random.NextDouble(), 4) * list.Count);
            switch (random.Next(40))
            {
                case 0 when at >= 0:
                    archive.Truncate(at);
                    list = list[..at];
                    break;
                case 1 or 2 when at >= 0:
                    archive.KeepBest(at);
                    List<(double, Score)> kept = [.. Enumerable.Range(0, archive.Count).Select(Entry)];
                    Assert.Equal(list.OrderBy(entry => entry.Score).Take(at).Order(), kept.Order());
                    list = kept;
                    break;
                case > 10 when list.Count < capacity:
                    archive.Add(source, 2, score);
                    list.Add((step, score));
                    break;
                case var _ when at >= 0:
                    archive.Replace(at, source, 2, score);
                    list[at] = (step, score);
                    break;
            }

            if (random.Next(3) == 0)
            {
                Assert.Equal(list, Enumerable.Range(0, archive.Count).Select(Entry));
                Assert.Equal(Enumerable.Range(0, list.Count).OrderBy(i => list[i].Score), archive.Ranking.ToArray());
            }
        }

        (double, Score) Entry(int index) => (-archive[index][1], archive.ScoreOf(index));
    }

    [Fact]
    public void What_does_not_fit_is_refused()
    {
        using var arena = new Arena();
        var archive = new Archive();
        archive.Bind(arena, capacity: 1, dimension: 2);

        Assert.Throws<ArgumentOutOfRangeException>("index", () => archive.ScoreOf(0));
        Assert.Throws<ArgumentOutOfRangeException>(() => archive.Add([1], default));
        archive.Add([1, 2], default);
        Assert.Contains("full at 1",
            Assert.Throws<InvalidOperationException>(() => archive.Add([1, 2], default)).Message);
    }
}
