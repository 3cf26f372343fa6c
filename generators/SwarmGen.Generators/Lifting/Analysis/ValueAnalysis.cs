using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Settles how each operation and call is done in lanes, and refuses what they cannot do exactly.</summary>
internal sealed class ValueAnalysis(Variant variant, VariantCatalog catalog, Regions regions)
{
    // A local that is looked up anew at each use must find the same object each time.
    private readonly bool _storesObjects = variant.Method.Body!.DescendantsAndSelf().Any(statement =>
        statement is Assign { Target: Element { Type.FitsLane: false } } or Copy { To.Type.ElementType.FitsLane: false }
            or Allocate { Variable: { IsWrittenThrough: true, Type.ElementType.FitsLane: false } });

    /// <summary>The nearest piece of the user's code.</summary>
    public SyntaxNode? At { get; set; }

    public void Refuse(Refusal reason)
    {
        Refusal placed = reason with { At = reason.At ?? At };
        if (!variant.Refusals.Contains(placed))
        {
            variant.Refusals.Add(placed);
        }
    }

    /// <summary>Checks the expressions of a statement itself.</summary>
    public void Check(Statement statement)
    {
        foreach (Expr value in statement.Expressions)
        {
            Check(value, isThrown: statement is Throw);
            if (statement is Declare { Variable: var variable })
            {
                variant.LookedUp.Remove(variable);
                if (variant.IsPartOfLookup(value) && !variable.IsReassigned && !_storesObjects)
                {
                    variant.LookedUp[variable] = value;
                    continue;
                }
            }

            if (statement is Assign { Target: Element place } && ReferenceEquals(place, value)
                && variant.Lookups.Contains(place))
            {
                StoreAtVaryingIndex(place);
            }
            else if (statement is not Discard && variant.IsPartOfLookup(value))
            {
                Refuse(Refusal.VaryingType(value.Source, value.Type));
            }
        }
    }

    public void MakeVarying(Expr place)
    {
        foreach (Expr origin in Places.Origins(place))
        {
            switch (origin)
            {
                case { Type.CanVary: false }:
                    Refuse(Refusal.VaryingType(null, origin.Type.ElementType ?? origin.Type));
                    break;
                case Literal { Type.IsBuffer: true }:
                    break;
                case Local { Variable: var variable } when !variable.IsCaptured && !variant.IsPartOfLookup(origin):
                    variant.Varying.Add(variable);
                    break;
                case Element element:
                    MakeVarying(element.Buffer);
                    break;
                default:
                    Refuse(Refusal.MixedBuffers(origin.Source));
                    break;
            }
        }
    }

    // Once the buffer varies, the next walk finds a scatter here, if there can be one.
    private void StoreAtVaryingIndex(Element place)
    {
        MakeVarying(place.Buffer);
        Refuse(Refusal.VaryingType(place.Source, place.Type.FitsLane ? place.Index.Type : place.Type));
    }

    private void Check(Expr value, bool isThrown)
    {
        SyntaxNode? outer = At;
        At = value.Source ?? At;
        foreach (Expr operand in value.Operands)
        {
            Check(operand, isThrown);
        }

        variant.Lookups.Remove(value);
        bool continuesLookup = value.Operands.Any(variant.IsPartOfLookup);
        if (isThrown && value is Scalar { IsCell: false } && !continuesLookup)
        {
            // An exception tells of the first lane that throws it.
            RequireUniform(value.Operands.Where(part => !part.Type.FitsLane), NoForm(value));
        }
        else if (continuesLookup || (value.Operands.Any(variant.IsVarying) && !LaneForms.Exists(value, variant)))
        {
            LookUp(value);
        }
        else if (value is Call call)
        {
            Bind(call);
        }
        else if (value is Slice slice)
        {
            RequireUniform(slice.Bounds, Refusal.VaryingExtent(null));
        }
        else if (value is Choice { Type.IsBuffer: true } choice && variant.IsVarying(choice))
        {
            RequireUniform([choice.Condition], Refusal.VaryingType(null, choice.Type));
            MakeVarying(choice);
        }

        At = outer;
    }

    private void LookUp(Expr value)
    {
        variant.Lookups.Add(value);
        if (value is Call call)
        {
            variant.Callees[call] = catalog.Scalar(call.Method);
        }

        bool isStep = value is Call { Method: var callee }
            ? callee is { Purity: Purity.Proved, IsOnOwner: false, ReturnType.IsVoid: false }
                && !callee.Parameters.Any(parameter => parameter.IsOutput)
            : value is not (Choice or ObjectiveCall);
        foreach (Expr operand in value.Operands)
        {
            if (variant.IsPartOfLookup(operand) ? !isStep : !operand.Type.FitsLane && variant.IsVarying(operand))
            {
                Refuse(value is Scalar or Call && isStep ? NoForm(value)
                    : Refusal.VaryingType(null, value is Element { Type.IsBuffer: true } ? value.Type : operand.Type));
            }
            else if (!variant.IsPartOfLookup(operand) && catalog.Host.StandInFor(operand.Type) is null)
            {
                Refuse(Refusal.OutOfReach(null, operand.Type.ShortName));
            }
        }
    }

    private static Refusal NoForm(Expr value) =>
        Refusal.VaryingOperand(null, value is Call call ? $"'{call.Method.Name}'" : "this operation");

    private void RequireUniform(IEnumerable<Expr> values, Refusal otherwise)
    {
        if (values.Any(variant.IsVarying))
        {
            Refuse(otherwise);
        }
    }

    private void Bind(Call call)
    {
        (Variable Parameter, Expr Argument)[] pairs = [.. call.Method.Parameters.Zip(call.Arguments)];
        bool spares = pairs.Any(pair => pair.Parameter.IsRef
            ? regions.IsOutside(pair.Argument)
            : pair.Parameter.IsWrittenThrough && regions.AreElementsOutside(pair.Argument));
        Variant callee = catalog.ForCall(call.Method, [.. call.Arguments.Select(variant.IsVarying)], spares);
        variant.Callees[call] = callee;
        callee.Refusals.ForEach(Refuse);
        foreach ((Variable parameter, Expr argument) in pairs)
        {
            if (callee.Varying.Contains(parameter) && (parameter.IsRef || parameter.Type.IsBuffer))
            {
                MakeVarying(argument);
            }

            if (parameter.IsRef && argument is Element element)
            {
                RequireUniform([element.Index], Refusal.VaryingReference(null));
            }
        }
    }
}
