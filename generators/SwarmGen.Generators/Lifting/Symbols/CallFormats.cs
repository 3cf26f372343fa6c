using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Lifting.Symbols;

/// <summary>Spells calls with holes for their operands.</summary>
/// <remarks><c>{0:p}</c> puts an operand in parentheses unless it is a primary expression.</remarks>
internal static class CallFormats
{
    public static string Holes(int first, int count) =>
        string.Join(", ", Enumerable.Range(first, count).Select(index => $"{{{index}}}"));

    /// <summary>A call whose holes are the receiver, if it is an argument, and then the parameters.</summary>
    public static string Of(IMethodSymbol symbol, bool isOnOwner)
    {
        int first = symbol.IsStatic || isOnOwner ? 0 : 1;
        string receiver = symbol.IsStatic ? symbol.ContainingType.FullName : isOnOwner ? "this" : "{0:p}";
        string arguments = string.Join(", ", symbol.Parameters.Select(p => $"{Modifier(p)}{{{first + p.Ordinal}}}"));
        string types = symbol.Arity == 0 ? "" : $"<{string.Join(", ", symbol.TypeArguments.Select(t => t.FullName))}>";
        return symbol.AssociatedSymbol switch
        {
            IPropertySymbol { IsIndexer: true } => $"{receiver}[{arguments}]",
            IPropertySymbol property => $"{receiver}.{Syntax.Identifier(property.Name)}",
            _ => OfOperator(symbol) ?? $"{receiver}.{Syntax.Identifier(symbol.Name)}{types}({arguments})",
        };
    }

    /// <summary>Whether <see cref="Of"/> can spell a call of this kind of method.</summary>
    public static bool Exists(IMethodSymbol symbol) => !symbol.ContainingType.IsExtension
        && (symbol.MethodKind is MethodKind.Ordinary or MethodKind.PropertyGet || OfOperator(symbol) is not null)
        && !symbol.Name.Contains('.');

    private static string Modifier(IParameterSymbol parameter) =>
        parameter.RefKind switch { RefKind.Ref => "ref ", RefKind.Out => "out ", _ => "" };

    private static string? OfOperator(IMethodSymbol symbol) => symbol switch
    {
        { MethodKind: MethodKind.Conversion, Name: "op_Implicit" or "op_Explicit" } =>
            $"(({symbol.ReturnType.FullName}){{0:p}})",
        { MethodKind: MethodKind.UserDefinedOperator, IsStatic: true } when TokenOf(symbol.Name) is { } token =>
            symbol.Parameters.Length == 1 ? $"({token}{{0:p}})" : $"({{0:p}} {token} {{1:p}})",
        _ => null,
    };

    private static string? TokenOf(string name) => name switch
    {
        "op_Addition" or "op_UnaryPlus" => "+",
        "op_Subtraction" or "op_UnaryNegation" => "-",
        "op_Multiply" => "*",
        "op_Division" => "/",
        "op_Modulus" => "%",
        "op_Equality" => "==",
        "op_Inequality" => "!=",
        "op_LessThan" => "<",
        "op_LessThanOrEqual" => "<=",
        "op_GreaterThan" => ">",
        "op_GreaterThanOrEqual" => ">=",
        "op_BitwiseAnd" => "&",
        "op_BitwiseOr" => "|",
        "op_ExclusiveOr" => "^",
        "op_LeftShift" => "<<",
        "op_RightShift" => ">>",
        _ => null,
    };
}
