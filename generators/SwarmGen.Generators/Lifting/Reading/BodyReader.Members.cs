using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

// Fields, properties and calls.
internal sealed partial class BodyReader
{
    private static string Holes(int first, int count) =>
        string.Join(", ", Enumerable.Range(first, count).Select(index => $"{{{index}}}"));

    private static bool IsThis(IOperation? instance) =>
        instance is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    private Expr Self()
    {
        INamedTypeSymbol type = method.Symbol.ContainingType.OriginalDefinition;
        return method.IsOnOwner ? new Literal(host.Type, "this") : Lookup(type, type);
    }

    private Expr ReadParameter(IParameterSymbol parameter)
    {
        if (parameter.ContainingSymbol is not IMethodSymbol { IsPrimaryConstructor: true } constructor)
        {
            // A getter's body may name the parameters of its indexer, which stand for the getter's own.
            return parameter.ContainingSymbol is IPropertySymbol { GetMethod: { } getter }
                ? Lookup(getter.Parameters[parameter.Ordinal], parameter.Type)
                : Lookup(parameter, parameter.Type);
        }

        return method.IsOnOwner && constructor.ContainingType.Is(host.Type)
            ? new Scalar(parameter.Type, Syntax.Identifier(parameter.Name)) { CanThrow = false }
            : ReadPrivate(parameter, parameter.Type, Self());
    }

    private Expr ReadField(IFieldReferenceOperation reference)
    {
        IFieldSymbol field = reference.Field;
        if (field.ContainingType is { IsTupleType: true } tuple && reference.Instance is not null)
        {
            int index = tuple.TupleElements.Select(item => item.CorrespondingTupleField).ToList()
                .FindIndex(item => item!.Is(field.CorrespondingTupleField));
            Expr whole = Read(reference.Instance);
            return index < 0
                ? throw Refusal.Unsupported(_at)
                : new TupleItem(whole is TupleOf ? Share(whole) : whole, index);
        }

        return ReadData(field, field.Type, reference.Instance);
    }

    private Scalar ReadData(ISymbol member, ITypeSymbol type, IOperation? instance)
    {
        string name = Syntax.Identifier(member.Name);
        Expr? receiver = instance is null ? null : Read(instance);
        if (member is IFieldSymbol { AssociatedSymbol: { } property })
        {
            return ReadPrivate(property, type, receiver);
        }

        ISymbol reader = (member as IPropertySymbol)?.GetMethod ?? member;
        if (!host.CanReach(reader, receiver?.Type) || (receiver is not null && IsHidden(member, receiver.Type)))
        {
            return ReadPrivate(member, type, receiver);
        }

        return receiver is null
            ? new Scalar(type, $"{member.ContainingType.FullName}.{name}") { CanThrow = false }
            : new Scalar(type, "{0:p}." + name, receiver)
            {
                CanThrow = receiver is not (Literal { Text: "this" } or { Type.IsValueType: true }),
            };
    }

    private Scalar ReadPrivate(ISymbol member, ITypeSymbol type, Expr? receiver)
    {
        if (catalog.FindAccessor(member, type) is not { } accessor)
        {
            method.Obstacle ??= Refusal.OutOfReach(_at, member.Name);
            return new Scalar(type, member.Name);
        }

        method.Accessors.Add(accessor);
        return receiver is null
            ? new Scalar(type, accessor.Name + "(null)")
            : new Scalar(type, accessor.Name + "({0})", receiver);
    }

    // Inherited code is written out in the derived type, where the same name may mean another member.
    private static bool IsHidden(ISymbol member, ITypeSymbol receiver) => receiver.SelfAndBases()
        .TakeWhile(type => !type.OriginalDefinition.Is(member.ContainingType.OriginalDefinition))
        .Any(type => type.BaseType is not null && !type.GetMembers(member.Name).IsEmpty);

    private Expr ReadProperty(IPropertyReferenceOperation reference)
    {
        if (TryReadBufferProperty(reference) is { } known)
        {
            return known;
        }

        IMethodSymbol getter = Resolve(reference.Property.GetMethod ?? throw Refusal.Invalid(_at), reference.Instance);
        return KnownMembers.IsAutomatic(getter)
            ? ReadData(getter.AssociatedSymbol!, reference.Type!, reference.Instance)
            : ReadCall(getter, reference.Type!, reference.Instance, reference.Arguments);
    }

    private Expr ReadCall(IInvocationOperation call)
    {
        IMethodSymbol target = call.TargetMethod;
        ITypeSymbol type = target.ReturnType;
        if (MathFunction.Find(target) is { } function)
        {
            Expr[] arguments = ReadOperands(null, call.Arguments);
            bool isSquare = function.Name == "Pow" && arguments[1] is Literal { Text: "2.0" };
            method.UsesLibraryMaths |= function.IsLibraryDefined;
            return isSquare ? new(type, MathFunction.Square, [arguments[0]]) : new MathCall(type, function, arguments);
        }

        if (call.Instance is { Type: { } receiver } and not IInstanceReferenceOperation
            && KnownMembers.IsEvaluate(target, receiver))
        {
            Expr[] operands = ReadOperands(call.Instance, call.Arguments);
            method.IsPure = false;

            // Called on its own type, an objective runs the user's method and not the one that matches its twin.
            method.UsesLibraryMaths |= receiver.TypeKind is TypeKind.Class or TypeKind.Struct;
            return new ObjectiveCall(type, operands[0], operands[1]);
        }

        return TryReadBufferCall(call) ?? ReadCall(Resolve(target, call.Instance), type, call.Instance, call.Arguments);
    }

