using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Lifting.Symbols;

/// <summary>
/// Turns the types that a body names into those of one call: type arguments, and real types for models.
/// </summary>
internal sealed class TypeMap
{
    private readonly Host _host;
    private readonly Dictionary<ISymbol, ITypeSymbol> _arguments;
    private readonly bool _isIdentity;

    /// <param name="host">The compilation's services.</param>
    /// <param name="method">The method, as it is called.</param>
    /// <param name="outer">For a lambda or a local function, the map of the method around it.</param>
    public TypeMap(Host host, IMethodSymbol method, TypeMap? outer = null)
    {
        _host = host;
        _arguments = new(outer?._arguments ?? [], SymbolEqualityComparer.Default);
        Add(method.OriginalDefinition.TypeParameters, method.TypeArguments);
        Add(method.OriginalDefinition.PartialImplementationPart?.TypeParameters ?? [], method.TypeArguments);
        for (INamedTypeSymbol? type = outer is null ? method.ContainingType : null; type is not null;)
        {
            Add(type.OriginalDefinition.TypeParameters, type.TypeArguments);
            type = type.ContainingType;
        }

        _isIdentity = _arguments.Count == 0 && !ModelLibrary.Declares(method);
    }

    public ITypeSymbol Of(ITypeSymbol type) => _isIdentity ? type : type switch
    {
        ITypeParameterSymbol => _arguments.TryGetValue(type, out ITypeSymbol? argument) ? argument : type,
        IArrayTypeSymbol array => _host.Compilation.CreateArrayTypeSymbol(Of(array.ElementType), array.Rank),
        INamedTypeSymbol named => _host.Models.RealOf(Substitute(named)),
        _ => type,
    };

    /// <summary>The same member of the type that the call's arguments make. A model's member stays a model.</summary>
    public T Member<T>(T member)
        where T : class, ISymbol
    {
        if (_isIdentity || member.ContainingType is not { } owner)
        {
            return member;
        }

        ISymbol found = owner.IsGenericType && member is not IMethodSymbol { IsNested: true }
            ? Substitute(owner).GetMembers(member.Name)
                .FirstOrDefault(each => each.OriginalDefinition.Is(member.OriginalDefinition)) ?? member
            : member;
        return (T)(member is IMethodSymbol { Arity: > 0 } generic
            ? ((IMethodSymbol)found).ConstructedFrom.Construct([.. generic.TypeArguments.Select(Of)])
            : found);
    }

    private INamedTypeSymbol Substitute(INamedTypeSymbol type)
    {
        if (!type.IsGenericType || type.IsAnonymousType || type.TypeKind == TypeKind.Error)
        {
            return type;
        }

        INamedTypeSymbol open = type.ContainingType is { IsGenericType: true } outer
            ? Substitute(outer).GetTypeMembers(type.Name, type.Arity).FirstOrDefault() ?? type.ConstructedFrom
            : type.OriginalDefinition;
        return type.Arity == 0 ? open : open.Construct([.. type.TypeArguments.Select(Of)]);
    }

    private void Add(IReadOnlyList<ITypeParameterSymbol> parameters, IReadOnlyList<ITypeSymbol> arguments)
    {
        foreach (int i in Enumerable.Range(0, parameters.Count).Where(i => !parameters[i].Is(arguments[i])))
        {
            _arguments[parameters[i]] = arguments[i];
        }
    }
}
