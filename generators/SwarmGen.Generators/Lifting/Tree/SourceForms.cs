using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Tree;

// The nodes that reading makes and lowering removes. No later pass meets them.

/// <summary>Runs statements and then gives a value. What they declare stays in scope afterwards.</summary>
internal sealed record Effect(List<Statement> Before, Expr Value) : Expr(Value.Type)
{
    public override IReadOnlyList<Expr> Operands => [Value];

    public override Expr With(Expr[] operands) => new Effect(Before, operands[0]) { Source = Source };

    public static Expr Of(List<Statement> before, Expr value) => before.Count == 0 ? value : new Effect(before, value);
}

/// <summary>A call that is yet to be resolved. A receiver is the first argument.</summary>
internal sealed record Invocation(ITypeSymbol Type, IMethodSymbol Target, params Expr[] Arguments) : Expr(Type)
{
    /// <summary>Whether the very target runs, as after <c>base.</c>, though it may be overridden.</summary>
    public bool IsDirect { get; init; }

    /// <summary>Whether the compiler drops the call, arguments and all, unless the target is given a body.</summary>
    public bool IsOmitted { get; init; }

    /// <summary>The body, if the target is a local function.</summary>
    public Function? Nested { get; init; }

    public override IReadOnlyList<Expr> Operands => Arguments;

    public override Expr With(Expr[] operands) => this with { Arguments = operands };
}

/// <summary>An argument that is a variable, not its value.</summary>
internal sealed record Reference(Expr Place) : Expr(Place.Type)
{
    public override IReadOnlyList<Expr> Operands => [Place];

    public override Expr With(Expr[] operands) => new Reference(operands[0]) { Source = Source };
}

/// <summary>A delegate whose code is known.</summary>
internal sealed record Lambda(ITypeSymbol Type, Function Function) : Expr(Type);

/// <summary>A new tuple, struct or object, with a value for each member of its layout.</summary>
internal sealed record Construct(ITypeSymbol Type, Expr[] Items) : Expr(Type)
{
    /// <summary>Whether the object is of this very type, which a copy made by <c>with</c> need not be.</summary>
    public bool IsExact { get; init; } = true;

    public override IReadOnlyList<Expr> Operands => Items;

    public override Expr With(Expr[] operands) => this with { Items = operands };
}

/// <summary>An element of a rectangular array.</summary>
internal sealed record Cell(ITypeSymbol Type, Expr Grid, Expr[] Indices) : Expr(Type)
{
    public override IReadOnlyList<Expr> Operands => [Grid, .. Indices];

    public override Expr With(Expr[] operands) => this with { Grid = operands[0], Indices = [.. operands.Skip(1)] };
}

/// <summary>A <c>foreach</c>. The body reads each item through <paramref name="Item"/>.</summary>
internal sealed record ForEach(Variable Item, Expr Items, List<Statement> Body, Label Break, Label Continue) : Statement
{
    /// <summary>Whether the item stands for the element itself.</summary>
    public bool IsByReference { get; init; }
}

internal sealed record Yield(Expr Value) : Statement
{
    public override IEnumerable<Expr> Expressions => [Value];

    public override Statement With(Expr[] values, List<Statement>[] blocks) => this with { Value = values[0] };
}
