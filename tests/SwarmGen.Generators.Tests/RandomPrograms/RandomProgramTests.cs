using SwarmGen.Generators.Tests.RandomPrograms.Features;

namespace SwarmGen.Generators.Tests.RandomPrograms;

public sealed class RandomProgramTests(ITestOutputHelper output)
{
    private const int Batch = 100;

    [Fact]
    public void Generated_code_gives_the_answers_of_its_source()
    {
        Verdict[] verdicts = Search(first: 0, count: 3 * RandomProgram.Themes.Length);

        Assert.Empty(verdicts.Where(verdict => verdict.Fault is not null).Select(Describe));

        // A construct that never lifts is not being tested.
        IEnumerable<Feature> lifted = verdicts.Where(each => each.IsLifted).SelectMany(each => each.Program.Features);
        Assert.Empty(Constructs.All.Except(lifted).Select(feature => feature.Name));
    }

    /// <summary>Set <c>SWARMGEN_PROGRAMS</c> to a first seed and a count, and pass <c>-showLiveOutput</c>.</summary>
    [Fact]
    public void A_longer_search_finds_nothing()
    {
        int[]? range = Environment.GetEnvironmentVariable("SWARMGEN_PROGRAMS")?.Split(' ').Select(int.Parse).ToArray();
        Assert.SkipWhen(range is null, "SWARMGEN_PROGRAMS is not set.");

        Verdict[] verdicts = Search(range[0], range[1]);

        foreach (IGrouping<Feature, Verdict> theme in verdicts.GroupBy(verdict => verdict.Program.Theme))
        {
            output.WriteLine($"{theme.Key.Name}: {theme.Count(each => each.IsLifted)} of {theme.Count()} lifted");
        }

        foreach (IGrouping<string, Verdict> remark in verdicts
            .Where(verdict => !verdict.IsLifted && Constructs.All.Contains(verdict.Program.Theme))
            .GroupBy(verdict => verdict.Remarks.FirstOrDefault("Nothing was said.").Split("because")[^1])
            .OrderByDescending(remark => remark.Count()))
        {
            RandomProgram shortest = remark.MinBy(verdict => verdict.Program.Text.Length)!.Program;
            output.WriteLine($"{remark.Count()}, as {shortest.Name}:{remark.Key}");
        }

        Assert.Equal(0, verdicts.Count(verdict => verdict.Fault is not null));
    }

    private static string Describe(Verdict verdict) => $"{verdict.Fault}\n{verdict.Program.Text}";

    private Verdict[] Search(int first, int count)
    {
        List<Verdict> verdicts = [];
        foreach (int[] seeds in Enumerable.Range(first, count).Chunk(Batch))
        {
            Verdict[] batch = Trial.Of([.. seeds.Select(seed => new RandomProgram(seed))]);
            output.WriteLine($"Up to {seeds[^1]}: {batch.Count(verdict => verdict.IsLifted)} of {batch.Length} lifted");
            foreach (Verdict verdict in batch.Where(verdict => verdict.Fault is not null))
            {
                output.WriteLine($"Wrong: {Describe(verdict)}");
            }

            verdicts.AddRange(batch);
        }

        return [.. verdicts];
    }
}
