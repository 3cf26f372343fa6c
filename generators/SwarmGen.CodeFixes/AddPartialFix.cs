using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace SwarmGen.CodeFixes;

/// <summary>Makes a type or a hook partial.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AddPartialFix() : SyntaxFix("SWARM001", "SWARM002", "SWARM027")
{
    internal static TypeDeclarationSyntax MakePartial(TypeDeclarationSyntax type) =>
        type.Modifiers.Any(SyntaxKind.PartialKeyword)
            ? type
            : type.WithKeyword(type.Keyword.WithLeadingTrivia()).AddModifiers(Partial(type.Keyword.LeadingTrivia));

    private protected override (string, SyntaxNode, SyntaxNode)? Cure(SyntaxNode culprit) => culprit switch
    {
        TypeDeclarationSyntax type => ("Make the type partial", type, MakePartial(type)),
        MethodDeclarationSyntax { ReturnType: PredefinedTypeSyntax { Keyword.Text: "void" }, Arity: 0 } hook
            when hook.ParameterList.Parameters.Count == 0 => ("Make it the hook", hook, MakeHook(hook)),
        _ => null,
    };

    private static SyntaxToken Partial(SyntaxTriviaList leading) =>
        Token(leading, SyntaxKind.PartialKeyword, TriviaList(Space));

    // A hook has no other modifier: it is private, and belongs to the instance.
    private static MethodDeclarationSyntax MakeHook(MethodDeclarationSyntax hook)
    {
        SyntaxToken first = hook.Modifiers.Count > 0 ? hook.Modifiers[0] : hook.ReturnType.GetFirstToken();
        return hook.WithReturnType(hook.ReturnType.WithoutLeadingTrivia())
            .WithModifiers(TokenList(Partial(first.LeadingTrivia)));
    }
}
