using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Looks inside the calls that run lane by lane, where the particles take turns.</summary>
/// <remarks>
/// Such a call may count or log. But if the evaluation also reads what it writes, one particle would see another's.
/// </remarks>
internal sealed class SharedState(MethodCatalog catalog)
{
    private readonly HashSet<ISymbol> _visited = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> _read = new(SymbolEqualityComparer.Default);
    private readonly List<(ISymbol Member, SyntaxNode At)> _writes = [];

    /// <exception cref="Refusal">The method, with all that it calls, both writes and reads a static member.</exception>
    public void RequireNoFeedback(IMethodSymbol method)
    {
        Visit(method);
        if (_writes.Find(write => _read.Contains(write.Member)).At is { } at)
        {
            throw Refusal.SideEffect(at);
        }
    }

    private void Visit(IMethodSymbol? method)
    {
        if (method is null || !_visited.Add(method.OriginalDefinition))
        {
            return;
        }

        foreach (IOperation operation in catalog.FindBody(method)?.Descendants() ?? [])
        {
            Visit(operation switch
            {
                IInvocationOperation call => call.TargetMethod,
                IPropertyReferenceOperation reference => reference.Property.GetMethod,
                _ => null,
            });
            if (operation is IMemberReferenceOperation { Instance: null, ConstantValue.HasValue: false } use)
            {
                Note(use.Member, use);
            }
        }
    }

    private void Note(ISymbol member, IOperation use)
    {
        IOperation place = use;
        while (place.Parent is IArrayElementReferenceOperation or IMemberReferenceOperation or ITupleOperation
            && (place.Parent is ITupleOperation || place.Parent.ChildOperations.First() == place))
        {
            place = place.Parent;
        }

        bool isWritten = place.Parent is IIncrementOrDecrementOperation
            or IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out }
            || (place.Parent as IAssignmentOperation)?.Target == place;
        if (isWritten)
        {
            _writes.Add((member, place.Parent!.Syntax));
        }

        IOperation? change = place.Parent is IArgumentOperation argument ? argument.Parent : place.Parent;
        bool isBlind = change is not IInvocationOperation call || call.TargetMethod.IsIn("System.Threading");
        if (!(isWritten && isBlind && change?.Parent is IExpressionStatementOperation))
        {
            _read.Add(member);
        }
    }
}
