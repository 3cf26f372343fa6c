namespace SwarmGen.Tests.Language;

public sealed partial class ResizeTests
{
    private static readonly SearchSpace Space = SearchSpace.Uniform(3, -5, 5);
    private static readonly SwarmOptions Options = new() { Seed = 3, MaxGenerations = 12 };
    private static readonly int[] Sizes = [6, 3, 1, 13, 9, 20, 20, 7, 8, 17, 2, 5, 11];

    [Fact]
    public void The_declaration_gives_the_first_size_and_the_capacity_and_options_override_the_first()
    {
        using var usual = new Breather(Space);
        using var given = new Breather(Space, new() { Particles = 25 });

        Assert.Equal((20, 6), (usual.BatchSize, usual.Ask(new double[60])));
        Assert.Equal((25, 25), (given.BatchSize, given.Ask(new double[75])));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Breather(Space, new() { SubSwarms = 2 }));
    }

    [Fact]
    public void Each_generation_scores_the_present_particles_alone()
    {
        using Breather swarm = Breathing(Options);
        (double[] points, double[] values) = (new double[60], new double[20]);
        List<int> batches = [];
        while (swarm.Ask(points) is int rows and > 0)
        {
            batches.Add(rows);
            swarm.Tell(values.AsSpan(0, rows));
        }

        Assert.Equal(Sizes, batches);
        Assert.Equal(Sizes.Sum(), swarm.Result.Evaluations);
    }

    [Fact]
    public void A_run_that_shrinks_and_grows_is_the_same_at_every_width_and_across_a_checkpoint()
    {
        using Breather unbroken = Breathing(Options);
        unbroken.Minimize(default(Bumps));

        Assert.All(Twin.Widths, lanes =>
        {
            using Breather swarm = Breathing(Options with { Lanes = lanes });
            using Breather other = Breathing(Options with { Seed = 9 });
            while (swarm.Step(default(Bumps)))
            {
                other.Load(new MemoryStream(swarm.Saved()));
                Assert.Equal(swarm.Saved(), other.Saved());
                other.Minimize(default(Bumps));
                Assert.Equal(unbroken.Outcome(), other.Outcome());
            }

            swarm.Reset();
            swarm.Minimize(default(Bumps));
            Assert.Equal(unbroken.Outcome(), swarm.Outcome());
        });
    }

    [Fact]
    public void KeepBest_drops_the_worst_and_the_rest_keep_their_rows()
    {
        using var swarm = new Breather(Space, Options with { Particles = 19 })
        {
            Hook = (state, trail) =>
            {
                (Score, double, double)[] before = Particles();
                state.KeepBest(Math.Max(1, state.ParticleCount - 4));
                Assert.Equal(before[..state.ParticleCount], Particles());

                (Score, double, double)[] Particles() =>
                [
                    .. Enumerable.Range(0, state.ParticleCount)
                        .Select(i => (state.PersonalBestScore(i), state.PersonalBests[i, 2], trail[i, 1]))
                        .Order(),
                ];
            },
        };

        Assert.Equal(19 + 15 + 11 + 7 + 3 + 8, swarm.Minimize(default(Bumps)).Evaluations);
    }

    [Theory, InlineData(0), InlineData(21)]
    public void A_size_outside_the_capacity_is_refused(int count)
    {
        using var swarm = new Breather(Space) { Hook = (state, _) => state.Resize(count) };

        Assert.Throws<ArgumentOutOfRangeException>(nameof(count), () => swarm.Step(default(Bumps)));
    }

    [Fact]
    public void A_swarm_that_declares_no_Size_is_told_to()
    {
        using var swarm = new Wanderer(Space) { Hook = (_, state) => state.Resize(1) };

        Assert.Contains("Size", Assert.Throws<InvalidOperationException>(swarm.Prepare).Message);
    }

    private static Breather Breathing(SwarmOptions options) =>
        new(Space, options) { Hook = (state, _) => state.Resize(Sizes[(state.Generation + 1) % Sizes.Length]) };

    [Swarm(Size = nameof(SizeFor)), Inertia(0.7), Attract(Guide.RingBest, 1.5), Attract(nameof(Trail), 1)]
    private sealed partial class Breather
    {
        private readonly Follower _follower = new();
        private readonly StateArray<double> _wind = new();

        public Action<SwarmState, ParticleField>? Hook { get; init; }

        private ParticleField Trail => _follower.Trail;

        private static SwarmSize SizeFor(SearchSpace space, SwarmOptions _) => new(2 * space.Dimension, Capacity: 20);

        [Term]
        private static double Drift(double wind, double progress, double generation, double normal) =>
            wind + normal * (1 - progress) / generation;

        partial void OnPrepare()
        {
            State.Allocate(Trail, State.Dimension);
            State.Allocate(_wind, State.Dimension);
        }

        partial void AfterUpdate()
        {
            _wind[0] = State.Positions[State.Ranking[0], 0] / 10;
            _follower.Update(State);
            Hook?.Invoke(State, Trail);
        }
    }

    [SwarmPart]
    private sealed partial class Follower
    {
        public ParticleField Trail { get; } = new();

        public void Update(SwarmState state) => Follow(state, .., rate: 0.5);

        [Kernel]
        private static void Follow(Span<double> trail, ReadOnlySpan<double> personalBest, double rate)
        {
            for (int d = 0; d < trail.Length; d++)
            {
                trail[d] += rate * (personalBest[d] - trail[d]);
            }
        }
    }
}
