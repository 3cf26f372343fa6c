using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>Spells a constant so that it has the same type and bits wherever it is written.</summary>
internal static class Constants
{
    public static Literal Of(ITypeSymbol type, object? value) => new(type, Spell(type, value)) { Value = value };

    public static Literal Default(ITypeSymbol type) => Of(type, null);

    /// <summary>A small whole number, in any type of number.</summary>
    public static Literal Whole(ITypeSymbol type, int value) =>
        Of(type, type.IsDouble ? (double)value : type.IsFloat ? (float)value : (object)value);

    /// <summary>One over a constant power of two: multiplying by it gives the same bits as dividing.</summary>
    public static Literal? ExactReciprocal(Expr divisor) => divisor is Literal { Value: double value }
        && BitConverter.DoubleToInt64Bits(value) << 12 == 0 && Math.Abs(value) is > 1e-300 and < 1e300
        ? Of(divisor.Type, 1 / value)
        : null;

    private static string Spell(ITypeSymbol type, object? value) => value switch
    {
        null => type.IsDouble ? "0.0" : type.IsInt ? "0" : $"default({type.FullName})",
        _ when type.TypeKind == TypeKind.Enum => EnumMember(type, value),
        bool truth => truth ? "true" : "false",
        int whole when type.IsInt => whole.ToString(CultureInfo.InvariantCulture),
        double real => Syntax.Literal(real),
        float single => Spell(single),
        decimal exact => exact.ToString(CultureInfo.InvariantCulture) + "m",
        string text => Syntax.Literal(text),
        char letter => SymbolDisplay.FormatLiteral(letter, quote: true),
        _ => Cast(type, value),
    };

    // Nine digits tell any two floats apart, but fewer often do.
    private static string Spell(float value)
    {
        string few = value.ToString("G6", CultureInfo.InvariantCulture);
        return value == 0 || float.IsNaN(value) || float.IsInfinity(value) ? $"((float){Syntax.Literal(value)})"
            : float.Parse(few, CultureInfo.InvariantCulture) == value ? few + "f"
            : value.ToString("G9", CultureInfo.InvariantCulture) + "f";
    }

    private static string EnumMember(ITypeSymbol type, object value) =>
        type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(f => value.Equals(f.ConstantValue)) is { } member
            ? $"{type.FullName}.{Syntax.Identifier(member.Name)}"
            : Cast(type, value);

    private static string Cast(ITypeSymbol type, object value) =>
        $"(({type.FullName})({Convert.ToString(value, CultureInfo.InvariantCulture)}))";
}
