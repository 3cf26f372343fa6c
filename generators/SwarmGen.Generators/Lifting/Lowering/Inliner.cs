using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Lowering;

/// <summary>
/// Resolves every call, and writes out in place those that pass code or objects which lanes cannot hold.
/// </summary>
/// <remarks>
/// Lambdas, local functions, iterators and models go, and with them LINQ. Calls on numbers, spans and data stay calls.
/// </remarks>
internal sealed class Inliner : Rewriter
{
    private const int MostNodes = 50_000;
    private const int DeepestCalls = 64;

    private readonly Dictionary<Variable, Local> _captures = [];
    private readonly HashSet<Variable> _named = [];
    private readonly CallResolver _calls;
    private readonly SequenceExpander _sequences;
    private Frame _frame;
    private int _nodes;
    private int _depth;

    public Inliner(Host host, Method method, Function function, ICallees callees)
    {
        (Host, Method, Provenance, _frame) = (host, method, new Provenance(host), new Frame(function, null));
        _calls = new CallResolver(this, callees);
        _sequences = new SequenceExpander(this, _calls);
    }

    public Host Host { get; }

    public Method Method { get; }

    public Provenance Provenance { get; }

    public SyntaxNode? Site => At;

    /// <summary>Expands the method's own body.</summary>
    public Block Run(SyntaxNode? source)
    {
        Function function = _frame.Function;
        List<Statement> start = [];
        Expr[] receiver = Method.IsOnOwner ? [new Literal(Host.Type, "this")] : [];
        Expr[] arguments = [.. receiver, .. Method.Parameters.Select(parameter => new Local(parameter))];
        Method.Parameters.ForEach(Provenance.NoteShared);
        foreach ((Variable declared, Expr argument) in function.Parameters.Zip(arguments))
        {
            // A parameter that is assigned may come to differ from what the caller passes: in form, or in lanes.
            _frame.Values[declared] = argument;
            if (declared.IsReassigned && argument is Local { Variable: var parameter })
            {
                parameter.IsReassigned = parameter.IsRef || parameter.Type.IsDouble;
                start.AddRange(parameter.IsReassigned
                    ? []
                    : Nested(() => _frame.Values[declared] = Copy(declared, argument)).Before);
            }
        }

        Block body = Rewrite(new Block(function.Body!) { Source = source });
        return body with { Body = [.. start, .. body.Body] };
    }

    public Refused Refuse(ITypeSymbol type, Refusal reason)
    {
        Method.Disprove(reason with { At = reason.At ?? At });
        return new Refused(type);
    }

    public void Emit(Statement statement) => Add(statement);

    public List<Statement> Gather(Action emit) => Nested(emit);

    /// <summary>A value, with the statements that are emitted on the way to it.</summary>
    public Expr WithEffects(Func<Expr> emit)
    {
        (List<Statement> before, Expr value) = Nested(emit);
        return Effect.Of(before, value);
    }

    /// <summary>Works out a value now, and gives an expression that means it from here on.</summary>
    public Expr Save(Expr value, string name) => Bind(new Variable(name, value.Type), value);

    /// <summary>The body of a function in place of a call, or for an iterator the promise of it.</summary>
    public Expr Inline(ITypeSymbol type, Function function, Expr[] arguments, Frame? madeIn = null)
    {
        if ((madeIn ?? _frame).IsInside(function) || function.Body is null)
        {
            return Refuse(type, Refusal.Recursion(At, function.Symbol.PlainName));
        }

        Method.UsesLibraryMaths |= ModelLibrary.IsInexact(function.Symbol);
        return WithEffects(() => function.IsIterator
            ? new Deferred(
                type, function, madeIn ?? _frame, [.. arguments.Zip(function.Parameters, (a, p) => Save(a, p.Name))])
            : Expand(type, function, arguments, madeIn ?? _frame));
    }

    /// <summary>Emits an iterator's body, with the given code in place of each <c>yield return</c>.</summary>
    public void Iterate(Deferred sequence, Label end, Action<Expr> consume) => Enter(
        new Frame(sequence.Function, sequence.Frame) { End = end, Consume = consume },
        sequence.Arguments,
        () => AddAll(sequence.Function.Body!));

