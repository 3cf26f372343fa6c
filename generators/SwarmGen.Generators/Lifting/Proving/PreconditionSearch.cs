using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Proving;

/// <summary>Finds what has to be tested before a twin runs, because only the objects themselves can tell.</summary>
/// <remarks>
/// An inner objective, or a collection behind an interface, may be the user's own and keep state. Each has to be
/// reached from the parameters by fields alone, so that it can be tested without running any code.
/// </remarks>
internal sealed class PreconditionSearch(Method method)
{
    private readonly Dictionary<Variable, Expr> _values = [];

    public void Run()
    {
        foreach (Statement statement in method.Body!.DescendantsAndSelf())
        {
            foreach (Expr value in statement.OwnValues)
            {
                Search(value, value.Source ?? statement.Source);
            }

            if (statement is Declare { Variable: { IsReassigned: false } variable, Value: { } first })
            {
                _values[variable] = first;
            }
        }
    }

    private void Search(Expr value, SyntaxNode? at)
    {
        if (value is ObjectiveCall inner)
        {
            Require(inner.Objective, IsStateless.Objective, at);
        }
        else if (value is Call { Method: { IsUnfinished: false } callee } call)
        {
            if (KnownMembers.MayRunUserCollection(callee.Symbol))
            {
                Require(call.Arguments[0], IsStateless.Collection, at);
            }

            foreach (Precondition inherited in callee.Preconditions)
            {
                if (inherited is IsStateless test)
                {
                    Require(InCaller(test.Value), test.Test, at);
                }
                else
                {
                    Add(inherited);
                }
            }

            Expr InCaller(Expr path) =>
                path is Local local ? call.Arguments[callee.Parameters.IndexOf(local.Variable)] : path.Map(InCaller);
        }
    }

    private void Require(Expr value, string test, SyntaxNode? at)
    {
        if (Follow(value) is Element { Buffer.Type: IArrayTypeSymbol } element && test == IsStateless.Objective)
        {
            Require(element.Buffer, IsStateless.Objectives, at);
        }
        else if (Follow(value) is Call { Method.Symbol.Name: "get_Item", Arguments: [var list, _] }
            && test == IsStateless.Objective && KnownMembers.ItemOfList(list.Type) is not null
            && list.Type.Name != "IList")
        {
            Require(list, IsStateless.Objectives, at);
        }
        else if (PathTo(value) is { } path && !(path is Local { Variable.IsWrittenThrough: true }))
        {
            Add(new IsStateless(path, test));
        }
        else if (value is not Refused)
        {
            method.Disprove(Refusal.MayKeepState(at, value.Type));
        }
    }

    private void Add(Precondition precondition)
    {
        if (!method.Preconditions.Contains(precondition))
        {
            method.Preconditions.Add(precondition);
        }
    }

    private Expr Follow(Expr value) =>
        value is Local local && _values.TryGetValue(local.Variable, out Expr? first) ? Follow(first) : value;

    private Expr? PathTo(Expr value) => Follow(value) switch
    {
        Literal or Scalar { Arguments: [] } or Field { Receiver: null, Format: not null } => Follow(value),
        Local local when method.Parameters.Contains(local.Variable) && !local.Variable.IsReassigned => local,
        (Field { Format: not null } or Cast { IsUpcast: true }) and var step
            when PathTo(step.Operands[0]) is { } owner =>
            step.With([owner]),
        _ => null,
    };
}
