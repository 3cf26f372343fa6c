using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SwarmGen.Generators.Common;

/// <summary>Finds the one value of a local, or a readonly field, of a reference type.</summary>
/// <remarks>It goes by name, so it holds where code does not bind; a namesake can only make it give up.</remarks>
internal static class SingleAssignment
{
    /// <summary>The only expression that is ever stored in a variable, or null.</summary>
    public static ExpressionSyntax? ValueOf(ISymbol variable, CancellationToken cancellation)
    {
        if (variable is not (ILocalSymbol { IsRef: false } or IFieldSymbol { IsReadOnly: true })
            || variable.DeclaringSyntaxReferences is not [var reference]
            || reference.GetSyntax(cancellation) is not VariableDeclaratorSyntax declarator)
        {
            return null;
        }

        IEnumerable<SyntaxNode> scopes = variable is IFieldSymbol
            ? variable.ContainingType.DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellation))
            : declarator.Ancestors().Where(IsScope).Take(1);
        ExpressionSyntax[] writes =
        [
            .. scopes.SelectMany(scope => scope.DescendantNodes()).OfType<IdentifierNameSyntax>()
                .Where(name => name.Identifier.ValueText == variable.Name)
                .Select(WholePlace)
                .Where(IsWritten),
        ];

        // A local is assigned before it is read, and a field that is not assigned yet holds null.
        return (declarator.Initializer, writes) switch
        {
            ({ } initializer, []) => initializer.Value,
            (null, [{ Parent: AssignmentExpressionSyntax assignment } place])
                when assignment.IsKind(SyntaxKind.SimpleAssignmentExpression) && place is not TupleExpressionSyntax =>
                assignment.Right,
            _ => null,
        };
    }

    private static bool IsScope(SyntaxNode node) =>
        node is BlockSyntax or SwitchStatementSyntax or CompilationUnitSyntax;

    private static ExpressionSyntax WholePlace(ExpressionSyntax part) => part.Parent switch
    {
        ParenthesizedExpressionSyntax or CheckedExpressionSyntax or PostfixUnaryExpressionSyntax =>
            WholePlace((ExpressionSyntax)part.Parent),
        MemberAccessExpressionSyntax access when access.Name == part => WholePlace(access),
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => WholePlace(tuple),
        _ => part,
    };

    private static bool IsWritten(ExpressionSyntax place) => place.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == place,
        ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
        PrefixUnaryExpressionSyntax address => address.IsKind(SyntaxKind.AddressOfExpression),
        RefExpressionSyntax or MakeRefExpressionSyntax => true,
        _ => false,
    };
}
