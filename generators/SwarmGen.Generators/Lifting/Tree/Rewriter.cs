using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>A pass that builds a new tree. By default it copies the old one.</summary>
internal abstract class Rewriter
{
    /// <summary>The block that is being built.</summary>
    protected List<Statement> Output { get; private set; } = [];

    /// <summary>The nearest piece of the user's code.</summary>
    protected SyntaxNode? At { get; private set; }

    public Block Rewrite(Block body)
    {
        At = body.Source;
        return body with { Body = Rewrite(body.Body) };
    }

    protected List<Statement> Rewrite(IEnumerable<Statement> statements) => Nested(() => AddAll(statements));

    protected Expr Rewrite(Expr value)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        SyntaxNode? outer = At;
        At = value.Source ?? At;
        Expr result = Visit(value);
        result = result.Source is null ? result with { Source = At } : result;
        At = outer;
        return result;
    }

    protected virtual Expr Visit(Expr value) => value.Map(Rewrite);

    protected virtual void Visit(Statement statement) => Add(
        statement.With([.. statement.Expressions.Select(Rewrite)], [.. statement.Blocks.Select(Rewrite)]));

    /// <summary>Rewrites statements into the block that is being built.</summary>
    protected void AddAll(IEnumerable<Statement> statements)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        SyntaxNode? outer = At;
        foreach (Statement statement in statements)
        {
            At = statement.Source ?? outer;
            Visit(statement);
        }

        At = outer;
    }

    /// <summary>Adds a finished statement.</summary>
    protected void Add(Statement statement) =>
        Output.Add(statement.Source is null ? statement with { Source = At } : statement);

    protected Local Temporary(string name, ITypeSymbol type, Expr? value)
    {
        var variable = new Variable(name, type) { IsReassigned = value is null };
        Add(new Declare(variable, value));
        return new Local(variable);
    }

    /// <summary>Gathers the statements that an action adds, as a block of their own.</summary>
    protected List<Statement> Nested(Action add)
    {
        List<Statement> outer = Output;
        List<Statement> inner = Output = [];
        add();
        Output = outer;
        return inner;
    }

    protected (List<Statement> Before, Expr Value) Nested(Func<Expr> add)
    {
        Expr value = null!;
        return (Nested(() => { value = add(); }), value);
    }
}
