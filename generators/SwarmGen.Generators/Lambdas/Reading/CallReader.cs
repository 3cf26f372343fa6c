using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Lambdas.Reading;

/// <summary>Binds a call, and traces its delegate back to the code that it runs.</summary>
internal sealed class CallReader(Compilation compilation, CancellationToken cancellation)
{
    private const int MostVariables = 8;

    private readonly SemanticModels _models = new(compilation);

    /// <summary>The call, or null if it is no entry point's or the delegate is known only at run time.</summary>
    public CallSite? Read(InvocationExpressionSyntax syntax, List<DiagnosticInfo> diagnostics)
    {
        if (OperationOf(syntax) is not IInvocationOperation call
            || !EntryPoints.Includes(call.TargetMethod)
            || (call.Instance?.Syntax is BaseExpressionSyntax && IsOverridable(call.TargetMethod)))
        {
            return null;
        }

        foreach (IArgumentOperation argument in call.Arguments)
        {
            if (argument is { ArgumentKind: ArgumentKind.Explicit, Parameter: { } parameter }
                && EntryPoints.ShapeOf(parameter) is { } shape)
            {
                Location at = argument.Value.Syntax.GetLocation();
                if (FunctionOf(argument.Value, MostVariables) is { } function)
                {
                    return new CallSite(parameter, shape, function, at);
                }

                diagnostics.Add(LambdaDiagnostics.UnknownDelegate(at));
            }
        }

        return null;
    }

    private static bool IsOverridable(IMethodSymbol method) => method.IsVirtual || method.IsOverride;

    private IMethodSymbol? FunctionOf(IOperation? value, int variablesLeft) => value switch
    {
        IAnonymousFunctionOperation lambda => lambda.Symbol,
        IMethodReferenceOperation { Method: var method } => HasSource(method) ? method : null,
        IDelegateCreationOperation creation => FunctionOf(creation.Target, variablesLeft),
        IConversionOperation { OperatorMethod: null } conversion => FunctionOf(conversion.Operand, variablesLeft),
        ILocalReferenceOperation { Local: var local } => FunctionIn(local, variablesLeft),
        IFieldReferenceOperation { Field: var field } when HasSource(field) => FunctionIn(field, variablesLeft),
        _ => null,
    };

    private IMethodSymbol? FunctionIn(ISymbol variable, int variablesLeft)
    {
        ExpressionSyntax? value = variablesLeft > 0 ? SingleAssignment.ValueOf(variable, cancellation) : null;
        while (value is ParenthesizedExpressionSyntax inner)
        {
            value = inner.Expression;
        }

        return value is null ? null : FunctionOf(OperationOf(value), variablesLeft - 1);
    }

    private bool HasSource(ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences is [var reference, ..] && compilation.ContainsSyntaxTree(reference.SyntaxTree);

    private IOperation? OperationOf(SyntaxNode node) => _models.Of(node)?.GetOperation(node, cancellation);
}
