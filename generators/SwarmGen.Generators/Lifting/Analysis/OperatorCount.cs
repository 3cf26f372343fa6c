using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Estimates how many lanes operators the written code has, broadcasts included.</summary>
internal static class OperatorCount
{
    private const int PerMask = 3;
    private const int PerRuntimeHelper = 10;

    /// <summary>
    /// The operators of a twin and its callees; or, as soon as they pass it, some number above a limit.
    /// </summary>
    public static int WithCallees(Variant twin, int limit)
    {
        int count = twin.Form == Form.Lanes ? Of(twin, twin.Body) : 0;
        foreach (Variant callee in twin.Callees.Values.Where(callee => callee.Form == Form.Lanes))
        {
            count += count > limit ? 0 : Math.Max(1, WithCallees(callee, limit - count - 1));
        }

        return count;
    }

    public static int Of(Variant twin, Statement statement) =>
        statement.Values.Where(value => twin.IsVarying(value) && !twin.Lookups.Contains(value)).Sum(value =>
            Of(twin, value) + value.Operands.Count(operand => operand.Type.FitsLane && !twin.IsVarying(operand)
                && value is not (Element or Slice)))
        + statement.DescendantsAndSelf().Sum(part => OfMasks(twin, part));

    private static int OfMasks(Variant twin, Statement statement) => statement switch
    {
        If branch when twin.IsVarying(branch.Condition) => branch.Else.Count == 0 ? 2 : PerMask,
        _ => !twin.Masked.Contains(statement) ? 0 : statement is Assign ? 1 : PerMask,
    };

    private static int Of(Variant twin, Expr value) => value switch
    {
        _ when LaneForms.IsGather(value, twin) => value is Scalar ? 4 * PerRuntimeHelper : 2 * PerRuntimeHelper,
        Binary { Operator: "/" or "%", Type.IsInt: true } => 2 * PerRuntimeHelper,
        Cast { Type.IsInt: true } => PerRuntimeHelper,
        Cast { Operand.Type.IsInt: true } => PerRuntimeHelper / 2,
        MathCall { Function.CanThrow: true } or Cast { Type.IsLong: true } => PerRuntimeHelper,
        MathCall { Type.IsInt: false } or Cast { Type.IsFloat: true } or Cast { Operand.Type.IsFloat: true } => 2,
        Binary or Unary or Choice or MathCall => 1,
        _ => 0,
    };
}
