using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>A method, getter or local function, as far as it could be read.</summary>
internal sealed class Method(IMethodSymbol symbol, bool isOnOwner)
{
    public IMethodSymbol Symbol { get; } = symbol;

    /// <summary>Whether this runs on the <c>this</c> of the type that is being generated.</summary>
    public bool IsOnOwner { get; } = isOnOwner;

    /// <summary>The receiver if it is another object, the declared parameters, then any captured variables.</summary>
    public List<Variable> Parameters { get; } = [];

    /// <summary>Every variable, parameters included.</summary>
    public List<Variable> Variables { get; } = [];

    /// <summary>What a copy of the body needs in order to read private fields.</summary>
    public List<FieldAccessor> Accessors { get; } = [];

    /// <summary>The tree, or null when there is no source or it is outside the subset.</summary>
    public Block? Body { get; set; }

    /// <summary>Why the body cannot be written out again inside the generated type; null if it can.</summary>
    public Refusal? Obstacle { get; set; }

    /// <summary>How to call the user's own method, as for <see cref="Scalar"/>; null if it is out of reach.</summary>
    public string? CallFormat { get; set; }

    /// <summary>Whether one call may stand for several with the same arguments.</summary>
    public bool IsPure { get; set; }

    /// <summary>Whether this or a callee uses a function whose bits the library defines, such as <c>Sin</c>.</summary>
    public bool UsesLibraryMaths { get; set; }

    /// <summary>Whether this can be called once per lane, being a static function of numbers alone.</summary>
    public bool CanRunByLane => Symbol.IsStatic && CallFormat is not null
        && (Symbol.ReturnsVoid ? IsPure : Symbol.ReturnType.FitsLane)
        && Parameters.All(p => !p.IsRef && (p.Type.IsNumber || (IsPure && Body is null)));

    public string Name => (Symbol.AssociatedSymbol ?? Symbol) is IPropertySymbol { IsIndexer: true }
        ? "Item"
        : (Symbol.AssociatedSymbol ?? Symbol).Name;
}
