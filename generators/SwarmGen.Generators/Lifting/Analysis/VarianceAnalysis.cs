using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Reading;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Finds the fewest values that must vary and the fewest stores that need a mask.</summary>
/// <remarks>
/// A region is code that only some of the surrounding lanes run: an arm of a varying <c>if</c>, a loop that lanes
/// leave unevenly, or a pass that some of them skip. A store needs a mask, and makes its variable vary, only when it
/// is in a deeper region than the declaration, for only then can an idle lane read the variable later. A jump needs
/// one when it leaves a region. Each finding can cause others, so the walk repeats until there are no more.
/// </remarks>
internal sealed partial class VarianceAnalysis(Variant variant, VariantCatalog catalog)
{
    private readonly Dictionary<Variable, int> _declaredIn = [];
    private (Loop Loop, int Region, int PassRegion) _loop;
    private int _region;
    private SyntaxNode _at = variant.Method.Body!.Source!;

    private int CallerRegion => variant.SparesCaller || variant.ReturnsUnevenly ? -1 : 0;

    private (int, int, int, int, bool) Findings => (
        variant.Varying.Count,
        variant.Masked.Count,
        variant.UnevenLoops.Count,
        variant.UnevenPasses.Count,
        variant.ReturnsVarying);

    public void Run()
    {
        (int, int, int, int, bool) before;
        do
        {
            before = Findings;
            foreach (Variable parameter in variant.Method.Parameters)
            {
                _declaredIn[parameter] = parameter.IsRef ? CallerRegion : 0;
            }

            Visit(variant.Method.Body!.Body, enters: false);
        }
        while (before != Findings);
    }

    private void Visit(List<Statement> statements, bool enters)
    {
        _region += enters ? 1 : 0;
        foreach (Statement statement in statements)
        {
            _at = statement.Source ?? _at;
            Visit(statement);
        }

        _region -= enters ? 1 : 0;
    }

    private void Visit(Statement statement)
    {
        if (statement is not Loop)
        {
            foreach (Expr value in statement.Expressions)
            {
                Check(value, isThrown: statement is Throw);
            }
        }

        switch (statement)
        {
            case Block block:
                Visit(block.Body, enters: false);
                break;
            case Declare declare:
                _declaredIn[declare.Variable] = _region;
                Flow(new Local(declare.Variable), declare.Value);
                break;
            case Allocate memory:
                Visit(memory);
                break;
            case Assign assign:
                Store(assign, assign.Target, RegionOf(assign.Target));
                Flow(assign.Target, assign.Value);
                break;
            case Copy copy:
                Store(copy, copy.To, RegionOfElements(copy.To));
                Visit(copy);
                break;
            case If branch:
                Visit(branch.Then, enters: variant.IsVarying(branch.Condition));
                Visit(branch.Else, enters: variant.IsVarying(branch.Condition));
                break;
            case Loop loop:
                Visit(loop);
                break;
            case Break when _region != _loop.Region:
                variant.Masked.Add(statement);
                variant.UnevenLoops.Add(_loop.Loop);
                break;
            case Continue when _region != _loop.PassRegion:
                variant.Masked.Add(statement);
                variant.UnevenPasses.Add(_loop.Loop);
                break;
            case Return exit:
                Visit(exit);
                break;
        }
    }

    private void Visit(Allocate memory)
    {
        Variable buffer = memory.Variable;
        _declaredIn[buffer] = _region;
        RequireUniform(memory.Length is null ? [] : [memory.Length], Refusal.VaryingExtent);
        if (memory.Items.Any(variant.IsVarying))
        {
            MakeVarying(new Local(buffer));
        }

        if (buffer.Escapes && variant.Varying.Contains(buffer))
        {
            throw Refusal.EscapingBuffer(_at);
        }
    }

    private void Visit(Copy copy)
    {
        if (variant.IsVarying(copy.From))
        {
            MakeVarying(copy.To);
        }

        // The runtime blends single values, and broadcasts only numbers.
        if (variant.IsVarying(copy.To) && copy.To.Type.ElementType is { IsDouble: false, IsInt: false })
        {
            throw Refusal.Unsupported(_at, "copying elements other than 'double' and 'int'");
        }
    }

    private void Visit(Loop loop)
    {
        (var outerLoop, int outerRegion) = (_loop, _region);
        _region += variant.UnevenLoops.Contains(loop) ? 1 : 0;
        bool isPassUneven = variant.UnevenPasses.Contains(loop);
        _loop = (loop, _region, _region + (isPassUneven ? 1 : 0));
        Visit(loop.Start, enters: false);
        if (loop.Condition is not null)
        {
            Check(loop.Condition, isThrown: false);
            if (variant.IsVarying(loop.Condition))
            {
                variant.UnevenLoops.Add(loop);
            }
        }

        Visit(loop.Body, enters: isPassUneven);
        Visit(loop.Step, enters: false);
        (_loop, _region) = (outerLoop, outerRegion);
    }

    private void Visit(Return exit)
    {
        if (_region > 0)
        {
            variant.Masked.Add(exit);
            variant.ReturnsUnevenly = true;
        }

        if (exit.Value is { } value && (_region > 0 || variant.IsVarying(value)))
        {
            variant.ReturnsVarying = value.Type.IsBuffer ? throw Refusal.ReturnedBuffer(_at)
                : value.Type.CanVary ? true
                : throw Refusal.VaryingType(_at, value.Type);
        }
    }

    private void Store(Statement store, Expr place, int declaredIn)
    {
        if (declaredIn != _region)
        {
            variant.Masked.Add(store);
            MakeVarying(store is Assign && place.Type.IsBuffer ? throw Refusal.VaryingType(_at, place.Type) : place);
        }
    }

    private int RegionOf(Expr place) => place switch
    {
        Local local => _declaredIn[local.Variable],
        TupleItem item => RegionOf(item.Tuple),
        _ => RegionOfElements(((Element)place).Buffer),
    };

    // A view may show memory from anywhere, so only the variable that allocated it is taken at its word.
    private int RegionOfElements(Expr buffer) => BufferFlow.Origins(buffer).Min(origin =>
        origin is Local { Variable: { IsAllocated: true, IsReassigned: false } owner }
            ? _declaredIn[owner]
            : CallerRegion);

    /// <summary>A varying value makes its target vary. Two views of one memory vary together.</summary>
    private void Flow(Expr target, Expr? value)
    {
        if (value is not null && (variant.IsVarying(value) || variant.IsVarying(target)))
        {
            MakeVarying(target);
            if (value.Type.IsBuffer)
            {
                MakeVarying(value);
            }
        }
    }

    private void MakeVarying(Expr place)
    {
        foreach (Expr origin in BufferFlow.Origins(place))
        {
            switch (origin)
            {
                case { Type.CanVary: false }:
                    throw Refusal.VaryingType(_at, origin.Type.ElementType ?? origin.Type);
                case Literal { Type.IsSpan: true } when ReferenceEquals(origin, place):
                    break;
                case Local local:
                    variant.Varying.Add(local.Variable);
                    break;
                case TupleItem item when !item.Type.IsBuffer:
                    MakeVarying(item.Tuple);
                    break;
                case Element element when !element.Type.IsBuffer:
                    MakeVarying(element.Buffer);
                    break;
                default:
                    throw Refusal.MixedBuffers(origin.Source ?? _at);
            }
        }
    }
}
