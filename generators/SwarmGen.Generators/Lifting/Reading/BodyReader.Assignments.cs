using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

// Assignment in all its forms, and the places that may be assigned.
internal sealed partial class BodyReader
{
    private readonly Dictionary<ISymbol, Expr> _aliases = new(SymbolEqualityComparer.Default);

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
            case IInvocationOperation call when OmittedCalls.Contains(call) || TryAddSpanWrite(call):
                break;
            default:
                Add(new Discard(Read(operation)));
                break;
        }
    }

    private Expr ReadAssignment(IOperation operation, bool isUsed)
    {
        Update update = Describe(operation);
        RequirePure(update.Overload);
        Expr target = ReadPlace(update.Target);
        bool givesOld = isUsed && operation is IIncrementOrDecrementOperation { IsPostfix: true };
        bool losesOld = update is { Operator: not null, Operand: { } operand } && HasEffects(operand);
        Expr? old = givesOld || losesOld ? Temporary("old", target.Type, target) : null;

        int position = _statements.Count;
        Expr value = update.Operand is not null ? Read(update.Operand)
            : target.Type.IsDouble ? Constants.Of(target.Type, 1.0)
            : Constants.Of(Int, 1);
        target = PinPlace(target, position);
        if (update.Operator is { } @operator)
        {
            // C# does the arithmetic of narrow types in 'int', and casts the result back.
            ITypeSymbol type = target.Type;
            old ??= target;
            value = type.FitsLane && type.Is(value.Type)
                ? Combine(type, old, @operator, value, update.IsChecked)
                : InContext(type, update.IsChecked, $"({type.FullName})({{0}} {@operator} {{1}})", old, value);
        }

        value = isUsed && !givesOld ? Temporary("assigned", value.Type, value) : value;
        AddAssignment(target, value with { Source = value.Source ?? _at });
        return givesOld ? old! : value;
    }

    private Update Describe(IOperation operation) => operation switch
    {
        ISimpleAssignmentOperation { IsRef: false } plain => new(plain.Target, null, plain.Value, false, null),
        ICompoundAssignmentOperation compound => new(
            compound.Target, Spell(compound.OperatorKind), compound.Value, compound.IsChecked, compound.OperatorMethod),
        IIncrementOrDecrementOperation step => new(
            step.Target, step.Kind == OperationKind.Increment ? "+" : "-", null, step.IsChecked, step.OperatorMethod),
        _ => throw Refusal.Unsupported(_at),
    };

    private static bool HasEffects(IOperation operation) => operation.DescendantsAndSelf().Any(part =>
        part is IAssignmentOperation or IIncrementOrDecrementOperation
            or IInvocationOperation { TargetMethod.MethodKind: MethodKind.LocalFunction }
            or IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out }
            or IArgumentOperation { Parameter.Type: { Name: "Span" } or IArrayTypeSymbol });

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
        _ => MapIndex(Read(operation), part =>
            part.DescendantsAndSelf().Any(inner => inner is Call or ObjectiveCall) ? Share(part) : part),
    };

    private Expr PinPlace(Expr place, int position) => MapIndex(place, part => Pin(part, position));

    /// <summary>Makes a place mean the same element whatever is assigned afterwards.</summary>
    private Expr FixPlace(Expr place) =>
        MapIndex(place, part => part is Literal ? part : Temporary("place", part.Type, part));

    /// <summary>Lets a 'ref' local stand for its place, wherever it is mentioned.</summary>
    private void AddAlias(ILocalSymbol local, Expr place)
    {
        if (WholeOf(place) is not (Local { Variable.Symbol: not null } or Element))
        {
            throw Refusal.Unsupported(_at, "this 'ref' local");
        }

        _aliases[local] = place;
    }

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
        Expr?[] places =
        [
            .. leaves.Select(leaf => leaf is IDiscardOperation or ILocalReferenceOperation { IsDeclaration: true }
                ? null
                : FixPlace(ReadPlace(leaf))),
        ];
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
        Expr[] parts = whole.Type.IsTupleType ? TupleItem.AllOf(whole) : RecordParts(whole);
        return parts.Length == patterns.Length
            ? patterns.Zip(parts, Split).SelectMany(part => part)
            : throw Refusal.Invalid(_at);
    }

    // Only the method that the compiler writes for a record is known to read plain properties.
    private Expr[] RecordParts(Expr record) =>
        record.Type.GetMembers("Deconstruct") is [IMethodSymbol { IsImplicitlyDeclared: true } parts]
        && parts.Parameters.All(part => record.Type.GetMembers(part.Name)
            is [IPropertySymbol { IsVirtual: false, GetMethod: { } getter }] && KnownMembers.IsAutomatic(getter))
            ? [.. parts.Parameters.Select(part => new Scalar(part.Type, "{0}." + Syntax.Identifier(part.Name), record))]
            : throw Refusal.Unsupported(_at, "a 'Deconstruct' method");

    /// <summary>Any of <c>a = b</c>, <c>a += b</c> and <c>a++</c>.</summary>
    private sealed record Update(
        IOperation Target, string? Operator, IOperation? Operand, bool IsChecked, IMethodSymbol? Overload);
}
