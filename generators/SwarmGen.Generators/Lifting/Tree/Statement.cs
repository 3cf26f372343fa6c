using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>A step of a method. Every C# statement that lifts is reduced to these few.</summary>
internal abstract record Statement
{
    /// <summary>The user's code that this came from.</summary>
    public SyntaxNode? Source { get; init; }

    /// <summary>The expressions of this statement itself.</summary>
    public virtual IEnumerable<Expr> Expressions => [];

    public virtual IEnumerable<List<Statement>> Blocks => [];

    public IEnumerable<Statement> Children => Blocks.SelectMany(block => block);

    /// <summary>Every expression and subexpression, here or in a nested statement.</summary>
    public IEnumerable<Expr> Values => DescendantsAndSelf().SelectMany(part => part.OwnValues);

    /// <summary>Every expression and subexpression of this statement itself.</summary>
    public IEnumerable<Expr> OwnValues => Expressions.SelectMany(value => value.DescendantsAndSelf());

    /// <summary>The variable that this brings into scope, if any.</summary>
    public virtual Variable? Declared => null;

    /// <summary>A copy with other expressions and blocks.</summary>
    public virtual Statement With(Expr[] values, List<Statement>[] blocks) => this with { };

    /// <summary>This and all that is nested in it, in the order written.</summary>
    public IEnumerable<Statement> DescendantsAndSelf()
    {
        for (Stack<Statement> pending = new([this]); pending.Count > 0;)
        {
            Statement next = pending.Pop();
            yield return next;
            foreach (Statement child in next.Children.Reverse())
            {
                pending.Push(child);
            }
        }
    }

    protected static IEnumerable<Expr> Maybe(Expr? value) => value is null ? [] : [value];
}

/// <summary>Statements that a jump to the label leaves.</summary>
internal sealed record Block(List<Statement> Body, Label? End = null) : Statement
{
    /// <summary>Whether its stores are made in every lane, whichever lanes reach it.</summary>
    public bool IsForAllLanes { get; init; }

    public override IEnumerable<List<Statement>> Blocks => [Body];

    public override Statement With(Expr[] values, List<Statement>[] blocks) => this with { Body = blocks[0] };
}

internal sealed record Declare(Variable Variable, Expr? Value) : Statement
{
    public override IEnumerable<Expr> Expressions => Maybe(Value);

    public override Variable Declared => Variable;

    public override Statement With(Expr[] values, List<Statement>[] blocks) =>
        this with { Value = values.FirstOrDefault() };
}

/// <summary>Declares a buffer with memory of its own: so many zeros, or else the items.</summary>
internal sealed record Allocate(Variable Variable, Expr? Length, Expr[] Items) : Statement
{
    public override IEnumerable<Expr> Expressions => Maybe(Length).Concat(Items);

    public override Variable Declared => Variable;

    public override Statement With(Expr[] values, List<Statement>[] blocks) =>
        Length is null ? this with { Items = values } : this with { Length = values[0] };
}

/// <summary>
/// Stores to a place. Once objects are split, that is a <see cref="Local"/> or an <see cref="Element"/>.
/// </summary>
internal sealed record Assign(Expr Target, Expr Value) : Statement
{
    public override IEnumerable<Expr> Expressions => [Target, Value];

    public override Statement With(Expr[] values, List<Statement>[] blocks) =>
        this with { Target = values[0], Value = values[1] };
}

internal sealed record Copy(Expr From, Expr To) : Statement
{
    public override IEnumerable<Expr> Expressions => [From, To];

    public override Statement With(Expr[] values, List<Statement>[] blocks) =>
        this with { From = values[0], To = values[1] };
}

/// <summary>Works out a value for the sake of what it writes or throws.</summary>
internal sealed record Discard(Expr Value) : Statement
{
    public override IEnumerable<Expr> Expressions => [Value];

    public override Statement With(Expr[] values, List<Statement>[] blocks) => this with { Value = values[0] };
}

internal sealed record If(Expr Condition, List<Statement> Then, List<Statement> Else) : Statement
{
    public override IEnumerable<Expr> Expressions => [Condition];

    public override IEnumerable<List<Statement>> Blocks => [Then, Else];

    public override Statement With(Expr[] values, List<Statement>[] blocks) =>
        this with { Condition = values[0], Then = blocks[0], Else = blocks[1] };
}

/// <summary>A <c>for</c> loop. Once effects are hoisted, its step only assigns.</summary>
internal sealed record Loop(
    List<Statement> Start, Expr? Condition, List<Statement> Step, List<Statement> Body, Label Break, Label Continue)
    : Statement
{
    public override IEnumerable<Expr> Expressions => Maybe(Condition);

    public override IEnumerable<List<Statement>> Blocks => [Start, Body, Step];

    public override Statement With(Expr[] values, List<Statement>[] blocks) =>
        this with { Condition = values.FirstOrDefault(), Start = blocks[0], Body = blocks[1], Step = blocks[2] };
}

/// <summary>The end of a block, of a loop or of a loop's pass.</summary>
internal sealed class Label;

/// <summary>Leaves the statements around it, up to a label.</summary>
internal sealed record Jump(Label To) : Statement;

internal sealed record Return(Expr? Value) : Statement
{
    public override IEnumerable<Expr> Expressions => Maybe(Value);

    public override Statement With(Expr[] values, List<Statement>[] blocks) =>
        this with { Value = values.FirstOrDefault() };
}

internal sealed record Throw(Expr Exception) : Statement
{
    public override IEnumerable<Expr> Expressions => [Exception];

    public override Statement With(Expr[] values, List<Statement>[] blocks) => this with { Exception = values[0] };
}
