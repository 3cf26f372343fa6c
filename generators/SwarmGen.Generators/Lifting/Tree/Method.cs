using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>What has been shown of a method's effects, best first.</summary>
internal enum Purity
{
    /// <summary>It writes only to its arguments, and equal arguments give equal results.</summary>
    Proved,

    /// <summary>It calls a static function of numbers without source, which is assumed to keep no state.</summary>
    Assumed,

    /// <summary>Particles cannot take turns in it.</summary>
    Unproved,
}

/// <summary>A method that stays a method: lowered, and with what the passes have found out about it.</summary>
internal sealed class Method(IMethodSymbol symbol, ITypeSymbol returnType, bool isOnOwner)
{
    public IMethodSymbol Symbol { get; } = symbol;

    public ITypeSymbol ReturnType { get; } = returnType;

    public string Name { get; init; } = symbol.PlainName;

    /// <summary>Whether this runs on the <c>this</c> of the type that is being generated.</summary>
    public bool IsOnOwner { get; } = isOnOwner;

    /// <summary>The receiver if it is another object, the declared parameters, then any captured variables.</summary>
    public List<Variable> Parameters { get; } = [];

    /// <summary>The tree, or null when there is no source.</summary>
    public Block? Body { get; set; }

    /// <summary>Why the body cannot be written out again in the generated type; empty if it can.</summary>
    public List<Refusal> Refusals { get; } = [];

    /// <summary>
    /// How to call the user's own method, as in <see cref="CallFormats"/>; null if it is out of reach.
    /// </summary>
    public string? CallFormat { get; set; }

    public Purity Purity { get; set; }

    /// <summary>Whether this or a callee uses a function whose bits the library defines, such as <c>Sin</c>.</summary>
    public bool UsesLibraryMaths { get; set; }

    /// <summary>What must hold at run time for <see cref="Purity"/> to be true.</summary>
    public List<Precondition> Preconditions { get; } = [];

    /// <summary>Each allocation, by the variable that it declares.</summary>
    public Dictionary<Variable, Lifetime> Lifetimes { get; } = [];

    /// <summary>Whether the passes are still at work on this, so that a call of it is recursive.</summary>
    public bool IsUnfinished { get; set; }

    public bool CanBeCopied => Body is not null && Refusals.Count == 0;

    /// <summary>Whether this can be called once per lane, being a function of numbers that differ.</summary>
    public bool CanRunByLane => Purity != Purity.Unproved && (CallFormat is not null || CanBeCopied)
        && (ReturnType.IsVoid || ReturnType.FitsLane) && !Parameters.Any(parameter => parameter.IsOutput);

    /// <summary>Notes something that keeps the particles from taking turns in this method.</summary>
    public void Disprove(Refusal reason)
    {
        Refusals.Add(reason);
        Purity = Purity.Unproved;
    }
}

/// <summary>A fact that only the running program can tell.</summary>
internal abstract record Precondition;

/// <summary>
/// An objective, each of an array of them, or a collection keeps no state. The value is a path of fields.
/// </summary>
internal sealed record IsStateless(Expr Value, string Test) : Precondition
{
    public const string Objective = nameof(Objective);
    public const string Objectives = nameof(Objectives);
    public const string Collection = nameof(Collection);
}

/// <summary>No other generator has given a partial method a body.</summary>
internal sealed record HasNoBody(INamedTypeSymbol Type, string Method) : Precondition;

/// <summary>How long the memory of an allocation is needed.</summary>
/// <param name="Holders">The variables that may still show it when the allocation runs again.</param>
/// <param name="Escapes">Whether it is used after its block ends.</param>
/// <param name="IsRow">Whether it is kept in another buffer, and so must last as long as the method.</param>
/// <param name="Loops">How many loops are around the allocation.</param>
internal sealed record Lifetime(IReadOnlyList<Variable> Holders, bool Escapes, bool IsRow, int Loops);
