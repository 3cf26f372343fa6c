using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>Spells, in lanes, the operators, casts and functions that <see cref="LaneForms"/> admits.</summary>
internal sealed class OperatorWriter(Host host, Variant variant, ExpressionWriter values)
{
    public Code Write(Expr value) => value switch
    {
        _ when TryAsWholeDouble(value) is { } whole => values.Helper(Runtime.LaneInt32, "FromWhole", whole),
        Element element when variant.IsVarying(element.Buffer) =>
            values.Helper(Runtime.LaneIndex, "ReadOwn", values.Write(element.Buffer), IndexOf(element), values.Live),
        Element element => Read(value, element.Buffer, IndexOf(element)),
        Scalar { Arguments: [var table, var row, var column] } =>
            Read(value, table, values.Widen(row), values.Widen(column)),
        Binary binary when LaneForms.ShiftOf(binary) is { } shift => values.Helper(
            Runtime.LaneInt32, NameOf(binary) + "ByShift", values.Write(binary.Left), new Code($"{shift}")),
        Unary unary => WriteUnary(unary, values.Write(unary.Operand)),
        Binary binary when LaneForms.IsComparison(binary) => WriteComparison(binary),
        Binary { Operator: "<<" } shift => Code.Infix(
            values.Write(shift.Left), "<<", Code.Infix(values.Write(shift.Right), "&", new Code("31"))),
        Binary { Operator: ">>" } shift =>
            values.Lanes("ShiftRightInts", values.Write(shift.Left), values.Write(shift.Right)),
        Binary binary => WriteArithmetic(binary, values.Widen(binary.Left), values.Widen(binary.Right)),
        Cast cast => WriteCast(cast.Operand, cast.Type),
        Choice choice => WriteChoice(choice.Condition, choice.WhenTrue, choice.WhenFalse),
        _ => WriteMaths((MathCall)value, values.Widen),
    };

    /// <summary>Spells a varying index, counted from the start.</summary>
    public Code IndexOf(Element element) => element.FromEnd
        ? values.Lanes("SubtractBits", CountOf(element.Buffer), values.Write(element.Index))
        : values.Write(element.Index);

    private static string NameOf(Binary arithmetic) => arithmetic.Operator switch
    {
        "+" => "Add",
        "-" => "Subtract",
        "*" => "Multiply",
        "/" => "Divide",
        _ => "Remainder",
    };

    private static Code Not(Code mask) => Code.Prefix("~", mask);

    private Code CountOf(Expr buffer) =>
        values.Helper(Runtime.LaneInt32, "Of", new Code($"{values.Write(buffer).Operand}.Length"));

    private Code Read(Expr item, Expr data, params Code[] indices) => Code.Call(
        $"{host.Import(Runtime.LaneIndex)}.Read<{host.Lanes}, {item.Type.FullName}>",
        [values.Write(data), .. indices, values.Live]);

    /// <summary>Spells a double, a float or an integer of up to 32 bits as doubles, which hold each exactly.</summary>
    private Code AsDouble(Expr number) => !variant.IsVarying(number) ? values.Write(number)
        : number.Type.IsDouble ? values.Write(number)
        : number.Type.IsFloat ? values.Lanes("FromSingles", values.Write(number))
        : TryAsWholeDouble(number) ?? values.Helper(Runtime.LaneInt32, "ToDouble", values.Write(number));

    /// <summary>Spells one of the operations on ints that are done in doubles, or gives null for any other.</summary>
    private Code? TryAsWholeDouble(Expr value) => value switch
    {
        _ when !value.Type.IsInt || variant.Lookups.Contains(value) => null,
        Binary { Operator: "/" or "%" } division when LaneForms.ShiftOf(division) is null => values.Helper(
            Runtime.LaneInt, NameOf(division), AsDouble(division.Left), AsDouble(division.Right), values.Live),
        MathCall { Function.CanThrow: true } call => WriteMaths(call, AsDouble),
        _ => null,
    };

    private Code WriteUnary(Unary unary, Code operand) => (unary.Type.LaneKind, unary.Operator) switch
    {
        (LaneKind.Whole, "~") => Code.Infix(operand, "^", values.Broadcast(unary.Type, new Code("-1"))),
        (_, "!" or "~") => Not(operand),
        (LaneKind.Float, _) => values.Helper(Runtime.LaneFloat, "Negate", operand),
        (LaneKind.Double, _) => Code.Prefix("-", operand),
        _ => values.Lanes("SubtractBits", new Code("default"), operand),
    };

