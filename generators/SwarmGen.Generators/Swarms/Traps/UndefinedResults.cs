using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Swarms.Reading;

namespace SwarmGen.Generators.Swarms.Traps;

/// <summary>
/// Finds the usual ways in which a term gives NaN now and then. One that does so often ends the run with an exception.
/// </summary>
internal static class UndefinedResults
{
    public static void Report(ClassScope scope, TermBody body)
    {
        // Any choice may be the guard.
        if (body.Nodes.Any(IsChoice))
        {
            return;
        }

        foreach (ExpressionSyntax expression in body.Nodes.OfType<ExpressionSyntax>())
        {
            if (CaseOf(body, expression) is string reason)
            {
                scope.Report(TrapDiagnostics.MayBeUndefined, expression.GetLocation(), body.Name, reason);
            }
        }
    }

    private static bool IsChoice(SyntaxNode node) =>
        node is IfStatementSyntax or ConditionalExpressionSyntax or SwitchExpressionSyntax;

    private static string? CaseOf(TermBody body, ExpressionSyntax expression) => expression switch
    {
        BinaryExpressionSyntax quotient when quotient.IsKind(SyntaxKind.DivideExpression)
            && IsOftenZero(body, ArgumentOf(body, quotient.Right, "Abs") ?? quotient.Right) =>
            $"{quotient.Right} is 0",
        InvocationExpressionSyntax when ArgumentOf(body, expression, "Sqrt", "Log", "Log2", "Log10") is { } argument
            && (IsOftenZero(body, argument)
                || body.NameOf(argument)?.StartsWith("normal", StringComparison.Ordinal) == true) =>
            $"{argument} is negative",
        _ => null,
    };

    // A particle starts at rest and on its own best. What is often zero in this way has either sign otherwise.
    private static bool IsOftenZero(TermBody body, ExpressionSyntax expression) => body.NameOf(expression) == "velocity"
        || (body.Resolve(expression) is BinaryExpressionSyntax difference
            && difference.IsKind(SyntaxKind.SubtractExpression)
            && body.IsCoordinate(difference.Left)
            && body.IsCoordinate(difference.Right));

    private static ExpressionSyntax? ArgumentOf(
        TermBody body, ExpressionSyntax expression, params string[] functions) =>
        body.Resolve(expression) is InvocationExpressionSyntax { ArgumentList.Arguments: [var argument] } call
        && body.SymbolOf(call) is { ContainingType.Name: "Math" or "SwarmMath" or "Double" } function
        && functions.Contains(function.Name)
            ? argument.Expression
            : null;
}
