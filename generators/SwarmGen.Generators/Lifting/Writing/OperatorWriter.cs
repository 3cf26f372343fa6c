using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>Spells, in lanes, the operators, casts and functions that <see cref="LaneForms"/> admits.</summary>
internal sealed class OperatorWriter(Variant variant, ExpressionWriter values)
{
    public Code Write(Expr value) => value switch
    {
        Unary unary => WriteUnary(unary.Type, values.Write(unary.Operand)),
        Binary binary when LaneForms.IsComparison(binary) => WriteComparison(binary),
        Binary binary => WriteArithmetic(binary, values.Widen(binary.Left), values.Widen(binary.Right)),
        Cast cast => WriteCast(cast.Operand, cast.Type),
        Choice choice => WriteChoice(choice.Condition, choice.WhenTrue, choice.WhenFalse),
        _ => WriteMaths((MathCall)value),
    };

    private static string NameOf(Binary arithmetic) => arithmetic.Operator switch
    {
        "+" => "Add",
        "-" => "Subtract",
        "*" => "Multiply",
        "/" => "Divide",
        ">>" => "ShiftRight",
        _ => "Remainder",
    };

    private Code WriteUnary(ITypeSymbol type, Code operand) => type.LaneKind switch
    {
        LaneKind.Mask => Code.Prefix("~", operand),
        LaneKind.Whole => values.Helper(Runtime.LaneInt, "Subtract", new Code("0"), operand),
        LaneKind.Float => values.Helper(Runtime.LaneFloat, "Negate", operand),
        LaneKind.Bits => values.Lanes("SubtractBits", new Code("default"), operand),
        _ => Code.Prefix("-", operand),
    };

    private Code WriteArithmetic(Binary binary, Code left, Code right) => (binary.Type.LaneKind, binary.Operator) switch
    {
        (_, "&&" or "||") => Code.Infix(left, binary.Operator.Substring(1), right),
        (LaneKind.Whole, "/" or "%") => values.Helper(Runtime.LaneInt, NameOf(binary), left, right, values.Live),
        (LaneKind.Whole, _) => values.Helper(Runtime.LaneInt, NameOf(binary), left, right),
        (LaneKind.Float, "%") => values.Helper(Runtime.LaneFloat, NameOf(binary), left, right),
        (LaneKind.Float, _) => values.Lanes(NameOf(binary) + "Singles", left, right),
        (LaneKind.Bits, "+" or "-") => values.Lanes(NameOf(binary) + "Bits", left, right),
        (_, "%") => values.Helper(Runtime.LaneMath, NameOf(binary), left, right),
        _ => Code.Infix(left, binary.Operator, right),
    };

    private Code WriteComparison(Binary test)
    {
        (Code left, Code right) = (AsComparable(test.Left), AsComparable(test.Right));
        return (test.Left.Type.LaneKind, test.Operator) switch
        {
            (LaneKind.Mask, "==") => Not(Code.Infix(left, "^", right)),
            (LaneKind.Mask, _) => Code.Infix(left, "^", right),
            (LaneKind.Bits, "==") => Not(values.Helper(Runtime.LaneLong, "Differs", left, right)),
            (LaneKind.Bits, "!=") => values.Helper(Runtime.LaneLong, "Differs", left, right),
            (LaneKind.Bits, "<") => Less(left, right),
            (LaneKind.Bits, ">") => Less(right, left),
            (LaneKind.Bits, ">=") => Not(Less(left, right)),
            (LaneKind.Bits, _) => Not(Less(right, left)),
            (_, "==") => values.Lanes("Equal", left, right),
            (_, "!=") => Not(values.Lanes("Equal", left, right)),
            _ => Code.Infix(left, test.Operator, right),
        };

        static Code Not(Code mask) => Code.Prefix("~", mask);

        Code Less(Code first, Code second) => values.Helper(Runtime.LaneLong, "Less", first, second);
    }

    /// <summary>Spells an operand with floats made into doubles, which compare and convert alike.</summary>
    private Code AsComparable(Expr operand) => !operand.Type.IsFloat ? values.Widen(operand)
        : variant.IsVarying(operand) ? values.Lanes("FromSingles", values.Write(operand))
        : values.Write(operand);

    private Code WriteCast(Expr operand, ITypeSymbol to)
    {
        Code number = AsComparable(operand);
        return operand.Type.IsLong ? values.Helper(Runtime.LaneLong, "ToDouble", number)
            : to.IsLong ? values.Helper(Runtime.LaneLong, "FromDouble", number)
            : to.IsFloat ? values.Lanes("ToSingles", number)
            : to.IsInt && operand.Type.LaneKind != LaneKind.Whole ? values.Helper(Runtime.LaneInt, "FromDouble", number)
            : number;
    }

    private Code WriteChoice(Expr condition, Expr first, Expr second) => condition switch
    {
        _ when !variant.IsVarying(condition) =>
            Code.Conditional(values.Write(condition), values.Widen(first), values.Widen(second)),
        Binary { Operator: "<" or ">", Left.Type: { IsDouble: true } or { IsInt: true } } test
            when (test.Left.Equals(first) && test.Right.Equals(second))
                || (test.Left.Equals(second) && test.Right.Equals(first)) =>
            values.Lanes(
                test.Operator == "<" == test.Left.Equals(first) ? "Lesser" : "Greater",
                values.Write(first),
                values.Write(second)),
        _ => values.Lanes("Select", values.Write(condition), values.Widen(first), values.Widen(second)),
    };

    private Code WriteMaths(MathCall call)
    {
        MathFunction function = call.Function;
        IEnumerable<Code> arguments = call.Arguments.Select(values.Widen);
        return function.LanesHome is null
            ? values.Lanes(function.LanesName, arguments)
            : values.Helper(
                function.LanesHome,
                variant.InlinedMaths.Contains(call) ? function.LanesName + "Inline" : function.LanesName,
                function.CanThrow ? arguments.Append(values.Live) : arguments);
    }
}
