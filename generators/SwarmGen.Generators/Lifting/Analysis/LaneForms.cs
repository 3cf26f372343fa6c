using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Says which operations are done on all the lanes at once. The others are looked up lane by lane.</summary>
internal static class LaneForms
{
    public static bool IsComparison(Binary binary) => binary.Operator is "<" or "<=" or ">" or ">=" or "==" or "!=";

    /// <summary>For an int that is divided by a constant power of two, that power; otherwise null.</summary>
    public static int? ShiftOf(Binary division) =>
        division is { Operator: "/" or "%", Type.IsInt: true, Right: Literal { Value: int divisor and > 0 } }
        && (divisor & (divisor - 1)) == 0
            ? (int)Math.Round(Math.Log(divisor, 2))
            : null;

    /// <summary>Whether a value is read at an index that varies, all lanes at once.</summary>
    public static bool IsGather(Expr value, Variant variant) => value is Element or Scalar { IsCell: true }
        && !variant.Lookups.Contains(value) && value.Operands.Skip(1).Any(variant.IsVarying);

    public static bool Exists(Expr value, Variant variant) => value switch
    {
        Unary unary =>
            unary.Type is { IsInt: true } or { IsLong: true } or { LaneKind: not (LaneKind.Whole or LaneKind.Bits) },
        Binary { Operator: "<<" or ">>", Type.IsInt: true } shift => !variant.IsVarying(shift.Right),
        Binary binary => binary.Left.Type.LaneKind == binary.Right.Type.LaneKind && Exists(binary, binary.Left.Type),
        Cast cast => cast.Type.FitsLane ? Converts(cast.Operand.Type, cast.Type) : cast.Type.IsBuffer,
        Element element => !variant.IsVarying(element.Index) || CanGather(element, variant),
        Field field => field.Receiver is Local { Type.IsTupleType: true },
        Call call => call.Method is not { Body: null, Purity: Purity.Proved } || call.Type.IsVoid
            || (call.Method.Symbol.IsStatic && call.Type.FitsLane),
        Scalar scalar => scalar is { IsCell: true, Arguments.Length: 3 } && CanGather(scalar.Type),
        _ => true,
    };

    private static bool CanGather(Element element, Variant variant) => FitsInt(element.Index.Type)
        && (variant.IsVarying(element.Buffer) ? element.Type.FitsLane : CanGather(element.Type));

    private static bool CanGather(ITypeSymbol data) => data.IsDouble || data.IsFloat || data.IsInt;

    private static bool Exists(Binary binary, ITypeSymbol operand) => operand.LaneKind switch
    {
        LaneKind.Whole => IsComparison(binary) ? FitsInt(operand) : operand.IsInt && binary.Operator != ">>>",
        LaneKind.Bits => operand.IsLong && (IsComparison(binary) || binary.Operator is "+" or "-" or "&" or "|" or "^"),
        _ => true,
    };

    private static bool Converts(ITypeSymbol from, ITypeSymbol to) => from.LaneKind switch
    {
        LaneKind.Bits => from.IsLong && (to.IsDouble || to.IsInt),
        LaneKind.Whole when !FitsInt(from) => false,
        _ => to.IsDouble || to.IsFloat || to.IsLong || (from.LaneKind == LaneKind.Whole ? to.Underlying : to).IsInt,
    };

    private static bool FitsInt(ITypeSymbol type) =>
        type.LaneKind == LaneKind.Whole && type.Underlying.SpecialType != SpecialType.System_UInt32;
}
