using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>A step of a method. Every C# statement that lifts is reduced to these few.</summary>
internal abstract record Statement
{
    /// <summary>The user's code that this came from.</summary>
    public SyntaxNode? Source { get; init; }

    /// <summary>The expressions of this statement itself.</summary>
    public virtual IEnumerable<Expr> Expressions => [];

    public virtual IEnumerable<Statement> Children => [];

    /// <summary>Every expression and subexpression, here or in a nested statement.</summary>
    public IEnumerable<Expr> Values =>
        DescendantsAndSelf().SelectMany(part => part.Expressions).SelectMany(value => value.DescendantsAndSelf());

    public IEnumerable<Statement> DescendantsAndSelf() =>
        Children.SelectMany(child => child.DescendantsAndSelf()).Prepend(this);

    protected static IEnumerable<Expr> Maybe(Expr? value) => value is null ? [] : [value];
}

internal sealed record Block(List<Statement> Body) : Statement
{
    public override IEnumerable<Statement> Children => Body;
}

internal sealed record Declare(Variable Variable, Expr? Value) : Statement
{
    public override IEnumerable<Expr> Expressions => Maybe(Value);
}

/// <summary>Declares a buffer with memory of its own: so many zeros, or else the items.</summary>
internal sealed record Allocate(Variable Variable, Expr? Length, Expr[] Items) : Statement
{
    public override IEnumerable<Expr> Expressions => Maybe(Length).Concat(Items);
}

/// <summary>Stores to a <see cref="Local"/>, an <see cref="Element"/> or a <see cref="TupleItem"/> of those.</summary>
internal sealed record Assign(Expr Target, Expr Value) : Statement
{
    public override IEnumerable<Expr> Expressions => [Target, Value];
}

internal sealed record Copy(Expr From, Expr To) : Statement
{
    public override IEnumerable<Expr> Expressions => [From, To];
}

/// <summary>Works out a value for the sake of what it writes or throws.</summary>
internal sealed record Discard(Expr Value) : Statement
{
    public override IEnumerable<Expr> Expressions => [Value];
}

internal sealed record If(Expr Condition, List<Statement> Then, List<Statement> Else) : Statement
{
    public override IEnumerable<Expr> Expressions => [Condition];

    public override IEnumerable<Statement> Children => Then.Concat(Else);
}

/// <summary>A <c>for</c> loop. What its start declares is out of scope after it, and its step only assigns.</summary>
internal sealed record Loop(List<Statement> Start, Expr? Condition, List<Statement> Step, List<Statement> Body)
    : Statement
{
    public override IEnumerable<Expr> Expressions => Maybe(Condition);

    public override IEnumerable<Statement> Children => Start.Concat(Body).Concat(Step);
}

internal abstract record Jump : Statement;

internal sealed record Break : Jump;

internal sealed record Continue : Jump;

internal sealed record Return(Expr? Value) : Jump
{
    public override IEnumerable<Expr> Expressions => Maybe(Value);
}

internal sealed record Throw(Expr Exception) : Statement
{
    public override IEnumerable<Expr> Expressions => [Exception];
}
