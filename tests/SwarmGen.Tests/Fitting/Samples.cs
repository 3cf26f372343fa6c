using System.Text.Json;
using Model = System.Func<double, System.ReadOnlySpan<double>, double>;

namespace SwarmGen.Tests.Fitting;

/// <summary>Made data, and fits whose answers are known in closed form.</summary>
internal static class Samples
{
    public static SearchSpace DecayBox { get; } = new([0, 0, -10], [100, 10, 10]);

    public static SearchSpace LineBox { get; } = SearchSpace.Uniform(2, -100, 100);

    public static double Decay(double t, ReadOnlySpan<double> p) => p[0] * Math.Exp(-p[1] * t) + p[2];

    public static double Line(double t, ReadOnlySpan<double> p) => p[0] + p[1] * t;

    public static double[] Grid(int count, double from = 0, double to = 10) =>
        [.. Enumerable.Range(0, count).Select(i => from + (to - from) * i / (count - 1))];

    /// <summary>A model's values with normal noise.</summary>
    public static double[] Measure(Model model, double[] x, double[] truth, double noise, int seed = 1)
    {
        RandomStream random = RandomStream.Create((ulong)seed, index: 0);
        return [.. x.Select(t => model(t, truth) + noise * random.NextNormal())];
    }

    public static double SumOfSquares(Model model, double[] x, double[] y, double[] p) =>
        x.Zip(y, (t, measured) => Math.Pow(measured - model(t, p), 2)).Sum();

    /// <summary>The weighted straight line by the textbook's formulas: its parameters and their covariance.</summary>
    public static (double[] Position, double[] Covariance) BestLine(double[] x, double[] y, double[]? weights = null)
    {
        double Sum(Func<double, double, double> term) => x.Select((t, i) => (weights?[i] ?? 1) * term(t, y[i])).Sum();
        (double s, double sx, double sxx) = (Sum((_, _) => 1), Sum((t, _) => t), Sum((t, _) => t * t));
        (double sy, double sxy, double delta) = (Sum((_, v) => v), Sum((t, v) => t * v), s * sxx - sx * sx);
        double[] p = [(sxx * sy - sx * sxy) / delta, (s * sxy - sx * sy) / delta];
        int rows = weights?.Count(weight => weight > 0) ?? x.Length;
        double scale = Sum((t, v) => Math.Pow(v - Line(t, p), 2)) / (rows - 2) / delta;
        return (p, [scale * sxx, -scale * sx, -scale * sx, scale * s]);
    }

    public static void AssertNear(ReadOnlySpan<double> expected, ReadOnlySpan<double> actual, double share)
    {
        Assert.Equal(expected.Length, actual.Length);
        for (int i = 0; i < expected.Length; i++)
        {
            Assert.Equal(expected[i], actual[i], share * Math.Abs(expected[i]));
        }
    }

    /// <summary>All that a result holds, to the bit.</summary>
    public static string Outcome(this FitResult fit) => JsonSerializer.Serialize(fit);
}
