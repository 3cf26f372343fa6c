using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Estimates how many lanes operators the written code has, broadcasts included.</summary>
internal static class OperatorCount
{
    private const int PerMask = 3;
    private const int PerRuntimeHelper = 10;

    public static int WithCallees(Variant twin) =>
        twin.Form == Form.Lanes ? Of(twin, twin.Method.Body!) + twin.Callees.Values.Sum(WithCallees) : 0;

    public static int Of(Variant twin, Statement statement) =>
        statement.Values.Where(twin.IsVarying).Sum(value =>
            Of(value) + value.Operands.Count(operand => operand.Type.IsDouble && !twin.IsVarying(operand)))
        + PerMask * statement.DescendantsAndSelf()
            .Count(part => twin.Masked.Contains(part) || (part is If branch && twin.IsVarying(branch.Condition)));

    private static int Of(Expr value) => value switch
    {
        Binary or Unary or Cast when value.Type.IsInt => PerRuntimeHelper,
        MathCall { Function.CanThrow: true } => PerRuntimeHelper,
        MathCall => 2,
        Binary or Unary or Choice => 1,
        _ => 0,
    };
}
