using System.Globalization;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>How tightly an expression binds, loosest first.</summary>
internal enum Precedence
{
    Conditional,
    OrElse,
    AndAlso,
    Or,
    Xor,
    And,
    Equality,
    Relational,
    Shift,
    Additive,
    Multiplicative,
    Unary,
    Primary,
}

/// <summary>The text of an expression, which takes parentheses only where it needs them.</summary>
internal sealed record Code(string Text, Precedence Precedence = Precedence.Primary) : IFormattable
{
    /// <summary>The text, fit to have a member access or a prefix operator put on it.</summary>
    public string Operand => AtLeast(Precedence.Primary);

    public static Code Format(string format, IEnumerable<Code> operands) =>
        new(string.Format(CultureInfo.InvariantCulture, format, [.. operands]));

    public static Code Call(string method, params IEnumerable<Code> arguments) =>
        new($"{method}({string.Join(", ", arguments)})");

    public static Code Prefix(string @operator, Code operand) => new(@operator + operand.Operand, Precedence.Unary);

    public static Code Infix(Code left, string @operator, Code right)
    {
        Precedence own = PrecedenceOf(@operator);

        // Few readers know how comparisons rank against bitwise operators, so those are always set apart.
        Precedence least = @operator is "&" or "|" or "^" or "==" or "!=" ? Precedence.Shift : own;
        string rightText = right.AtLeast(least == own ? own + 1 : least);
        var code = new Code($"{left.AtLeast(least)} {@operator} {rightText}", own);

        // In a list of arguments, 'a < b, c > (d)' would be read as a generic call.
        return @operator is ">" or ">>" && rightText[0] == '(' ? new Code($"({code})") : code;
    }

    public static Code Conditional(Code condition, Code whenTrue, Code whenFalse) => new(
        $"{condition.AtLeast(Precedence.OrElse)} ? {whenTrue.AtLeast(Precedence.OrElse)} : {whenFalse}",
        Precedence.Conditional);

    public override string ToString() => Text;

    public string ToString(string? format, IFormatProvider? formatProvider) => format == "p" ? Operand : Text;

    private static Precedence PrecedenceOf(string @operator) => @operator switch
    {
        "*" or "/" or "%" => Precedence.Multiplicative,
        "+" or "-" => Precedence.Additive,
        "<<" or ">>" or ">>>" => Precedence.Shift,
        "==" or "!=" => Precedence.Equality,
        "&" => Precedence.And,
        "^" => Precedence.Xor,
        "|" => Precedence.Or,
        "&&" => Precedence.AndAlso,
        "||" => Precedence.OrElse,
        _ => Precedence.Relational,
    };

    private string AtLeast(Precedence least) => Precedence < least ? $"({Text})" : Text;
}
