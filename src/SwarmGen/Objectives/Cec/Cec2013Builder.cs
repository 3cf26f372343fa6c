using System.Diagnostics;

namespace SwarmGen.Objectives;

/// <summary>Assembles the functions of CEC 2013, less their biases.</summary>
/// <remarks>Where the organisers' code departs from their report, this follows the code.</remarks>
internal sealed class Cec2013Builder(CecData data)
{
    public IObjective Build(int function) => function switch
    {
        1 => Component(Basis.Sphere),
        2 => Component(Basis.Elliptic),
        3 => Component(Basis.BentCigar),
        4 => Component(Basis.Discus),
        5 => Component(Basis.DifferentPowers, rotated: false),
        6 => Component(Basis.Rosenbrock),
        7 => Component(Basis.SchafferF7),
        8 => Component(Basis.Ackley),
        9 => Component(Basis.Weierstrass),
        10 => Component(Basis.Griewank),
        11 => Component(Basis.Rastrigin, rotated: false),
        12 => Component(Basis.Rastrigin),
        13 => Component(Basis.StepRastrigin),
        14 => Component(Basis.Schwefel, rotated: false),
        15 => Component(Basis.Schwefel),
        16 => Component(Basis.Katsuura),
        17 => Component(Basis.Lunacek, rotated: false),
        18 => Component(Basis.Lunacek),
        19 => Component(Basis.GriewankRosenbrock),
        20 => Component(Basis.SchafferF6),
        21 => Compose(
            [Basis.Rosenbrock, Basis.DifferentPowers, Basis.BentCigar, Basis.Discus, Basis.Sphere],
            lambda: [1, 1e-6, 1e-26, 1e-6, 0.1],
            sigma: [10, 20, 30, 40, 50]),
        22 or 23 => Compose(
            [Basis.Schwefel, Basis.Schwefel, Basis.Schwefel],
            lambda: [1, 1, 1],
            sigma: [20, 20, 20],
            rotated: function == 23),
        24 or 25 => Compose(
            [Basis.Schwefel, Basis.Rastrigin, Basis.Weierstrass],
            lambda: [0.25, 1, 2.5],
            sigma: function == 24 ? [20, 20, 20] : [10, 30, 50]),
        26 => Compose(
            [Basis.Schwefel, Basis.Rastrigin, Basis.Elliptic, Basis.Weierstrass, Basis.Griewank],
            lambda: [0.25, 1, 1e-7, 2.5, 10],
            sigma: [10, 10, 10, 10, 10]),
        27 => Compose(
            [Basis.Griewank, Basis.Rastrigin, Basis.Schwefel, Basis.Weierstrass, Basis.Sphere],
            lambda: [100, 10, 2.5, 25, 0.1],
            sigma: [10, 10, 10, 20, 20]),
        28 => Compose(
            [Basis.GriewankRosenbrock, Basis.SchafferF7, Basis.Schwefel, Basis.SchafferF6, Basis.Sphere],
            lambda: [2.5, 2.5e-3, 2.5, 5e-4, 0.1],
            sigma: [10, 20, 30, 40, 50]),
        _ => throw new UnreachableException(),
    };

    private Composition Compose(Basis[] bases, double[] lambda, double[] sigma, bool rotated = true) =>
        new(data, bases.Select((basis, k) => Component(basis, k, rotated)), lambda, sigma);

    /// <summary>A basis function with shift k, and matrices A = k and B = k + 1.</summary>
    /// <remarks>The point passes through the stages of each line from left to right.</remarks>
    private Shifted Component(Basis basis, int k = 0, bool rotated = true)
    {
        IObjective body = basis switch
        {
            Basis.Sphere or Basis.GriewankRosenbrock => Formula(),
            Basis.DifferentPowers or Basis.Rosenbrock => A(Formula()),
            Basis.Elliptic or Basis.Discus => A(new Oscillated(Formula())),
            Basis.BentCigar or Basis.SchafferF6 => SkewedA(B(Formula())),
            Basis.SchafferF7 or Basis.Weierstrass => SkewedA(Condition(10, B(Formula()))),
            Basis.Ackley => SkewedA(Condition(10, B(new RadianAckley()))),
            Basis.Griewank => A(Condition(100, Formula())),
            Basis.Schwefel => A(Condition(10, Formula())),
            Basis.Katsuura => A(Condition(100, B(Formula()))),
            Basis.Rastrigin => A(RoughRastrigin()),
            Basis.StepRastrigin => A(new Stepped(RoughRastrigin())),
            Basis.Lunacek => new Lunacek(data.Shift(k), A(Condition(100, B(new LunacekRipples())))),
            _ => throw new UnreachableException(),
        };
        return new Shifted(body, data.Shift(k), basis.Scale());

        IObjective Formula() => basis.Formula(data.Dimension);
        IObjective A(IObjective next) => rotated ? new Rotated(next, data.Matrix(k)) : next;
        IObjective B(IObjective next) => rotated ? new Rotated(next, data.Matrix(k + 1)) : next;
        IObjective SkewedA(IObjective next) => new RotatedAndSkewed(next, data.Matrix(k));
        IObjective RoughRastrigin() => new OscillatedAndSkewed(B(Condition(10, A(Formula()))), data.Dimension);
    }

    private Stretched Condition(double alpha, IObjective next) => new(next, Warps.Conditioning(alpha, data.Dimension));
}
