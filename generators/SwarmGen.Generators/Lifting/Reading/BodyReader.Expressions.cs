using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

// Operators and conversions.
internal sealed partial class BodyReader
{
    private Expr Read(IOperation operation) => At(operation, () =>
    {
        Expr value = ReadValue(operation);
        return value.Source is null ? value with { Source = operation.Syntax } : value;
    });

    private Expr ReadValue(IOperation operation) => operation switch
    {
        { ConstantValue.HasValue: true } or IDefaultValueOperation => ReadConstant(operation),
        IArgumentOperation argument => Read(argument.Value),
        ILocalReferenceOperation local when _aliases.TryGetValue(local.Local, out Expr? place) => place,
        ILocalReferenceOperation local => Lookup(local.Local, local.Local.Type),
        IParameterReferenceOperation parameter => ReadParameter(parameter.Parameter),
        _ when IsThis(operation) => Self(),
        IFieldReferenceOperation field => ReadField(field),
        IPropertyReferenceOperation property => ReadProperty(property),
        IInvocationOperation call => ReadCall(call),
        IObjectCreationOperation creation => ReadCreation(creation),
        IArrayElementReferenceOperation element => ReadIndexed(element.Type!, element.ArrayReference, element.Indices),
        IImplicitIndexerReferenceOperation element => ReadIndexed(element.Type!, element.Instance, [element.Argument]),
        IUnaryOperation unary => ReadUnary(unary),
        IBinaryOperation binary => ReadBinary(binary),
        ITupleBinaryOperation comparison => ReadTupleComparison(comparison),
        IConversionOperation conversion => TryReadClone(conversion) ?? ReadConversion(conversion),
        ITupleOperation { Type: { } type } tuple => new TupleOf(type, ReadAll(tuple.Elements)),
        IAssignmentOperation or IIncrementOrDecrementOperation => ReadAssignment(operation, isUsed: true),
        _ when TryReadAllocation(operation) is { } memory => memory,
        IConditionalOperation { IsRef: false, Type: { } type, WhenFalse: { } otherwise } choice =>
            Choose(type, Read(choice.Condition), () => Read(choice.WhenTrue), () => Read(otherwise)),
        ICoalesceOperation { Type: { } type } either => ReadCoalesce(type, either),
        IConditionalAccessOperation { Type: { SpecialType: not SpecialType.System_Void } type } access =>
            ReadIfNotNull(type, access),
        IConditionalAccessInstanceOperation
            or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.PatternInput } =>
            Convert(_receivers.Peek(), operation.Type!),
        ISwitchExpressionOperation { Type: not null } selection => ReadSwitch(selection),
        IArrayCreationOperation or IArrayInitializerOperation => throw Refusal.RectangularArray(_at),
        IIsPatternOperation test => Match(Share(Read(test.Value)), test.Pattern),
        IInterpolatedStringOperation text => ReadMessage(text),
        _ => throw Refusal.Unsupported(_at),
    };

    private Literal ReadConstant(IOperation operation)
    {
        if (operation.Type is not { } type)
        {
            return new Literal(host.Compilation.ObjectType, "null");
        }

        RequireReach(type);
        return Constants.Of(type, operation.ConstantValue.HasValue ? operation.ConstantValue.Value : null);
    }

    private Expr ReadUnary(IUnaryOperation unary)
    {
        RequirePure(unary.OperatorMethod);
        Expr operand = Read(unary.Operand);
        return unary.OperatorKind switch
        {
            UnaryOperatorKind.Plus => operand,
            UnaryOperatorKind.Minus when NeedsContext(operand.Type, unary.IsChecked) =>
                InContext(unary.Type!, unary.IsChecked, "-{0:p}", operand),
            UnaryOperatorKind.Minus => new Unary("-", operand),
            UnaryOperatorKind.Not => new Unary("!", operand),
            UnaryOperatorKind.BitwiseNegation => new Scalar(unary.Type!, "(~{0:p})", operand),
            _ => throw Refusal.Unsupported(_at),
        };
    }

    private Expr ReadBinary(IBinaryOperation binary)
    {
        RequirePure(binary.OperatorMethod);
        string @operator = Spell(binary.OperatorKind);
        if (@operator is "&&" or "||")
        {
            return ShortCircuit(Read(binary.LeftOperand), @operator, () => Read(binary.RightOperand));
        }

        Expr[] operands = ReadAll(binary.LeftOperand, binary.RightOperand);
        ITypeSymbol type = binary.Type ?? throw Refusal.Invalid(_at);
        return Combine(type, operands[0], @operator, operands[1], binary.IsChecked);
    }

    private Expr ReadTupleComparison(ITupleBinaryOperation comparison)
    {
        Expr[] sides = [.. ReadAll(comparison.LeftOperand, comparison.RightOperand).Select(side => Share(side))];
        Expr equal = Equal(sides[0], sides[1]);
        return comparison.OperatorKind == BinaryOperatorKind.Equals ? equal : new Unary("!", equal);

        Expr Equal(Expr left, Expr right) =>
            left.Type.IsNumber && left.Type.Is(right.Type) ? new Binary(Bool, left, "==", right)
            : left.Type.Items.Count > 0 && left.Type.Items.Count == right.Type.Items.Count
                ? TupleItem.AllOf(left).Zip(TupleItem.AllOf(right), Equal)
                    .Aggregate((earlier, next) => new Binary(Bool, earlier, "&&", next))
                : throw Refusal.Unsupported(_at, "this comparison");
    }

    private Expr Combine(ITypeSymbol type, Expr left, string @operator, Expr right, bool isChecked) =>
        @operator is "+" or "-" or "*" && NeedsContext(type, isChecked)
            ? InContext(type, isChecked, $"{{0:p}} {@operator} {{1:p}}", left, right)
            : @operator == "/" && Constants.ExactReciprocal(right) is { } reciprocal
                ? new Binary(type, left, "*", reciprocal)
                : new Binary(type, left, @operator, right);

    private Expr ReadConversion(IConversionOperation conversion)
    {
        ITypeSymbol type = conversion.Type ?? throw Refusal.Invalid(_at);
        if (conversion.Operand is IThrowOperation thrown)
        {
            AddThrow(thrown);
            return Constants.Of(type, null);
        }

        if (!conversion.Conversion.Exists || conversion.IsTryCast)
        {
            throw conversion.IsTryCast ? Refusal.Unsupported(_at, "'as'") : Refusal.Invalid(_at);
        }

        RequirePure(conversion.OperatorMethod is { ContainingType.IsSpan: true } ? null : conversion.OperatorMethod);
        return Convert(Read(conversion.Operand), type, conversion.IsChecked);
    }

    private Expr Convert(Expr value, ITypeSymbol type, bool isChecked = false)
    {
        ITypeSymbol from = value.Type;
        if (from.Is(type))
        {
            return value;
        }

        if (value is TupleOf tuple && type.Items.Count == tuple.Items.Length)
        {
            return new TupleOf(type, [.. tuple.Items.Zip(type.Items, (item, to) => Convert(item, to, isChecked))]);
        }

        RequireReach(type);
        bool isImplicit = (from.IsInt && type.IsDouble) || host.Compilation.HasImplicitConversion(from, type);
        if (!isImplicit && NeedsContext(type, isChecked))
        {
            return InContext(type, isChecked, $"({type.FullName}){{0:p}}", value);
        }

        bool hasLanesForm = (from.IsDouble && type.IsInt) || (from.IsBuffer && type.IsSpan)
            || (isImplicit && from.CanVary && type.CanVary);
        return hasLanesForm
            ? new Cast(type, value)
            : new Scalar(type, $"(({type.FullName}){{0:p}})", value) { CanThrow = !isImplicit };
    }

    private bool NeedsContext(ITypeSymbol type, bool isChecked) => (isChecked || host.Compilation.Options.CheckOverflow)
        && type.SpecialType is not (SpecialType.System_Double or SpecialType.System_Single) && type.IsValueType;

    // The operands are saved first, since they may have been written under the other overflow rule.
    private Scalar InContext(ITypeSymbol type, bool isChecked, string format, params Expr[] operands) =>
        new(type, $"{(isChecked ? "checked" : "unchecked")}({format})", [.. operands.Select(value => Share(value))]);

    private void RequirePure(IMethodSymbol? @operator)
    {
        if (@operator is not null && !KnownMembers.IsPure(@operator))
        {
            throw Refusal.Unsupported(_at, "a user-defined operator");
        }
    }

    private string Spell(BinaryOperatorKind kind) => kind switch
    {
        BinaryOperatorKind.Add => "+",
        BinaryOperatorKind.Subtract => "-",
        BinaryOperatorKind.Multiply => "*",
        BinaryOperatorKind.Divide => "/",
        BinaryOperatorKind.Remainder => "%",
        BinaryOperatorKind.LeftShift => "<<",
        BinaryOperatorKind.RightShift => ">>",
        BinaryOperatorKind.UnsignedRightShift => ">>>",
        BinaryOperatorKind.And => "&",
        BinaryOperatorKind.Or => "|",
        BinaryOperatorKind.ExclusiveOr => "^",
        BinaryOperatorKind.ConditionalAnd => "&&",
        BinaryOperatorKind.ConditionalOr => "||",
        BinaryOperatorKind.Equals => "==",
        BinaryOperatorKind.NotEquals => "!=",
        BinaryOperatorKind.LessThan => "<",
        BinaryOperatorKind.LessThanOrEqual => "<=",
        BinaryOperatorKind.GreaterThan => ">",
        BinaryOperatorKind.GreaterThanOrEqual => ">=",
        _ => throw Refusal.Invalid(_at),
    };
}
