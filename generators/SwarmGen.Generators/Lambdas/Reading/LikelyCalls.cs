using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Lambdas.Reading;

/// <summary>Picks out, by syntax alone, the calls that are worth binding.</summary>
internal static class LikelyCalls
{
    public static IEnumerable<InvocationExpressionSyntax> In(
        SyntaxTree tree, EquatableArray<string> names, CancellationToken cancellation)
    {
        // Searching the text is far cheaper than walking the nodes, and rules out most files.
        string text = names.Count == 0 ? "" : tree.GetText(cancellation).ToString();
        return names.Any(text.Contains)
            ? tree.GetRoot(cancellation).DescendantNodes().OfType<InvocationExpressionSyntax>().Where(call =>
                names.Contains(NameOf(call.Expression)?.Identifier.ValueText)
                && call.ArgumentList.Arguments.Any(argument => MayBeFunction(argument.Expression)))
            : [];
    }

    private static SimpleNameSyntax? NameOf(ExpressionSyntax callee) => callee switch
    {
        MemberAccessExpressionSyntax access => access.Name,
        MemberBindingExpressionSyntax binding => binding.Name,
        _ => callee as SimpleNameSyntax,
    };

    private static bool MayBeFunction(ExpressionSyntax argument) => argument switch
    {
        ParenthesizedExpressionSyntax inner => MayBeFunction(inner.Expression),
        CastExpressionSyntax cast => MayBeFunction(cast.Expression),
        PostfixUnaryExpressionSyntax suppressed => MayBeFunction(suppressed.Operand),
        ObjectCreationExpressionSyntax { Type: var type } => ((type as QualifiedNameSyntax)?.Right ?? type)
            is GenericNameSyntax { Identifier.ValueText: "Func" or "Action" },
        _ => argument is AnonymousFunctionExpressionSyntax or SimpleNameSyntax or MemberAccessExpressionSyntax,
    };
}
