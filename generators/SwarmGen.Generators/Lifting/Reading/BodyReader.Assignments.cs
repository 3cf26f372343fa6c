using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

// Assignment in all its forms, and the places that may be assigned.
internal sealed partial class BodyReader
{
    private void AddEffect(IOperation operation)
    {
        switch (operation)
        {
            case IDeconstructionAssignmentOperation assignment:
                Deconstruct(assignment.Target, () => Read(assignment.Value));
                break;
            case ISimpleAssignmentOperation { Target: IDiscardOperation } assignment:
                Add(new Discard(Read(assignment.Value)));
                break;
            case IAssignmentOperation or IIncrementOrDecrementOperation:
                At(operation, () => ReadAssignment(operation, isUsed: false));
                break;
            case IInvocationOperation call when TryAddSpanWrite(call):
                break;
            default:
                Add(new Discard(Read(operation)));
                break;
        }
    }

    private Expr ReadAssignment(IOperation operation, bool isUsed)
    {
        (IOperation place, string? @operator, IOperation? operand, bool isChecked, IMethodSymbol? overload) = operation switch
        {
            ISimpleAssignmentOperation { IsRef: false } a => (a.Target, null, a.Value, false, null),
            ICompoundAssignmentOperation a => (a.Target, Spell(a.OperatorKind), a.Value, a.IsChecked, a.OperatorMethod),
            IIncrementOrDecrementOperation a => (
                a.Target, (string?)(a.Kind == OperationKind.Increment ? "+" : "-"), (IOperation?)null, a.IsChecked, a.OperatorMethod),
            _ => throw Refusal.Unsupported(_at),
        };
        RequirePure(overload);
        Expr target = ReadPlace(place);
        Expr old = @operator is null || (operand is null ? !isUsed : !HasEffects(operand)) ? target : Temporary("old", target.Type, target);
        int position = _statements.Count;
        Expr value = operand is null ? Constants.Of(target.Type.IsDouble ? target.Type : Int, target.Type.IsDouble ? 1.0 : (object)1) : Read(operand);
        Expr pinned = PinPlace(target, position);
        if (@operator is not null)
        {
            // C# does the arithmetic of narrow types in 'int', and casts the result back.
            old = ReferenceEquals(old, target) ? pinned : old;
            value = target.Type.FitsLane && target.Type.Is(value.Type)
                ? Combine(target.Type, old, @operator, value, isChecked)
                : InContext(target.Type, isChecked, $"({target.Type.FullName})({{0}} {@operator} {{1}})", old, value);
        }

        bool givesOld = operation is IIncrementOrDecrementOperation { IsPostfix: true };
        value = isUsed && !givesOld ? Temporary("assigned", value.Type, value) : value;
        AddAssignment(pinned, value with { Source = value.Source ?? _at });
        return givesOld ? old : value;
    }

    private static bool HasEffects(IOperation operation) => operation.DescendantsAndSelf().Any(part =>
        part is IAssignmentOperation or IIncrementOrDecrementOperation
            or IInvocationOperation { TargetMethod.MethodKind: MethodKind.LocalFunction }
            or IArgumentOperation { Parameter: { RefKind: RefKind.Ref or RefKind.Out } or { Type: { Name: "Span" } or IArrayTypeSymbol } });

    private void AddAssignment(Expr target, Expr value)
    {
        MarkAssigned(target);
        if (target is Local local)
        {
            _flow.AddView(local.Variable, value);
        }

        Add(new Assign(target, value));
    }

    private void MarkAssigned(Expr place)
    {
        switch (place)
        {
            case Local { Variable.Symbol: not ITypeSymbol } local:
                local.Variable.IsReassigned = true;
                break;
            case TupleItem item:
                MarkAssigned(item.Tuple);
                break;
            case Element element:
                _flow.AddStore(element.Buffer, _at);
                break;
            default:
                throw Refusal.SideEffect(_at);
        }
    }

