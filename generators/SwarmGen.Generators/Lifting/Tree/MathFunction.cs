using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>A function of <c>Math</c>, a type of number or <c>SwarmMath</c> with a form in lanes.</summary>
/// <param name="Name">The function's name, in both forms.</param>
/// <param name="ScalarHome">The class or keyword that has the scalar form.</param>
/// <param name="LanesHome">The class that has the form in lanes, or null for a member of the lanes type.</param>
internal sealed record MathFunction(string Name, string ScalarHome, string? LanesHome)
{
    public static readonly MathFunction Square = new("Square", Runtime.LaneOps, Runtime.LaneOps);

    /// <summary>Whether the library's bits may differ from those of the function that the user named.</summary>
    public bool IsLibraryDefined => ScalarHome is Runtime.SwarmMath or Runtime.LaneOps;

    /// <summary>Whether it throws for some arguments, and so has to be told which lanes are live.</summary>
    public bool CanThrow { get; private init; }

    /// <summary>Whether the form in lanes is a call, and not a few instructions.</summary>
    public bool IsCostly => ScalarHome == Runtime.SwarmMath;

    /// <summary>The name of the form in lanes.</summary>
    public string LanesName { get => field ?? Name; private init; }

    /// <summary>The lanes operators in its form that is compiled into the caller, or 0 if it has none.</summary>
    public int InlineOperators(int arguments) => (Name, arguments) switch
    {
        ("Sin" or "Cos" or "Exp" or "Log", 1) => 45,
        ("Pow", 2) => 165,
        _ => 0,
    };

    /// <summary>The function, or null. For most functions of floats it is that of doubles, to be rounded.</summary>
    public static MathFunction? Find(IMethodSymbol method)
    {
        INamedTypeSymbol home = method.ContainingType;
        bool isOurs = home.Name == "SwarmMath" && home.IsIn("SwarmGen");
        bool isMath = home.Name is "Math" or "MathF" && home.IsIn("System") && home.IsFramework;
        return !(isOurs || isMath || home.FitsLane) || !method.IsStatic ? null
            : method.Parameters.All(p => p.Type.IsDouble) ? OfDoubles(method.Name, isMath)
            : method.Parameters.All(p => p.Type.IsFloat) ? OfFloats(method.Name, isMath)
            : method.Parameters.All(p => p.Type.IsInt) ? OfInts(method.Name)
            : null;
    }

    private static MathFunction? OfDoubles(string name, bool isMath) => name switch
    {
        "Abs" or "Sqrt" or "Floor" or "Ceiling" or "Round" or "Truncate" or "Min" or "Max" => new(name, "double", null),
        "CopySign" => new(name, "double", Runtime.LaneMath),
        "IsNaN" or "IsFinite" or "IsInfinity" or "IsPositiveInfinity" or "IsNegativeInfinity" or "IsNegative"
            or "IsPositive" or "IsInteger" or "DegreesToRadians" or "RadiansToDegrees" =>
            new(name, "double", Runtime.LaneOps),

        // 'Math.Clamp' compares, where 'double.Clamp' takes a minimum and a maximum: NaN and -0 tell them apart.
        "Clamp" when isMath => new(name, "global::System.Math", Runtime.LaneOps) { CanThrow = true },
        "Clamp" => new(name, "double", Runtime.LaneOps) { CanThrow = true, LanesName = "ClampByMinMax" },
        "Sign" => new(name, "double", Runtime.LaneOps) { CanThrow = true },
        "Sin" or "Cos" or "SinCos" or "Tan" or "SinPi" or "CosPi" or "Asin" or "Acos" or "Atan" or "Atan2" or "Sinh"
            or "Cosh" or "Tanh" or "Asinh" or "Acosh" or "Atanh" or "Exp" or "Exp2" or "Exp10" or "ExpM1" or "Log"
            or "Log2" or "Log10" or "LogP1" or "Pow" or "Cbrt" or "Hypot" =>
            new(name, Runtime.SwarmMath, Runtime.LaneMath),
        _ => null,
    };

    private static MathFunction? OfFloats(string name, bool isMath) => name switch
    {
        "Abs" => new(name, "float", Runtime.LaneFloat),
        "Sqrt" => new(name, "float", null) { LanesName = "SqrtSingles" },
        "DegreesToRadians" or "RadiansToDegrees" => null, // These round twice.
        _ => OfDoubles(name, isMath),
    };

    private static MathFunction? OfInts(string name) => name switch
    {
        "Min" or "Max" => new(name, "int", null) { LanesName = name + "Ints" },
        "Clamp" or "Sign" => new(name, "int", Runtime.LaneOps) { CanThrow = true },
        "Abs" => new(name, "int", Runtime.LaneInt) { CanThrow = true },
        _ => null,
    };
}