    private Code WriteArithmetic(Binary binary, Code left, Code right) => (binary.Type.LaneKind, binary.Operator) switch
    {
        (_, "&&" or "||") => Code.Infix(left, binary.Operator.Substring(1), right),
        (LaneKind.Whole or LaneKind.Bits, "+" or "-") => values.Lanes(NameOf(binary) + "Bits", left, right),
        (LaneKind.Whole, "*") => values.Lanes("MultiplyInts", left, right),
        (LaneKind.Float, "%") => values.Helper(Runtime.LaneFloat, NameOf(binary), left, right),
        (LaneKind.Float, _) => values.Lanes(NameOf(binary) + "Singles", left, right),
        (_, "%") => values.Helper(Runtime.LaneMath, NameOf(binary), left, right),
        _ => Code.Infix(left, binary.Operator, right),
    };

    private Code WriteComparison(Binary test)
    {
        bool isReal = test.Left.Type.LaneKind is LaneKind.Double or LaneKind.Float;
        Func<Expr, Code> spell = isReal ? AsDouble : values.Widen;
        (Code left, Code right) = (spell(test.Left), spell(test.Right));
        return test.Operator switch
        {
            "==" or "!=" when test.Left.Type.IsBool =>
                test.Operator == "==" ? Not(Code.Infix(left, "^", right)) : Code.Infix(left, "^", right),
            "==" => values.Lanes(isReal ? "Equal" : "EqualBits", left, right),
            "!=" => Not(values.Lanes(isReal ? "Equal" : "EqualBits", left, right)),
            _ when isReal => Code.Infix(left, test.Operator, right),
            "<" => values.Lanes("LessBits", left, right),
            ">" => values.Lanes("LessBits", right, left),
            ">=" => Not(values.Lanes("LessBits", left, right)),
            _ => Not(values.Lanes("LessBits", right, left)),
        };
    }

    private Code WriteCast(Expr operand, ITypeSymbol to) => (operand.Type.LaneKind, to.LaneKind) switch
    {
        (LaneKind.Whole, LaneKind.Whole) => values.Write(operand),
        (LaneKind.Bits, LaneKind.Whole) => Code.Infix(values.Write(operand), "<<", new Code("32")),
        (LaneKind.Bits, _) => values.Helper(Runtime.LaneLong, "ToDouble", values.Write(operand)),
        (_, LaneKind.Whole) => values.Helper(Runtime.LaneInt32, "FromDouble", AsDouble(operand)),
        (_, LaneKind.Bits) => values.Helper(Runtime.LaneLong, "FromDouble", AsDouble(operand)),
        (_, LaneKind.Float) => values.Lanes("ToSingles", AsDouble(operand)),
        _ => AsDouble(operand),
    };

    private Code WriteChoice(Expr condition, Expr first, Expr second) => condition switch
    {
        _ when !variant.IsVarying(condition) =>
            Code.Conditional(values.Write(condition), values.Widen(first), values.Widen(second)),
        Binary { Operator: "<" or ">", Left.Type.IsDouble: true } test
            when (test.Left.Equals(first) && test.Right.Equals(second))
                || (test.Left.Equals(second) && test.Right.Equals(first)) =>
            values.Lanes(
                test.Operator == "<" == test.Left.Equals(first) ? "Lesser" : "Greater",
                values.Write(first),
                values.Write(second)),

        // Swapping the arms is cheaper than inverting the mask.
        Binary { Operator: "!=", Left.Type.IsDouble: true } test =>
            WriteChoice(test with { Operator = "==" }, second, first),
        _ => values.Lanes("Select", values.Write(condition), values.Widen(first), values.Widen(second)),
    };

    private Code WriteMaths(MathCall call, Func<Expr, Code> spell)
    {
        MathFunction function = call.Function;
        IEnumerable<Code> arguments = call.Arguments.Select(spell);
        return function.LanesHome is null
            ? values.Lanes(function.LanesName, arguments)
            : values.Helper(
                function.LanesHome,
                variant.InlinedMaths.Contains(call) ? function.LanesName + "Inline" : function.LanesName,
                function.CanThrow ? arguments.Append(values.Live) : arguments);
    }
}
