using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>Checks on what a declaration does not name, and so the generated code cannot check.</summary>
internal static class Require
{
    public static void AtLeast(double value, double least, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        Finite(value, name);
        if (value < least)
        {
            throw Refusal(name, value, $"at least {least}");
        }
    }

    public static void Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!double.IsFinite(value))
        {
            throw Refusal(name, value, $"finite");
        }
    }

    public static void Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct, Enum
    {
        if (!Enum.IsDefined(value))
        {
            throw Refusal(name, value, $"one of {string.Join(", ", Enum.GetNames<T>())}");
        }
    }

    private static ArgumentOutOfRangeException Refusal(string name, object value, FormattableString limit) =>
        new(name, FormattableString.Invariant($"{name} must be {limit}. It is {value}."));
}
