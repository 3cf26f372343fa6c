using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting;

/// <summary>The twin of a lambda, a local function or a method group.</summary>
/// <param name="Twin">A static method that takes the declared parameters, the captures, and the live lanes.</param>
/// <param name="Captures">What the function reads from around it.</param>
/// <param name="IsExact">Whether the twin gives the very bits of the source.</param>
/// <param name="GainsFromPairs">Whether it is faster on two tiles at once than on one after the other.</param>
internal sealed record LiftedFunction(string Twin, IReadOnlyList<Capture> Captures, bool IsExact, bool GainsFromPairs)
{
    /// <summary>A static method that takes 0 and the captures, and says whether the twin may run; or null.</summary>
    public string? Guard { get; init; }
}

/// <summary>A captured local or parameter; or, if the symbol is a type, <c>this</c> or the receiver.</summary>
internal sealed record Capture(ISymbol Symbol, ITypeSymbol Type);
