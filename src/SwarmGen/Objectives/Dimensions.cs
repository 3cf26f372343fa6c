using System.Diagnostics.CodeAnalysis;

namespace SwarmGen.Objectives;

/// <summary>The numbers of variables that a function is defined for, and the errors for the others.</summary>
internal readonly record struct Dimensions(int Least, int Most, bool EvenOnly = false)
{
    public static Dimensions Even => new(2, int.MaxValue, EvenOnly: true);

    public static Dimensions From(int least) => new(least, int.MaxValue);

    public static Dimensions Exactly(int dimension) => new(dimension, dimension);

    // These three guard every evaluation, so they compare plain numbers and touch no static state.
    public static void RequireAtLeast(int least, int length, string function)
    {
        if (length < least)
        {
            throw WrongLength(From(least), length, function);
        }
    }

    public static void RequireExactly(int dimension, int length, string function)
    {
        if (length != dimension)
        {
            throw WrongLength(Exactly(dimension), length, function);
        }
    }

    public static void RequireEven(int length, string function)
    {
        if (length == 0 || length % 2 != 0)
        {
            throw WrongLength(Even, length, function);
        }
    }

    public bool Contains(int dimension) => dimension >= Least && dimension <= Most && !(EvenOnly && dimension % 2 != 0);

    public void Require(int dimension, string function)
    {
        if (!Contains(dimension))
        {
            throw new ArgumentOutOfRangeException(
                nameof(dimension), dimension, $"{function} needs a dimension {this}, not {dimension}.");
        }
    }

    /// <summary>Words that follow "needs a dimension".</summary>
    public override string ToString() =>
        EvenOnly ? "that is even and at least 2"
        : Least == Most ? $"of {Least}"
        : Most == int.MaxValue ? $"of at least {Least}"
        : $"from {Least} to {Most}";

    [SuppressMessage("Usage", "CA2208", Justification = "The argument at fault is the caller's point.")]
    private static ArgumentException WrongLength(Dimensions valid, int length, string function) =>
        new($"{function} needs a dimension {valid}, but the point has length {length}.", "x");
}
