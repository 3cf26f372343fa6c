using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting;

/// <summary>The user's type that lifted code is written into: what it can reach, and which names are free.</summary>
internal sealed class Host
{
    private readonly Dictionary<SyntaxTree, SemanticModel> _models = [];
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

    /// <summary>Whether the code goes into a class of its own, which reaches only what the whole assembly does.</summary>
    public bool IsOutside { get; init; }

    public bool SkipsLocalsInit => Nesting(Type).Append<ISymbol>(Compilation.SourceModule)
        .Any(scope => scope.Attribute("System.Runtime.CompilerServices", "SkipLocalsInitAttribute") is not null);

    public NameScope Members { get; }

    /// <summary>The name of the lanes type parameter.</summary>
    public string Lanes { get; }

    public string LanesConstraint => $"where {Lanes} : unmanaged, {Common.Syntax.Services}.ILanes<{Lanes}>";

    public IEnumerable<string> Aliases => _imports
        .Where(import => !import.Value.Contains("::"))
        .Select(import => $"{import.Value} = global::{import.Key}");

    public SemanticModel ModelOf(SyntaxTree tree) => _models.TryGetValue(tree, out SemanticModel? model)
        ? model
        : _models[tree] = Compilation.GetSemanticModel(tree);

    public bool CanReach(ISymbol symbol, ITypeSymbol? through = null) =>
        Compilation.IsSymbolAccessibleWithin(symbol, IsOutside ? Compilation.Assembly : Type, through)
        && !(IsOutside && IsOpen(symbol))
        && (symbol as INamedTypeSymbol ?? symbol.ContainingType) is not { IsFileLocal: true };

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

    // Only the user's own generic type or method can name its type parameters.
    private static bool IsOpen(ISymbol? symbol) => symbol switch
    {
        null or INamespaceSymbol => false,
        ITypeParameterSymbol or INamedTypeSymbol { IsAnonymousType: true } or INamedTypeSymbol { IsFileLocal: true } =>
            true,
        IArrayTypeSymbol array => IsOpen(array.ElementType),
        INamedTypeSymbol type => type.TypeArguments.Any(IsOpen) || IsOpen(type.ContainingType),
        _ => (symbol as IMethodSymbol)?.TypeArguments.Any(IsOpen) == true || IsOpen(symbol.ContainingType),
    };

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
