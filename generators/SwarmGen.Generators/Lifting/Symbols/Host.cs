using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Lifting.Symbols;

/// <summary>The user's type that lifted code is written into: what it can reach, and which names are free.</summary>
internal sealed class Host
{
    private readonly SortedDictionary<string, string> _imports = new(StringComparer.Ordinal);
    private readonly HashSet<string> _outerNames;

    public Host(Compilation compilation, INamedTypeSymbol type, CancellationToken cancellation)
    {
        Compilation = compilation;
        Type = type;
        Cancellation = cancellation;
        _outerNames = [.. NamesWithoutQualifier(type)];
        Members = new NameScope(name => _outerNames.Contains(name) || HasMember(name));
        Lanes = Members.Take("TLanes");
    }

    public Compilation Compilation { get; }

    public INamedTypeSymbol Type { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>Whether lifted code runs only on this very type, so that its virtual members are known.</summary>
    public bool IsExact { get; init; }

    /// <summary>Whether the code goes into a class of its own, which reaches what the whole assembly does.</summary>
    /// <remarks>The user has not asked for such code to be lifted, so nothing may be assumed of it.</remarks>
    public bool IsOutside { get; init; }

    /// <summary>Whether the code goes into a swarm, which tests no precondition before it runs a twin.</summary>
    public bool IsSwarm => !IsExact && !IsOutside;

    public bool SkipsLocalsInit => Nesting(Type).Append<ISymbol>(Compilation.SourceModule)
        .Any(scope => scope.Attribute("System.Runtime.CompilerServices", "SkipLocalsInitAttribute") is not null);

    public SemanticModels Semantics => field ??= new SemanticModels(Compilation);

    public ModelLibrary Models => field ??= new ModelLibrary(Compilation);

    public Layouts Layouts => field ??= new Layouts(this);

    public ITypeSymbol Bool => Special(SpecialType.System_Boolean);

    public ITypeSymbol Int => Special(SpecialType.System_Int32);

    public ITypeSymbol Double => Special(SpecialType.System_Double);

    public NameScope Members { get; }

    /// <summary>The name of the lanes type parameter.</summary>
    public string Lanes { get; }

    public string LanesConstraint => $"where {Lanes} : unmanaged, {Syntax.Services}.ILanes<{Lanes}>";

    public IEnumerable<string> Aliases => _imports
        .Where(import => !import.Value.Contains("::"))
        .Select(import => $"{import.Value} = global::{import.Key}");

    public ITypeSymbol Special(SpecialType type) => Compilation.GetSpecialType(type);

    /// <summary>Whether two types differ at most in what the runtime does not see, such as a tuple's names.</summary>
    public bool IsSame(ITypeSymbol one, ITypeSymbol other) =>
        one.Is(other) || Compilation.ClassifyCommonConversion(one, other).IsIdentity;

    /// <summary>Whether generated code may name a symbol.</summary>
    public bool CanReach(ISymbol symbol, ITypeSymbol? through = null) =>
        CanSpell(symbol)
        && Compilation.IsSymbolAccessibleWithin(symbol, IsOutside ? Compilation.Assembly : Type, through);

    /// <summary>Whether a local of this name would hide something that lifted code refers to.</summary>
    public bool IsReserved(string name) =>
        name == Lanes || name == "_" || _outerNames.Contains(name) || Runtime.All.Any(type => AliasOf(type) == name);

    /// <summary>How to name a library type: by an alias, unless the user has given that name another meaning.</summary>
    public string Import(string fullName)
    {
        if (!_imports.TryGetValue(fullName, out string? name))
        {
            _imports[fullName] = name = IsFree(AliasOf(fullName)) ? AliasOf(fullName) : "global::" + fullName;
        }

        return name;
    }

    private bool CanSpell(ISymbol? symbol) => symbol switch
    {
        null or INamespaceSymbol or ITypeSymbol { SpecialType: not SpecialType.None } => true,
        ITypeParameterSymbol => !IsOutside && Nesting(Type).Any(symbol.ContainingSymbol.Is),
        IArrayTypeSymbol array => CanSpell(array.ElementType),
        INamedTypeSymbol type => type is { IsAnonymousType: false, IsFileLocal: false, TypeKind: not TypeKind.Error }
            && IsInGlobalAlias(type.ContainingAssembly) && !IsForbidden(type)
            && type.TypeArguments.All(CanSpell) && CanSpell(type.ContainingType),
        ITypeSymbol => false,
        _ => !IsForbidden(symbol) && !IsForbidden((symbol as IMethodSymbol)?.AssociatedSymbol)
            && (symbol as IMethodSymbol)?.TypeArguments.All(CanSpell) != false && CanSpell(symbol.ContainingType),
    };

    // What only an 'extern alias' reaches has no name under 'global::'.
    private bool IsInGlobalAlias(IAssemblySymbol assembly) => assembly.Is(Compilation.Assembly)
        || (Compilation.GetMetadataReference(assembly)?.Properties.Aliases is { } aliases
            && (aliases.IsEmpty || aliases.Contains("global")));

    // The use of a member that is obsolete as an error compiles only inside another obsolete one.
    private bool IsForbidden(ISymbol? symbol) =>
        symbol?.Attribute("System", "ObsoleteAttribute") is { ConstructorArguments: [_, { Value: true }] }
        && (IsOutside || Nesting(Type).All(type => type.Attribute("System", "ObsoleteAttribute") is null));

    private static string AliasOf(string fullName) =>
        fullName == Runtime.MethodImpl ? "MethodImpl" : fullName.Substring(fullName.LastIndexOf('.') + 1);

    // Type parameters and primary-constructor parameters cannot be qualified, so nothing may hide them.
    private static IEnumerable<string> NamesWithoutQualifier(INamedTypeSymbol type) => type.InstanceConstructors
        .Where(constructor => constructor.IsPrimaryConstructor)
        .SelectMany(constructor => constructor.Parameters.Select(parameter => parameter.Name))
        .Concat(Nesting(type).SelectMany(outer => outer.TypeParameters.Select(parameter => parameter.Name)));

    private static IEnumerable<INamedTypeSymbol> Nesting(INamedTypeSymbol? type) =>
        type is null ? [] : Nesting(type.ContainingType).Append(type);

    private bool HasMember(string name) => name == Type.Name
        || Nesting(Type).SelectMany(outer => outer.SelfAndBases()).Any(type => !type.GetMembers(name).IsEmpty);

    private bool IsFree(string alias) => !_outerNames.Contains(alias) && !HasMember(alias)
        && Compilation.GetCompilationNamespace(Type.ContainingNamespace)?.GetMembers(alias).Any() != true
        && !(Type.ContainingNamespace.IsGlobalNamespace && HasGlobalAlias(alias));

    private bool HasGlobalAlias(string alias) => Compilation.SyntaxTrees
        .SelectMany(tree => ((CompilationUnitSyntax)tree.GetRoot(Cancellation)).Usings)
        .Any(directive => directive.GlobalKeyword.RawKind != 0 && directive.Alias?.Name.Identifier.ValueText == alias);
}
