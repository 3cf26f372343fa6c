using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>A value. Once effects are hoisted, working it out may throw but changes no variable.</summary>
/// <remarks>Two expressions are equal when they are written alike, wherever they stand.</remarks>
internal abstract record Expr(ITypeSymbol Type)
{
    /// <summary>The user's code that this came from, or null for a part that a pass made up.</summary>
    public SyntaxNode? Source { get; init; }

    public virtual IReadOnlyList<Expr> Operands => [];

    /// <summary>A copy with other operands.</summary>
    public virtual Expr With(Expr[] operands) => this;

    public Expr Map(Func<Expr, Expr> map) => With([.. Operands.Select(map)]);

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

/// <summary>A constant, or the <c>this</c> of the generated type.</summary>
internal sealed record Literal(ITypeSymbol Type, string Text) : Expr(Type)
{
    public object? Value { get; init; }

    public bool IsThis => Text == "this";

    /// <summary>Whether this is null, or a value of all zeros.</summary>
    public bool IsDefault => Value is null && !IsThis;
}

internal sealed record Local(Variable Variable) : Expr(Variable.Type);

/// <summary>A pure operation with no form in lanes, spelled by a format as in <see cref="CallFormats"/>.</summary>
internal sealed record Scalar(ITypeSymbol Type, string Format, params Expr[] Arguments) : Expr(Type)
{
    public bool CanThrow { get; init; } = true;

    /// <summary>
    /// Whether this reads an element of a shared rectangular array: the arguments are it, and the indices.
    /// </summary>
    public bool IsCell { get; init; }

    /// <summary>What the format names, which generated code has to reach.</summary>
    public ISymbol? Names { get; init; }

    public override IReadOnlyList<Expr> Operands => Arguments;

    public override Expr With(Expr[] operands) => this with { Arguments = operands };

    public bool Equals(Scalar? other) => Format == other?.Format && Arguments.SequenceEqual(other.Arguments);

    public override int GetHashCode() => Format.GetHashCode();
}

/// <summary>An operator of a built-in number or a <c>bool</c>, without an overflow check.</summary>
internal sealed record Unary(string Operator, Expr Operand) : Expr(Operand.Type)
{
    public override IReadOnlyList<Expr> Operands => [Operand];

    public override Expr With(Expr[] operands) => this with { Operand = operands[0] };
}

/// <inheritdoc cref="Unary"/>
internal sealed record Binary(ITypeSymbol Type, Expr Left, string Operator, Expr Right) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => [Left, Right];

    public override Expr With(Expr[] operands) => this with { Left = operands[0], Right = operands[1] };
}

/// <summary>A conversion that runs no code: between numbers, to a span, or to a base type or interface.</summary>
internal sealed record Cast(ITypeSymbol Type, Expr Operand) : Expr(Type)
{
    public bool IsUpcast => Type.IsReferenceType;

    public override IReadOnlyList<Expr> Operands => [Operand];

    public override Expr With(Expr[] operands) => this with { Operand = operands[0] };
}

/// <summary>A <c>?:</c>. Once effects are hoisted, both its arms may be worked out, or they are buffers.</summary>
internal sealed record Choice(ITypeSymbol Type, Expr Condition, Expr WhenTrue, Expr WhenFalse) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => [Condition, WhenTrue, WhenFalse];

    public override Expr With(Expr[] operands) =>
        this with { Condition = operands[0], WhenTrue = operands[1], WhenFalse = operands[2] };
}

internal sealed record IsNull(ITypeSymbol Type, Expr Operand) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => [Operand];

    public override Expr With(Expr[] operands) => this with { Operand = operands[0] };
}

internal sealed record Element(ITypeSymbol Type, Expr Buffer, Expr Index, bool FromEnd = false) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => [Buffer, Index];

    public override Expr With(Expr[] operands) => this with { Buffer = operands[0], Index = operands[1] };
}

/// <summary>Part of a span. The format takes the span and then the bounds.</summary>
internal sealed record Slice(ITypeSymbol Type, string Format, Expr Buffer, params Expr[] Bounds) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => [Buffer, .. Bounds];

    public override Expr With(Expr[] operands) => this with { Buffer = operands[0], Bounds = [.. operands.Skip(1)] };
}

internal sealed record Length(ITypeSymbol Type, Expr Buffer) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => [Buffer];

    public override Expr With(Expr[] operands) => this with { Buffer = operands[0] };
}

/// <summary>A member of a value, or a static one.</summary>
internal sealed record Field(Member Member, Expr? Receiver) : Expr(Member.Type)
{
    /// <summary>How to read it, once that is known.</summary>
    public string? Format { get; init; }

    /// <summary>The generated method that the format calls, for a private field.</summary>
    public FieldAccessor? Accessor { get; init; }

    public override IReadOnlyList<Expr> Operands => Receiver is null ? [] : [Receiver];

    public override Expr With(Expr[] operands) => this with { Receiver = operands.FirstOrDefault() };
}

internal sealed record MathCall(ITypeSymbol Type, MathFunction Function, params Expr[] Arguments) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => Arguments;

    public override Expr With(Expr[] operands) => this with { Arguments = operands };
}

/// <summary>A call with one argument per parameter. If it writes to any, it is the whole of its statement.</summary>
internal sealed record Call(ITypeSymbol Type, Method Method, Expr[] Arguments) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => Arguments;

    public override Expr With(Expr[] operands) => this with { Arguments = operands };
}

/// <summary>A call of another objective's <c>Evaluate</c>, whose twin is found at run time.</summary>
internal sealed record ObjectiveCall(ITypeSymbol Type, Expr Objective, Expr Point) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => [Objective, Point];

    public override Expr With(Expr[] operands) => this with { Objective = operands[0], Point = operands[1] };
}

/// <summary>Stands for a value that cannot be lifted, so that the search for other such things can go on.</summary>
/// <param name="Type">The value's type.</param>
/// <param name="Reason">What is wrong, or null if that is on record.</param>
internal sealed record Refused(ITypeSymbol Type, Refusal? Reason = null) : Expr(Type);
