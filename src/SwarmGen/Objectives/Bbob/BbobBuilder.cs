using System.Diagnostics;

namespace SwarmGen.Objectives;

/// <summary>Assembles one instance of a BBOB function. Q, R and Λ are named as in the suite's report.</summary>
internal sealed class BbobBuilder
{
    private const int SecondSeed = 1_000_000;

    private readonly int _function;
    private readonly int _dimension;
    private readonly int _seed;

    public BbobBuilder(int function, int dimension, int instance)
    {
        _function = function;
        _dimension = dimension;

        // Two functions are variants of the one before, and share its draws.
        _seed = (function is 4 or 18 ? function - 1 : function) + 10_000 * instance;
        Minimizer = FindMinimizer();
    }

    public double[] Minimizer { get; }

    private Rotation Q => field ??= BbobRandom.Rotation(_dimension, _seed);

    private Rotation R => field ??= BbobRandom.Rotation(_dimension, _seed + SecondSeed);

    private double ValleyScale => Math.Max(1, Math.Sqrt(_dimension) / 8);

    public double Minimum()
    {
        double ratio = BbobRandom.Normals(1, _seed)[0] / BbobRandom.Normals(1, _seed + 1)[0];
        return Math.Clamp(Math.Floor(1e4 * ratio + 0.5) / 100, -1000, 1000);
    }

    /// <summary>The function less its minimum.</summary>
    public IObjective Error()
    {
        var shifted = new Shifted(AboutOrigin(), Minimizer, _function is 8 or 9 or 19 ? ValleyScale : 1);
        return _function switch
        {
            4 => new Fenced(shifted, weight: 100),
            7 or 21 or 22 or 23 => new Fenced(shifted, weight: 1),
            16 => new Fenced(shifted, weight: 10.0 / _dimension),
            17 or 18 => new Fenced(shifted, weight: 10),
            24 => new Fenced(shifted, weight: 1e4),
            _ => shifted,
        };
    }

    /// <summary>The function with its minimum at the origin. A point passes from the outermost stage inward.</summary>
    private IObjective AboutOrigin() => _function switch
    {
        1 => new Sphere(),
        2 => new Wavy(Ellipsoid.Elliptic(_dimension)),
        3 => new Wavy(Skew(0.2, new Stretched(new Rastrigin(), Lambda(10)))),
        4 => new Wavy(new Lopsided(
            new Stretched(new Rastrigin(), Lambda(10)), sides: Each(i => i % 2 == 0 ? 1 : 0), factor: 10)),
        5 => new LinearSlope(Minimizer),
        6 => Turn(RLambdaQ(10), new Lopsided(new SectorBowl(), sides: Minimizer, factor: 100)),
        7 => Turn(LambdaQ(10), new StepEllipsoid(Turn(R, Ellipsoid.Elliptic(_dimension, decades: 2)))),
        8 => new CenteredRosenbrock(),
        9 => Turn(Q, new CenteredRosenbrock()),
        10 => Turn(R, new Wavy(Ellipsoid.Elliptic(_dimension))),
        11 => Turn(R, new Wavy(Ellipsoid.Discus(_dimension))),
        12 => Turn(R, Skew(0.5, Turn(R, Ellipsoid.BentCigar(_dimension)))),
        13 => Turn(RLambdaQ(10), new SharpRidge()),
        14 => Turn(R, new RisingPowers(_dimension)),
        15 => Turn(R, new Wavy(Skew(0.2, Turn(RLambdaQ(10), new Rastrigin())))),
        16 => Turn(R, new Wavy(Turn(RLambdaQ(0.01), new CubedWeierstrass()))),
        17 => Turn(R, Skew(0.5, Turn(LambdaQ(10), new SchafferF7()))),
        18 => Turn(R, Skew(0.5, Turn(LambdaQ(1000), new SchafferF7()))),
        19 => Turn(Q, new RippledRosenbrock()),
        20 => new ChainedSchwefel(Minimizer),
        21 => Peaks(firstCondition: Math.Sqrt(1000)),
        22 => Peaks(firstCondition: 1000),
        23 => Turn(RLambdaQ(100), new Katsuura(_dimension)),
        24 => new Lunacek(Minimizer, Turn(RLambdaQ(100), new LunacekRipples())),
        _ => throw new UnreachableException(),
    };

    private double[] FindMinimizer()
    {
        double[] shift = BbobRandom.Shift(_dimension, _function == 12 ? _seed + SecondSeed : _seed);
        return _function switch
        {
            4 => Each(i => i % 2 == 0 ? Math.Abs(shift[i]) : shift[i]),
            5 => Corner(5, shift),
            8 => Each(i => 0.75 * shift[i]),
            9 or 19 => Q.Transposed().Times(Each(_ => 0.5 / ValleyScale)),
            20 => Corner(ChainedSchwefel.Peak / 2, BbobRandom.Uniforms(_dimension, _seed).Select(u => u - 0.5)),
            21 or 22 => PeakCentres()[0],
            24 => Corner(1.25, BbobRandom.Normals(_dimension, _seed)),
            _ => shift,
        };
    }

    private double[][] PeakCentres()
    {
        (int count, double reach) = _function == 21 ? (101, 1) : (21, 0.98);
        double[] uniforms = BbobRandom.Uniforms(count * _dimension, _seed);
        return [.. uniforms.Select((u, i) => (i < _dimension ? 0.8 : 1) * reach * (10 * u - 5)).Chunk(_dimension)];
    }

    private Rotated Peaks(double firstCondition)
    {
        double[][] centres = PeakCentres();
        int[] ranks = BbobRandom.Permutation(centres.Length - 1, _seed);
        double last = centres.Length - 2;
        return Turn(Q, new GallagherPeaks([.. centres.Select(Peak)]));

        GallagherPeaks.Peak Peak(double[] centre, int j)
        {
            double condition = j == 0 ? firstCondition : SwarmMath.Pow(1000, ranks[j - 1] / last);
            int[] axes = BbobRandom.Permutation(_dimension, _seed + 1000 * j);
            return new(
                Centre: Q.Times(Each(i => centre[i] - Minimizer[i])),
                Steepness: Each(i => SwarmMath.Pow(condition, axes[i] / (_dimension - 1.0) - 0.5) / (2 * _dimension)),
                Height: j == 0 ? 10 : 1.1 + 8 * (j - 1) / last);
        }
    }

    private static double[] Corner(double size, IEnumerable<double> signs) =>
        [.. signs.Select(sign => Math.CopySign(size, sign))];

    private static Rotated Turn(Rotation rotation, IObjective inner) => new(inner, rotation);

    private Skewed Skew(double beta, IObjective inner) => new(inner, Warps.SkewSlopes(beta, _dimension));

    private double[] Lambda(double alpha) => Warps.Conditioning(alpha, _dimension);

    private Rotation LambdaQ(double alpha) => Q.WithRowsScaled(Lambda(alpha));

    private Rotation RLambdaQ(double alpha) => R.Times(LambdaQ(alpha));

    private double[] Each(Func<int, double> coordinate) => [.. Enumerable.Range(0, _dimension).Select(coordinate)];
}
