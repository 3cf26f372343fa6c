namespace SwarmGen.Tests.Algorithms.Models;

/// <summary>
/// An algorithm written out from its paper in arrays and loops. It takes its random numbers in the library's order,
/// so the two must follow one path. Any one of its mechanisms can be taken out, by name.
/// </summary>
internal abstract class PaperModel(int subSwarms, int size)
{
    public const int Generations = 90;

    private const ulong Seed = 5;

    // The optimum of Bumps, 0.3, lies near some walls and beyond one.
    public static SearchSpace Space { get; } = new([-5, -1, 0.2, -3, 0, -2], [5, 4, 2, 0.25, 1, 0.5]);

    public static SwarmOptions Options { get; } = new() { Seed = Seed, MaxGenerations = Generations };

    public string? Without { get; set; }

    protected Particle[] Particles { get; private set; } = [];

    protected PlainDraws[] SwarmDraws { get; private set; } = [];

    protected Best[] SwarmBests { get; } = [.. Enumerable.Repeat(Best.None, subSwarms)];

    protected Best GlobalBest { get; private set; } = Best.None;

    protected double Progress { get; private set; }

    protected virtual double StartVelocity => 0;

    /// <summary>The positions after each move.</summary>
    public IEnumerable<double[]> Path()
    {
        var seeder = new PlainSplitMix(Seed);
        Particles = [.. Enumerable.Range(0, subSwarms * size).Select(i => Place(i, new PlainDraws(new(seeder))))];
        SwarmDraws = [.. SwarmBests.Select(_ => new PlainDraws(new(seeder)))];
        OnPlace();
        Evaluate();
        Start();
        for (int generation = 0; generation < Generations; generation++)
        {
            Progress = (double)generation / Generations;
            BeforeMove();
            foreach (Particle particle in Particles)
            {
                for (int d = 0; d < Space.Dimension; d++)
                {
                    Move(particle, d);
                }
            }

            AfterMove();
            Evaluate();
            AfterUpdate();
            yield return [.. Particles.SelectMany(particle => particle.X)];
        }
    }

    public virtual double Objective(ReadOnlySpan<double> x) => Bumps.At(x);

    protected static double Range(int d) => Space.Upper[d] - Space.Lower[d];

    protected bool Has(string mechanism) => mechanism != Without;

    protected double If(string mechanism, double value, double otherwise = 0) => Has(mechanism) ? value : otherwise;

    protected double Linear(string schedule, double first, double last) =>
        first + If(schedule, last - first) * Progress;

    protected double Limit(double velocity, int d, double share) =>
        If("velocity limit", Math.Clamp(velocity, -share * Range(d), share * Range(d)), velocity);

    /// <summary>Steps, and mirrors in a wall, which may turn the velocity round.</summary>
    protected void Mirror(Particle particle, int d, double velocity, bool reverse)
    {
        double x = particle.X[d] + velocity;
        double wall = Math.Clamp(x, Space.Lower[d], Space.Upper[d]);
        particle.X[d] = Math.Clamp(wall + If("mirror", wall - x), Space.Lower[d], Space.Upper[d]);
        particle.V[d] = wall != x && reverse == Has("velocity at a wall") ? -velocity : velocity;
    }

    /// <summary>Steps, and stops dead on a wall.</summary>
    protected void Clamp(Particle particle, int d, double velocity)
    {
        double x = particle.X[d] + velocity;
        particle.X[d] = Math.Clamp(x, Space.Lower[d], Space.Upper[d]);
        particle.V[d] = particle.X[d] != x && Has("velocity at a wall") ? 0 : velocity;
    }

    protected abstract void Move(Particle particle, int d);

    protected virtual void OnPlace()
    {
    }

    protected virtual void Start()
    {
    }

    protected virtual void BeforeMove()
    {
    }

    protected virtual void AfterMove()
    {
    }

    protected virtual void AfterUpdate()
    {
    }

    private Particle Place(int index, PlainDraws draws)
    {
        IEnumerable<int> variables = Enumerable.Range(0, Space.Dimension);
        return new Particle(index, index / size, draws)
        {
            X = [.. variables.Select(d => Space.Lower[d] + draws.Uniform(bits: 52) * Range(d))],
            V = [.. variables.Select(d => StartVelocity == 0
                ? 0
                : If("first velocity", (2 * draws.Uniform(bits: 52) - 1) * (StartVelocity * Range(d))))],
        };
    }

    private void Evaluate()
    {
        foreach (Particle particle in Particles)
        {
            particle.Value = particle.Lent ?? Objective(particle.X);
            Best found = particle.Lent is null ? new([.. particle.X], particle.Value) : Best.None;
            particle.Improved = found.Value < particle.Best.Value;
            particle.Best = Best.Of(particle.Best, found);
            SwarmBests[particle.Swarm] = Best.Of(SwarmBests[particle.Swarm], found);
            GlobalBest = Best.Of(GlobalBest, found);
        }
    }

    protected sealed record Best(double[] X, double Value)
    {
        public static Best None { get; } = new([], double.PositiveInfinity);

        public static Best Of(Best holder, Best challenger) => challenger.Value < holder.Value ? challenger : holder;
    }

    protected sealed record Particle(int Index, int Swarm, PlainDraws Draws)
    {
        public required double[] X { get; set; }

        public required double[] V { get; set; }

        public Best Best { get; set; } = Best.None;

        public double Value { get; set; }

        /// <summary>A value that stands in for the objective's, and cannot become a best.</summary>
        public double? Lent { get; set; }

        public bool Improved { get; set; }
    }
}
