using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace SwarmGen.CodeFixes;

/// <summary>Adds the attribute that was forgotten.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AddAttributeFix() : SyntaxFix("SWARM022", "SWARM023", "SWARM028")
{
    private protected override (string, SyntaxNode, SyntaxNode)? Cure(SyntaxNode culprit)
    {
        if (culprit is MethodDeclarationSyntax method)
        {
            bool crosses = method.Parent is TypeDeclarationSyntax owner
                && owner.AttributeLists.SelectMany(static list => list.Attributes).Any(static a => Is(a, "Crossover"));
            string kind = crosses ? "Sample" : "Term";
            return ($"Add [{kind}]", method, Mark(method, kind));
        }

        if (culprit.FirstAncestorOrSelf<AttributeSyntax>() is not { Parent: AttributeListSyntax list } attribute
            || culprit.FirstAncestorOrSelf<TypeDeclarationSyntax>() is not ClassDeclarationSyntax type
            || type.Modifiers.Any(SyntaxKind.AbstractKeyword))
        {
            return null;
        }

        if (Is(attribute, "Constriction"))
        {
            AttributeSyntax inertia = AttributeOf("Inertia").WithArgumentList(ParseAttributeArgumentList("(1)"));
            int place = list.Attributes.IndexOf(attribute);
            return ("Add [Inertia(1)]", list, list.WithAttributes(list.Attributes.Insert(place, inertia)));
        }

        string mark = Is(attribute, "Kernel") ? "SwarmPart" : "Swarm";
        return ($"Add [{mark}]", type, Mark(AddPartialFix.MakePartial(type), mark));
    }

    // The editor shortens the name as far as the file's usings allow.
    private static AttributeSyntax AttributeOf(string name) =>
        Attribute(ParseName($"global::SwarmGen.{name}Attribute").WithAdditionalAnnotations(Simplifier.Annotation));

    // The attribute gets a line of its own, below the member's comments.
    private static MemberDeclarationSyntax Mark(MemberDeclarationSyntax member, string name)
    {
        SyntaxTriviaList leading = member.GetLeadingTrivia();
        SyntaxTrivia indent =
            leading.Count > 0 && leading.Last().IsKind(SyntaxKind.WhitespaceTrivia) ? leading.Last() : Whitespace("");
        SyntaxTrivia lineEnd = member.DescendantTrivia().Concat(member.SyntaxTree.GetRoot().DescendantTrivia())
            .Where(static trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia))
            .DefaultIfEmpty(LineFeed)
            .First();
        AttributeListSyntax list = AttributeList(SingletonSeparatedList(AttributeOf(name)))
            .WithLeadingTrivia(leading)
            .WithTrailingTrivia(lineEnd);
        member = member.WithLeadingTrivia(indent);
        return member.WithAttributeLists(member.AttributeLists.Insert(0, list));
    }
}
