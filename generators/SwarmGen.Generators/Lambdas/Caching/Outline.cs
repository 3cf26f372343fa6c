using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace SwarmGen.Generators.Lambdas.Caching;

/// <summary>Cuts a file into its <see cref="Member"/>s.</summary>
internal sealed class Outline
{
    /// <summary>Declared by what any code may use without naming it, such as a global using.</summary>
    public const string Everything = "";

    private static readonly ConditionalWeakTable<SyntaxTree, Outline> Cache = new();

    // The compiler looks these up for 'foreach', patterns, initializers and queries.
    private static readonly HashSet<string> UnspokenNames =
    [
        "GetEnumerator", "MoveNext", "Dispose", "Deconstruct", "Add", "Slice", "Select", "SelectMany", "Where", "Cast",
        "OrderBy", "OrderByDescending", "ThenBy", "ThenByDescending", "GroupBy", "Join", "GroupJoin", "Equals",
    ];

    private readonly CompilationUnitSyntax _root;
    private readonly List<Member> _members = [];

    private Outline(SyntaxTree tree)
    {
        _root = tree.GetCompilationUnitRoot();
        string defines = string.Concat(_root.GetLeadingTrivia().Where(trivia => trivia.IsDirective));
        Surroundings file = new Surroundings($"{tree.FilePath}\n{defines}", [])
            .With([.. _root.Externs.Concat<SyntaxNode>(_root.Usings).SelectMany(node => node.DescendantTokens())]);
        foreach (SyntaxNode global in _root.Usings.Where(each => each.GlobalKeyword.Span.Length > 0)
            .Concat<SyntaxNode>(_root.AttributeLists))
        {
            _members.Add(new(_root, global.Span, file, [Everything]));
        }

        if (_root.Members.OfType<GlobalStatementSyntax>().ToArray() is [var first, ..] statements)
        {
            var span = TextSpan.FromBounds(first.SpanStart, statements.Last().Span.End);
            _members.Add(new(_root, span, file with { Names = [.. file.Names, "Program"] }, []));
        }

        Add(_root.Members, file, owner: Everything);
    }

    public static IReadOnlyList<Member> Of(SyntaxTree tree) => Cache.GetValue(tree, key => new Outline(key))._members;

    // Only a plain method can be used by its name alone. Any other member may matter wherever its type does.
    private static string[] DeclaredBy(MemberDeclarationSyntax member, string owner) => member switch
    {
        MethodDeclarationSyntax { Identifier.ValueText: var name } when !UnspokenNames.Contains(name) => [name],
        MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] }
            when first.Modifiers.Any(SyntaxKind.ThisKeyword) => [Everything],
        MethodDeclarationSyntax method => [owner, method.Identifier.ValueText],
        PropertyDeclarationSyntax property => [owner, property.Identifier.ValueText],
        BaseFieldDeclarationSyntax field => [owner, .. field.Declaration.Variables.Select(v => v.Identifier.ValueText)],
        EnumDeclarationSyntax type => [type.Identifier.ValueText, .. type.Members.Select(m => m.Identifier.ValueText)],
        DelegateDeclarationSyntax type => [type.Identifier.ValueText],
        IncompleteMemberSyntax => [],
        _ => [owner],
    };

    private void Add(SyntaxList<MemberDeclarationSyntax> members, Surroundings around, string owner)
    {
        foreach (MemberDeclarationSyntax member in members.Where(member => member is not GlobalStatementSyntax))
        {
            switch (member)
            {
                case BaseNamespaceDeclarationSyntax space:
                    Add(space.Members, around.With(HeaderOf(space, space.Members)), owner);
                    break;

                case TypeDeclarationSyntax type:
                    SyntaxToken[] header = HeaderOf(type, type.Members);
                    var span = TextSpan.FromBounds(type.SpanStart, header.Last().Span.End);
                    _members.Add(new(_root, span, around, [type.Identifier.ValueText]));
                    Add(type.Members, around.With(header), type.Identifier.ValueText);
                    break;

                default:
                    _members.Add(new(_root, member.Span, around, DeclaredBy(member, owner)));
                    break;
            }
        }
    }

    private static SyntaxToken[] HeaderOf(SyntaxNode node, SyntaxList<MemberDeclarationSyntax> members) =>
        [.. node.DescendantTokens().TakeWhile(token => members.Count == 0 || token.SpanStart < members.Span.Start)];
}
