using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Tells the kinds of expression apart, and reads those that choose between values.</summary>
internal sealed class ValueReader(FunctionReader reader)
{
    // What '?.', a property pattern or an initialiser takes its members from.
    private readonly Stack<Expr> _receivers = [];

    public Expr Read(IOperation operation) => operation switch
    {
        { ConstantValue.HasValue: true } => Constants.Of(reader.TypeOf(operation), operation.ConstantValue.Value),
        IDefaultValueOperation => Constants.Default(reader.TypeOf(operation)),
        IArgumentOperation argument => reader.Read(argument.Value),
        ITranslatedQueryOperation query => reader.Read(query.Operation),
        IDeclarationExpressionOperation declaration => reader.Read(declaration.Expression),
        IDiscardOperation => Unused(reader.TypeOf(operation)),
        ILocalReferenceOperation { IsDeclaration: true } local => reader.Statements.DeclareAhead(local.Local),
        ILocalReferenceOperation local => reader.Members.ReadLocal(local.Local),
        IParameterReferenceOperation parameter => reader.Members.ReadParameter(parameter.Parameter),
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => reader.Self,
        IInstanceReferenceOperation or IConditionalAccessInstanceOperation when _receivers.Count > 0 =>
            _receivers.Peek() is { Type.IsNullable: true } nullable
                ? reader.Operators.Convert(nullable, reader.TypeOf(operation))
                : _receivers.Peek(),
        IFieldReferenceOperation field => reader.Members.ReadField(field),
        IPropertyReferenceOperation property => reader.Members.ReadProperty(property),
        IInvocationOperation call => reader.Members.ReadCall(call),
        IDelegateCreationOperation creation => reader.Members.ReadDelegate(creation),
        IObjectCreationOperation creation => reader.Objects.ReadCreation(creation),
        IAnonymousObjectCreationOperation creation => new Construct(
            reader.TypeOf(creation),
            [.. creation.Initializers.Select(each => reader.Read((each as IAssignmentOperation)?.Value ?? each))]),
        IWithOperation copy => reader.Objects.ReadCopy(copy),
        ITupleOperation tuple => reader.Objects.ReadTuple(tuple),
        IInterpolatedStringOperation text => reader.Objects.ReadText(text),
        IThrowOperation thrown =>
            new Effect([reader.Objects.ReadThrow(thrown)], Constants.Default(reader.TypeOf(thrown))),
        IArrayElementReferenceOperation element =>
            reader.Buffers.ReadIndexed(element, element.ArrayReference, element.Indices),
        IImplicitIndexerReferenceOperation element =>
            reader.Buffers.ReadIndexed(element, element.Instance, [element.Argument]),
        IUnaryOperation { OperatorKind: not UnaryOperatorKind.Hat } unary => reader.Operators.ReadUnary(unary),
        IBinaryOperation binary => reader.Operators.ReadBinary(binary),
        ITupleBinaryOperation comparison => reader.Operators.ReadTupleComparison(comparison),
        IConversionOperation { IsTryCast: false } conversion =>
            reader.Buffers.TryReadClone(conversion) ?? reader.Operators.ReadConversion(conversion),
        ISimpleAssignmentOperation { IsRef: false } or ICompoundAssignmentOperation or IIncrementOrDecrementOperation =>
            reader.Assignments.ReadUsed(operation),
        _ when reader.Buffers.TryReadAllocation(operation) is { } memory => memory,
        IConditionalOperation { IsRef: false, WhenFalse: { } otherwise } choice => new Choice(
            reader.TypeOf(choice), reader.Read(choice.Condition), reader.Read(choice.WhenTrue), reader.Read(otherwise)),
        ICoalesceOperation { ValueConversion.IsUserDefined: false } either => ReadCoalesce(either),
        IConditionalAccessOperation { Type.IsVoid: false } access => ReadIfNotNull(access),
        ISwitchExpressionOperation selection => ReadSwitch(selection),
        IIsPatternOperation test => ReadTest(test),
        _ => reader.Refuse(Constructs.Refuse(operation, reader.At), operation),
    };

    public T With<T>(Expr receiver, Func<T> read)
    {
        _receivers.Push(receiver);
        T result = read();
        _receivers.Pop();
        return result;
    }

    private static Expr Unused(ITypeSymbol type)
    {
        var steps = new Steps();
        return steps.Then(steps.Declare("unused", type, null));
    }

    private Expr ReadCoalesce(ICoalesceOperation either)
    {
        var steps = new Steps();
        ITypeSymbol type = reader.TypeOf(either);
        Expr first = steps.Save(reader.Read(either.Value));
        Expr second = reader.Operators.Convert(reader.Read(either.WhenNull), type);
        return steps.Then(
            new Choice(type, reader.Operators.IsNull(first), second, reader.Operators.Convert(first, type)));
    }

    private Expr ReadIfNotNull(IConditionalAccessOperation access)
    {
        var steps = new Steps();
        ITypeSymbol type = reader.TypeOf(access);
        Expr receiver = steps.Save(reader.Read(access.Operation));
        Expr value = With(receiver, () => reader.Operators.Convert(reader.Read(access.WhenNotNull), type));
        return steps.Then(new Choice(type, reader.Operators.IsNull(receiver), Constants.Default(type), value));
    }

    private Expr ReadTest(IIsPatternOperation test)
    {
        var steps = new Steps();
        return steps.Then(reader.Patterns.Match(steps.Save(reader.Read(test.Value)), test.Pattern));
    }

    private Expr ReadSwitch(ISwitchExpressionOperation selection)
    {
        const string NoMatch = "new global::System.Runtime.CompilerServices.SwitchExpressionException()";
        var steps = new Steps();
        ITypeSymbol type = reader.TypeOf(selection);
        Expr subject = steps.Declare("subject", reader.TypeOf(selection.Value), reader.Read(selection.Value));
        Expr chain =
            new Effect([new Throw(new Scalar(reader.Host.Compilation.ObjectType, NoMatch))], Constants.Default(type));
        foreach (ISwitchExpressionArmOperation arm in selection.Arms.Reverse())
        {
            chain = arm is { Pattern: IDiscardPatternOperation, Guard: null }
                ? reader.Read(arm.Value)
                : new Choice(
                    type, reader.Patterns.Match(subject, arm.Pattern, arm.Guard), reader.Read(arm.Value), chain);
        }

        return steps.Then(chain);
    }
}
