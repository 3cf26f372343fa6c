using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>A local, a parameter, or a temporary that the reader made up.</summary>
internal sealed class Variable(string name, ITypeSymbol type, ISymbol? symbol = null)
{
    public string Name { get; set; } = name;

    public ITypeSymbol Type { get; } = type;

    public ISymbol? Symbol { get; } = symbol;

    /// <summary>How many blocks enclose the declaration; 0 for a parameter.</summary>
    public int Depth { get; init; }

    /// <summary>Whether this is a parameter that stands for a variable of the caller.</summary>
    public bool IsRef { get; set; }

    public bool IsReassigned { get; set; }

    /// <summary>Whether this is a buffer whose elements are stored to, through it or through a view of it.</summary>
    public bool IsWrittenThrough { get; set; }

    /// <summary>Whether this is a buffer that an <see cref="Allocate"/> declares.</summary>
    public bool IsAllocated { get; set; }

    /// <summary>Whether the memory that this allocates is still in use after its block ends.</summary>
    public bool Escapes { get; set; }

    /// <summary>Whether a call changes what its caller passes for this parameter.</summary>
    public bool IsOutput => IsRef || IsWrittenThrough;
}
