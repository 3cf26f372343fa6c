using System.Diagnostics;

namespace SwarmGen.Objectives;

/// <summary>What the two suites agree on about each basis function.</summary>
internal static class BasisExtensions
{
    /// <summary>The factor that takes [-100, 100] to the function's own range.</summary>
    public static double Scale(this Basis basis) => basis switch
    {
        Basis.Rosenbrock => 2.048 / 100,
        Basis.Weierstrass => 0.5 / 100,
        Basis.Griewank => 6,
        Basis.Rastrigin or Basis.StepRastrigin => 5.12 / 100,
        Basis.Schwefel => 10,
        Basis.Lunacek => 10.0 / 100,
        Basis.Katsuura or Basis.HappyCat or Basis.HgBat or Basis.GriewankRosenbrock => 5.0 / 100,
        _ => 1,
    };

    /// <summary>The bare formula, for points of one length. Lunacek's needs data, so each suite builds it.</summary>
    public static IObjective Formula(this Basis basis, int length) => basis switch
    {
        Basis.Sphere => new Sphere(),
        Basis.Elliptic => Ellipsoid.Elliptic(length),
        Basis.BentCigar => Ellipsoid.BentCigar(length),
        Basis.Discus => Ellipsoid.Discus(length),
        Basis.DifferentPowers => new DifferentPowers(),
        Basis.Zakharov => new Zakharov(),
        Basis.Rosenbrock => new CenteredRosenbrock(),
        Basis.SchafferF6 => new SchafferF6(),
        Basis.SchafferF7 => new SchafferF7(),
        Basis.Ackley => new Ackley(),
        Basis.Weierstrass => new Weierstrass(terms: 21),
        Basis.Griewank => new Griewank(),
        Basis.Rastrigin or Basis.StepRastrigin => new Rastrigin(),
        Basis.Schwefel => new ModifiedSchwefel(),
        Basis.Katsuura => new Katsuura(length),
        Basis.Levy => new Levy(),
        Basis.HappyCat => Ridge.HappyCat,
        Basis.HgBat => Ridge.HgBat,
        Basis.GriewankRosenbrock => new GriewankRosenbrock(),
        _ => throw new UnreachableException($"{basis} has no formula without data."),
    };
}
