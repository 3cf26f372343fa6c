using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;
using SwarmGen.Numerics.Random;

namespace SwarmGen.Generators.Tests.Swarms;

/// <summary>A plain model of a declared swarm: arrays, loops and ifs, with no tile, mask or cache.</summary>
/// <remarks>
/// It shares only the map from a random word to two normals with the library, which has its own test.
/// </remarks>
internal sealed class ScalarSwarm
{
    private readonly DeclaredSwarm _declared;
    private readonly double[] _lower;
    private readonly double[] _upper;
    private readonly int _size;
    private readonly Particle[] _particles;
    private readonly Best[] _leaders;
    private readonly PlainSfc[] _subSwarmStreams;
    private Best _global = new([], double.PositiveInfinity);

    public ScalarSwarm(DeclaredSwarm declared, SearchSpace space, int subSwarms, int size, ulong seed)
    {
        (_declared, _lower, _upper, _size) = (declared, space.Lower.ToArray(), space.Upper.ToArray(), size);
        var seeder = new PlainSplitMix(seed);
        _particles = [.. Enumerable.Range(0, subSwarms * size).Select(_ => Start(new PlainSfc(seeder)))];
        _leaders = [.. Enumerable.Repeat(_global, subSwarms)];
        _subSwarmStreams = [.. _leaders.Select(_ => new PlainSfc(seeder))];
        DrawInformants();
    }

    public double[] Positions => [.. _particles.SelectMany(particle => particle.X)];

    public double BestValue => _global.Value;

    public double[] BestPosition => _global.Position;

    public void Evaluate(Func<ReadOnlySpan<double>, double> objective)
    {
        Best[] before = [.. _leaders];
        for (int i = 0; i < _particles.Length; i++)
        {
            var found = new Best([.. _particles[i].X], objective(_particles[i].X));
            _particles[i].Best =
                _declared.ReplaceOnTie ? Better(found, _particles[i].Best) : Better(_particles[i].Best, found);
            _leaders[i / _size] = Better(_leaders[i / _size], found);
            _global = Better(_global, found);
        }

        if (before.SequenceEqual(_leaders))
        {
            DrawInformants();
        }
    }

    public void Move(double progress)
    {
        int stage = Array.FindIndex(_declared.Stages, stage => progress < stage.Until);
        double sigma = _declared.Stages[stage].Sigma;
        Pull[] pulls = [.. _declared.Pulls.Where(pull => pull.Stages.Contains(stage) && !pull.Weight.IsOff)];
        for (int i = 0; i < _particles.Length; i++)
        {
            Particle particle = _particles[i];
            double[][] guides = [.. pulls.Select(pull => GuideOf(pull.Guide, i))];
            Queue<double> uniforms = [], normals = [];
            for (int d = 0; d < _lower.Length; d++)
            {
                Refill(uniforms, pulls.Length, particle.Random, Uniforms);
                Refill(normals, pulls.Count(pull => pull.Perturb && sigma != 0), particle.Random, Normals);
                double v = _declared.Inertia is { IsOff: false } inertia ? inertia.At(progress, i) * particle.V[d] : 0;
                for (int t = 0; t < pulls.Length; t++)
                {
                    double weight = pulls[t].OnlyOdd && i % 2 == 0 ? 0 : pulls[t].Weight.At(progress, i);
                    double guide = pulls[t].Perturb && sigma != 0
                        ? guides[t][d] + sigma * normals.Dequeue()
                        : guides[t][d];
                    v += weight * uniforms.Dequeue() * (guide - particle.X[d]);
                }

                v *= _declared.Constriction ?? 1;
                double limit = _declared.Limit * (_upper[d] - _lower[d]) ?? double.PositiveInfinity;
                Step(particle, d, Math.Clamp(v, -limit, limit));
            }
        }
    }

    private static (double, double) Uniforms(ulong bits) => ((bits >> 32) / 4294967296.0, (uint)bits / 4294967296.0);

    private static Best Better(Best incumbent, Best challenger) =>
        challenger.Value < incumbent.Value ? challenger : incumbent;

    private static (double, double) Normals(ulong bits)
    {
        BoxMuller.Transform(Lanes64.FromBits(bits), out Lanes64 first, out Lanes64 second);
        return (Unsafe.BitCast<Lanes64, double>(first), Unsafe.BitCast<Lanes64, double>(second));
    }

