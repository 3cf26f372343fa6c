using System.Globalization;
using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Lifting;

/// <summary>What the lifter says about code that it leaves scalar.</summary>
internal static class LiftingDiagnostics
{
    public static readonly DiagnosticDescriptor NotLifted = new(
        "SWARM101",
        "The method cannot be lifted to SIMD",
        "'{0}' runs one particle at a time, because {1}. {2}.",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor LaneByLane = new(
        "SWARM102",
        "A call runs lane by lane",
        "'{0}' is called once for each lane, the particles taking turns, because {1}",
        CommonDiagnostics.Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor RunsScalar = new(
        "SWARM109",
        "The method runs one particle at a time",
        NotLifted.MessageFormat.ToString(CultureInfo.InvariantCulture),
        CommonDiagnostics.Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true);
}
