using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace SwarmGen.Generators.Lambdas.Caching;

/// <summary>A piece of a file that is compared between edits: a member, a type's header or a using.</summary>
/// <param name="root">The file.</param>
/// <param name="span">Where the piece stands in it.</param>
/// <param name="surroundings">The usings, namespaces and headers around it.</param>
/// <param name="declares">The names whose meaning it has a part in.</param>
internal sealed class Member(SyntaxNode root, TextSpan span, Surroundings surroundings, string[] declares)
{
    public SyntaxTree Tree => root.SyntaxTree;

    public TextSpan Span => span;

    public string[] Declares => declares;

    /// <summary>The same for two members only if they read the same and stand in the same surroundings.</summary>
    public string Identity => field ??= surroundings.Text + Tree.GetText().ToString(span);

    private HashSet<string> Names => field ??= [.. NamesIn(root.DescendantTokens(span))];

    public static IEnumerable<string> NamesIn(IEnumerable<SyntaxToken> tokens) =>
        tokens.Where(token => token.IsKind(SyntaxKind.IdentifierToken)).Select(token => token.ValueText);

    public bool Mentions(IEnumerable<string> names) => Names.Overlaps(names) || surroundings.Names.Overlaps(names);
}

/// <summary>The text around a member that bears on its meaning, and the names in that text.</summary>
internal sealed record Surroundings(string Text, HashSet<string> Names)
{
    public Surroundings With(IEnumerable<SyntaxToken> tokens) =>
        new($"{Text}{string.Join(" ", tokens)}\n", [.. Names, .. Member.NamesIn(tokens)]);
}
