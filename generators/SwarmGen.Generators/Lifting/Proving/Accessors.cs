using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Proving;

/// <summary>Names one accessor for each private field that copied code reads.</summary>
internal sealed class Accessors(Host host)
{
    private readonly List<FieldAccessor> _known = [];

    /// <summary>An accessor for the field behind a member, or null where the runtime cannot make one.</summary>
    public FieldAccessor? Find(ISymbol member, ITypeSymbol type)
    {
        INamedTypeSymbol owner = member.ContainingType;
        string? field = member is IParameterSymbol ? Member.KeyOf(member) : owner.GetMembers().OfType<IFieldSymbol>()
            .FirstOrDefault(field => field.Is(member) || member.Is(field.AssociatedSymbol))?.MetadataName;
        bool usesReflection = !host.CanReach(type);
        if (field is null || owner.IsGenericType || !owner.ContainingAssembly.Is(host.Compilation.Assembly)
            || !(host.CanReach(owner) || host.IsErasedClass(owner)) || type.IsRefLikeType
            || (usesReflection && (owner.IsValueType || host.StandInFor(type) is not { IsReferenceType: true })))
        {
            return null;
        }

        FieldAccessor? accessor = _known.Find(known => known.Field == field && known.Owner.Is(owner));
        if (accessor is null)
        {
            string name = host.Members.Take($"{owner.Name}_{member.Name.TrimStart('_')}");
            accessor = new FieldAccessor(name, owner, field, type, member.IsStatic) { UsesReflection = usesReflection };
            _known.Add(accessor);
        }

        return accessor;
    }
}
