using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Finds the fewest values that must vary and the fewest stores that need a mask.</summary>
/// <remarks>
/// A store needs a mask, and makes its variable vary, only when it is in a deeper region than the declaration, for
/// only then can an idle lane read the variable later. A jump needs one when it leaves a region. Each finding can
/// cause others, so the walk repeats until there are no more.
/// </remarks>
internal sealed class VarianceAnalysis
{
    private readonly Variant _variant;
    private readonly Regions _regions;
    private readonly ValueAnalysis _values;
    private bool _isForAllLanes;

    public VarianceAnalysis(Variant variant, VariantCatalog catalog)
    {
        (_variant, _regions) = (variant, new Regions(variant));
        _values = new ValueAnalysis(variant, catalog, _regions);
    }

    private (int, int, int, bool) Findings =>
        (_variant.Varying.Count, _variant.Masked.Count, _variant.Uneven.Count, _variant.ReturnsVarying);

    public void Run()
    {
        (int, int, int, bool) before;
        do
        {
            before = Findings;
            _variant.Refusals.Clear();
            _variant.Method.Parameters.ForEach(_regions.Declare);
            Visit(_variant.Method.Body!);
        }
        while (before != Findings);
    }

    private void Visit(List<Statement> statements) => statements.ForEach(Visit);

    private void Visit(Statement statement)
    {
        _values.At = statement.Source ?? _values.At;
        if (statement is not Loop)
        {
            _values.Check(statement);
        }

        if (statement.Declared is { } declared)
        {
            _regions.Declare(declared);
        }

        switch (statement)
        {
            case Block { End: { } end } block:
                _regions.Within(end, () => Visit(block.Body));
                break;
            case Block block:
                bool outer = _isForAllLanes;
                _isForAllLanes |= block.IsForAllLanes;
                Visit(block.Body);
                _isForAllLanes = outer;
                break;
            case Declare { Value: { } value } declare when !_variant.LookedUp.ContainsKey(declare.Variable):
                Flow(new Local(declare.Variable), value);
                break;
            case Allocate memory:
                Visit(memory);
                break;
            case Assign assign:
                Visit(assign);
                break;
            case Copy copy:
                Visit(copy);
                break;
            case If branch:
                _regions.Within(!_isForAllLanes && _variant.IsVarying(branch.Condition), () =>
                {
                    Visit(branch.Then);
                    Visit(branch.Else);
                });
                break;
            case Loop loop:
                _regions.Within(loop.Break, () => Visit(loop));
                break;
            case Jump jump when _regions.IsOutside(jump.To):
                _variant.Masked.Add(jump);
                _variant.Uneven.Add(jump.To);
                break;
            case Return exit:
                Visit(exit);
                break;
        }
    }

    private void Visit(Allocate memory)
    {
        if (memory.Length is { } length && _variant.IsVarying(length))
        {
            _values.Refuse(Refusal.VaryingExtent(length.Source));
        }

        var buffer = new Local(memory.Variable);
        foreach (Expr item in memory.Items)
        {
            Flow(new Element(item.Type, buffer, Constants.Default(item.Type)), item);
        }

        if (_variant.IsVarying(buffer) && _variant.Method.Lifetimes[memory.Variable] is { IsRow: true, Loops: > 1 })
        {
            _values.Refuse(Refusal.EndlessRows(null));
        }
    }

    private void Visit(Assign assign)
    {
        Expr target = assign.Target;
        if (!_isForAllLanes && _regions.IsOutside(target))
        {
            _variant.Masked.Add(assign);
            if (!target.Type.FitsLane)
            {
                _values.Refuse(Refusal.VaryingType(null, target.Type));
                return;
            }

            _values.MakeVarying(target);
        }

        Flow(target, assign.Value);
    }

    private void Visit(Copy copy)
    {
        bool isMasked = !_isForAllLanes && _regions.AreElementsOutside(copy.To);
        if (isMasked)
        {
            _variant.Masked.Add(copy);
        }

        if (!isMasked && !_variant.IsVarying(copy.From) && !_variant.IsVarying(copy.To))
        {
            return;
        }

        _values.MakeVarying(copy.To);
        ITypeSymbol element = copy.To.Type.ElementType!;
        if (isMasked && !element.FitsLane)
        {
            _values.Refuse(Refusal.VaryingType(null, element));
        }
        else if (!element.FitsLane)
        {
            _values.MakeVarying(copy.From);
        }
    }

    private void Visit(Loop loop)
    {
        Visit(loop.Start);
        _values.Check(loop);
        if (loop.Condition is { } condition && _variant.IsVarying(condition))
        {
            _variant.Uneven.Add(loop.Break);
        }

        _regions.Within(loop.Continue, () => Visit(loop.Body));
        Visit(loop.Step);
    }

    private void Visit(Return exit)
    {
        if (_regions.Current > 0)
        {
            _variant.Masked.Add(exit);
            _variant.ReturnsUnevenly = true;
        }

        if (exit.Value is { } value && (_regions.Current > 0 || _variant.IsVarying(value)))
        {
            _variant.ReturnsVarying |= value.Type.FitsLane;
            if (!value.Type.FitsLane)
            {
                _values.Refuse(Refusal.VaryingType(null, value.Type));
            }
        }
    }

    /// <summary>A varying value makes its target vary. Two views of one memory vary together.</summary>
    private void Flow(Expr target, Expr value)
    {
        if (value is MathCall { Type.IsTupleType: true } && target is Local pair && _variant.IsVarying(value))
        {
            _variant.Varying.Add(pair.Variable);
        }
        else if (_variant.IsVarying(value) || _variant.IsVarying(target))
        {
            _values.MakeVarying(target);
            if (value.Type.IsBuffer)
            {
                _values.MakeVarying(value);
            }
        }
    }
}