    protected override Expr Visit(Expr value)
    {
        _nodes++;
        switch (value)
        {
            case Local local:
                return (_frame.Find(local.Variable) ?? Capture(local.Variable)) with { Source = At };
            case Effect effect:
                return WithEffects(() =>
                {
                    AddAll(effect.Before);
                    return Rewrite(effect.Value);
                });
            case Refused { Reason: { } reason }:
                return Refuse(value.Type, reason);
            case Lambda lambda:
                return new Deferred(lambda.Type, lambda.Function, _frame, []);
            case Choice choice:
                Expr condition = Rewrite(choice.Condition);
                return condition is Literal { Value: bool holds } && !choice.Type.IsNumber
                    ? Rewrite(holds ? choice.WhenTrue : choice.WhenFalse)
                    : choice.With([condition, Rewrite(choice.WhenTrue), Rewrite(choice.WhenFalse)]);
        }

        Expr result = value.Map(Rewrite);
        if (result is Construct)
        {
            Provenance.NoteMade(result.Type);
        }

        return result switch
        {
            Invocation call => _calls.Resolve(call),
            Cell cell => Grids.ElementOf(cell, this),
            IsNull { Operand: Local or Deferred or Literal } test when Provenance.IsNull(test.Operand) is { } isNull =>
                Constants.Of(Host.Bool, isNull),
            Unary { Operator: "!", Operand: Literal { Value: bool truth } } => Constants.Of(Host.Bool, !truth),
            _ => result,
        };
    }

    protected override void Visit(Statement statement)
    {
        switch (statement)
        {
            case Declare declare:
                _frame.Values[declare.Variable] =
                    declare.Value is null
                        ? Copy(declare.Variable, null)
                        : Bind(declare.Variable, Rewrite(declare.Value));
                break;
            case Allocate memory:
                var buffer = new Variable(memory.Variable.Name, memory.Variable.Type);
                base.Visit(memory with { Variable = buffer });
                Provenance.NoteAllocated(buffer);
                _frame.Values[memory.Variable] = new Local(buffer);
                break;
            case If branch:
                AddBranch(branch, Rewrite(branch.Condition));
                break;
            case Block { End: { } label } block:
                Label end = Renew(label);
                Output.AddRange(Jumps.Enclose(Rewrite(block.Body), end));
                break;
            case Loop loop:
                (Label exit, Label next, List<Statement> start) =
                    (Renew(loop.Break), Renew(loop.Continue), Rewrite(loop.Start));
                Expr? test = loop.Condition is null ? null : Rewrite(loop.Condition);
                Add(new Loop(start, test, Rewrite(loop.Step), Rewrite(loop.Body), exit, next));
                break;
            case ForEach loop:
                AddForEach(loop, _frame);
                break;
            case Jump jump:
                Add(new Jump(_frame.Labels.TryGetValue(jump.To, out Label? target) ? target : jump.To));
                break;
            case Yield item when _frame.Consume is { } consume:
                consume(Rewrite(item.Value));
                break;
            case Yield:
                Refuse(Host.Bool, Refusal.Invalid(At));
                break;
            case Return exiting when _frame.End is { } after:
                if (exiting.Value is not null && _frame.Result is not null)
                {
                    Add(new Assign(_frame.Result, Rewrite(exiting.Value)));
                }

                Add(new Jump(after));
                break;
            default:
                base.Visit(statement);
                break;
        }
    }

    private Label Renew(Label label) => _frame.Labels[label] = new Label();

    private void AddBranch(If branch, Expr condition)
    {
        if (condition is Literal { Value: bool holds })
        {
            AddAll(holds ? branch.Then : branch.Else);
        }
        else
        {
            Add(new If(condition, Rewrite(branch.Then), Rewrite(branch.Else)));
        }
    }

    private void AddForEach(ForEach loop, Frame frame) =>
        _sequences.Enumerate(Rewrite(loop.Items), Renew(loop.Break), (item, next) =>
        {
            Frame outer = _frame;
            _frame = frame;
            frame.Labels[loop.Continue] = next;
            frame.Values[loop.Item] = Bind(loop.Item, loop.IsByReference ? new Reference(item) : item);
            AddAll(loop.Body);
            _frame = outer;
        });

