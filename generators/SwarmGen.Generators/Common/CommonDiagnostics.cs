using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Common;

/// <summary>What can be wrong with any type that the generator adds members to.</summary>
internal static class CommonDiagnostics
{
    public const string Category = "SwarmGen";

    public static readonly DiagnosticDescriptor NotPartial = new(
        "SWARM001",
        "The type must be partial",
        "Add the 'partial' modifier to '{0}', so that its generated members can join it",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor OuterNotPartial = new(
        "SWARM002",
        "The containing type must be partial",
        "Add the 'partial' modifier to '{0}', or move '{1}' out of it",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor FileLocal = new(
        "SWARM003",
        "The type must not be file-local",
        "Replace the 'file' modifier of '{0}' with 'internal', because generated members live in another file",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);
}