    // Draws come in pairs. One left over from the last coordinate is used last.
    private static void Refill(Queue<double> draws, int needed, PlainSfc random, Func<ulong, (double, double)> split)
    {
        int spare = draws.Count;
        while (draws.Count < needed)
        {
            (double first, double second) = split(random.Next());
            draws.Enqueue(first);
            draws.Enqueue(second);
        }

        if (spare > 0)
        {
            draws.Enqueue(draws.Dequeue());
        }
    }

    private static double Uniform(PlainSfc random) => (random.Next() >> 12) / 4503599627370496.0;

    private Particle Start(PlainSfc random)
    {
        double[] widths = [.. _upper.Zip(_lower, (upper, lower) => upper - lower)];
        double[] x = [.. _lower.Select((lower, d) => Math.Min(_upper[d], lower + Uniform(random) * widths[d]))];
        double share = _declared.StartVelocity;
        double[] v = [.. widths.Select(width => share == 0 ? 0 : (Uniform(random) * 2 - 1) * (share * width))];
        return new Particle(x, v, random) { Best = _global };
    }

    private void DrawInformants()
    {
        for (int i = 0; i < _particles.Length; i++)
        {
            PlainSfc random = _subSwarmStreams[i / _size];
            _particles[i].Informants =
                [.. Enumerable.Range(0, 3).Select(_ => (int)((UInt128)random.Next() * (uint)_size >> 64))];
        }
    }

    private void Step(Particle particle, int d, double v)
    {
        (double x, double lower, double upper) = (particle.X[d] + v, _lower[d], _upper[d]);
        if (x < lower || x > upper)
        {
            double width = upper - lower;
            double wall = x < lower ? lower : upper;
            double best = particle.Best.Position[d];
            (x, Rebound usual) = _declared.Repair switch
            {
                Repair.Reflect => (wall + (wall - x), Rebound.Reverse),
                Repair.Clamp => (wall, Rebound.Zero),
                Repair.Wrap => (lower == upper ? lower : x - width * Math.Floor((x - lower) / width), Rebound.Keep),
                Repair.Redraw => (lower + Uniform(particle.Random) * width, Rebound.Zero),
                Repair.Midpoint => (best + (wall - best) / 2, Rebound.Zero),
                _ => (best + Uniform(particle.Random) * (wall - best), Rebound.Zero),
            };
            Rebound rebound = _declared.Rebound == Rebound.Default ? usual : _declared.Rebound;
            v = rebound switch { Rebound.Keep => v, Rebound.Reverse => -v, _ => 0 };
        }

        (particle.X[d], particle.V[d]) = (Math.Clamp(x, lower, upper), v);
    }

    private double[] GuideOf(Guide guide, int i)
    {
        int own = i / _size;
        int row = (int)Math.Round(Math.Sqrt(_size));
        IEnumerable<Best> others = _leaders.Where((_, subSwarm) => subSwarm != own);
        return guide switch
        {
            Guide.PersonalBest => _particles[i].Best.Position,
            Guide.SwarmBest => _leaders[own].Position,
            Guide.GlobalBest => _global.Position,
            Guide.RingBest => BestOf(i, i + _size - 1, i + 1),
            Guide.VonNeumannBest => BestOf(i, i + _size - 1, i + 1, i + _size - row, i + row),
            Guide.InformantsBest => BestOf([i, .. _particles[i].Informants]),
            Guide.CenterOfBests => Mean(_leaders),
            Guide.BestOfOthers => others.Aggregate(Better).Position,
            _ => Mean([.. others]),
        };

        double[] BestOf(params int[] members) =>
            members.Select(member => _particles[own * _size + member % _size].Best).Aggregate(Better).Position;
    }

    private double[] Mean(Best[] bests) =>
        [.. _lower.Select((_, d) => bests.Aggregate(0.0, (sum, best) => sum + best.Position[d]) / bests.Length)];

    private sealed record Best(double[] Position, double Value);

    private sealed record Particle(double[] X, double[] V, PlainSfc Random)
    {
        public required Best Best { get; set; }

        public int[] Informants { get; set; } = [];
    }
}
