namespace SwarmGen.Objectives;

/// <summary>The functions that the CEC suites are built from.</summary>
internal enum Basis
{
    Sphere,
    Elliptic,
    BentCigar,
    Discus,
    DifferentPowers,
    Zakharov,
    Rosenbrock,
    SchafferF6,
    SchafferF7,
    Ackley,
    Weierstrass,
    Griewank,
    Rastrigin,
    StepRastrigin,
    Schwefel,
    Katsuura,
    Lunacek,
    Levy,
    HappyCat,
    HgBat,
    GriewankRosenbrock,
}
