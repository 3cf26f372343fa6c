using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>A value. Working it out may throw, but changes no variable: only statements do that.</summary>
/// <remarks>Two expressions are equal when they are written alike, wherever they stand.</remarks>
internal abstract record Expr(ITypeSymbol Type)
{
    /// <summary>The user's code that this came from, or null for a part that the reader made up.</summary>
    public SyntaxNode? Source { get; init; }

    public virtual IReadOnlyList<Expr> Operands => [];

    public virtual bool Equals(Expr? other) =>
        EqualityContract == other?.EqualityContract && SymbolEqualityComparer.Default.Equals(Type, other.Type);

    public override int GetHashCode() => EqualityContract.GetHashCode();

    public IEnumerable<Expr> DescendantsAndSelf()
    {
        for (Stack<Expr> pending = new([this]); pending.Count > 0;)
        {
            Expr next = pending.Pop();
            yield return next;
            foreach (Expr operand in next.Operands)
            {
                pending.Push(operand);
            }
        }
    }
}

/// <summary>A constant, or <c>this</c>.</summary>
internal sealed record Literal(ITypeSymbol Type, string Text) : Expr(Type);

internal sealed record Local(Variable Variable) : Expr(Variable.Type);

/// <summary>A pure operation with no form in lanes, such as reading a field. Its operands must be uniform.</summary>
/// <remarks>In the format, <c>{0:p}</c> puts an operand in parentheses unless it is a primary expression.</remarks>
internal sealed record Scalar(ITypeSymbol Type, string Format, params Expr[] Arguments) : Expr(Type)
{
    public bool CanThrow { get; init; } = true;

    public override IReadOnlyList<Expr> Operands => Arguments;

    public bool Equals(Scalar? other) => Format == other?.Format && Arguments.SequenceEqual(other.Arguments);

    public override int GetHashCode() => Format.GetHashCode();
}

internal sealed record Unary(string Operator, Expr Operand) : Expr(Operand.Type)
{
    public override IReadOnlyList<Expr> Operands => [Operand];
}

internal sealed record Binary(ITypeSymbol Type, Expr Left, string Operator, Expr Right) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => [Left, Right];
}

/// <summary>A conversion that lanes can follow: between int and double, between tuples, or to a span.</summary>
internal sealed record Cast(ITypeSymbol Type, Expr Operand) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => [Operand];
}

/// <summary>A <c>?:</c> whose arms may both be worked out, or which chooses between buffers.</summary>
internal sealed record Choice(ITypeSymbol Type, Expr Condition, Expr WhenTrue, Expr WhenFalse) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => [Condition, WhenTrue, WhenFalse];
}

internal sealed record Element(ITypeSymbol Type, Expr Buffer, Expr Index, bool FromEnd = false) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => [Buffer, Index];
}

/// <summary>Part of a span. The format takes the span and then the bounds.</summary>
internal sealed record Slice(ITypeSymbol Type, string Format, Expr Buffer, params Expr[] Bounds) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => [Buffer, .. Bounds];
}

internal sealed record Length(ITypeSymbol Type, Expr Buffer) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => [Buffer];
}

internal sealed record TupleOf(ITypeSymbol Type, Expr[] Items) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => Items;
}

internal sealed record TupleItem(Expr Tuple, int Index) : Expr(Tuple.Type.Items[Index])
{
    public override IReadOnlyList<Expr> Operands => [Tuple];

    public static Expr[] AllOf(Expr tuple) =>
        (tuple as TupleOf)?.Items ?? [.. tuple.Type.Items.Select((_, index) => new TupleItem(tuple, index))];
}

internal sealed record MathCall(ITypeSymbol Type, MathFunction Function, Expr[] Arguments) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => Arguments;
}

/// <summary>A call with one argument per parameter. If it writes to any, it is the whole of its statement.</summary>
internal sealed record Call(ITypeSymbol Type, Method Method, Expr[] Arguments) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => Arguments;
}

/// <summary>A call of another objective's <c>Evaluate</c>, whose twin is found at run time.</summary>
internal sealed record ObjectiveCall(ITypeSymbol Type, Expr Objective, Expr Point) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => [Objective, Point];
}