    private Expr ReadCall(
        IMethodSymbol target, ITypeSymbol type, IOperation? instance, IReadOnlyList<IArgumentOperation> given)
    {
        bool isLocal = target.MethodKind == MethodKind.LocalFunction;
        bool isOnOwner = method.IsOnOwner && (isLocal || (IsThis(instance) && !target.ContainingType.IsExtension));
        RequireSteadyInArguments(given);
        Expr[] arguments = ReadOperands(isOnOwner || isLocal ? null : instance, given);
        if (_isThrowing && !isLocal && !target.ContainingType.IsExtension)
        {
            RequireReach(target);
            return new Scalar(type, MethodCatalog.CallFormat(target, isOnOwner), arguments);
        }

        Method callee = catalog.Read(target, isOnOwner, _at);
        if (instance is not null && callee.Body is not null && (instance.Syntax is BaseExpressionSyntax
            || IsHidden(target.AssociatedSymbol ?? target, isOnOwner ? host.Type : arguments[0].Type)))
        {
            callee.CallFormat = null;
        }

        if (callee.Body is null && !callee.IsPure && !callee.CanRunByLane)
        {
            throw callee.Obstacle!;
        }

        if (callee.CallFormat is null && callee.Obstacle is not null)
        {
            method.Obstacle ??= callee.Body is null ? Refusal.OutOfReach(_at, callee.Name) : callee.Obstacle;
        }

        method.IsPure &= callee.IsPure;
        method.UsesLibraryMaths |= callee.UsesLibraryMaths;
        IEnumerable<Expr> captured = callee.Parameters.Skip(arguments.Length).Select(p => Lookup(p.Symbol!, p.Type));
        Expr[] all = [.. arguments, .. captured];

        // A captured variable that the callee does not assign is passed as a copy, which a 'ref' to it would miss.
        Expr[] copies = [.. all.Where((_, i) => i >= arguments.Length && !callee.Parameters[i].IsRef)];
        return arguments.Where((_, i) => callee.Parameters[i].IsRef).Select(WholeOf).Any(copies.Contains)
            ? throw Refusal.Unsupported(_at, "a 'ref' to a variable that the function also captures")
            : Bind(type, callee, all);
    }

    // An 'in' argument is passed as a copy, which would miss what a later argument stores.
    private void RequireSteadyInArguments(IEnumerable<IArgumentOperation> arguments)
    {
        if (arguments.SkipWhile(a => a.Parameter?.RefKind is not (RefKind.In or RefKind.RefReadOnlyParameter)).Skip(1)
            .SelectMany(argument => argument.Descendants())
            .Any(part => part is IAssignmentOperation or IIncrementOrDecrementOperation
                or IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out }
                or IInvocationOperation { TargetMethod.MethodKind: MethodKind.LocalFunction }))
        {
            throw Refusal.Unsupported(_at, "an 'in' argument before one that may change it");
        }
    }

    private static Expr WholeOf(Expr place) => place is TupleItem item ? WholeOf(item.Tuple) : place;

    /// <summary>Notes what a call writes. A call that writes anything gets a statement of its own.</summary>
    private Expr Bind(ITypeSymbol type, Method callee, Expr[] arguments)
    {
        foreach ((Variable parameter, Expr argument) in callee.Parameters.Zip(arguments, (p, a) => (p, a)))
        {
            if (parameter.IsRef)
            {
                MarkAssigned(argument);
            }
            else if (parameter.IsWrittenThrough)
            {
                _flow.AddStore(argument, _at);
            }
        }

        var call = new Call(type, callee, arguments) { Source = _at };
        return callee.Parameters.Any(p => p.IsOutput) && !callee.Symbol.ReturnsVoid
            ? Temporary("returned", type, call)
            : call;
    }

    /// <summary>Reads a receiver and arguments in the order written, and gives them in the order declared.</summary>
    private Expr[] ReadOperands(IOperation? instance, IReadOnlyList<IArgumentOperation> arguments)
    {
        IOperation[] operations = instance is null ? [.. arguments] : [instance, .. arguments];
        int[] places = [.. operations.Select(o => (o as IArgumentOperation)?.Parameter?.Ordinal ?? -1)];
        Expr[] values = ReadAll(operations);
        Array.Sort(places, values);
        return values;
    }

    /// <summary>Finds the method that a call really runs.</summary>
    private IMethodSymbol Resolve(IMethodSymbol target, IOperation? instance)
    {
        if (!(target.IsVirtual || target.IsAbstract || target.IsOverride) || target.IsSealed || _isThrowing
            || instance?.Syntax is BaseExpressionSyntax || KnownMembers.IsPure(target))
        {
            return target;
        }

        bool isOnOwner = method.IsOnOwner && IsThis(instance);
        string name = (target.AssociatedSymbol ?? target).Name;
        ITypeSymbol? receiver = isOnOwner ? host.Type : instance?.Type;
        return receiver is not null && (receiver.IsSealed || (isOnOwner && host.IsExact))
            && Overrides.Resolve(target, receiver) is { IsAbstract: false } found
            && found.MethodKind != MethodKind.DelegateInvoke
            ? found
            : throw (target.DeclaringSyntaxReferences.IsEmpty
                ? Refusal.UnknownCode(_at, name)
                : Refusal.Overridable(_at, name));
    }
}
