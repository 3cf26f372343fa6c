using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SwarmGen.CodeFixes;

/// <summary>Takes the carried velocity out of a term's sum.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class DropVelocityFix() : SyntaxFix("SWARM024")
{
    private protected override (string, SyntaxNode, SyntaxNode)? Cure(SyntaxNode culprit)
    {
        SyntaxNode summand = culprit;
        while (summand.Parent?.Kind() is SyntaxKind.MultiplyExpression or SyntaxKind.ParenthesizedExpression)
        {
            summand = summand.Parent;
        }

        return summand.Parent is BinaryExpressionSyntax sum && sum.IsKind(SyntaxKind.AddExpression)
            ? ("Leave the velocity to [Inertia]", sum, (sum.Left == summand ? sum.Right : sum.Left).WithTriviaFrom(sum))
            : null;
    }
}
