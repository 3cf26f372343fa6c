namespace SwarmGen.Tests.Algorithms.Models;

/// <summary>Bare-bones PSO, with the repair of CLA-BBPSO's Eq. 9.</summary>
internal sealed class BareBonesModel() : PaperModel(1, 40)
{
    protected override void Move(Particle particle, int d)
    {
        (double p, double g) = (particle.Best.X[d], GlobalBest.X[d]);
        double x = If("midpoint", (p + g) / 2, p) + If("spread", Math.Abs(p - g)) * particle.Draws.Normals(1)[0];
        double wall = Math.Clamp(x, Space.Lower[d], Space.Upper[d]);
        particle.X[d] = x == wall ? x : If("repair", p + particle.Draws.Uniform(bits: 52) * (wall - p), wall);
    }
}

/// <summary>CLA-BBPSO, Eq. 3-23. It keeps each covariance matrix itself, and decomposes it for every draw.</summary>
internal sealed class ClaBbpsoModel(int cells = 10, int size = 4, bool lowRank = false) : PaperModel(cells, size)
{
    private const int A = 0, B = 1, D = 3;
    private const int Rank = 32;

    private static readonly int N = Space.Dimension;

    private readonly Learner[] _learners = [.. Enumerable.Range(0, cells * size).Select(_ => new Learner())];
    private readonly int _size = size;
    private int _moves;

    // Below zero near the optimum, where Eq. 22 as printed would reward the wrong operators.
    public override double Objective(ReadOnlySpan<double> x) => Bumps.At(x) - 3;

    protected override void Start() => StartCycle();

    protected override void BeforeMove()
    {
        int[] sides = [.. SwarmDraws.Select(draws => 2 * draws.Below(2) - 1)];
        foreach (Particle particle in Particles)
        {
            particle.X = Sample(particle, _learners[particle.Index], Has("coin") ? sides[particle.Swarm] : 1);
        }
    }

    protected override void Move(Particle particle, int d)
    {
    }

    protected override void AfterUpdate()
    {
        if (++_moves % (N / 2) != 0)
        {
            return;
        }

        double[] gains =
        [
            .. Particles.Zip(_learners, (particle, learner) => (learner.Earlier.Value - particle.Best.Value)
                / If("size of the value", Math.Abs(particle.Best.Value), particle.Best.Value)),
        ];
        foreach (Particle particle in Particles)
        {
            Adapt(particle, _learners[particle.Index]);
            double[] beside = [.. Cell(particle, -1).Concat(Cell(particle, 1)).Select(p => gains[p.Index]).Order()];
            double median = If("median", (beside[_size - 1] + beside[_size]) / 2, beside[_size - 1]);
            Reinforce(_learners[particle.Index], gains[particle.Index] > median);
        }

        StartCycle();
    }

    private int Beside(Particle particle, int side) => (particle.Swarm + side + SwarmBests.Length) % SwarmBests.Length;

    private IEnumerable<Particle> Cell(Particle particle, int side) =>
        Particles.Where(other => other.Swarm == Beside(particle, side));

    private void StartCycle()
    {
        foreach ((Particle particle, Learner learner) in Particles.Zip(_learners))
        {
            double draw = SwarmDraws[particle.Swarm].Uniform();
            learner.Operator = Enumerable.Range(1, 3).Count(count => learner.Chances.Take(count).Sum() <= draw);
            learner.Earlier = particle.Best;
        }

        foreach ((Particle particle, Learner learner) in Particles.Zip(_learners))
        {
            SwarmDraws[particle.Swarm].Shuffle(Has("random sets") ? learner.Order : new int[N]);
        }
    }

