using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Proving;

/// <summary>Proves that a method changes nothing but its own variables, its own memory and its outputs.</summary>
/// <remarks>Each statement and each value has to be on the lists here. Whatever is not, is not proved.</remarks>
internal sealed class PurityProof(Method method, BufferFlow flow)
{
    private SyntaxNode? _at;

    /// <summary>What can be said of a method without source, from its name and signature alone.</summary>
    public static Purity OfUnread(Host host, Method method) =>
        KnownMembers.IsPure(method.Symbol) || KnownMembers.IsGuard(method.Symbol) ? Purity.Proved
        : !host.IsOutside && KnownMembers.IsOfNumbers(method.Symbol)
            && KnownMembers.IsForeign(method.Symbol, host.Compilation)
            ? Purity.Assumed
            : Purity.Unproved;

    public void Run()
    {
        foreach (Statement statement in method.Body!.DescendantsAndSelf())
        {
            SyntaxNode? at = statement.Source ?? _at;
            // What is passed to a call that is refused needs no remark of its own.
            bool callsUnknown = statement.OwnValues.Any(value => value is Call { Method.Purity: Purity.Unproved });
            foreach (Expr value in statement.OwnValues.Reverse().Where(value => !callsUnknown || value is Call))
            {
                _at = value.Source ?? at;
                Check(value);
            }

            _at = at;
            Check(statement);
        }
    }

    private void Check(Statement statement)
    {
        switch (statement)
        {
            case Assign assign:
                CheckStore(assign.Target);
                break;
            case Copy copy:
                CheckElements(copy.To);
                break;
            case Block or Declare or Allocate or Discard or If or Loop or Jump or Return or Throw:
                break;
            default:
                method.Disprove(Refusal.Invalid(_at));
                break;
        }
    }

    private void Check(Expr value)
    {
        switch (value)
        {
            case Call call:
                CheckCall(call, call.Method);
                break;
            case MathCall call:
                method.UsesLibraryMaths |= call.Function.IsLibraryDefined;
                break;

            // The reader makes a 'Scalar' only of what is known to be pure. An inner objective is tested at run time.
            case Literal or Local or Field or Element or Slice or Length or IsNull or Unary or Binary or Cast or Choice
                or Scalar or ObjectiveCall or Refused:
                break;
            default:
                method.Disprove(value.Type.TypeKind == TypeKind.Delegate ? Refusal.UnknownDelegate(_at)
                    : value is Construct ? Refusal.Escapes(_at, value.Type)
                    : Refusal.UnknownSequence(_at, value.Type));
                break;
        }
    }

    private void CheckCall(Call call, Method callee)
    {
        if (callee.IsUnfinished)
        {
            // A function that calls itself on numbers and data is as pure as the rest of it.
            method.Refusals.Add(Refusal.Recursion(_at, callee.Name));
            method.Purity = callee == method && !callee.Parameters.Any(p => p.Type.IsBuffer || p.IsRef)
                ? method.Purity
                : Purity.Unproved;
            return;
        }

        method.Purity = callee.Purity > method.Purity ? callee.Purity : method.Purity;
        method.UsesLibraryMaths |= callee.UsesLibraryMaths && callee.CanBeCopied;
        if (callee.Purity == Purity.Unproved)
        {
            bool isDoubt = KnownMembers.IsOfNumbers(callee.Symbol);
            IEnumerable<Refusal> reasons = callee.Refusals is []
                ? [Refusal.UnknownCode(_at, callee.Symbol)]
                : callee.Refusals.Distinct();
            method.Refusals.AddRange(
                reasons.Select(reason => reason with { At = reason.At ?? _at, IsDoubt = reason.IsDoubt || isDoubt }));
        }
        else if (callee.CallFormat is null && !callee.CanBeCopied)
        {
            method.Refusals.AddRange(callee.Refusals.DefaultIfEmpty(Refusal.OutOfReach(_at, callee.Name)));
        }

        foreach ((Variable parameter, Expr argument) in callee.Parameters.Zip(call.Arguments))
        {
            if (parameter.IsRef && callee.Purity != Purity.Unproved)
            {
                CheckStore(argument);
            }
            else if (parameter.IsWrittenThrough)
            {
                CheckElements(argument);
            }
        }
    }

    private void CheckStore(Expr place)
    {
        switch (place)
        {
            case Local { Variable.IsCaptured: false } or Refused:
                break;
            case Element element:
                CheckElements(element.Buffer);
                break;
            case var _ when !place.DescendantsAndSelf().OfType<Refused>().Any():
                method.Disprove(Refusal.SideEffect(_at, NameOf(place)));
                break;
        }
    }

    private void CheckElements(Expr buffer)
    {
        foreach (Expr source in flow.Sources(buffer).Where(source => source is not (Literal or Refused)))
        {
            // A caller can vouch for the buffer that it passes, but not for the rows in it.
            if (source is Local { Variable: { IsCaptured: false } variable }
                && !(variable.Type.ElementType is { IsBuffer: true } && method.Parameters.Contains(variable)))
            {
                variable.IsWrittenThrough = true;
            }
            else
            {
                method.Disprove(Refusal.SideEffect(_at, NameOf(source)));
            }
        }
    }

    private static string? NameOf(Expr place) => place switch
    {
        Local local => local.Variable.Name,
        Field field => field.Member.Symbol?.Name,
        _ => place.Operands.Select(NameOf).FirstOrDefault(),
    };
}
