using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Reads the members of <c>Math</c> and of the types of number.</summary>
internal static class Numbers
{
    /// <summary>What generic code means by <c>T.Zero</c> and the like.</summary>
    public static Literal? ConstantOf(ITypeSymbol type, string name) => name switch
    {
        "Zero" or "AdditiveIdentity" => Constants.Whole(type, 0),
        "One" or "MultiplicativeIdentity" => Constants.Whole(type, 1),
        "NegativeOne" => Constants.Whole(type, -1),
        _ => type.GetMembers(name) is [IFieldSymbol { IsConst: true } field]
            ? Constants.Of(type, field.ConstantValue)
            : null,
    };

    public static Expr? TryRead(IMethodSymbol method, ITypeSymbol type, Expr[] arguments, OperatorReader operators)
    {
        bool isReal = type.IsDouble || type.IsFloat;
        if (isReal && method.IsFramework && arguments is [{ Type: { FitsLane: true, IsBool: false } } number]
            && (method.Name is "CreateChecked" or "CreateSaturating" or "CreateTruncating"
                || (method.ContainingType.Name == "Convert" && number.Type.SpecialType != SpecialType.System_Char)))
        {
            return operators.Convert(number, type);
        }

        if (MathFunction.Find(method) is not { } function)
        {
            return null;
        }

        // A float is widened for free, and the function of doubles rounds to the same float or a better one.
        bool widens = function.ScalarHome != "float" && arguments.Any(argument => argument.Type.IsFloat);
        ITypeSymbol wide = widens ? operators.Double : arguments[0].Type;
        Expr[] operands = [.. arguments.Select(argument => operators.Convert(argument, wide))];
        if (function.Name == "SinCos")
        {
            return SinCos(new MathCall(operators.PairOfDoubles, function, operands), type, operators);
        }

        ITypeSymbol result = widens && type.IsFloat ? wide : type;
        return operators.Convert(
            function.Name == "Pow" && arguments[1] is Literal { Value: 2.0 or 2f }
                ? new MathCall(result, MathFunction.Square, operands[0])
                : new MathCall(result, function, operands),
            type);
    }

    // The pair is taken apart at once, so that no later pass has to hold a tuple in lanes.
    private static Expr SinCos(MathCall call, ITypeSymbol type, OperatorReader operators)
    {
        var steps = new Steps();
        Expr pair = steps.Declare("sinCos", call.Type, call);
        ITypeSymbol item = ((INamedTypeSymbol)type).TypeArguments[0];
        return steps.Then(
            new Construct(type, [.. operators.ItemsOf(pair).Select(each => operators.Convert(each, item))]));
    }
}
