using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Finds the lambda behind a delegate that is set once, outside the code being lifted.</summary>
internal static class KnownDelegates
{
    /// <summary>For a local that a lifted lambda captures: the delegate that it starts as, and stays.</summary>
    public static IOperation? LambdaOf(ILocalSymbol local, FunctionReader reader) =>
        local.Type.TypeKind == TypeKind.Delegate && !reader.Encloses(local) && InitializerOf(local, reader) is { } value
            ? Creation(value, local, reader)
            : null;

    /// <summary>
    /// For a read-only field: the delegate that its initialiser gives, unless a constructor has a say.
    /// </summary>
    public static IOperation? LambdaOf(IFieldSymbol field, FunctionReader reader) =>
        field is { IsReadOnly: true, Type.TypeKind: TypeKind.Delegate, ContainingType.IsGenericType: false }
        && InitializerOf(field, reader) is { } value
        && Creation(value, field, reader) is { } creation
        && !creation.Descendants().Any(part =>
            part is IParameterReferenceOperation { Parameter.ContainingSymbol: IMethodSymbol { IsNested: false } })
            ? creation
            : null;

    private static ExpressionSyntax? InitializerOf(ISymbol variable, FunctionReader reader) =>
        SingleAssignment.ValueOf(variable, reader.Host.Cancellation) is { Parent: EqualsValueClauseSyntax } value
            ? value
            : null;

    // A method group's receiver was worked out when the delegate was made, so only a static one will do.
    private static IOperation? Creation(SyntaxNode value, ISymbol owner, FunctionReader reader) =>
        reader.Catalog.OperationOf(value, owner) is IAnonymousFunctionOperation
            or IMethodReferenceOperation { Method.IsStatic: true, Instance: null }
            ? reader.Catalog.OperationOf(value, owner)!.Parent as IDelegateCreationOperation
            : null;
}
