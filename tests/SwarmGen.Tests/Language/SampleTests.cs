namespace SwarmGen.Tests.Language;

public sealed partial class SampleTests
{
    private static readonly SearchSpace Space = SearchSpace.Uniform(5, 0, 1000);

    [Theory, InlineData(0), InlineData(0.3), InlineData(1)]
    public void A_crossover_takes_one_coordinate_for_sure_and_the_rest_by_chance(double rate)
    {
        using var swarm = new Crosser(Space, new() { MaxGenerations = 100 }) { Rate = rate };
        swarm.Step(_ => 0);
        double[] parents = swarm.Positions();
        List<double[]> trials = [];
        while (swarm.Step(_ => 1))
        {
            double[] points = swarm.Positions();
            Assert.All(points.Zip(parents), pair => Assert.True(pair.First == 1000 || pair.First == pair.Second));
            Assert.Equal(points.Chunk(5).Select(row => row.Count(1000) / 5.0), swarm.Shares);
            trials.AddRange(points.Chunk(5));
        }

        Assert.All(trials, row => Assert.Contains(1000, row));
        Assert.All([0, 1, 2, 3, 4], d =>
            Assert.Equal(0.2 + 0.8 * rate, trials.Average(row => row[d] == 1000 ? 1 : 0), 0.03));
    }

    [Fact]
    public void The_successes_are_the_scored_trials_that_are_no_worse_than_their_parents()
    {
        using var swarm = new Crosser(Space, new() { Particles = 7, MaxEvaluations = 13 });
        double[] points = new double[35];

        swarm.Ask(points);
        swarm.Tell([1, 1, 1, 1, double.NaN, 1, double.NaN]);
        swarm.Ask(points);
        swarm.Tell([0, 1, 2, double.NaN, 5, double.NegativeInfinity]);

        Assert.Equal([0, 1, 4, 5], swarm.Successes);
    }

    [Fact]
    public void A_parent_from_an_archive_brings_its_score_and_differs_from_the_donor()
    {
        using var swarm = new Breeder(Space, new() { MaxGenerations = 4 });
        swarm.Step(_ => 0);
        swarm.Step(_ => 0);

        Assert.Equal([1, 2], swarm.Parents.Select(score => score.Value).Distinct().Order());
        Assert.Equal(swarm.Parents.Select(score => score.Value == 1 ? 12.0 : 21),
            swarm.Positions().Chunk(5).Select(row => row.Max()));
    }

    [Fact]
    public void A_particle_follows_the_first_sample_that_holds_or_else_stays() => Assert.All(Twin.Widths, lanes =>
    {
        using var swarm = new Chooser(Space, new() { MaxGenerations = 4, Lanes = lanes });
        swarm.Step(_ => 0);
        double stays = swarm.Positions()[5];

        swarm.Step(_ => 0);
        Assert.Equal([100, stays, 102, 201, 104, 201], swarm.Positions().Chunk(5).Select(row => row[0]));
        Assert.Equal(2, swarm.SubSwarmCalls);

        swarm.Step(_ => 0);
        swarm.Step(_ => 0);
        Assert.Equal([100, 3.5, 102, 201, 104, 201], swarm.Positions().Chunk(5).Select(row => row[0]));
    });

    [Swarm, Crossover(nameof(Rate))]
    private sealed partial class Crosser
    {
        public double Rate { get; init; } = 0.5;

        public double[] Shares { get; private set; } = [];

        public int[] Successes { get; private set; } = [];

        [Sample]
        private static double Mark(double upper) => upper;

        partial void AfterUpdate() =>
            (Shares, Successes) =
                ([.. Enumerable.Range(0, State.ParticleCount).Select(State.CrossedShare)], [.. State.Successes]);
    }

    [Swarm, Crossover(0.5, Parents = nameof(_pair))]
    private sealed partial class Breeder
    {
        private readonly Archive _pair = new();

        public Score[] Parents { get; private set; } = [];

        [Sample]
        private static double Spell(double parent, [Donor(From = nameof(_pair))] double other) => 10 * parent + other;

        partial void OnPrepare() => State.Allocate(_pair, 2);

        partial void OnStart()
        {
            _pair.Add([1, 1, 1, 1, 1], new(1));
            _pair.Add([2, 2, 2, 2, 2], new(2));
        }

        partial void AfterUpdate() => Parents = [.. Enumerable.Range(0, State.ParticleCount).Select(State.ParentScore)];
    }

    [Swarm(SubSwarms = 2, Particles = 3), Stage(Until = 0.5), Stage]
    private sealed partial class Chooser
    {
        private readonly ParticleField _settings = new();

        public int SubSwarmCalls { get; private set; }

        private static bool IsEven(int particle) => particle % 2 == 0;

        private static bool IsLater(int subSwarm) => subSwarm > 0;

        [Sample(When = nameof(IsEven))]
        private static double Even(double own) => own;

        [Sample(When = nameof(IsLater))]
        private static double Later(double shared) => shared;

        [Sample(Stages = [1])]
        private static double Rest(double progress, double generation) => generation + progress;

        private double Own(int particle) => _settings[particle, 1];

        private double Shared(int subSwarm)
        {
            SubSwarmCalls++;
            return 200 + subSwarm;
        }

        partial void OnPrepare() => State.Allocate(_settings, 3);

        partial void OnStart()
        {
            for (int particle = 0; particle < State.ParticleCount; particle++)
            {
                _settings.Write(particle, [-1, 100 + particle, -1]);
            }
        }
    }
}
