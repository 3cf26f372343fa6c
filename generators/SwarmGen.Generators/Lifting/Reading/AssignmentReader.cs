using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Reads assignment in all its forms, and the places that may be assigned.</summary>
internal sealed class AssignmentReader(FunctionReader reader)
{
    /// <summary>Whether an expression is a variable, of which a reference can be taken.</summary>
    public static bool IsVariable(IOperation operation) => operation switch
    {
        IFieldReferenceOperation { ConstantValue.HasValue: false } field =>
            field.Instance is not { Type.IsValueType: true } || IsVariable(field.Instance),
        IPropertyReferenceOperation property => property.Property.RefKind != RefKind.None,
        IImplicitIndexerReferenceOperation { IndexerSymbol: IPropertySymbol indexer } =>
            indexer.RefKind != RefKind.None,
        ILocalReferenceOperation local => !local.Local.IsConst,
        IInvocationOperation call => call.TargetMethod.RefKind != RefKind.None,
        _ => operation is IParameterReferenceOperation or IInstanceReferenceOperation
            or IArrayElementReferenceOperation,
    };

    /// <summary>Whether a struct's own method would change this variable, and not a copy of it.</summary>
    public bool IsWritable(IOperation operation) => IsVariable(operation) && operation switch
    {
        ILocalReferenceOperation { Local: var local } =>
            local is { RefKind: RefKind.None or RefKind.Ref, IsUsing: false },
        IParameterReferenceOperation { Parameter: var parameter } =>
            parameter.RefKind is RefKind.None or RefKind.Ref or RefKind.Out
            && (parameter.ContainingSymbol is not IMethodSymbol { IsPrimaryConstructor: true } || IsThisWritable),
        IFieldReferenceOperation { Field: var field, Instance: var owner } =>
            (!field.IsReadOnly || (IsInitializing && owner is IInstanceReferenceOperation))
            && (owner is not { Type.IsValueType: true } || IsWritable(owner)),
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => IsThisWritable,
        IPropertyReferenceOperation property => property.Property.RefKind == RefKind.Ref,
        IImplicitIndexerReferenceOperation { IndexerSymbol: IPropertySymbol indexer } => indexer.RefKind == RefKind.Ref,
        _ => true,
    };

    private bool IsInitializing =>
        reader.Function.Symbol is { MethodKind: MethodKind.Constructor } or { IsInitOnly: true };

    private bool IsThisWritable =>
        IsInitializing || reader.Function.Symbol is { IsReadOnly: false, ContainingType.IsReadOnly: false };

    /// <summary>Reads an expression whose value is not used.</summary>
    public void AddEffect(IOperation operation, Steps steps)
    {
        switch (operation)
        {
            case IDeconstructionAssignmentOperation assignment:
                Deconstruct(assignment.Target, () => reader.Read(assignment.Value), steps);
                break;
            case ISimpleAssignmentOperation { Target: IDiscardOperation } assignment:
                steps.Add(new Discard(reader.Read(assignment.Value)));
                break;
            case ISimpleAssignmentOperation { IsRef: false } or ICompoundAssignmentOperation
                or IIncrementOrDecrementOperation:
                reader.Inside(operation, () => reader.Read(operation), () => Assign(operation, steps, isUsed: false));
                break;
            case IInvocationOperation call when OmittedCalls.IsSwitchedOff(call):
                break;
            case IInvocationOperation call when OmittedCalls.MayHaveNoBody(call.TargetMethod):
                steps.Add(new Discard(
                    new Invocation(reader.TypeOf(call), reader.Types.Member(call.TargetMethod)) { IsOmitted = true }));
                break;
            default:
                steps.Add(new Discard(reader.Read(operation)));
                break;
        }
    }

    public Expr ReadUsed(IOperation assignment)
    {
        var steps = new Steps();
        return steps.Then(Assign(assignment, steps, isUsed: true));
    }

    public Expr ReadReference(IOperation variable, bool isWritten)
    {
        var steps = new Steps();
        Expr place = steps.Run(reader.Read(variable));
        if (place is Invocation)
        {
            return reader.Unsupported("a 'ref' that a member returns", "Use the array or field itself", variable);
        }

        return steps.Then(place is Refused ? place : new Reference(isWritten ? Mark(place) : place));
    }

    // As in C#: first the places, then all the values, and only then the stores.
    public void Deconstruct(IOperation pattern, Func<Expr> readValue, Steps steps)
    {
        IOperation[] leaves = [.. Leaves(pattern)];
        Place?[] places =
        [
            .. leaves.Select(leaf => leaf is IDiscardOperation or ILocalReferenceOperation { IsDeclaration: true }
                ? null
                : ReadPlace(leaf, steps, steps.Fix)),
        ];
        Expr[] values = [.. Split(pattern, readValue(), steps)];
        foreach (int i in Enumerable.Range(0, Math.Min(leaves.Length, values.Length)))
        {
            Expr value = reader.Operators.Convert(values[i], reader.TypeOf(leaves[i]));
            if (places[i] is { } place)
            {
                steps.Add(place.Store(value));
            }
            else if (leaves[i] is ILocalReferenceOperation { Local: var local })
            {
                steps.Add(new Declare(reader.VariableOf(local, local.Type), value));
            }
        }
    }

