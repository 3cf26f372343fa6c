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
    private readonly HashSet<(SyntaxNode Use, string Member)> _noted = [];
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

        foreach (IOperation operation in OperationsOf(method))
        {
            Visit(CalledBy(operation));
            if (operation is IMemberReferenceOperation { Instance: null, ConstantValue.HasValue: false } use)
            {
                Note(use.Member, use);
            }
        }
    }

    private IEnumerable<IOperation> OperationsOf(IMethodSymbol? method) =>
        (method is null ? null : catalog.FindBody(method))?.Descendants() ?? [];

    private static IMethodSymbol? CalledBy(IOperation? operation) => operation switch
    {
        IInvocationOperation call => call.TargetMethod,
        IPropertyReferenceOperation { Property: var property } =>
            (operation.Parent as ISimpleAssignmentOperation)?.Target == operation
                ? property.SetMethod
                : property.GetMethod,
        _ => null,
    };

    /// <summary>Notes what is done to a static member, or to a part of it, through one mention.</summary>
    private void Note(ISymbol member, IOperation use)
    {
        if (!_noted.Add((use.Syntax, member.Name)))
        {
            return;
        }

        IOperation place = use;
        while (place.Parent is { } parent && IsWayInto(parent, place))
        {
            FollowReceiver(member, parent);
            member = (parent as IFieldReferenceOperation)?.Field is { ContainingType.IsValueType: false } field
                ? field
                : member;
            place = parent;
        }

        IOperation? change = place.Parent is IArgumentOperation argument ? argument.Parent : place.Parent;
        bool isWritten = IsWritten(place);
        if (isWritten)
        {
            _writes.Add((member, place.Parent!.Syntax));
        }

        bool isBlind = change is not IInvocationOperation call || call.TargetMethod.DeclaringSyntaxReferences.IsEmpty;
        if (!(isWritten && isBlind && change?.Parent is IExpressionStatementOperation))
        {
            _read.Add(member);
        }

        FollowAliases(member, place);
    }

    private static bool IsWayInto(IOperation parent, IOperation part) => parent switch
    {
        ITupleOperation or IConversionOperation => true,
        IArgumentOperation { Parameter.Ordinal: 0, Parent: IInvocationOperation { TargetMethod.Name: "AsSpan" } }
            or IInvocationOperation { TargetMethod.Name: "AsSpan" or "Slice" }
            or IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation or IMemberReferenceOperation =>
            parent.ChildOperations.First() == part,
        _ => false,
    };

    private static bool IsWritten(IOperation place) => place.Parent switch
    {
        IIncrementOrDecrementOperation or IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } => true,
        IAssignmentOperation assignment => assignment.Target == place,
        IArgumentOperation { Parameter: { ContainingSymbol: IMethodSymbol callee } parameter } =>
            KnownMembers.Overwrites(callee, parameter),
        IInvocationOperation call => KnownMembers.ChangesCollection(call.TargetMethod),
        _ => false,
    };

    // The same memory goes by other names: a local, a helper's parameter, or a helper's 'this'.
    private void FollowAliases(ISymbol member, IOperation place)
    {
        FollowReceiver(member, place.Parent);
        if (place.Type is { IsReferenceType: false, IsSpan: false })
        {
            return;
        }

        IOperation? holder = place.Parent is IVariableInitializerOperation ? place.Parent.Parent : place.Parent;
        ISymbol? alias = holder switch
        {
            IVariableDeclaratorOperation declarator => declarator.Symbol,
            ISimpleAssignmentOperation { Target: ILocalReferenceOperation local } => local.Local,
            _ => (holder as IArgumentOperation)?.Parameter?.OriginalDefinition,
        };
        IEnumerable<IOperation> scope = alias is null ? []
            : alias is IParameterSymbol ? OperationsOf(CalledBy(holder!.Parent))
            : Root(place).Descendants();
        foreach (IOperation use in scope.Where(Mentions))
        {
            Note(member, use);
        }

        bool Mentions(IOperation use) => (use.Parent as ISimpleAssignmentOperation)?.Target != use
            && (alias!.Is((use as ILocalReferenceOperation)?.Local)
                || alias!.Is((use as IParameterReferenceOperation)?.Parameter));

        static IOperation Root(IOperation operation) => operation.Parent is { } parent ? Root(parent) : operation;
    }

    private void FollowReceiver(ISymbol member, IOperation? call)
    {
        foreach (IOperation self in OperationsOf(CalledBy(call)).OfType<IInstanceReferenceOperation>())
        {
            Note(member, self);
        }
    }
}