    private Expr Expand(ITypeSymbol type, Function function, Expr[] arguments, Frame outer)
    {
        List<Statement> body = function.Body!;
        Expr value = Constants.Default(type);
        if (body is [.., Return { Value: { } last }] && body.SelectMany(ReturnsOf).Count() == 1)
        {
            Enter(new Frame(function, outer), arguments, () =>
            {
                AddAll(body.Take(body.Count - 1));
                value = Rewrite(last);
            });
            return value;
        }

        Local? result = type.IsVoid ? null : Temporary("result", type, null);
        var frame = new Frame(function, outer) { End = new Label(), Result = result };
        Enter(frame, arguments, () => Output.AddRange(ModelLibrary.IsForAllLanes(function.Symbol)
            ? [new Block(Jumps.Enclose(Rewrite(body), frame.End)) { IsForAllLanes = true }]
            : Jumps.Enclose(Rewrite(body), frame.End)));
        return result ?? value;

        static IEnumerable<Statement> ReturnsOf(Statement statement) =>
            statement is Return
                ? [statement]
                : (statement is ForEach loop ? loop.Body : statement.Children).SelectMany(ReturnsOf);
    }

    private void Enter(Frame frame, Expr[] arguments, Action expand)
    {
        if (_nodes > MostNodes || _depth > DeepestCalls)
        {
            _nodes = int.MaxValue / 2;
            Method.Disprove(Refusal.TooLarge(null));
            return;
        }

        Frame caller = _frame;
        (_frame, _depth) = (frame, _depth + 1);
        foreach ((Variable parameter, Expr argument) in frame.Function.Parameters.Zip(arguments))
        {
            frame.Values[parameter] = Bind(parameter, argument);
        }

        expand();
        (_frame, _depth) = (caller, _depth - 1);
    }

    /// <summary>Gives a variable its first value. One that never changes may simply stand for that value.</summary>
    private Expr Bind(Variable variable, Expr value)
    {
        while (value is Effect effect)
        {
            Output.AddRange(effect.Before);
            value = effect.Value;
        }

        switch (value)
        {
            case Reference { Place: var place }:
                return Places.MapAddress(place, part => Save(part, part.Type.IsInt ? "index" : "owner"));
            case var _ when variable.IsReassigned:
                return Copy(variable, value);
            case Cast { IsUpcast: true } cast:
                return cast with { Operand = Bind(new Variable(variable.Name, cast.Operand.Type), cast.Operand) };
            case Deferred or Refused or Literal { IsThis: true }:
                return value;
            case Local { Variable: { IsReassigned: false } source } when !(source.Type.IsNumber && IsKept(variable)):
                // What 'new' has just made takes the name that the user gives it.
                source.Name = source.Symbol is null && variable.Symbol is ILocalSymbol && _named.Add(source)
                    ? variable.Name
                    : source.Name;
                return value;
            default:
                return Copy(variable, value);
        }
    }

    // The user's own locals stay as they are written. Those of inlined code may be optimised away.
    private bool IsKept(Variable variable) => _frame.Outer is null && variable.Symbol is ILocalSymbol;

    private Local Copy(Variable variable, Expr? value)
    {
        var copy = new Variable(variable.Name, variable.Type, IsKept(variable) ? variable.Symbol : null)
        {
            IsReassigned = variable.IsReassigned || value is null,
        };
        Add(new Declare(copy, value));
        if (value is not null)
        {
            Provenance.NoteValue(copy, value);
        }

        return new Local(copy);
    }

    /// <summary>A variable from around a lambda that is lifted where it stands becomes a further parameter.</summary>
    private Expr Capture(Variable variable)
    {
        ISymbol? owner = variable.Symbol?.ContainingSymbol;
        while (owner is IMethodSymbol { IsNested: true } && !owner.Is(Method.Symbol))
        {
            owner = owner.ContainingSymbol;
        }

        if (!Method.Symbol.IsNested || variable.Symbol is null || Method.Symbol.Is(owner))
        {
            return Refuse(
                variable.Type,
                Refusal.Unsupported(At, $"using '{variable.Name}' ahead of its declaration", "Declare it first"));
        }

        if (!_captures.TryGetValue(variable, out Local? capture))
        {
            _captures[variable] = capture =
                new Local(new Variable(variable.Name, variable.Type, variable.Symbol) { IsCaptured = true });
            Method.Parameters.Add(capture.Variable);
            Provenance.NoteShared(capture.Variable);
        }

        return capture;
    }
}