    /// <summary>The values that a tuple, a record or a <c>Deconstruct</c> method takes apart into.</summary>
    public Expr[] PartsOf(Expr whole, int count, Steps steps)
    {
        if (whole.Type.IsTupleType)
        {
            return [.. reader.Operators.ItemsOf(whole)];
        }

        IMethodSymbol? method = whole.Type.SelfAndBases().SelectMany(type => type.GetMembers("Deconstruct"))
            .OfType<IMethodSymbol>().FirstOrDefault(candidate => candidate.Parameters.Length == count);
        if (method is { IsImplicitlyDeclared: true })
        {
            return [.. method.Parameters.Select(part => reader.Members.ReadByName(whole, part.Name, part.Type))];
        }

        if (method is null)
        {
            steps.Add(new Discard(reader.Unsupported("this 'Deconstruct' method", "Read the members one by one")));
            return [.. Enumerable.Repeat(new Refused(reader.Host.Compilation.ObjectType), count)];
        }

        Expr[] parts = [.. method.Parameters.Select(part => steps.Declare(part.Name, part.Type, null))];
        Expr[] arguments = [whole, .. parts.Select(part => new Reference(part))];
        steps.Add(new Discard(new Invocation(method.ReturnType, method, arguments)));
        return parts;
    }

    private static Expr Mark(Expr place)
    {
        if (Places.WholeOf(place) is Local local)
        {
            local.Variable.IsReassigned = true;
        }

        return place;
    }

    private static IOperation Undeclared(IOperation pattern) =>
        pattern is IDeclarationExpressionOperation declaration ? declaration.Expression : pattern;

    private static IEnumerable<IOperation> Leaves(IOperation pattern) =>
        Undeclared(pattern) is ITupleOperation tuple ? tuple.Elements.SelectMany(Leaves) : [Undeclared(pattern)];

    private List<Expr> Split(IOperation pattern, Expr value, Steps steps)
    {
        Expr saved = steps.Save(value);
        return Undeclared(pattern) is ITupleOperation { Elements: var patterns }
            ? [.. patterns.Zip(PartsOf(saved, patterns.Length, steps), (part, item) => Split(part, item, steps))
                .SelectMany(parts => parts)]
            : [saved];
    }

    private Expr Assign(IOperation operation, Steps steps, bool isUsed)
    {
        var step = operation as IIncrementOrDecrementOperation;
        Place place = ReadPlace(
            step?.Target ?? ((IAssignmentOperation)operation).Target,
            steps,
            isUsed ? steps.Fix : operation is ISimpleAssignmentOperation ? steps.Run : steps.Steady);
        Expr old = isUsed && step is { IsPostfix: true } ? steps.Save(place.Value, "old") : place.Value;
        Expr value = operation switch
        {
            ICompoundAssignmentOperation compound => reader.Operators.Update(
                compound, old, OperatorReader.Spell(compound.OperatorKind), reader.Read(compound.Value)),
            IAssignmentOperation plain => reader.Read(plain.Value),
            _ => reader.Operators.Update(operation, old, operation.Kind == OperationKind.Increment ? "+" : "-", null),
        };
        bool givesNew = isUsed && step is not { IsPostfix: true };
        value = givesNew ? steps.Save(value, "assigned") : value;
        steps.Add(place.Store(value) with { Source = reader.At });
        return givesNew ? value : old;
    }

    private Place ReadPlace(IOperation target, Steps steps, Func<Expr, Expr> settle)
    {
        IPropertySymbol? property = (target as IPropertyReferenceOperation)?.Property
            ?? (target as IImplicitIndexerReferenceOperation)?.IndexerSymbol as IPropertySymbol;
        if (property is { SetMethod: { } setter } && !reader.Members.IsField(setter))
        {
            (Expr value, Func<Expr, Expr> set) = reader.Members.ReadAccessors(target, property, steps);
            return new Place(value, stored => new Discard(set(stored)));
        }

        Expr place = steps.Run(property is { RefKind: RefKind.None }
            ? reader.Members.ReadStorage((IMemberReferenceOperation)target)
            : reader.Read(target));
        place = place is Invocation
            ? reader.Unsupported(
                "storing through a 'ref' that a member returns", "Use the array or field itself", target)
            : settle(Mark(place));
        return new Place(place, stored => new Assign(place, stored));
    }

    /// <summary>Something that can be read and stored to: a variable, or a property with code of its own.</summary>
    private sealed record Place(Expr Value, Func<Expr, Statement> Store);
}
