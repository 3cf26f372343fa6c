namespace SwarmGen.Tests.Algorithms.Models;

/// <summary>A swarm of 20 whose particles choose, for each coordinate, whose best to learn from.</summary>
internal abstract class LearningModel() : PaperModel(1, 20)
{
    protected override double StartVelocity => 0.2;

    protected Particle[] ChooseTeachers(Particle learner)
    {
        PlainDraws draws = SwarmDraws[0];
        double rise = (Math.Exp(10.0 * learner.Index / 19) - 1) / (Math.Exp(10) - 1);
        double chance = 0.05 + If("rising chance", 0.45 * rise);
        bool[] borrows = [.. learner.X.Select(_ => draws.Uniform() < chance)];
        Particle[] teachers = [.. borrows.Select(borrow => borrow ? Tournament() : learner)];
        if (!borrows.Contains(true))
        {
            (int d, Particle other) = (draws.Below(teachers.Length), Draw(Others()));
            teachers[d] = Has("at least one loan") ? other : learner;
        }

        return teachers;

        List<Particle> Others() => [.. Particles.Where(particle => particle != learner)];

        Particle Tournament()
        {
            List<Particle> urn = Others();
            (Particle first, Particle second) = (Draw(urn), Draw(urn));
            return Has("tournament") && second.Best.Value < first.Best.Value ? second : first;
        }

        Particle Draw(List<Particle> urn)
        {
            Particle drawn = urn[draws.Below(urn.Count)];
            urn.Remove(drawn);
            return drawn;
        }
    }
}

/// <summary>CLPSO, which reads its teachers' bests as they are now.</summary>
internal sealed class ClpsoModel : LearningModel
{
    private readonly int[] _failures = new int[20];
    private readonly Particle[][] _teachers = new Particle[20][];
    private readonly Best[][] _bestsWhenChosen = new Best[20][];

    protected override void Start() => Array.ForEach(Particles, Choose);

    protected override void Move(Particle particle, int d)
    {
        Best best = Has("live bests") ? _teachers[particle.Index][d].Best : _bestsWhenChosen[particle.Index][d];
        double velocity = Linear("falling inertia", 0.9, 0.4) * particle.V[d]
            + 1.49445 * particle.Draws.Uniforms(1)[0] * (best.X[d] - particle.X[d]);
        Clamp(particle, d, Limit(velocity, d, 0.2));
    }

    protected override void AfterUpdate()
    {
        foreach (Particle particle in Particles)
        {
            ref int failures = ref _failures[particle.Index];
            failures = !particle.Improved ? failures + 1 : Has("failures in a row") ? 0 : failures;
            if (failures == 7 && Has("refreshing gap"))
            {
                Choose(particle);
            }
        }
    }

    private void Choose(Particle particle)
    {
        _failures[particle.Index] = 0;
        _teachers[particle.Index] = ChooseTeachers(particle);
        _bestsWhenChosen[particle.Index] = [.. _teachers[particle.Index].Select(teacher => teacher.Best)];
    }
}

/// <summary>DCPSO-ABS, Algorithms 1 and 2. Each twin keeps arrays of its own, which no other move touches.</summary>
internal sealed class DcpsoAbsModel : LearningModel
{
    private const int M = 6;

    private Pair[] _pairs = [];
    private double _globalBestBefore;

    private int M1 => !Has("G channel") ? M
        : !Has("non-G channel") ? -1
        : (int)(Has("ceiling") ? Math.Ceiling(M * (1 - Progress)) : Math.Floor(M * (1 - Progress)));

    protected override void Start() => _pairs =
    [
        .. Particles.Select(p => new Pair((p.X, p.V), ([.. p.X], [.. p.V])) { Q = BuildQ(p) }),
    ];

    protected override void BeforeMove()
    {
        _globalBestBefore = GlobalBest.Value;
        foreach ((Particle particle, Pair pair) in Particles.Zip(_pairs))
        {
            if ((pair.Alpha > M && Has("refreshing gap")) || (pair.Beta && pair.Alpha > M1 && Has("beta")))
            {
                (pair.Alpha, pair.Beta, pair.Q) = (0, false, BuildQ(particle));
            }

            (particle.X, particle.V) = pair.Alpha <= M1 || !Has("twins") ? pair.NonG : pair.G;
        }
    }

    protected override void Move(Particle particle, int d)
    {
        Pair pair = _pairs[particle.Index];
        double[] r = particle.Draws.Uniforms(2);
        double toQ = (Has("exemplars") ? pair.Q : particle.Best.X)[d] - particle.X[d];
        double velocity = Linear("falling inertia", 0.99, 0.2) * particle.V[d];
        if (pair.Alpha <= M1)
        {
            velocity += Linear("falling c", 3, 1.5) * r[0] * toQ;
        }
        else
        {
            velocity += Linear("falling c1", 2.5, 0.5) * r[0] * toQ;
            velocity += Linear("rising c2", 0.5, 2.5) * r[1] * (GlobalBest.X[d] - particle.X[d]);
        }

        Mirror(particle, d, Limit(velocity, d, 0.2), reverse: true);
    }

    protected override void AfterUpdate()
    {
        foreach ((Particle particle, Pair pair) in Particles.Zip(_pairs))
        {
            if (!particle.Improved)
            {
                pair.Alpha++;
            }
            else if (pair.Alpha <= M1)
            {
                (pair.Alpha, pair.Beta) = (Has("non-G reward") ? 0 : pair.Alpha, true);
            }
            else if (particle.Best.Value < _globalBestBefore && Has("reward for a new G"))
            {
                pair.Alpha = M1 + 1;
            }
            else if (!Has("reward for a new P"))
            {
                pair.Alpha++;
            }
        }
    }

    private double[] BuildQ(Particle particle) =>
        [.. ChooseTeachers(particle).Select((teacher, d) => teacher.Best.X[d])];

    private sealed record Pair((double[] X, double[] V) NonG, (double[] X, double[] V) G)
    {
        public required double[] Q { get; set; }

        public int Alpha { get; set; }

        public bool Beta { get; set; }
    }
}
