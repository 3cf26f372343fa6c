using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Lowering;

/// <summary>Turns a <c>foreach</c> into a counted loop, or into the body of the iterator that it reads.</summary>
internal sealed class SequenceExpander(Inliner inliner, CallResolver calls)
{
    private Host Host => inliner.Host;

    /// <param name="items">The sequence.</param>
    /// <param name="exit">Where a <c>break</c> goes.</param>
    /// <param name="consume">Emits the loop's body for an item, given where a <c>continue</c> goes.</param>
    public void Enumerate(Expr items, Label exit, Action<Expr, Label> consume)
    {
        Expr source = Places.WithoutUpcast(inliner.Save(items, "items"));
        ITypeSymbol type = source.Type;
        bool isShared = inliner.Provenance.IsShared(source);
        if (source is Deferred { Function.IsIterator: true } sequence)
        {
            Emit(exit, () => inliner.Iterate(sequence, exit, item =>
            {
                var next = new Label();
                Emit(next, () => consume(item, next));
            }));
        }
        else if (type.ElementType is { } element)
        {
            Count(new Length(Host.Int, source), index => new Element(element, source, index));
        }
        else if (type is IArrayTypeSymbol && !isShared)
        {
            Enumerate(new Field(Host.Layouts.Of(type)![0], source), exit, consume);
        }
        else if (type is IArrayTypeSymbol { Rank: 2 } grid)
        {
            const string Cell = "{0:p}[{1} / {0:p}.GetLength(1), {1} % {0:p}.GetLength(1)]";
            Count(new Scalar(Host.Int, "{0:p}.Length", source), index =>
                new Scalar(grid.ElementType, Cell, source, index));
        }
        else if (!isShared && Host.Models.ModelOf(type)?.GetMembers("Items") is [IMethodSymbol iterator])
        {
            Enumerate(calls.Resolve(new Invocation(iterator.ReturnType, iterator, source)), exit, consume);
        }
        else if (KnownMembers.ItemOfList(type) is { } item)
        {
            Count(
                calls.Resolve(new Invocation(Host.Int, Lists.CountOf(type), source)),
                index => calls.Resolve(new Invocation(item, Lists.ItemOf(type), source, index)));
        }
        else
        {
            Expr unknown = source is Refused
                ? source
                : inliner.Refuse(type, Refusal.UnknownSequence(inliner.Site, type));
            Count(Constants.Of(Host.Int, 0), _ => unknown);
        }

        void Count(Expr count, Func<Local, Expr> itemAt)
        {
            var next = new Label();
            inliner.Emit(
                Loops.Counted(Host, count, index => inliner.Gather(() => consume(itemAt(index), next)), exit, next));
        }
    }

    private void Emit(Label end, Action emit) => Jumps.Enclose(inliner.Gather(emit), end).ForEach(inliner.Emit);
}
