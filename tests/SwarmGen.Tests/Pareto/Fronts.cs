using SwarmGen.Algorithms;

namespace SwarmGen.Tests.Pareto;

/// <summary>What the tests of several objectives share.</summary>
internal static class Fronts
{
    public static string[] Algorithms { get; } = [nameof(AutoPareto), nameof(Cmpso), nameof(Smpso)];

    public static ParetoOptimizer Create(string algorithm, SearchSpace space, SwarmOptions options) => algorithm switch
    {
        nameof(Cmpso) => new Cmpso(space, options),
        nameof(Smpso) => new Smpso(space, options),
        _ => new AutoPareto(space, options),
    };

    public static bool Dominates(double[] point, double[] other) =>
        point.Zip(other).All(pair => pair.First <= pair.Second) && !point.SequenceEqual(other);

    /// <summary>Every number of a front, to the bit.</summary>
    public static string Bits(this ParetoFront front) =>
        $"{front} {string.Join(' ', front.SelectMany(point => point.Position.Concat(point.Values)))}";
}

/// <summary>Three objectives of five variables or more, with a constraint of its own.</summary>
[Objective]
internal readonly partial struct Triple
{
    public static void At(ReadOnlySpan<double> x, Span<double> f)
    {
        f[0] = x[0] * x[0] + x[1] * x[1] + x[4];
        f[1] = 1000 * ((x[0] - 2) * (x[0] - 2) + SwarmMath.Cos(3 * x[1]) + x[2]);
        f[2] = Math.Abs(x[3] - x[1]);
    }

    [Constraint]
    public static double Limit(ReadOnlySpan<double> x) => x[0] - 1.75;

    public void Evaluate(ReadOnlySpan<double> x, Span<double> f) => At(x, f);
}
