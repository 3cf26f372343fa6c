using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Swarms.Model;
using SwarmGen.Generators.Swarms.Reading;

namespace SwarmGen.Generators.Swarms.Traps;

/// <summary>
/// The source of a term, read as a formula. It goes by syntax, because <c>State</c> does not bind yet.
/// </summary>
internal sealed class TermBody(MethodDeclarationSyntax syntax, SemanticModel model)
{
    public string Name => syntax.Identifier.ValueText;

    public IEnumerable<SyntaxNode> Nodes =>
        ((SyntaxNode?)syntax.Body ?? syntax.ExpressionBody)?.DescendantNodes() ?? [];

    /// <summary>What it returns.</summary>
    public IReadOnlyList<ExpressionSyntax> Results => syntax.ExpressionBody is { } arrow
        ? [arrow.Expression]
        : [
            .. syntax.DescendantNodes(static node => node is not (LocalFunctionStatementSyntax or ExpressionSyntax))
                .OfType<ReturnStatementSyntax>()
                .Select(static exit => exit.Expression)
                .OfType<ExpressionSyntax>(),
        ];

    public static TermBody? Of(IMethodSymbol method, ClassScope scope) =>
        method.DeclaringSyntaxReferences is [var reference]
        && reference.GetSyntax() is MethodDeclarationSyntax syntax
        && scope.Semantics.Of(syntax) is SemanticModel model
            ? new(syntax, model)
            : null;

    public ISymbol? SymbolOf(ExpressionSyntax expression) => model.GetSymbolInfo(expression).Symbol;

    /// <summary>The expression without its parentheses, or the one value of the local that it names.</summary>
    public ExpressionSyntax Resolve(ExpressionSyntax expression) => expression switch
    {
        ParenthesizedExpressionSyntax inner => Resolve(inner.Expression),
        IdentifierNameSyntax name when SymbolOf(name) is ILocalSymbol local
            && !IsAssigned(name)
            && local.DeclaringSyntaxReferences[0].GetSyntax()
                is VariableDeclaratorSyntax { Initializer.Value: var value }
            && value.Span.End < name.SpanStart => Resolve(value),
        _ => expression,
    };

    /// <summary>What the expression stands for, if it is a parameter that keeps its value.</summary>
    public string? NameOf(ExpressionSyntax expression) =>
        Resolve(expression) is IdentifierNameSyntax name && SymbolOf(name) is IParameterSymbol && !IsAssigned(name)
            ? Naming.Camel(name.Identifier.ValueText)
            : null;

    /// <summary>Whether the expression is a coordinate of the position, the velocity or a guide.</summary>
    public bool IsCoordinate(ExpressionSyntax expression) => NameOf(expression) is string name
        && name is not ("lower" or "upper")
        && Input.Row.BuiltIn.Any(row => row.LocalName == name);

    /// <summary>A constant's value, NaN for a coefficient, and null for anything else.</summary>
    public double? FactorOf(ExpressionSyntax expression) =>
        model.GetConstantValue(expression).Value is { } value and (double or float or int)
            ? Convert.ToDouble(value, CultureInfo.InvariantCulture)
            : Resolve(expression) is IdentifierNameSyntax && !IsCoordinate(expression) ? double.NaN : null;

    private bool IsAssigned(IdentifierNameSyntax variable) => Nodes.OfType<IdentifierNameSyntax>()
        .Any(name => name.Identifier.ValueText == variable.Identifier.ValueText && new VariableUse(name).IsWrite);
}
