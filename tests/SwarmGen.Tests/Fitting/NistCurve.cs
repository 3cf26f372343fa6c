using Model = System.Func<double, System.ReadOnlySpan<double>, double>;

namespace SwarmGen.Problems;

/// <summary>
/// One of NIST's models, and the call that fits it. A call must name its model for that to be lifted.
/// </summary>
internal sealed record NistCurve(Model Model, Func<NistSet, SearchSpace, SwarmOptions, FitResult> Fit)
{
    public static NistCurve Of(string name) => name switch
    {
        nameof(Chwirut2) => new(Chwirut2, (set, box, options) => Swarm.Fit(Chwirut2, set.X, set.Y, box, options)),
        nameof(DanWood) => new(DanWood, (set, box, options) => Swarm.Fit(DanWood, set.X, set.Y, box, options)),
        nameof(Eckerle4) => new(Eckerle4, (set, box, options) => Swarm.Fit(Eckerle4, set.X, set.Y, box, options)),
        nameof(Gauss1) => new(Gauss1, (set, box, options) => Swarm.Fit(Gauss1, set.X, set.Y, box, options)),
        nameof(Kirby2) => new(Kirby2, (set, box, options) => Swarm.Fit(Kirby2, set.X, set.Y, box, options)),
        nameof(Lanczos3) => new(Lanczos3, (set, box, options) => Swarm.Fit(Lanczos3, set.X, set.Y, box, options)),
        nameof(MGH09) => new(MGH09, (set, box, options) => Swarm.Fit(MGH09, set.X, set.Y, box, options)),
        nameof(MGH10) => new(MGH10, (set, box, options) => Swarm.Fit(MGH10, set.X, set.Y, box, options)),
        nameof(Misra1a) => new(Misra1a, (set, box, options) => Swarm.Fit(Misra1a, set.X, set.Y, box, options)),
        nameof(Misra1c) => new(Misra1c, (set, box, options) => Swarm.Fit(Misra1c, set.X, set.Y, box, options)),
        nameof(Rat42) => new(Rat42, (set, box, options) => Swarm.Fit(Rat42, set.X, set.Y, box, options)),
        nameof(Thurber) => new(Thurber, (set, box, options) => Swarm.Fit(Thurber, set.X, set.Y, box, options)),
        _ => throw new ArgumentException($"There is no model for the set '{name}'.", nameof(name)),
    };

    private static double Chwirut2(double x, ReadOnlySpan<double> b) => Math.Exp(-b[0] * x) / (b[1] + b[2] * x);

    private static double DanWood(double x, ReadOnlySpan<double> b) => b[0] * Math.Pow(x, b[1]);

    private static double Eckerle4(double x, ReadOnlySpan<double> b) =>
        b[0] / b[1] * Math.Exp(-0.5 * Square((x - b[2]) / b[1]));

    private static double Gauss1(double x, ReadOnlySpan<double> b) =>
        b[0] * Math.Exp(-b[1] * x)
        + b[2] * Math.Exp(-Square((x - b[3]) / b[4]))
        + b[5] * Math.Exp(-Square((x - b[6]) / b[7]));

    private static double Kirby2(double x, ReadOnlySpan<double> b) =>
        (b[0] + x * (b[1] + x * b[2])) / (1 + x * (b[3] + x * b[4]));

    private static double Lanczos3(double x, ReadOnlySpan<double> b) =>
        b[0] * Math.Exp(-b[1] * x) + b[2] * Math.Exp(-b[3] * x) + b[4] * Math.Exp(-b[5] * x);

    private static double MGH09(double x, ReadOnlySpan<double> b) => b[0] * x * (x + b[1]) / (x * (x + b[2]) + b[3]);

    private static double MGH10(double x, ReadOnlySpan<double> b) => b[0] * Math.Exp(b[1] / (x + b[2]));

    private static double Misra1a(double x, ReadOnlySpan<double> b) => b[0] * (1 - Math.Exp(-b[1] * x));

    private static double Misra1c(double x, ReadOnlySpan<double> b) => b[0] * (1 - 1 / Math.Sqrt(1 + 2 * b[1] * x));

    private static double Rat42(double x, ReadOnlySpan<double> b) => b[0] / (1 + Math.Exp(b[1] - b[2] * x));

    private static double Thurber(double x, ReadOnlySpan<double> b) =>
        (b[0] + x * (b[1] + x * (b[2] + x * b[3]))) / (1 + x * (b[4] + x * (b[5] + x * b[6])));

    private static double Square(double value) => value * value;
}
