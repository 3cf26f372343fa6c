using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Says which operations are done on all the lanes at once. The others are looked up lane by lane.</summary>
internal static class LaneForms
{
    public static bool IsComparison(Binary binary) => binary.Operator is "<" or "<=" or ">" or ">=" or "==" or "!=";

    /// <summary>Whether the runtime copies shared elements of this type into lanes.</summary>
    public static bool CanBroadcast(ITypeSymbol element) => element.IsDouble || element.IsInt || element.IsFloat;

    public static bool Exists(Expr value, Variant variant) => value switch
    {
        Unary unary => unary.Operator == "!" || (unary.Operator == "-" && unary.Type.TypeKind != TypeKind.Enum),
        Binary { Operator: ">>", Type.IsInt: true } shift => !variant.IsVarying(shift.Right),
        Binary binary => binary.Left.Type.LaneKind == binary.Right.Type.LaneKind && Exists(binary, binary.Left.Type),
        Cast cast => cast.Type.FitsLane ? Converts(cast.Operand.Type, cast.Type) : cast.Type.IsBuffer,
        Element element => !variant.IsVarying(element.Index) || CanGather(element, variant),
        Field field => field.Receiver is Local { Type.IsTupleType: true },
        Call call => call.Method is not { Body: null, Purity: Purity.Proved } || call.Type.IsVoid
            || (call.Method.Symbol.IsStatic && call.Type.FitsLane),
        _ => value is not Scalar,
    };

    private static bool CanGather(Element element, Variant variant) => element.Index.Type.LaneKind == LaneKind.Whole
        && (variant.IsVarying(element.Buffer) ? element.Type.FitsLane : element.Type.IsDouble || element.Type.IsInt);

    private static bool Exists(Binary binary, ITypeSymbol operand) => operand.LaneKind switch
    {
        LaneKind.Whole => IsComparison(binary)
            || (operand.IsInt && binary.Right.Type.IsInt && binary.Operator is "+" or "-" or "*" or "/" or "%"),
        LaneKind.Bits => operand.IsLong && (IsComparison(binary) || binary.Operator is "+" or "-" or "&" or "|" or "^"),
        _ => true,
    };

    private static bool Converts(ITypeSymbol from, ITypeSymbol to) => from.LaneKind == LaneKind.Bits
        ? from.IsLong && to.IsDouble
        : to.IsDouble || to.IsFloat || to.IsLong || (from.LaneKind == LaneKind.Whole ? Holds(to, from) : to.IsInt);

    private static bool Holds(ITypeSymbol wide, ITypeSymbol narrow) =>
        wide.Underlying.SpecialType == narrow.Underlying.SpecialType
        || (wide.Underlying.IsInt && narrow.Underlying.SpecialType < SpecialType.System_Int32);
}