    /// <summary>Reads something that is about to be assigned, in a form that may be mentioned more than once.</summary>
    private Expr ReadPlace(IOperation operation) => operation switch
    {
        IDeclarationExpressionOperation declaration => ReadPlace(declaration.Expression),
        ILocalReferenceOperation { IsDeclaration: true } local => DeclareAhead(local.Local),
        IDiscardOperation { Type: { } type } => Temporary("unused", type, null),
        IPropertyReferenceOperation { Property.ContainingType.IsSpan: false } => throw Refusal.SideEffect(_at),
        _ => MapIndex(Read(operation), part => part.DescendantsAndSelf().Any(e => e is Call or ObjectiveCall) ? Share(part) : part),
    };

    private Expr PinPlace(Expr place, int position) => MapIndex(place, part => Pin(part, position));

    private static Expr MapIndex(Expr place, Func<Expr, Expr> map) => place switch
    {
        Element element => element with { Index = map(element.Index), Buffer = map(element.Buffer) },
        TupleItem item => item with { Tuple = MapIndex(item.Tuple, map) },
        _ => place,
    };

    private Local DeclareAhead(ILocalSymbol symbol)
    {
        Variable variable = NewVariable(symbol.Name, symbol.Type, symbol);
        _expressionVariables.Add(new Declare(variable, null) { Source = _at });
        return new Local(variable);
    }

    // As in C#: first the places, then all the values, and only then the stores.
    private void Deconstruct(IOperation pattern, Func<Expr> readValue)
    {
        IOperation[] leaves = [.. Leaves(pattern)];
        Expr?[] places = [.. leaves.Select(leaf => leaf is IDiscardOperation or ILocalReferenceOperation { IsDeclaration: true }
            ? null
            : MapIndex(ReadPlace(leaf), part => part is Literal ? part : Temporary("place", part.Type, part)))];
        Expr[] values = [.. Split(pattern, readValue())];
        if (places.Any(place => place is not null))
        {
            values = [.. values.Select(value => value is Literal ? value : Temporary("value", value.Type, value))];
        }

        for (int i = 0; i < leaves.Length; i++)
        {
            if (places[i] is { } place)
            {
                AddAssignment(place, Convert(values[i], place.Type));
            }
            else if (leaves[i] is ILocalReferenceOperation { Local: var local })
            {
                Add(new Declare(NewLocal(local), Convert(values[i], local.Type)));
            }
            else if (values[i] is not (Local or TupleItem))
            {
                Add(new Discard(values[i]));
            }
        }
    }

    private static IOperation Undeclared(IOperation pattern) =>
        pattern is IDeclarationExpressionOperation declaration ? declaration.Expression : pattern;

    private static IEnumerable<IOperation> Leaves(IOperation pattern) =>
        Undeclared(pattern) is ITupleOperation tuple ? tuple.Elements.SelectMany(Leaves) : [Undeclared(pattern)];

    private IEnumerable<Expr> Split(IOperation pattern, Expr value)
    {
        if (Undeclared(pattern) is not ITupleOperation { Elements: var patterns })
        {
            return [value];
        }

        Expr whole = value is TupleOf ? value : Share(value);
        Expr[] parts = whole.Type.IsTupleType ? TupleItem.AllOf(whole) : RecordParts(whole, patterns.Length);
        return parts.Length == patterns.Length ? patterns.Zip(parts, Split).SelectMany(part => part) : throw Refusal.Invalid(_at);
    }

    private Expr[] RecordParts(Expr record, int count) =>
        record.Type.GetMembers("Deconstruct") is [IMethodSymbol { IsImplicitlyDeclared: true } parts] && parts.Parameters.Length == count
            && parts.Parameters.All(p => record.Type.GetMembers(p.Name) is [IPropertySymbol { IsVirtual: false, GetMethod: { } get }]
                && KnownMembers.IsAutomatic(get))
            ? [.. parts.Parameters.Select(part => new Scalar(part.Type, "{0}." + Syntax.Identifier(part.Name), record))]
            : throw Refusal.Unsupported(_at, "a 'Deconstruct' method");
}
