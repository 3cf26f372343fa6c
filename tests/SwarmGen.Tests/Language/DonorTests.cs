namespace SwarmGen.Tests.Language;

/// <summary>
/// Particle i starts at (i, i, i) and never improves, and each sample spells out its donors in decimal digits, so the
/// asked points show who was drawn.
/// </summary>
public sealed partial class DonorTests
{
    private const int Size = 10;
    private const int Moves = 1500;

    private static readonly SearchSpace Space = SearchSpace.Uniform(3, 0, 1e6);

    [Theory, InlineData(1), InlineData(3)]
    public void Donors_are_others_of_the_sub_swarm_and_all_are_as_likely(int subSwarms)
    {
        Draw[] draws = Draws(options => new Plain(Space, options with { SubSwarms = subSwarms }));

        Assert.All(draws, draw =>
        {
            int[] points = [draw.Particle, draw.First, draw.Second, draw.Third];
            Assert.Distinct(points);
            Assert.Single(points.Select(point => point / Size).Distinct());
        });
        AssertShares(draws.Select(draw => (draw.Third - draw.Particle + Size) % Size), step => step == 0 ? 0 : 1);
    }

    [Theory, InlineData(1), InlineData(2)]
    public void Best_and_RankBias_follow_the_ranks_within_the_sub_swarm(int subSwarms)
    {
        Draw[] draws = Draws(options => new Choosy(Space, options with { SubSwarms = subSwarms }));

        Assert.All(draws, draw => Assert.Equal(draw.Particle / Size, draw.First / Size));
        AssertShares(draws.Select(draw => RankOf(draw.First)), rank => rank < 3 ? 1 : 0);
        AssertShares(draws.Select(draw => RankOf(draw.Second)), rank => Math.Exp(-3.0 * rank / Size));
        AssertShares(draws.Select(draw => RankOf(draw.Third)), rank => rank < 5 ? Math.Exp(-0.5 * rank / 5) : 0);
    }

    [Fact]
    public void An_archive_serves_alone_or_beside_the_bests_and_ranks_violations_first()
    {
        Draw[] draws = Draws(options => new Stocked(Space, options) { Stock = 4 });

        AssertShares(draws.Select(draw => draw.First - 50), index => index < 4 ? Math.Exp(-2.0 * (3 - index) / 4) : 0);
        Assert.All(draws, draw => Assert.Distinct([draw.Particle, draw.First, draw.Second]));
        Assert.Equal(3.0 / 12, draws.Average(draw => draw.Second >= 50 ? 1 : 0), 0.02);
        Assert.All(draws, draw => Assert.Equal(53, draw.Third));
    }

    [Fact]
    public void An_empty_archive_gives_the_global_best() =>
        Assert.All(
            Draws(options => new Stocked(Space, options with { MaxGenerations = 3 })),
            draw => Assert.Equal((0, 0), (RankOf(draw.First), RankOf(draw.Third))));

    [Fact]
    public void Too_few_points_give_repeats_and_no_hang() =>
        Assert.All(
            Draws(options => new Plain(Space, options with { Particles = 2, MaxGenerations = 5 })),
            draw => Assert.Equal(1 - draw.Particle, draw.First));

    [Fact]
    public void An_archive_without_memory_is_refused_by_name()
    {
        using var swarm = new Stocked(Space) { Stock = null };

        Assert.Contains("State.Allocate(_stock", Assert.Throws<InvalidOperationException>(swarm.Prepare).Message);
    }

    private static int RankOf(int point) => (3 * point + 4) % Size;

    private static void AssertShares(IEnumerable<int> outcomes, Func<int, double> weight)
    {
        int[] all = [.. outcomes];
        double total = Enumerable.Range(0, Size).Sum(weight);
        Assert.All(all, outcome => Assert.True(outcome is >= 0 and < Size && weight(outcome) > 0));
        Assert.All(Enumerable.Range(0, Size), k =>
            Assert.Equal(weight(k) / total, all.Average(o => o == k ? 1 : 0), 0.015));
    }

    private static Draw[] Draws(Func<SwarmOptions, SwarmOptimizer> create)
    {
        using SwarmOptimizer swarm = create(new() { Seed = 7, Particles = Size, MaxGenerations = Moves });
        int[] particles = [.. Enumerable.Range(0, swarm.BatchSize)];
        double[] points = [.. particles.SelectMany(particle => Enumerable.Repeat<double>(particle, 3))];
        swarm.StartFrom(points);
        swarm.Step(x => RankOf((int)x[0]));
        List<Draw> draws = [];
        while (swarm.Ask(points) > 0)
        {
            Assert.All(points.Chunk(3), row => Assert.True(row[0] == row[1] && row[0] == row[2]));
            draws.AddRange(particles.Select(particle => new Draw(particle, (int)points[3 * particle])));
            swarm.Tell([.. particles.Select(_ => 99.0)]);
        }

        return [.. draws];
    }

    private sealed record Draw(int Particle, int Digits)
    {
        public int First => Digits % 100;

        public int Second => Digits / 100 % 100;

        public int Third => Digits / 10_000;
    }

    [Swarm]
    private sealed partial class Plain
    {
        [Sample]
        private static double Spell([Donor] double a, [Donor] double b, [Donor] double c) => a + 100 * b + 10_000 * c;
    }

    [Swarm]
    private sealed partial class Choosy
    {
        private static double Few => 3.9;

        [Sample]
        private static double Spell(
            [Donor(Best = nameof(Few))] double a,
            [Donor(Best = 1000, RankBias = 3)] double b,
            [Donor(Best = 5, RankBias = 0.5)] double c) => a + 100 * b + 10_000 * c;
    }

    [Swarm]
    private sealed partial class Stocked
    {
        private readonly Archive _stock = new();

        public int? Stock { get; init; } = 0;

        [Sample]
        private static double Spell(
            [Donor(From = nameof(_stock), RankBias = 2)] double a,
            [Donor(Also = nameof(_stock))] double b,
            [Donor(From = nameof(_stock), Best = 1)] double c) => a + 100 * b + 10_000 * c;

        partial void OnPrepare()
        {
            if (Stock is int capacity)
            {
                State.Allocate(_stock, capacity);
            }
        }

        // The last is the best, by its violation alone, and the first has no value.
        partial void OnStart()
        {
            for (int i = 0; i < Stock; i++)
            {
                _stock.Add([50 + i, 50 + i, 50 + i], i == 0 ? Score.None : new Score(i, Violation: 3 - i));
            }
        }
    }
}
