using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Reads variables, fields, properties, calls and delegates.</summary>
internal sealed class MemberReader(FunctionReader reader)
{
    private Host Host => reader.Host;

    /// <summary>Whether an accessor only reads or writes a field, whatever it is called on.</summary>
    public bool IsField(IMethodSymbol accessor) => KnownMembers.IsAutomatic(accessor) && !Overrides.IsPossible(accessor)
        && Host.Models.ModelOf(accessor.ContainingType) is null;

    public Expr ReadLocal(ILocalSymbol local) =>
        (KnownDelegates.LambdaOf(local, reader) is { } lambda ? reader.ReadOnce(local, lambda) : null)
        ?? new Local(reader.VariableOf(local, local.Type));

    public Expr ReadParameter(IParameterSymbol parameter) => parameter.ContainingSymbol switch
    {
        IMethodSymbol { IsPrimaryConstructor: true } constructor
            when !constructor.Is(reader.Function.Symbol.OriginalDefinition) || IsCaptured(parameter) => new Field(
                Member.Of(
                    reader.Types.Member(constructor).Parameters[parameter.Ordinal], reader.Types.Of(parameter.Type)),
                reader.Self),

        // An accessor's body may name the parameters of its indexer, which stand for the accessor's own.
        IPropertySymbol => new Local(reader.Function.Parameters[parameter.Ordinal + 1]),
        _ => new Local(reader.VariableOf(parameter, parameter.Type)),
    };

    public static bool IsCaptured(IParameterSymbol parameter) =>
        parameter.ContainingType.GetMembers().Any(member => member.Name == Member.KeyOf(parameter));

    public Expr ReadField(IFieldReferenceOperation reference) =>
        (reference.Instance is null or IInstanceReferenceOperation
            && KnownDelegates.LambdaOf(reference.Field, reader) is { } lambda
            ? reader.ReadOnce(reference.Field, lambda)
            : null) ?? ReadStorage(reference);

    /// <summary>Reads a field, or the one behind an automatic property.</summary>
    public Expr ReadStorage(IMemberReferenceOperation reference) => new Field(
        Host.Layouts.Resolve(reader.Types.Member(reference.Member), reader.TypeOf(reference)),
        reference.Instance is null ? null : reader.Read(reference.Instance));

    public Expr ReadByName(Expr owner, string name, ITypeSymbol type) =>
        owner.Type.SelfAndBases().SelectMany(part => part.GetMembers(name)).FirstOrDefault() switch
        {
            IPropertySymbol { GetMethod: { } getter } => Invoke(getter, null, type, owner),
            IFieldSymbol field => new Field(Member.Of(field, type), owner),
            _ => reader.Refuse(Refusal.Invalid(reader.At)),
        };

    public Expr ReadProperty(IPropertyReferenceOperation reference) =>
        reader.Buffers.TryReadProperty(reference) ?? reference.Property.GetMethod switch
        {
            null => reader.Refuse(Refusal.Invalid(reader.At), reference),
            var getter when IsField(getter) => ReadStorage(reference),
            var getter => Read(getter, reference.ConstrainedToType, reference, reference.Instance, reference.Arguments),
        };

    /// <summary>
    /// A property's value, and a call that stores one, on a receiver and indices that are worked out once.
    /// </summary>
    public (Expr Value, Func<Expr, Expr> Store) ReadAccessors(IOperation target, IPropertySymbol property, Steps steps)
    {
        IMethodSymbol setter = property.SetMethod!;
        var reference = target as IPropertyReferenceOperation;
        Expr[] operands = target is IImplicitIndexerReferenceOperation fromEnd
            ? reader.Buffers.ReadListIndex(fromEnd.Instance, fromEnd.Argument, steps)
            : [.. ReadOperands(setter, reference!.Instance, reference.Arguments).Select(each => Settle(each, steps))];
        bool isDirect = reference?.Instance?.Syntax is BaseExpressionSyntax;
        ITypeSymbol type = reader.TypeOf(target);
        return (
            property.GetMethod is { } getter ? Call(getter, type, operands) : new Refused(type),
            value => Call(setter, setter.ReturnType, [.. operands, value]));

        Expr Call(IMethodSymbol accessor, ITypeSymbol result, Expr[] arguments) =>
            Direct(Invoke(accessor, reference?.ConstrainedToType, result, arguments), isDirect);
    }

    public Expr ReadCall(IInvocationOperation call) => reader.Buffers.TryReadCall(call)
        ?? Read(call.TargetMethod, call.ConstrainedToType, call, call.Instance, call.Arguments);

    public Expr ReadDelegate(IDelegateCreationOperation creation)
    {
        ITypeSymbol type = reader.TypeOf(creation);
        if (creation.Target is IAnonymousFunctionOperation { Symbol.IsAsync: false } lambda)
        {
            return new Lambda(type, reader.ReadLambda(lambda));
        }

        if (creation.Target is not IMethodReferenceOperation { Method: var method } group
            || (type as INamedTypeSymbol)?.DelegateInvokeMethod is not { } shape
            || method.Parameters.Any(parameter => parameter.RefKind != RefKind.None))
        {
            return reader.Refuse(Refusal.UnknownDelegate(reader.At), creation);
        }

        // A method group is a lambda that calls the method. It holds a struct receiver in a box of its own.
        var steps = new Steps();
        var function = new Function(shape, shape.ReturnType);
        function.Parameters.AddRange(
            shape.Parameters.Select(parameter => new Variable(parameter.Name, parameter.Type)));
        IEnumerable<Expr> receiver = group.Instance is null || method.IsNested
            ? []
            : [steps.Save(reader.Read(group.Instance))];
        Expr call = group.Instance is { Type.IsValueType: true } && reader.Catalog.MayChangeReceiver(method)
            ? reader.Refuse(Refusal.UnknownDelegate(reader.At), creation)
            : Invoke(
                method,
                group.ConstrainedToType,
                shape.ReturnType,
                [.. receiver, .. function.Parameters.Select(p => new Local(p))]);
        call = Direct(call, group.Instance?.Syntax is BaseExpressionSyntax) with { Source = reader.At };
        function.Body = [shape.ReturnsVoid ? new Discard(call) : new Return(call)];
        return steps.Then(new Lambda(type, function));
    }

