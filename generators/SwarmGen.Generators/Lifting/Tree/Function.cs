using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>A body as it was read, before any call in it is resolved. It may be inlined any number of times.</summary>
internal sealed class Function(IMethodSymbol symbol, ITypeSymbol returnType)
{
    public IMethodSymbol Symbol { get; } = symbol;

    public ITypeSymbol ReturnType { get; } = returnType;

    /// <summary>The receiver, if there is one, and then the declared parameters.</summary>
    public List<Variable> Parameters { get; } = [];

    /// <summary>The statements, or null while they are being read.</summary>
    public List<Statement>? Body { get; set; }

    public bool IsIterator { get; set; }
}
