namespace SwarmGen.Problems;

/// <summary>
/// A constrained problem from engineering design, with the least cost that has been published for it.
/// </summary>
public sealed record DesignProblem(string Name, IObjective Objective, SearchSpace Space, double BestKnown)
{
    public static IReadOnlyList<DesignProblem> All { get; } =
    [
        new(nameof(WeldedBeam), default(WeldedBeam), new([0.1, 0.1, 0.1, 0.1], [2, 10, 10, 2]), 1.724852),
        new(nameof(TensionSpring), default(TensionSpring), new([0.05, 0.25, 2], [2, 1.3, 15]), 0.012665233),
        new(
            nameof(PressureVessel),
            default(PressureVessel),
            new(
                Variable.Stepped(0.0625, 6.1875, 0.0625),
                Variable.Stepped(0.0625, 6.1875, 0.0625),
                Variable.Real(10, 200),
                Variable.Real(10, 200)),
            6059.714335),
    ];
}

/// <summary>The cost of a welded bar, by the weld's thickness and length and the bar's height and thickness.</summary>
[Objective]
public readonly partial struct WeldedBeam
{
    private const double Load = 6000;
    private const double Length = 14;
    private const double YoungsModulus = 30e6;
    private const double ShearModulus = 12e6;

    public double Evaluate(ReadOnlySpan<double> x) =>
        1.10471 * x[0] * x[0] * x[1] + 0.04811 * x[2] * x[3] * (Length + x[1]);

    [Constraint]
    private static double Shear(ReadOnlySpan<double> x)
    {
        double half = (x[0] + x[2]) / 2;
        double radius = Math.Sqrt(x[1] * x[1] / 4 + half * half);
        double inertia = 2 * Math.Sqrt(2) * x[0] * x[1] * (x[1] * x[1] / 12 + half * half);
        double direct = Load / (Math.Sqrt(2) * x[0] * x[1]);
        double torsion = Load * (Length + x[1] / 2) * radius / inertia;
        return Math.Sqrt(direct * direct + direct * torsion * x[1] / radius + torsion * torsion) - 13_600;
    }

    [Constraint]
    private static double Bending(ReadOnlySpan<double> x) => 6 * Load * Length / (x[3] * x[2] * x[2]) - 30_000;

    [Constraint]
    private static double WeldWithinBar(ReadOnlySpan<double> x) => x[0] - x[3];

    [Constraint]
    private static double Material(ReadOnlySpan<double> x) =>
        0.10471 * x[0] * x[0] + 0.04811 * x[2] * x[3] * (Length + x[1]) - 5;

    [Constraint]
    private static double LeastWeld(ReadOnlySpan<double> x) => 0.125 - x[0];

    [Constraint]
    private static double Deflection(ReadOnlySpan<double> x) =>
        4 * Load * Length * Length * Length / (YoungsModulus * x[2] * x[2] * x[2] * x[3]) - 0.25;

    [Constraint]
    private static double Buckling(ReadOnlySpan<double> x) =>
        Load - 4.013 * YoungsModulus * x[2] * x[3] * x[3] * x[3] / (6 * Length * Length)
        * (1 - x[2] / (2 * Length) * Math.Sqrt(YoungsModulus / (4 * ShearModulus)));
}

/// <summary>
/// The weight of a spring, by the wire's diameter, the coil's diameter and the number of active coils.
/// </summary>
[Objective]
public readonly partial struct TensionSpring
{
    public double Evaluate(ReadOnlySpan<double> x) => (x[2] + 2) * x[1] * x[0] * x[0];

    [Constraint]
    private static double Deflection(ReadOnlySpan<double> x) =>
        1 - x[1] * x[1] * x[1] * x[2] / (71_785 * x[0] * x[0] * x[0] * x[0]);

    [Constraint]
    private static double Shear(ReadOnlySpan<double> x) =>
        (4 * x[1] * x[1] - x[0] * x[1]) / (12_566 * x[0] * x[0] * x[0] * (x[1] - x[0])) + 1 / (5108 * x[0] * x[0]) - 1;

    [Constraint]
    private static double Surge(ReadOnlySpan<double> x) => 1 - 140.45 * x[0] / (x[1] * x[1] * x[2]);

    [Constraint]
    private static double OuterDiameter(ReadOnlySpan<double> x) => (x[0] + x[1]) / 1.5 - 1;
}

/// <summary>The cost of a tank, by the thicknesses of its shell and its heads, its radius and its length.</summary>
[Objective]
public readonly partial struct PressureVessel
{
    public double Evaluate(ReadOnlySpan<double> x) =>
        0.6224 * x[0] * x[2] * x[3] + 1.7781 * x[1] * x[2] * x[2] + 3.1661 * x[0] * x[0] * x[3]
            + 19.84 * x[0] * x[0] * x[2];

    [Constraint]
    private static double Shell(ReadOnlySpan<double> x) => 0.0193 * x[2] - x[0];

    [Constraint]
    private static double Heads(ReadOnlySpan<double> x) => 0.00954 * x[2] - x[1];

    [Constraint]
    private static double Volume(ReadOnlySpan<double> x) => 1_296_000 - Math.PI * x[2] * x[2] * (x[3] + 4 * x[2] / 3);
}
