using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SwarmGen.CodeFixes;

/// <summary>A fix that replaces one node.</summary>
/// <param name="ids">The diagnostics that it cures.</param>
public abstract class SyntaxFix(params ImmutableArray<string> ids) : CodeFixProvider
{
    /// <inheritdoc/>
    public sealed override ImmutableArray<string> FixableDiagnosticIds => ids;

    /// <inheritdoc/>
    public sealed override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        Document document = context.Document;
        SyntaxNode? root = await document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (root?.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true) is SyntaxNode culprit
                && Cure(culprit) is var (title, before, after))
            {
                var action = CodeAction.Create(
                    title, _ => Task.FromResult(document.WithSyntaxRoot(root.ReplaceNode(before, after))), title);
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    private protected static bool Is(AttributeSyntax attribute, string name) =>
        attribute.Name.GetLastToken().ValueText is var written && (written == name || written == name + "Attribute");

    /// <summary>The replacement, or null if this case has no mechanical cure.</summary>
    private protected abstract (string Title, SyntaxNode Before, SyntaxNode After)? Cure(SyntaxNode culprit);
}
