namespace SwarmGen.Tests.Language;

public sealed partial class TermTests
{
    private static readonly SearchSpace Box = SearchSpace.Uniform(3, -4, 4);

    [Fact]
    public void A_term_that_spells_out_an_attraction_gives_its_bits_lifted_or_not() => Assert.All(Twin.Widths, lanes =>
    {
        var options = new SwarmOptions { MaxGenerations = 30, Lanes = lanes };
        using var declared = new Declared(Box, options);
        using var spelled = new Spelled(Box, options);
        using var unlifted = new Unlifted(Box, options);

        Assert.All((SwarmOptimizer[])[declared, spelled, unlifted], swarm => swarm.Minimize(Bumps.At));

        Assert.Equal(declared.Outcome(), spelled.Outcome());
        Assert.Equal(declared.Outcome(), unlifted.Outcome());
        Assert.Equal(15 * 6 * 3, unlifted.Calls);
    });

    [Fact]
    public void A_latin_hypercube_fills_every_slice_in_each_sub_swarm()
    {
        using var swarm = new Stratified(SearchSpace.Uniform(3, 0, 7));

        double[][][] subSwarms = [.. swarm.Positions().Chunk(3).Chunk(7)];

        Assert.All(subSwarms, rows =>
            Assert.All([0, 1, 2], d => Assert.Equal([0, 1, 2, 3, 4, 5, 6], rows.Select(row => (int)row[d]).Order())));
        Assert.NotEqual(subSwarms[0].Select(row => (int)row[0]), subSwarms[0].Select(row => (int)row[1]));
    }

    [Fact]
    public void A_guide_without_memory_is_refused_by_name()
    {
        using var swarm = new Forgetful(Box);

        string refusal = Assert.Throws<InvalidOperationException>(swarm.Prepare).Message;
        Assert.Contains("State.Allocate(_guide", refusal, StringComparison.Ordinal);
    }

    [Fact]
    public void A_term_that_often_gives_NaN_ends_the_run_with_its_name() => Assert.All(Twin.Widths, lanes =>
    {
        using var swarm = new Rooted(Box, new() { Lanes = lanes }) { Floor = 0 };

        string refusal = Assert.Throws<InvalidOperationException>(() => swarm.Minimize(Bumps.At)).Message;
        Assert.StartsWith("Root gave NaN for ", refusal, StringComparison.Ordinal);
        Assert.Contains(" 20 of the 22 moves of a particle", refusal, StringComparison.Ordinal);
    });

    [Fact]
    public void NaN_in_a_fifth_of_the_moves_ends_no_run_by_chance() => Assert.All(Enumerable.Range(0, 200), seed =>
    {
        var options = new SwarmOptions { Seed = (ulong)seed, MaxGenerations = 20 };
        using var swarm = new Patchy(SearchSpace.Uniform(1, -1, 1), options) { Share = 0.2 };

        Assert.Equal(StopReason.MaxGenerations, swarm.Minimize(x => x[0]).StopReason);
    });

    [Fact]
    public void A_sample_that_often_gives_NaN_ends_the_run_with_its_name() => Assert.All(Twin.Widths, lanes =>
    {
        using var swarm = new Patchy(SearchSpace.Uniform(1, -1, 1), new() { Lanes = lanes }) { Share = 0.4 };

        string refusal = Assert.Throws<InvalidOperationException>(() => swarm.Minimize(x => x[0])).Message;
        Assert.StartsWith("Next gave NaN for ", refusal, StringComparison.Ordinal);
    });

    [Fact]
    public void A_rare_NaN_is_repaired_and_the_run_goes_on()
    {
        using var swarm = new Rooted(Box, new() { MaxGenerations = 200 }) { Floor = -4 };
        swarm.StartFrom([4, 4, 4]);

        Assert.InRange(swarm.Minimize(x => Math.Abs(x[0] - 1)).Value, 0, 0.01);
    }

    private static bool IsEven(int particle) => particle % 2 == 0;

    [Swarm(Particles = 11), Inertia(0.7), Stage(Until = 0.5, Sigma = 0.1), Stage]
    [Attract(Guide.GlobalBest, 1.4)]
    [Attract(Guide.RingBest, 1.2, Perturb = true, Stages = [0], When = nameof(Takes))]
    private sealed partial class Declared
    {
        private static bool Takes(int particle) => IsEven(particle);
    }

    [Swarm(Particles = 11), Inertia(0.7), Stage(Until = 0.5, Sigma = 0.1), Stage]
    [Attract(Guide.GlobalBest, 1.4)]
    private sealed partial class Spelled
    {
        public double Weight { get; init; } = 1.2;

        private static bool Takes(int particle) => IsEven(particle);

        [Term(Stages = [0], When = nameof(Takes))]
        private static double Pull(
            double position, double ringBest, double weight, double sigma, double uniform, double normal) =>
            weight * uniform * (ringBest + sigma * normal - position);
    }

#pragma warning disable SWARM101 // The side effect is the point.
    [Swarm(Particles = 11), Inertia(0.7), Stage(Until = 0.5, Sigma = 0.1), Stage]
    [Attract(Guide.GlobalBest, 1.4)]
    private sealed partial class Unlifted
    {
        public int Calls { get; private set; }

        private static bool Takes(int particle) => IsEven(particle);

        [Term(Stages = [0], When = nameof(Takes))]
        private double Pull(double position, double ringBest, double sigma, double uniform, double normal)
        {
            Calls++;
            return 1.2 * uniform * (ringBest + sigma * normal - position);
        }
    }
#pragma warning restore SWARM101

    [Swarm(Particles = 11), Inertia(0.7), Attract(Guide.GlobalBest, 1.4)]
    private sealed partial class Rooted
    {
        public double Floor { get; init; }

        [Term]
        private static double Root(double position, double floor, double upper) =>
            0 * Math.Sqrt(position - floor) / (upper - position);
    }

    [Swarm(Particles = 11), Boundary(Repair.Redraw)]
    private sealed partial class Patchy
    {
        public double Share { get; init; }

        [Sample]
        private static double Next(double uniform, double share) => Math.Sqrt(uniform - share);
    }

    [Swarm(SubSwarms = 2, Particles = 7, Start = Placement.LatinHypercube), Attract(Guide.SwarmBest, 1)]
    private sealed partial class Stratified;

    [Swarm, Attract(nameof(_guide), 1)]
    private sealed partial class Forgetful
    {
        private readonly ParticleField _guide = new();
    }
}
