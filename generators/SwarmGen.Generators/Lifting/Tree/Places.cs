using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>What a store may change, and which memory a span or array shows.</summary>
internal static class Places
{
    /// <summary>Maps the values that say where a place is: its indices, and the buffer or object that has it.</summary>
    public static Expr MapAddress(Expr place, Func<Expr, Expr> map) => place switch
    {
        Field { Receiver.Type.IsValueType: true } field => field.Map(receiver => MapAddress(receiver, map)),
        Field or Element or Cell => place.Map(map),
        Local or Literal => place,
        _ => map(place),
    };

    /// <summary>The place that holds a struct's field; any other place is its own.</summary>
    public static Expr WholeOf(Expr place) =>
        place is Field { Receiver: { Type.IsValueType: true } receiver } ? WholeOf(receiver) : place;

    /// <summary>The expressions, none of them a mere view, whose memory a buffer may share.</summary>
    public static IEnumerable<Expr> Origins(Expr buffer) => buffer switch
    {
        Slice slice => Origins(slice.Buffer),
        Cast { Operand.Type.IsBuffer: true } cast => Origins(cast.Operand),
        Choice choice => Origins(choice.WhenTrue).Concat(Origins(choice.WhenFalse)),
        _ => [buffer],
    };

    /// <summary>The places that a statement itself stores to.</summary>
    public static IEnumerable<Expr> Targets(Statement statement) => statement.Expressions.OfType<Call>()
        .SelectMany(call => call.Arguments.Where((_, index) => call.Method.Parameters[index].IsRef))
        .Concat(statement is Assign assign ? [assign.Target] : []);

    public static Expr WithoutUpcast(Expr value) =>
        value is Cast { IsUpcast: true } cast ? WithoutUpcast(cast.Operand) : value;
}
