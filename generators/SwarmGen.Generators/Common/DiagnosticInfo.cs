using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Common;

/// <summary>
/// A diagnostic as comparable data. It travels apart from the code, so moving it regenerates nothing.
/// </summary>
/// <remarks>
/// The location keeps its syntax tree, without which <c>#pragma</c> and <c>.editorconfig</c> would not apply.
/// </remarks>
internal sealed record DiagnosticInfo(
    DiagnosticDescriptor Descriptor, Location Location, EquatableArray<string> Arguments)
{
    /// <summary>The descriptor's, unless this case is milder.</summary>
    public DiagnosticSeverity Severity { get; init; } = Descriptor.DefaultSeverity;

    public bool IsError => Severity == DiagnosticSeverity.Error;

    public static DiagnosticInfo Create(
        DiagnosticDescriptor descriptor, Location location, params string[] arguments) =>
        new(descriptor, location, new(arguments));

    public Diagnostic ToDiagnostic() =>
        Diagnostic.Create(Descriptor, Location, Severity, additionalLocations: null, properties: null, [.. Arguments]);
}
