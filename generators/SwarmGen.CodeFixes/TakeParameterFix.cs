using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace SwarmGen.CodeFixes;

/// <summary>Gives a term, as a parameter, what it fetched for itself.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class TakeParameterFix() : SyntaxFix("SWARM101")
{
    private protected override (string, SyntaxNode, SyntaxNode)? Cure(SyntaxNode culprit)
    {
        if (culprit is not MemberAccessExpressionSyntax access
            || culprit.FirstAncestorOrSelf<MethodDeclarationSyntax>() is not MethodDeclarationSyntax method
            || !method.AttributeLists.SelectMany(static list => list.Attributes).Any(IsTerm))
        {
            return null;
        }

        return access.Name.Identifier.ValueText switch
        {
            "Progress" when access.Expression.GetLastToken().Text == "State" => Take(method, access, "progress"),
            "Generation" when access.Expression.GetLastToken().Text == "State" => Take(method, access, "generation"),
            "NextDouble" when access.Parent is InvocationExpressionSyntax draw && !IsRepeated(draw) =>
                Take(method, draw, Enumerable.Range(1, int.MaxValue - 1)
                    .Select(static number => number == 1 ? "uniform" : $"uniform{number}")
                    .First(name => !method.DescendantTokens().Any(token => token.ValueText == name))),
            _ => null,
        };
    }

    private static bool IsTerm(AttributeSyntax attribute) => Is(attribute, "Term") || Is(attribute, "Sample");

    // One parameter is one draw.
    private static bool IsRepeated(SyntaxNode draw) => draw.Ancestors().Any(static node => node is ForStatementSyntax
        or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax
        or AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax);

    private static (string, SyntaxNode, SyntaxNode)? Take(MethodDeclarationSyntax method, SyntaxNode fetch, string name)
    {
        if (method.DescendantNodes().OfType<VariableDeclaratorSyntax>().Any(v => v.Identifier.ValueText == name))
        {
            return null;
        }

        MethodDeclarationSyntax cured = method.ReplaceNode(fetch, IdentifierName(name).WithTriviaFrom(fetch));
        if (!method.ParameterList.Parameters.Any(parameter => parameter.Identifier.ValueText == name))
        {
            cured = cured.AddParameterListParameters(
                Parameter(Identifier(name)).WithType(PredefinedType(Token(SyntaxKind.DoubleKeyword))));
        }

        return ($"Take '{name}' as a parameter", method, cured);
    }
}
