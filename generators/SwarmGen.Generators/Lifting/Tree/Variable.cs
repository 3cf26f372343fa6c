using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>A local, a parameter, or a temporary that a pass made up.</summary>
internal sealed class Variable(string name, ITypeSymbol type, ISymbol? symbol = null)
{
    /// <summary>The wanted name. The writer adds a number if it is taken.</summary>
    public string Name { get; set; } = name;

    public ITypeSymbol Type { get; } = type;

    /// <summary>The user's variable, or a type for its <c>this</c>. Null for one that may be optimised away.</summary>
    public ISymbol? Symbol { get; } = symbol;

    /// <summary>Whether this is a parameter that stands for a variable of the caller.</summary>
    public bool IsRef { get; init; }

    /// <summary>Whether this is a parameter that holds what a lambda captures, or a method group's receiver.</summary>
    public bool IsCaptured { get; set; }

    /// <summary>Whether this, or a field if it is a struct, may change after its declaration.</summary>
    public bool IsReassigned { get; set; }

    /// <summary>Whether this is a buffer whose elements are stored to, through it or through a view of it.</summary>
    public bool IsWrittenThrough { get; set; }

    /// <summary>Whether a call changes what its caller passes for this parameter.</summary>
    public bool IsOutput => IsRef || IsWrittenThrough;
}