    private double[] Sample(Particle particle, Learner learner, int side)
    {
        PlainDraws cellDraws = SwarmDraws[particle.Swarm];
        double[] z = particle.Draws.Normals(Math.Max(lowRank ? Rank + N : N, _size + _size % 2));
        bool leads = particle.Best == SwarmBests[particle.Swarm];
        double[] p = particle.Best.X;
        double[] q = SwarmBests[Beside(particle, leads && Has("leader's guide") ? side : 0)].X;
        double[][] points = leads && Has("leader's points")
            ? [.. Enumerable.Range(-1, 3).Select(offset => SwarmBests[Beside(particle, offset)].X)]
            : [.. Cell(particle, 0).Select(other => other.Best.X)];
        double[,] factor = Cholesky.Of(learner.Covariance);

        double[] x = [.. p];
        int kind = Has($"operator {"ABCD"[learner.Operator]}") ? learner.Operator : (learner.Operator + 1) % 4;
        IEnumerable<int> set = learner.Order.Skip(2 * _moves % N).Take(2);
        foreach (int d in kind == A ? set : kind == B ? Enumerable.Range(0, N) : set.Order())
        {
            (double middle, double mean) = ((p[d] + q[d]) / 2, points.Average(y => y[d]));
            x[d] = kind switch
            {
                A => middle + Math.Abs(p[d] - q[d]) * z[d],
                D => mean + points.Select((y, k) => z[k] * (y[d] - mean)).Sum() / Math.Sqrt(points.Length),
                _ when lowRank => middle + LowRankStep(learner, d, z),
                _ => middle + Enumerable.Range(0, N).Sum(k => factor[d, k] * z[k]),
            };
            while (Math.Clamp(x[d], Space.Lower[d], Space.Upper[d]) is double wall && wall != x[d])
            {
                x[d] = !Has($"repair of {"ABCD"[kind]}") ? wall
                    : kind == A ? middle + Math.Abs(p[d] - q[d]) * cellDraws.Normals(2)[0]
                    : p[d] + particle.Draws.Uniform(bits: 52) * (wall - p[d]);
            }
        }

        return x;
    }

    // The directions of cycle c, counted from 1, take the normals 2c and 2c + 1, round a ring.
    private double LowRankStep(Learner learner, int d, double[] z)
    {
        int cycles = learner.Directions.Count / 2;
        return If("first deviation", Math.Pow(0.6, cycles / 2.0) * 0.1 * Range(d) * z[Rank + d]) + learner.Directions
            .Select((w, i) => Math.Sqrt(0.2 * Math.Pow(0.6, cycles - 1 - i / 2)) * w[d] * z[(i + 2) % Rank])
            .TakeLast(Has("16 cycles") ? Rank : Rank - 2)
            .Sum();
    }

    private void Adapt(Particle particle, Learner learner)
    {
        Best neighbor = new[] { -1, 1, 0 }.SelectMany(side => Cell(particle, side))
            .Where(other => other != particle || !Has("not itself"))
            .Select(other => other.Best)
            .Aggregate(Best.Of);
        double[] u = [.. particle.Best.X.Zip(learner.Earlier.X, (now, before) => If("progress", now - before))];
        double[] v = [.. neighbor.X.Zip(particle.Best.X, (other, own) => If("neighbour", other - own))];
        learner.Directions.AddRange(u, v);
        for (int i = 0; i < N; i++)
        {
            for (int j = 0; j < N; j++)
            {
                learner.Covariance[i, j] *= If("forgetting", 0.6, 1);
                learner.Covariance[i, j] += 0.2 * (u[i] * u[j] + v[i] * v[j]);
            }
        }
    }

    private void Reinforce(Learner learner, bool didWell)
    {
        (double a, double b) = Has("learning") ? (If("reward", 0.2), If("penalty", 0.02)) : (0, 0);
        learner.Chances =
        [
            .. learner.Chances.Select((chance, action) => (didWell, action == learner.Operator) switch
            {
                (true, true) => chance + a * (1 - chance),
                (true, false) => (1 - a) * chance,
                (false, true) => (1 - b) * chance,
                (false, false) => b / 3 + (1 - b) * chance,
            }),
        ];
    }

    private sealed class Learner
    {
        public Learner()
        {
            for (int d = 0; d < N; d++)
            {
                Covariance[d, d] = Math.Pow(0.1 * Range(d), 2);
            }
        }

        public double[] Chances { get; set; } = [0.25, 0.25, 0.25, 0.25];

        public int Operator { get; set; }

        public int[] Order { get; } = [.. Enumerable.Range(0, N)];

        public Best Earlier { get; set; } = Best.None;

        public double[,] Covariance { get; } = new double[N, N];

        public List<double[]> Directions { get; } = [];
    }
}
