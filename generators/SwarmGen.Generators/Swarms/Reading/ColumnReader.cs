using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Swarms.Reading;

/// <summary>
/// Recognises a coefficient such as <c>double M(int particle) => _field[particle, 0]</c>, which can be copied in lanes
/// and need not be called for each particle.
/// </summary>
internal static class ColumnReader
{
    public static (string Field, int Index)? Read(IMethodSymbol method, ClassScope scope)
    {
        if (method is not { IsStatic: false, IsVirtual: false, IsOverride: false }
            || method.Parameters is [{ Name: "subSwarm" }]
            || method.DeclaringSyntaxReferences is not [var reference]
            || reference.GetSyntax() is not MethodDeclarationSyntax { ExpressionBody.Expression: var body }
            || body is not ElementAccessExpressionSyntax
            || scope.Semantics.Of(body) is not SemanticModel model)
        {
            return null;
        }

        return model.GetOperation(body) is IPropertyReferenceOperation
        {
            Arguments:
            [
            { Parameter.Ordinal: 0, Value: IParameterReferenceOperation },
            { Value.ConstantValue.Value: int index },
            ],
        } read
            && ClassScope.Is(read.Instance?.Type, "ParticleField")
            && method.ContainingType.GetAttributes().Any(static a => ClassScope.Is(a.AttributeClass, "SwarmAttribute"))
            && PathOf(read.Instance) is string field
                ? (field, index)
                : null;
    }

    // Only fields and automatic properties are sure to give the same object for every particle.
    private static string? PathOf(IOperation? operation) => operation switch
    {
        IInstanceReferenceOperation { Syntax: not BaseExpressionSyntax } => "this",
        IMemberReferenceOperation access when IsStored(access.Member) && PathOf(access.Instance) is string owner =>
            $"{owner}.{Syntax.Identifier(access.Member.Name)}",
        _ => null,
    };

    private static bool IsStored(ISymbol member) => member is IFieldSymbol
        || (member is IPropertySymbol { IsVirtual: false, IsOverride: false, IsAbstract: false, GetMethod: { } getter }
            && getter.DeclaringSyntaxReferences is [var reference]
            && reference.GetSyntax() is AccessorDeclarationSyntax { Body: null, ExpressionBody: null });
}
