using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Lowering;

/// <summary>One expansion of a function: what its variables and labels stand for this time.</summary>
/// <param name="function">The function.</param>
/// <param name="outer">The frame in which it was called or, for a lambda or an iterator, made.</param>
internal sealed class Frame(Function function, Frame? outer)
{
    public Function Function { get; } = function;

    public Frame? Outer { get; } = outer;

    public Dictionary<Variable, Expr> Values { get; } = [];

    public Dictionary<Label, Label> Labels { get; } = [];

    /// <summary>Where a return goes. Null in a method that is not being inlined.</summary>
    public Label? End { get; init; }

    public Local? Result { get; init; }

    /// <summary>For an iterator, adds what the <c>foreach</c> does with an item.</summary>
    public Action<Expr>? Consume { get; init; }

    public Expr? Find(Variable variable) =>
        Values.TryGetValue(variable, out Expr? value) ? value : Outer?.Find(variable);

    public bool IsInside(Function other) => Function == other || Outer?.IsInside(other) == true;
}

/// <summary>A delegate or a sequence whose code is known. It exists only while compiling.</summary>
/// <param name="Type">Its type in the source.</param>
/// <param name="Function">The lambda or the iterator.</param>
/// <param name="Frame">Where it was made.</param>
/// <param name="Arguments">What the iterator was given.</param>
internal sealed record Deferred(ITypeSymbol Type, Function Function, Frame Frame, Expr[] Arguments) : Expr(Type);
