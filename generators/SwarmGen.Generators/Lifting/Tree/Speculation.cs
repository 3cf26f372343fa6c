using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>Finds code that may run though no lane needs it, because it is cheap and cannot throw.</summary>
/// <remarks>An element that the condition has just read is known to exist.</remarks>
internal static class Speculation
{
    public static bool IsSafe(Expr value, Expr? condition) => value switch
    {
        Element => condition is not null && WasRead(value, condition) && value.Operands.All(o => IsSafe(o, condition)),
        Scalar { CanThrow: true } or Slice or Call or ObjectiveCall => false,
        Length { Buffer.Type: IArrayTypeSymbol } => false,
        MathCall { Function: { CanThrow: true } or { IsCostly: true } } => false,
        Binary { Operator: "/" or "%", Type.IsDouble: false } => false,
        Binary { Type.SpecialType: SpecialType.System_Decimal } => false,
        _ => value.Operands.All(operand => IsSafe(operand, condition)),
    };

    public static bool IsSafe(List<Statement> statements, Expr? condition)
    {
        Expr? known = KeepsElements(statements) ? condition : null;
        return statements.SelectMany(statement => statement.DescendantsAndSelf()).All(statement =>
            statement is Declare or Assign or If or Block or Jump && statement.Expressions.All(e => IsSafe(e, known)));
    }

    /// <summary>Whether an element expression means the same element afterwards: only doubles are assigned.</summary>
    public static bool KeepsElements(List<Statement> statements) => statements
        .SelectMany(statement => statement.DescendantsAndSelf())
        .All(statement => statement is not Assign { Target.Type.IsDouble: false }
            && !statement.Expressions.OfType<Call>().Any());

    private static bool WasRead(Expr element, Expr condition) => condition switch
    {
        Choice choice => WasRead(element, choice.Condition),
        Binary { Operator: "&&" or "||" } logic => WasRead(element, logic.Left),
        _ => condition.Equals(element) || condition.Operands.Any(operand => WasRead(element, operand)),
    };
}
