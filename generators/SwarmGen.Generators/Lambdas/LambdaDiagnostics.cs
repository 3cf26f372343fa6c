using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Lambdas;

/// <summary>Why a delegate is called one particle at a time. Nobody asked for more, so none is a warning.</summary>
internal static class LambdaDiagnostics
{
    public static readonly DiagnosticDescriptor NotLifted = new(
        "SWARM107",
        "A lambda or method group is not lifted",
        "{0}",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotSetUp = new(
        "SWARM108",
        "The project does not lift lambdas",
        "This runs one particle at a time. To have lambdas lifted to SIMD, {0}.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true);

    public static DiagnosticInfo UnknownDelegate(Location at) => DiagnosticInfo.Create(
        NotLifted,
        at,
        "This runs one particle at a time, because its code is not known here. Pass the lambda or method itself, "
            + "or a local or readonly field that is assigned once.");
}
