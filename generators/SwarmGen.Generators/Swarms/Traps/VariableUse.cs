using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SwarmGen.Generators.Swarms.Traps;

/// <summary>One mention of a variable, with the elements or members that are taken of it.</summary>
internal sealed class VariableUse(IdentifierNameSyntax name)
{
    private static readonly string[] Mutators =
        ["Add", "Enqueue", "Push", "Next", "NextDouble", "NextUniform", "NextNormal", "NextInt"];

    private readonly ExpressionSyntax _place = PlaceOf(name);

    /// <summary>The method or property that it stands in.</summary>
    public string Owner { get; } = OwnerOf(name);

    public bool IsWrite => _place.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == _place,
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } => true,
        PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } => true,
        ArgumentSyntax { RefKindKeyword.Text: "ref" or "out" } or RefExpressionSyntax => true,
        InvocationExpressionSyntax =>
            _place is MemberAccessExpressionSyntax call && Mutators.Contains(call.Name.ToString()),
        _ => false,
    };

    /// <summary>Whether it stores a value that does not depend on the old one.</summary>
    public bool Replaces => _place.Parent is AssignmentExpressionSyntax assignment
        && assignment.Left == _place
        && assignment.IsKind(SyntaxKind.SimpleAssignmentExpression)
        && !IsNamedIn(assignment.Right);

    public bool IsConditional =>
        name.Ancestors().Any(static node => node is IfStatementSyntax or SwitchStatementSyntax);

    /// <summary>Whether its value goes anywhere but back into the variable.</summary>
    public bool IsReadForOthers => IsWrite
        ? !IsStatement(_place.Parent?.Parent)
        : !name.Ancestors().OfType<AssignmentExpressionSyntax>().Any(assignment => IsNamedIn(assignment.Left));

    public static string OwnerOf(SyntaxNode node) =>
        node.Ancestors().FirstOrDefault(static outer => outer is MemberDeclarationSyntax or AttributeSyntax) switch
        {
            MethodDeclarationSyntax method => method.Identifier.ValueText,
            PropertyDeclarationSyntax property => property.Identifier.ValueText,
            _ => "",
        };

    private static bool IsStatement(SyntaxNode? node) => node is ExpressionStatementSyntax
        || node?.Parent is MethodDeclarationSyntax { ReturnType: PredefinedTypeSyntax { Keyword.Text: "void" } };

    private static ExpressionSyntax PlaceOf(ExpressionSyntax part) => part.Parent switch
    {
        MemberAccessExpressionSyntax access => PlaceOf(access),
        ElementAccessExpressionSyntax element => PlaceOf(element),
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => PlaceOf(tuple),
        _ => part,
    };

    private bool IsNamedIn(SyntaxNode node) => node.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>()
        .Any(other => other.Identifier.ValueText == name.Identifier.ValueText);
}
