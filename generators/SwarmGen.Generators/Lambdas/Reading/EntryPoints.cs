using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Lambdas.Reading;

/// <summary>
/// The methods whose calls are intercepted: any in SwarmGen's own namespace and assemblies that takes a delegate of a
/// <see cref="Shape"/>.
/// </summary>
internal static class EntryPoints
{
    private const string Library = "SwarmGen";

    /// <summary>SwarmGen's assemblies; none if the core cannot be named without an <c>extern alias</c>.</summary>
    public static EquatableArray<IAssemblySymbol> AssembliesOf(Compilation compilation)
    {
        IAssemblySymbol[] ours = [.. compilation.SourceModule.ReferencedAssemblySymbols.Where(IsOurs)];
        return ours.All(IsGlobal) ? new(ours) : [];

        bool IsGlobal(IAssemblySymbol assembly) =>
            compilation.GetMetadataReference(assembly)?.Properties.Aliases is not [_, ..] aliases
            || aliases.Contains("global");
    }

    public static EquatableArray<string> NamesIn(EquatableArray<IAssemblySymbol> assemblies) =>
    [
        .. assemblies.SelectMany(assembly => assembly.GlobalNamespace.GetMembers(Library))
            .OfType<INamespaceSymbol>()
            .SelectMany(space => space.GetTypeMembers())
            .Where(type => type.DeclaredAccessibility == Accessibility.Public)
            .SelectMany(type => type.GetMembers())
            .OfType<IMethodSymbol>()
            .Where(method => Includes(method) && method.Parameters.Any(parameter => ShapeOf(parameter) is not null))
            .Select(method => method.Name)
            .Distinct(),
    ];

    public static bool Includes(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Ordinary, DeclaredAccessibility: Accessibility.Public }
        && method is { RefKind: RefKind.None, ContainingType.IsExtension: false }
        && method.IsIn(Library) && IsOurs(method.ContainingAssembly);

    /// <summary>
    /// Whether a method is done with its delegate when it returns. In the core, one that keeps it returns the object or
    /// the task that does.
    /// </summary>
    public static bool OnlyBorrows(IMethodSymbol method) => method.ContainingAssembly.Name == Library
        && !method.ReturnType.IsReferenceType && method.ReturnType.GetMembers("GetAwaiter").IsEmpty;

    public static Shape? ShapeOf(IParameterSymbol parameter) =>
        parameter is { RefKind: RefKind.None, Type: INamedTypeSymbol { TypeKind: TypeKind.Delegate } type }
        && type.IsIn("System")
            ? (type.Name, type.TypeArguments) switch
            {
                ("Func", [{ IsPoint: true }, { IsDouble: true }]) => Shape.Value,
                ("Func", [{ IsDouble: true }, { IsPoint: true }, { IsDouble: true }]) => Shape.Model,
                ("Action", [{ IsPoint: true }, { IsOutputs: true }]) => Shape.Outputs,
                _ => null,
            }
            : null;

    private static bool IsOurs(IAssemblySymbol assembly) =>
        assembly.Name == Library || assembly.Name.StartsWith(Library + ".", StringComparison.Ordinal);
}
