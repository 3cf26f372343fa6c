using SwarmGen.Algorithms;

namespace SwarmGen.Catalogue.Suites;

/// <summary>
/// Curve fits on made-up data, with models like those of the other sets in NIST's collection. They guard against
/// defaults that suit only the twelve published sets.
/// </summary>
internal static class MadeFits
{
    public static IReadOnlyList<Problem> All() => new DeferredProblems(
        () => Make(Curve.Power, [-2523.5, 46.74, 0.932], [-1500, 45, 0.85], (7.4, 12.3, 154), 1.9e-3),
        () => Make(Curve.Saturation, [213.8, 0.547], [100, 0.75], (1, 10, 6), 17),
        () => Make(
            Curve.Cycles,
            [10.5, 3.08, 0.533, 44.3, -1.62, 0.526, 26.9, 0.212, 1.5],
            [10, 3, 0.5, 44, -1.5, 0.5, 26, 0.1, 1.5],
            (1, 168, 168),
            2.2),
        () => Make(
            Curve.Cubics,
            [1.078, -0.1227, 4.086e-3, -1.426e-6, -5.761e-3, 2.405e-4, -1.231e-7],
            [1, -0.1, 5e-3, -1e-6, -5e-3, 1e-4, -1e-7],
            (14, 850, 236),
            0.08),
        () => Make(
            Curve.TwoDecays,
            [0.3754, 1.936, -1.465, 0.01287, 0.02212],
            [0.5, 1.5, -1, 0.01, 0.02],
            (0, 320, 33),
            1.4e-3),
        () => Make(Curve.Sigmoid, [699.6, 5.277, 0.7596, 1.279], [700, 5, 0.75, 1.3], (1, 15, 15), 28),
        () => Make(
            Curve.Arctangent, [0.202, -6.195e-6, 1204, -181.3], [0.2, -5e-6, 1200, -150], (-4870, -464, 25), 4.9e-3),
        () => Make(
            Curve.ThreeDecays, [0.0951, 1, 0.8607, 3, 1.5576, 5], [0.5, 0.7, 3.6, 4.2, 4, 6.3], (0, 1.15, 24), 1e-6),
        () => Make(
            Curve.ThreeDecays, [0.0951, 1, 0.8607, 3, 1.5576, 5], [0.5, 0.7, 3.6, 4.2, 4, 6.3], (0, 1.15, 24), 0),
        () => Make(
            Curve.TwoPeaks,
            [98.9, 0.0109, 100.7, 111.6, 23.3, 73.7, 147.8, 19.7],
            [96, 0.0096, 80, 110, 25, 74, 139, 25],
            (1, 250, 250),
            2.3),
        () => Make(Curve.Ageing, [2.59, 5.618e-9, -0.0577], [2.5, 5e-9, -0.05], (0, 127, 128), 0.17));

    private static Problem Make(Curve curve, double[] truth, double[] guess, (double, double, int) range, double noise)
    {
        (double from, double to, int count) = range;
        var random = new Random(1);
        double[] xs = [.. Enumerable.Range(0, count).Select(i => from + (to - from) * i / (count - 1))];
        double[] ys =
            [.. xs.Select(x => CurveFit.Model(curve, truth, x) + noise * Math.Sqrt(12) * (random.NextDouble() - 0.5))];
        var fit = new CurveFit(curve, xs, ys);
        var space =
            new SearchSpace([.. guess.Select(b => Math.Min(0, 5 * b))], [.. guess.Select(b => Math.Max(0, 5 * b))]);
        if (noise == 0)
        {
            return SolvableProblems.Create($"{curve}, exact", space, new(fit, 0), goal: 1e-25);
        }

        // The reference is the least value that long searches find when they start at the true parameters.
        var near = new SearchSpace(
            [.. truth.Select(b => b - Math.Abs(b) / 1000)], [.. truth.Select(b => b + Math.Abs(b) / 1000)]);
        using var swarm = new Pso(
            space, new() { InitialSpace = near, Polish = true, RoundEvaluations = 400, MaxEvaluations = 1_000_000 });
        double minimum = swarm.Minimize(fit).Value;
        return SolvableProblems.Create($"{curve}", space, new(fit, minimum), goal: 1e-6 * minimum);
    }
}

internal enum Curve
{
    Power,
    Saturation,
    Cycles,
    Cubics,
    TwoDecays,
    Sigmoid,
    Arctangent,
    ThreeDecays,
    TwoPeaks,
    Ageing,
}

[Objective]
internal readonly partial struct CurveFit(Curve curve, double[] xs, double[] ys)
{
    public static double Model(Curve curve, ReadOnlySpan<double> b, double x) => curve switch
    {
        Curve.Power => b[0] * Math.Pow(b[1] + x, -1 / b[2]),
        Curve.Saturation => b[0] * (1 - Math.Exp(-b[1] * x)),
        Curve.Cycles => b[0] + Cycle(b[1], b[2], x / 12) + Cycle(b[4], b[5], x / b[3]) + Cycle(b[7], b[8], x / b[6]),
        Curve.Cubics => (b[0] + x * (b[1] + x * (b[2] + x * b[3]))) / (1 + x * (b[4] + x * (b[5] + x * b[6]))),
        Curve.TwoDecays => b[0] + b[1] * Math.Exp(-x * b[3]) + b[2] * Math.Exp(-x * b[4]),
        Curve.Sigmoid => b[0] / Math.Pow(1 + Math.Exp(b[1] - b[2] * x), 1 / b[3]),
        Curve.Arctangent => b[0] - b[1] * x - Math.Atan(b[2] / (x - b[3])) / Math.PI,
        Curve.ThreeDecays => b[0] * Math.Exp(-b[1] * x) + b[2] * Math.Exp(-b[3] * x) + b[4] * Math.Exp(-b[5] * x),
        Curve.TwoPeaks => b[0] * Math.Exp(-b[1] * x) + Peak(b[2], (x - b[3]) / b[4]) + Peak(b[5], (x - b[6]) / b[7]),

        // Two inputs in one: sixteen times at each of four temperatures, twice over.
        _ => b[0] - b[1] * (1 + 4 * (x % 16)) * Math.Exp(-b[2] * (185 + 30 * Math.Floor(x / 32))),
    };

    public double Evaluate(ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double residual = ys[i] - Model(curve, b, xs[i]);
            sum += residual * residual;
        }

        return sum;
    }

    private static double Cycle(double cos, double sin, double turns) =>
        cos * Math.Cos(2 * Math.PI * turns) + sin * Math.Sin(2 * Math.PI * turns);

    private static double Peak(double height, double widths) => height * Math.Exp(-widths * widths);
}