    /// <summary>A call of a method as the body names it, given its receiver and then its arguments.</summary>
    public Expr Invoke(IMethodSymbol method, ITypeSymbol? constrainedTo, ITypeSymbol type, params Expr[] arguments)
    {
        IMethodSymbol target = reader.Types.Member(method);
        if (target.IsStatic && constrainedTo is not null)
        {
            ITypeSymbol home = reader.Types.Of(constrainedTo);
            if (home.FitsLane && Numbers.ConstantOf(home, target.PlainName) is { } constant)
            {
                return constant;
            }

            target = Overrides.Resolve(target, home);
        }

        if (target is { Name: "ThrowIfNull", IsFramework: true } && arguments is [var tested, var name])
        {
            var exception =
                new Scalar(Host.Compilation.ObjectType, "new global::System.ArgumentNullException({0})", name);
            return new Effect(
                [new If(reader.Operators.IsNull(tested), [new Throw(exception)], [])], Constants.Default(type));
        }

        return Numbers.TryRead(target, type, arguments, reader.Operators)
            ?? (reader.Objects.IsThrowing && CallFormats.Exists(target) && !target.IsNested
                && !ModelLibrary.Declares(target)
                ? new Scalar(type, CallFormats.Of(target, isOnOwner: false), arguments) { Names = target }
                : new Invocation(type, target, arguments)
                {
                    Nested = target.MethodKind == MethodKind.LocalFunction ? reader.ReadLocalFunction(target) : null,
                });
    }

    /// <summary>Reads arguments in the order written, and gives them in the order declared.</summary>
    public Expr[] ReadArguments(IReadOnlyList<IArgumentOperation> arguments, Steps steps, params Expr[] receiver)
    {
        int[] order = [.. receiver.Select(_ => -1), .. arguments.Select(argument => argument.Parameter?.Ordinal ?? 0)];
        Expr[] values = [.. receiver, .. arguments.Select(ReadArgument)];
        if (!order.SequenceEqual(order.OrderBy(place => place)))
        {
            values = [.. values.Select(value => Settle(value, steps))];
            Array.Sort(order, values);
        }

        return values;
    }

    private static Expr Direct(Expr call, bool isDirect) =>
        isDirect && call is Invocation invocation ? invocation with { IsDirect = true } : call;

    private static Expr Settle(Expr argument, Steps steps) => steps.Run(argument) switch
    {
        Reference reference => new Reference(steps.Fix(reference.Place)),
        var value => steps.Save(value),
    };

    private Expr Read(
        IMethodSymbol method,
        ITypeSymbol? constrainedTo,
        IOperation call,
        IOperation? instance,
        IReadOnlyList<IArgumentOperation> arguments)
    {
        var steps = new Steps();
        Expr[] operands = ReadArguments(arguments, steps, ReadReceiver(method, instance));
        Expr value = Invoke(method, constrainedTo, reader.TypeOf(call), operands);
        return steps.Then(Direct(value, instance?.Syntax is BaseExpressionSyntax));
    }

    private Expr[] ReadOperands(IMethodSymbol method, IOperation? instance, IEnumerable<IArgumentOperation> indices) =>
        [.. ReadReceiver(method, instance), .. indices.OrderBy(index => index.Parameter?.Ordinal).Select(ReadArgument)];

    private Expr ReadArgument(IArgumentOperation argument) => argument.Parameter?.RefKind switch
    {
        RefKind.Ref or RefKind.Out => reader.Assignments.ReadReference(argument.Value, isWritten: true),
        RefKind.In or RefKind.RefReadOnlyParameter when IsPlace(argument.Value) =>
            reader.Assignments.ReadReference(argument.Value, isWritten: false),
        _ => reader.Read(argument),
    };

    // A struct's method is given the struct itself, or a copy if it may change one that is read-only.
    private Expr[] ReadReceiver(IMethodSymbol method, IOperation? instance)
    {
        if (instance is null || method.IsNested)
        {
            return [];
        }

        ITypeSymbol type = reader.TypeOf(instance);
        RefKind? asExtension = method.ContainingType.ExtensionParameter?.RefKind;
        if (!type.IsValueType || asExtension == RefKind.None || !IsPlace(instance))
        {
            return [reader.Read(instance)];
        }

        bool changes = asExtension is not null
            ? asExtension == RefKind.Ref
            : reader.Catalog.MayChangeReceiver(Overrides.Resolve(reader.Types.Member(method), type));
        return changes && !reader.Assignments.IsWritable(instance)
            ? [reader.Read(instance)]
            : [reader.Assignments.ReadReference(instance, changes)];
    }

    // What a library member returns by reference is read at once.
    private static bool IsPlace(IOperation operation) => AssignmentReader.IsVariable(operation)
        && operation is not (IInvocationOperation
            or IPropertyReferenceOperation { Property.ContainingType.IsSpan: false });
}
