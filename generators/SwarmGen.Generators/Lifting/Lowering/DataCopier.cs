using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Lowering;

/// <summary>
/// Gives a copy of the data to a variable that shows data at one time and the objective's own at another.
/// </summary>
/// <remarks>
/// In <c>a = input; a = Layer(a);</c> the variable has to hold lanes throughout. The body must be proved pure already:
/// then nothing stores to the data, and nothing can tell it from its copy.
/// </remarks>
internal sealed class DataCopier(Host host, Method method, BufferFlow flow) : Rewriter
{
    // A caller may pass one array twice, to be read by one name and written by the other.
    private readonly bool _parametersStay = !method.Parameters.Any(parameter => parameter.IsWrittenThrough);

    protected override void Visit(Statement statement)
    {
        switch (statement)
        {
            case Declare { Value: { } value } declare when IsMixed(declare.Variable, value):
                Add(declare with { Value = CopyOf(value) });
                break;
            case Assign { Target: Local target } assign when IsMixed(target.Variable, assign.Value):
                Add(assign with { Value = CopyOf(assign.Value) });
                break;
            case Loop loop:
                Add(loop with { Start = Rewrite(loop.Start), Body = Rewrite(loop.Body) });
                break;
            default:
                base.Visit(statement);
                break;
        }
    }

    private bool IsMixed(Variable variable, Expr value) =>
        variable is { IsReassigned: true, Type.ElementType.FitsLane: true } && value is not Literal
        && flow.Sources(new Local(variable)).Any(IsOwn)
        && !flow.Sources(value).Any(source => IsOwn(source) || IsChanging(source));

    private bool IsOwn(Expr source) => source is Local local && method.Lifetimes.ContainsKey(local.Variable);

    private bool IsChanging(Expr source) =>
        !_parametersStay && source is Local { Variable: { IsCaptured: false } variable }
            && method.Parameters.Contains(variable);

    private Expr CopyOf(Expr value)
    {
        Local data = Temporary("data", value.Type, value);
        var copy = new Local(new Variable("copy", host.Compilation.CreateArrayTypeSymbol(value.Type.ElementType!)));
        List<Statement> steps = [new Allocate(copy.Variable, new Length(host.Int, data), []), new Copy(data, copy)];
        if (value.Type.IsSpan)
        {
            steps.ForEach(Add);
            return new Cast(value.Type, copy);
        }

        Local result = Temporary("dataOrNull", value.Type, null);
        Add(new If(new Unary("!", new IsNull(host.Bool, data)), [.. steps, new Assign(result, copy)], []));
        return result;
    }
}
