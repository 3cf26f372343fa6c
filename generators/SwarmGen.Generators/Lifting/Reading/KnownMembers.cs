using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>What is known about members whose source is not read.</summary>
internal static class KnownMembers
{
    /// <summary>Whether a getter only hands back a field, unless it is overridden.</summary>
    public static bool IsAutomatic(IMethodSymbol getter) => !getter.IsAbstract && !getter.IsExtern
        && (getter.OriginalDefinition.DeclaringSyntaxReferences is [var reference, ..]
            ? reference.GetSyntax() is ParameterSyntax or AccessorDeclarationSyntax { Body: null, ExpressionBody: null }
                && getter.AssociatedSymbol is IPropertySymbol { IsPartialDefinition: false }
            : getter.Attribute("System.Runtime.CompilerServices", "CompilerGeneratedAttribute") is not null);

    /// <summary>Whether a library member writes nothing, and gives equal results for equal arguments.</summary>
    public static bool IsPure(IMethodSymbol method) => IsEngineSetting(method)
        || (method.OriginalDefinition.DeclaringSyntaxReferences.IsEmpty && method.Parameters.All(IsInput)
            && (IsArithmetic(method.ContainingType) || IsCalendar(method) || IsLookup(method)));

    /// <summary>Whether a library method changes the collection or span that it is called on.</summary>
    public static bool ChangesCollection(IMethodSymbol method) => method.ContainingType.IsSpan
        ? method.Name is "Fill" or "Clear"
        : method.ContainingNamespace.ToString().StartsWith("System.Collections", StringComparison.Ordinal)
            && (method.ReturnsVoid ? method.Name is not ("CopyTo" or "ForEach")
                : method.Name is "Add" or "TryAdd" or "Remove" or "Pop" or "TryPop" or "Dequeue" or "TryDequeue");

    /// <summary>Whether a library method stores to the array or span that it is given for a parameter.</summary>
    public static bool Overwrites(IMethodSymbol method, IParameterSymbol parameter) => method.IsIn("System")
        && (parameter.Name is "destination" or "destinationArray"
            || (parameter.Ordinal == 0 && method is { ReturnsVoid: true, Name: "Fill" or "Clear" or "Sort" }));

    /// <summary>Whether a method either throws or does nothing.</summary>
    public static bool IsGuard(IMethodSymbol method) => method is { IsStatic: true, ReturnsVoid: true }
        && (method.Attribute("System.Diagnostics.CodeAnalysis", "DoesNotReturnAttribute") is not null
            || (method.Name.StartsWith("ThrowIf", StringComparison.Ordinal) && method.IsIn("System"))
            || (method.Name == "Assert" && method.IsIn("System.Diagnostics")));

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
        Parameters: [{ RefKind: RefKind.None, Type: { Name: "ReadOnlySpan", ElementType.IsDouble: true } }],
    };

    /// <summary>The item type of a list that can be read by index, or null.</summary>
    public static ITypeSymbol? ItemOfList(ITypeSymbol type) =>
        type is INamedTypeSymbol { Name: "List" or "IList" or "IReadOnlyList" or "ImmutableArray", Arity: 1 } list
        && (type.IsIn("System.Collections.Generic") || type.IsIn("System.Collections.Immutable"))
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

    // Through anything else, a library method could write or call back into the user's code.
    private static bool IsInput(IParameterSymbol parameter) => parameter.RefKind is RefKind.None or RefKind.In
        && (parameter.Type is { IsValueType: true, Name: not "Span" } or { SpecialType: SpecialType.System_String });

    private static bool IsArithmetic(INamedTypeSymbol type) => type.IsNumber || type.IsIn("System.Numerics")
        ? type.TypeKind != TypeKind.Interface
        : type.IsIn("System")
            && type.Name is "Math" or "MathF" or "BitConverter" or "Convert" or "TimeSpan" or "Nullable" or "String"
                or "Half" or "Int128" or "UInt128";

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
