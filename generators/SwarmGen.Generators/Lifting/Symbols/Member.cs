using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Symbols;

/// <summary>
/// Where an object keeps a value: a field, an automatic property or a primary constructor's parameter.
/// </summary>
/// <param name="Key">A name that is the same in a type and in its model.</param>
/// <param name="Type">The type of the value.</param>
/// <param name="Symbol">What to name in order to read it, or null if only a model has it.</param>
internal sealed record Member(string Key, ITypeSymbol Type, ISymbol? Symbol)
{
    /// <summary>The key as part of an identifier.</summary>
    public string Name => Key is ['<', .., '>', 'P'] ? Key[1..^2] : Key.TrimStart('_');

    public static Member Of(ISymbol symbol, ITypeSymbol type) => new(KeyOf(symbol), type, symbol);

    public static string KeyOf(ISymbol symbol) => symbol switch
    {
        IParameterSymbol => $"<{symbol.Name}>P",
        IFieldSymbol field => (field.CorrespondingTupleField ?? field.AssociatedSymbol ?? field).Name,
        _ => symbol.Name,
    };

    public bool Equals(Member? other) => Key == other?.Key
        && (Symbol?.ContainingType.Is(other.Symbol?.ContainingType) ?? other.Symbol is null);

    public override int GetHashCode() => Key.GetHashCode();
}
