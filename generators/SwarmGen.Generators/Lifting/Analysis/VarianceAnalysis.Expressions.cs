using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

internal sealed partial class VarianceAnalysis
{
    /// <summary>Settles the calls in an expression, and refuses any operation that lanes cannot do exactly.</summary>
    private void Check(Expr value, bool isThrown, bool isInStep = false)
    {
        SyntaxNode outer = _at;
        _at = value.Source ?? _at;
        foreach (Expr operand in value.Operands)
        {
            Check(operand, isThrown, !isThrown && IsStep(value));
        }

        variant.Lookups.Remove(value);
        switch (value)
        {
            case var _ when !isThrown && IsLookup(value) && (value.Type.FitsLane || isInStep):
                variant.Lookups.Add(value);
                if (value is Call scalar)
                {
                    variant.Callees[scalar] = catalog.Scalar(scalar.Method);
                }

                break;
            case var _ when value.Operands.FirstOrDefault(variant.IsPartOfLookup) is { } part:
                throw Refusal.VaryingType(_at, IsLookup(value) ? value.Type : part.Type);
            case Call call:
                Bind(call);
                break;
            case Scalar:
                RequireUniform(
                    value.Operands.Where(operand => !(isThrown && operand.Type.FitsLane)),
                    value.Type is { IsNumber: true, FitsLane: false }
                        ? at => Refusal.VaryingType(at, value.Type)
                        : Refusal.VaryingOperand);
                break;
            case Slice slice:
                RequireUniform(slice.Bounds, Refusal.VaryingExtent);
                break;
            case Binary binary when !HasLanesForm(binary):
                RequireUniform(binary.Operands, Refusal.VaryingOperand);
                break;
            case Element element when !CanGather(element):
                RequireUniform([element.Index], Refusal.VaryingOperand);
                break;
            case Choice { Type.IsBuffer: true } choice when variant.IsVarying(choice):
                RequireUniform([choice.Condition], at => Refusal.VaryingType(at, choice.Type));
                MakeVarying(choice);
                break;
            case Choice or TupleOf when !value.Type.CanVary && variant.IsVarying(value):
                throw Refusal.VaryingType(_at, value.Type);
        }

        _at = outer;
    }

    /// <summary>Whether a lookup may go through this operation.</summary>
    private static bool IsStep(Expr value) => value switch
    {
        Call { Method: var callee } => callee is { IsPure: true, IsOnOwner: false, Symbol.ReturnsVoid: false }
            && !callee.Parameters.Any(parameter => parameter.IsOutput),
        Binary binary => !HasLanesForm(binary),
        Scalar scalar => !scalar.Format.StartsWith("this.", StringComparison.Ordinal),
        _ => value is Element or TupleItem,
    };

    private bool IsLookup(Expr value) => IsStep(value)
        && value.Operands.All(part => part.Type.IsInt || variant.IsPartOfLookup(part) || !variant.IsVarying(part))
        && (value.Operands.Any(variant.IsPartOfLookup) || (value.Operands.Any(variant.IsVarying) && value switch
        {
            Element element => !CanGather(element),
            Call call => call.Method is { Body: null, Symbol.IsStatic: false },
            _ => true,
        }));

    private bool CanGather(Element element) =>
        element.Type.IsDouble || element.Type.IsInt || (element.Type.IsBool && variant.IsVarying(element.Buffer));

    private static bool HasLanesForm(Binary binary) => binary.Left.Type.FitsLane && binary.Right.Type.FitsLane
        && (binary.Left.Type.IsBool || binary.Operator is not ("&" or "|" or "^" or "<<" or ">>" or ">>>"));

    private void RequireUniform(IEnumerable<Expr> values, Func<SyntaxNode, Refusal> refuse)
    {
        if (values.Any(variant.IsVarying))
        {
            throw refuse(_at);
        }
    }

    private void Bind(Call call)
    {
        (Variable Parameter, Expr Argument)[] pairs = [.. call.Method.Parameters.Zip(call.Arguments, (p, a) => (p, a))];
        bool spares = pairs.Any(pair => pair.Parameter.IsOutput
            && _region != (pair.Parameter.IsRef ? RegionOf(pair.Argument) : RegionOfElements(pair.Argument)));
        Variant callee = catalog.ForCall(call.Method, [.. call.Arguments.Select(variant.IsVarying)], spares);
        variant.Callees[call] = callee;
        foreach ((Variable parameter, Expr argument) in pairs.Where(pair => callee.Varying.Contains(pair.Parameter)))
        {
            if (parameter.IsRef || parameter.Type.IsBuffer)
            {
                MakeVarying(argument);
            }
        }

        IEnumerable<Expr> references = pairs.Where(pair => pair.Parameter.IsRef).Select(pair => pair.Argument);
        RequireUniform(references.SelectMany(IndexOf), Refusal.VaryingOperand);
    }

    private static IEnumerable<Expr> IndexOf(Expr place) =>
        place switch { Element element => [element.Index], TupleItem item => IndexOf(item.Tuple), _ => [] };
}
