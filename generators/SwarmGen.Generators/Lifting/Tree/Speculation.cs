using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>Finds code that may run though no lane needs it, because it is cheap and known not to throw.</summary>
/// <remarks>An element that the condition has just read is known to exist.</remarks>
internal static class Speculation
{
    public static bool IsSafe(Expr value, Expr? condition = null) =>
        IsSafeItself(value, condition) && value.Operands.All(operand => IsSafe(operand, condition));

    public static bool IsSafe(List<Statement> statements, Expr? condition)
    {
        Expr? known = KeepsElements(statements) ? condition : null;
        return statements.SelectMany(statement => statement.DescendantsAndSelf()).All(statement =>
            IsCheap(statement) && statement.Expressions.All(value => IsSafe(value, known)));
    }

    public static bool IsCheap(Statement statement) => statement is Declare or Assign or If or Block or Jump or Return;

    /// <summary>Whether an element expression means the same element afterwards: only doubles are assigned.</summary>
    public static bool KeepsElements(List<Statement> statements) => statements
        .SelectMany(statement => statement.DescendantsAndSelf())
        .All(statement => statement is not Assign { Target.Type.IsDouble: false }
            && !statement.Expressions.OfType<Call>().Any());

    public static bool IsSafeItself(Expr value, Expr? condition) => value switch
    {
        Literal or Local or Unary or Cast { Type.FitsLane: true } or Cast { IsUpcast: true } or Choice or IsNull
            or Construct or Scalar { CanThrow: false } or Length { Buffer.Type.IsSpan: true } => true,
        Cast cast => cast.Operand.Type.ElementType?.IsValueType == true,
        Binary binary => binary.Operator is not ("/" or "%") || binary.Type.IsDouble || binary.Type.IsFloat
            || binary.Right is Literal { Value: int and > 0 },
        MathCall call => call.Function is { CanThrow: false, IsCostly: false },
        Field { Receiver: { } receiver } => receiver is Literal { IsThis: true } or { Type.IsValueType: true },
        Field field => HasNoInitializer(field.Member.Symbol?.ContainingType),
        Element => condition is not null && WasRead(value, condition),
        _ => false,
    };

    // The first read of a static runs its type's initialisers, which may throw.
    private static bool HasNoInitializer(INamedTypeSymbol? type) =>
        type is { StaticConstructors.IsEmpty: true, DeclaringSyntaxReferences.IsEmpty: false };

    private static bool WasRead(Expr element, Expr condition) => condition switch
    {
        Choice choice => WasRead(element, choice.Condition),
        Binary { Operator: "&&" or "||" } logic => WasRead(element, logic.Left),
        _ => condition.Equals(element) || condition.Operands.Any(operand => WasRead(element, operand)),
    };
}
