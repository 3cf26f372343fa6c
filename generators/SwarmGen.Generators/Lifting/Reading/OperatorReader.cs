using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Reads operators and conversions.</summary>
internal sealed class OperatorReader(FunctionReader reader)
{
    public ITypeSymbol Double => Host.Double;

    public ITypeSymbol PairOfDoubles => Host.Compilation.CreateTupleTypeSymbol([Double, Double]);

    private Host Host => reader.Host;

    public static string Spell(BinaryOperatorKind kind) => kind switch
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
        BinaryOperatorKind.NotEquals => "!=",
        BinaryOperatorKind.LessThan => "<",
        BinaryOperatorKind.LessThanOrEqual => "<=",
        BinaryOperatorKind.GreaterThan => ">",
        BinaryOperatorKind.GreaterThanOrEqual => ">=",
        _ => "==",
    };

    public Expr And(Expr left, Expr right) => new Binary(Host.Bool, left, "&&", right);

    public Expr Or(Expr left, Expr right) => new Binary(Host.Bool, left, "||", right);

    public Expr IsNull(Expr value) => new IsNull(Host.Bool, Places.WithoutUpcast(value));

    public Expr ReadUnary(IUnaryOperation unary)
    {
        (ITypeSymbol type, Expr operand) = (reader.TypeOf(unary), reader.Read(unary.Operand));
        if (Overload(unary.OperatorMethod, unary.IsLifted, operand) is { } overload)
        {
            return reader.Members.Invoke(overload, unary.ConstrainedToType, type, operand);
        }

        string @operator = unary.OperatorKind switch
        {
            UnaryOperatorKind.Plus => "+",
            UnaryOperatorKind.Minus => "-",
            UnaryOperatorKind.BitwiseNegation => "~",
            _ => "!",
        };
        return !IsSafeToSpell(unary.OperatorMethod, operand) ? RefuseLifted(unary)
            : @operator == "+" ? operand
            : @operator == "-" && NeedsContext(type, unary.IsChecked)
                ? InContext(type, unary.IsChecked, "-{0:p}", operand)
            : type.FitsLane ? new Unary(@operator, operand)
            : new Scalar(type, $"({@operator}{{0:p}})", operand);
    }

    public Expr ReadBinary(IBinaryOperation binary)
    {
        (Expr left, Expr right) = (reader.Read(binary.LeftOperand), reader.Read(binary.RightOperand));
        string @operator = Spell(binary.OperatorKind);
        Expr? tested = IsNullLiteral(binary.RightOperand) ? left : IsNullLiteral(binary.LeftOperand) ? right : null;
        if (@operator is "==" or "!="
            && binary.OperatorMethod is null or { IsImplicitlyDeclared: true } or { IsFramework: true }
            && tested is not null)
        {
            return @operator == "==" ? IsNull(tested) : new Unary("!", IsNull(tested));
        }

        ITypeSymbol type = reader.TypeOf(binary);
        return @operator is not ("&&" or "||")
            && Overload(binary.OperatorMethod, binary.IsLifted, left, right) is { } overload
            ? reader.Members.Invoke(overload, binary.ConstrainedToType, type, left, right)
            : IsSafeToSpell(binary.OperatorMethod, left, right)
                ? Combine(type, left, @operator, right, binary.IsChecked)
            : RefuseLifted(binary);
    }

    /// <summary>What <c>a += b</c> or <c>a++</c> stores.</summary>
    public Expr Update(IOperation update, Expr old, string @operator, Expr? operand)
    {
        (IMethodSymbol? method, ITypeSymbol? constrained, bool isChecked, bool isLifted) = update switch
        {
            ICompoundAssignmentOperation c => (c.OperatorMethod, c.ConstrainedToType, c.IsChecked, c.IsLifted),
            IIncrementOrDecrementOperation s => (s.OperatorMethod, s.ConstrainedToType, s.IsChecked, s.IsLifted),
            _ => default,
        };
        ITypeSymbol type = old.Type;
        Expr[] operands = operand is null ? [old] : [old, operand];
        if (Overload(method, isLifted, operands) is { } overload)
        {
            IMethodSymbol target = reader.Types.Member(overload);
            return target.IsStatic && Host.IsSame(reader.Types.Of(target.Parameters[0].Type), type)
                && Host.IsSame(reader.Types.Of(target.ReturnType), type)
                ? reader.Members.Invoke(overload, constrained, type, operands)
                : reader.Unsupported("this compound operator", "Write it out, as in 'a = a + b'", update);
        }

        // C# does the arithmetic of narrow types in 'int', and casts the result back.
        bool isWide = type.IsBool || (type.FitsLane && type.SpecialType >= SpecialType.System_Int32);
        operand ??= Constants.Whole(isWide ? type : Host.Int, 1);
        return !IsSafeToSpell(method, old, operand) ? RefuseLifted(update)
            : isWide && (type.Is(operand.Type) || @operator is "<<" or ">>" or ">>>")
                ? Combine(type, old, @operator, operand, isChecked)
                : InContext(type, isChecked, $"({type.FullName})({{0}} {@operator} {{1}})", old, operand);
    }

    public Expr ReadTupleComparison(ITupleBinaryOperation comparison)
    {
        var steps = new Steps();
        Expr equal =
            Equal(steps.Save(reader.Read(comparison.LeftOperand)), steps.Save(reader.Read(comparison.RightOperand)));
        return steps.Then(comparison.OperatorKind == BinaryOperatorKind.Equals ? equal : new Unary("!", equal));

        Expr Equal(Expr left, Expr right) =>
            left.Type.IsNumber && left.Type.Is(right.Type) ? Combine(Host.Bool, left, "==", right, isChecked: false)
            : left.Type.IsTupleType && right.Type.IsTupleType
                ? ItemsOf(left).Zip(ItemsOf(right), Equal).Aggregate(And)
                : reader.Unsupported("comparing tuples of objects", "Compare the numbers in them", comparison);
    }

    public IEnumerable<Expr> ItemsOf(Expr value) => Host.Layouts.Of(value.Type)!.Select(item => new Field(item, value));

    public Expr ReadConversion(IConversionOperation conversion)
    {
        ITypeSymbol type = reader.TypeOf(conversion);
        if (conversion.Operand is IThrowOperation thrown)
        {
            return new Effect([reader.Objects.ReadThrow(thrown)], Constants.Default(type));
        }

        if (!conversion.Conversion.Exists)
        {
            return reader.Refuse(Refusal.Invalid(reader.At), conversion);
        }

        Expr operand = reader.Read(conversion.Operand);
        if (conversion.OperatorMethod is not { ContainingType.IsSpan: false } method)
        {
            return Convert(operand, type, conversion.IsChecked);
        }

        IMethodSymbol target = reader.Types.Member(method);
        (ITypeSymbol from, ITypeSymbol to) =
            (reader.Types.Of(target.Parameters[0].Type), reader.Types.Of(target.ReturnType));
        return operand.Type.IsNullable && !from.IsNullable
            ? KnownMembers.IsPure(method) ? Spelled(operand, type) : RefuseLifted(conversion)
            : Convert(reader.Members.Invoke(method, conversion.ConstrainedToType, to, Convert(operand, from)), type);
    }

    /// <summary>A conversion that the language itself defines.</summary>
    public Expr Convert(Expr value, ITypeSymbol type, bool isChecked = false)
    {
        ITypeSymbol from = value.Type;
        if (from.Is(type) || value is Refused)
        {
            return value is Refused refused ? refused with { Type = type } : value;
        }

        CommonConversion conversion = Host.Compilation.ClassifyCommonConversion(from, type);
        if (conversion.IsIdentity)
        {
            return value;
        }

        if (from.IsTupleType && type.IsTupleType)
        {
            var steps = new Steps();
            IEnumerable<Expr> items = ItemsOf(steps.Save(value, "items"));
            return steps.Then(new Construct(
                type, [.. items.Zip(Host.Layouts.Of(type)!, (item, to) => Convert(item, to.Type, isChecked))]));
        }

        return conversion.MethodSymbol is { ContainingType.IsSpan: false } method
                ? reader.Members.Invoke(method, null, type, Convert(value, method.Parameters[0].Type))
            : value is Literal { IsDefault: true, Type.IsReferenceType: true } && (!type.IsValueType || type.IsSpan)
                ? Constants.Default(type)
            : !conversion.IsImplicit && NeedsContext(type, isChecked)
                ? InContext(type, isChecked, $"({type.FullName}){{0:p}}", value)
            : (from.FitsLane && type.FitsLane) || (from.IsBuffer && type.IsSpan)
                || conversion is { IsImplicit: true, IsReference: true } ? new Cast(type, value)
            : Spelled(value, type) with { CanThrow = !conversion.IsImplicit };
    }

    public Expr Combine(ITypeSymbol type, Expr left, string @operator, Expr right, bool isChecked) =>
        @operator is "+" or "-" or "*" && NeedsContext(type, isChecked)
            ? InContext(type, isChecked, $"{{0:p}} {@operator} {{1:p}}", left, right)
        : !left.Type.FitsLane || !right.Type.FitsLane ? new Scalar(type, $"({{0:p}} {@operator} {{1:p}})", left, right)
        : @operator == "/" && Constants.ExactReciprocal(right) is { } reciprocal
            ? new Binary(type, left, "*", reciprocal)
        : new Binary(type, left, @operator, right);

    private static Scalar Spelled(Expr value, ITypeSymbol type) => new(type, $"(({type.FullName}){{0:p}})", value);

    private static bool IsNullLiteral(IOperation operand) => operand.ConstantValue is { HasValue: true, Value: null }
        || (operand is IConversionOperation { IsImplicit: true } conversion && IsNullLiteral(conversion.Operand)
            && conversion.OperatorMethod is null or { ContainingType.IsSpan: true });

    // In generic code, the operators of numbers are members of interfaces.
    private static IMethodSymbol? Overload(IMethodSymbol? method, bool isLifted, params Expr[] operands) =>
        isLifted || operands.All(operand => operand.Type.IsNumber) ? null : method;

    // Joining a string to an object runs its 'ToString', and anything 'dynamic' may run any code.
    private bool IsSafeToSpell(IMethodSymbol? method, params Expr[] operands) => reader.Objects.IsThrowing
        || operands.All(operand => operand.Type.IsNumber || operand is Refused)
        || (method is not null
            ? KnownMembers.IsPure(method)
            : operands.All(operand => operand.Type.TypeKind is not (TypeKind.Dynamic or TypeKind.Pointer))
                && (operands.All(IsText)
                    || !operands.Any(operand => operand.Type.SpecialType == SpecialType.System_String)));

    private static bool IsText(Expr value) => value.Type.SpecialType == SpecialType.System_String;

    private Refused RefuseLifted(IOperation operation) =>
        reader.Unsupported("an operator on these types", "Apply it to plain numbers or structs", operation);

    private bool NeedsContext(ITypeSymbol type, bool isChecked) =>
        (isChecked || Host.Compilation.Options.CheckOverflow)
            && type is { IsValueType: true, IsDouble: false, IsFloat: false };

    // The operands are saved first, since they may have been written under the other overflow rule.
    private static Expr InContext(ITypeSymbol type, bool isChecked, string format, params Expr[] operands)
    {
        var steps = new Steps();
        Expr[] saved = [.. operands.Select(operand => steps.Save(operand))];
        return steps.Then(new Scalar(type, $"{(isChecked ? "checked" : "unchecked")}({format})", saved));
    }
}
