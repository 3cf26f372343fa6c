using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SwarmGen.Generators.Lifting.Symbols;

/// <summary>What is known about members whose source is not read.</summary>
internal static class KnownMembers
{
    /// <summary>Whether an accessor only reads or writes a field, unless it is overridden.</summary>
    public static bool IsAutomatic(IMethodSymbol accessor) =>
        accessor is { IsAbstract: false, IsExtern: false, AssociatedSymbol: IPropertySymbol property }
        && (accessor.ContainingType.IsAnonymousType
            || (accessor.OriginalDefinition.DeclaringSyntaxReferences is [var reference, ..]
                ? reference.GetSyntax() is ParameterSyntax
                        or AccessorDeclarationSyntax { Body: null, ExpressionBody: null }
                    && !property.IsPartialDefinition
                : accessor.Attribute("System.Runtime.CompilerServices", "CompilerGeneratedAttribute") is not null));

    /// <summary>Whether a library member writes nothing, and gives equal results for equal arguments.</summary>
    public static bool IsPure(IMethodSymbol method) => IsEngineSetting(method)
        || (method.IsFramework && method.Parameters.All(IsInput)
            && (!method.ReturnsVoid || method.MethodKind == MethodKind.Constructor)
            && (IsArithmetic(method) || IsCalendar(method) || IsLookup(method)));

    /// <summary>Whether a method either throws or does nothing.</summary>
    public static bool IsGuard(IMethodSymbol method) => method is { IsStatic: true, ReturnsVoid: true }
        && method.Parameters.All(parameter => parameter.RefKind == RefKind.None)
        && (method.Attribute("System.Diagnostics.CodeAnalysis", "DoesNotReturnAttribute") is not null
            || (method.IsFramework
                && (method.Name.StartsWith("ThrowIf", StringComparison.Ordinal) || method.Name == "Assert")));

    /// <summary>Whether a method is static, and takes and returns only numbers.</summary>
    public static bool IsOfNumbers(IMethodSymbol method) => method is { IsStatic: true, ReturnType.FitsLane: true }
        && method.Parameters.All(p => p is { RefKind: RefKind.None or RefKind.In, Type.IsNumber: true });

    /// <summary>Whether a method's code is in another assembly, or is native.</summary>
    public static bool IsForeign(IMethodSymbol method, Compilation compilation) =>
        !method.ContainingAssembly.Is(compilation.Assembly) || IsImported(method);

    public static bool IsImported(IMethodSymbol method) =>
        method.IsExtern || method.Attribute("System.Runtime.InteropServices", "LibraryImportAttribute") is not null;

    /// <summary>Whether what a member runs depends on the class of a collection, which may be the user's.</summary>
    public static bool MayRunUserCollection(IMethodSymbol method) =>
        !method.IsStatic && method.ContainingType.IsCollectionInterface;

    /// <summary>Whether a method is how its type answers <c>IObjective.Evaluate</c>.</summary>
    public static bool IsEvaluate(IMethodSymbol method, ITypeSymbol receiver)
    {
        if (method is not { Name: "Evaluate", IsStatic: false } || !TakesPoint(method))
        {
            return false;
        }

        ISymbol? contract = receiver.AllInterfaces.FirstOrDefault(IsInterface)?.GetMembers("Evaluate")[0];
        return IsInterface(method.ContainingType)
            || (method.ContainingType.IsObjective && (receiver.IsSealed || receiver.Is(method.ContainingType)))
            || (contract is not null && method.Is(receiver.FindImplementationForInterfaceMember(contract)));
    }

    /// <summary>Whether a method has the shape <c>double M(ReadOnlySpan&lt;double&gt; x)</c>.</summary>
    public static bool TakesPoint(IMethodSymbol method) => method is
    {
        Arity: 0,
        RefKind: RefKind.None,
        ReturnType.IsDouble: true,
        Parameters: [{ RefKind: RefKind.None, Type.IsPoint: true }],
    };

    /// <summary>The item type of a list that can be read by index, or null.</summary>
    public static ITypeSymbol? ItemOfList(ITypeSymbol type) =>
        type is INamedTypeSymbol { Name: "List" or "IList" or "IReadOnlyList" or "ImmutableArray", Arity: 1 } list
        && type.IsFramework
            ? list.TypeArguments[0]
            : null;

    private static bool IsInterface(INamedTypeSymbol type) => type.Name == "IObjective" && type.IsIn("SwarmGen");

    private static bool IsEngineSetting(IMethodSymbol method) => method is
    {
        MethodKind: MethodKind.PropertyGet,
        IsAbstract: false,
        IsVirtual: false,
        ContainingType.Name: "SwarmOptimizer" or "SearchSpace",
    } && method.IsIn("SwarmGen");

    private static bool IsInput(IParameterSymbol parameter) =>
        parameter.RefKind is RefKind.None or RefKind.In && IsInert(parameter.Type);

    // Through anything else, a library method could write or call back into the user's code.
    private static bool IsInert(ITypeSymbol type) => type.IsNumber || type.SpecialType == SpecialType.System_String
        || (type is INamedTypeSymbol { IsValueType: true, Name: not ("Span" or "Memory"), IsFramework: true } named
            && named.TypeArguments.All(IsInert));

    private static bool IsArithmetic(IMethodSymbol method) => method.ContainingType switch
    {
        { TypeKind: TypeKind.Interface } => false,
        { IsNullable: true } => method.Name is "get_HasValue" or "get_Value" or "GetValueOrDefault" or ".ctor",
        var type => type.IsNumber || type.IsIn("System.Numerics") || (type.IsIn("System")
            && type.Name is "Math" or "MathF" or "BitConverter" or "Convert" or "TimeSpan" or "String" or "Half"
                or "Int128" or "UInt128"),
    };

    // The static properties are the ones that read the clock.
    private static bool IsCalendar(IMethodSymbol method) => method.IsIn("System")
        && method.ContainingType.Name is "DateTime" or "DateTimeOffset" or "DateOnly" or "TimeOnly"
        && method is not { IsStatic: true, MethodKind: MethodKind.PropertyGet };

    private static bool IsLookup(IMethodSymbol method) => !method.IsStatic
        && (method.MethodKind == MethodKind.PropertyGet || method.Name is "GetLength" or "AsSpan" or "Slice"
            or "Contains" or "ContainsKey" or "IndexOf" or "GetLowerBound" or "GetUpperBound")
        && (method.IsIn("System.Collections.Generic") || method.IsIn("System.Collections.Immutable")
            || method.IsIn("System.Collections.ObjectModel") || method.IsIn("System.Collections.Frozen")
            || (method.ContainingType.Name is "Array" or "ArraySegment" or "Memory" or "ReadOnlyMemory" or "Tuple"
                && method.IsIn("System")));
}
