using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Reading;

/// <summary>The class being read: what its names stand for, and what has been found wrong with it.</summary>
internal sealed class ClassScope(Compilation compilation, INamedTypeSymbol type)
{
    private ILookup<string, IdentifierNameSyntax>? _mentions;
    private bool _hasCompilerErrors;

    public INamedTypeSymbol Type => type;

    public SemanticModels Semantics { get; } = new(compilation);

    public List<DiagnosticInfo> Diagnostics { get; } = [];

    public bool HasErrors => _hasCompilerErrors || Diagnostics.Any(static diagnostic => diagnostic.IsError);

    public static bool Is(ITypeSymbol? candidate, string name) => candidate?.Name == name && candidate.IsIn("SwarmGen");

    /// <summary>The attributes of one kind. One that does not compile is left to the compiler to report.</summary>
    public IReadOnlyList<AttributeData> Attributes(ISymbol symbol, string name)
    {
        AttributeData[] all =
            [.. symbol.GetAttributes().Where(attribute => Is(attribute.AttributeClass, name + "Attribute"))];
        AttributeData[] sound = [.. all.Where(IsSound)];
        _hasCompilerErrors |= sound.Length < all.Length;
        return sound;
    }

    public void Report(DiagnosticDescriptor descriptor, Location location, params string[] arguments) =>
        Diagnostics.Add(DiagnosticInfo.Create(descriptor, location, arguments));

    /// <summary>Reports a trap: in earnest if it is sure to be a mistake, and otherwise as information.</summary>
    public void Suspect(DiagnosticDescriptor descriptor, bool isSure, Location location, params string[] arguments) =>
        Diagnostics.Add(DiagnosticInfo.Create(descriptor, location, arguments) with
        {
            Severity = isSure ? descriptor.DefaultSeverity : DiagnosticSeverity.Info,
        });

    /// <summary>Wherever the class's own source has this name, whatever it means there.</summary>
    public IEnumerable<IdentifierNameSyntax> Mentions(string name) =>
        (_mentions ??= type.DeclaringSyntaxReferences.SelectMany(static part => part.GetSyntax().DescendantNodes())
            .OfType<IdentifierNameSyntax>()
            .ToLookup(static mention => mention.Identifier.ValueText))[name];

    /// <summary>The members that the class can reach, its own first.</summary>
    public IEnumerable<ISymbol> Members()
    {
        for (INamedTypeSymbol? owner = type; owner is not null && !Is(owner, "SwarmOptimizer"); owner = owner.BaseType)
        {
            foreach (ISymbol member in owner.GetMembers())
            {
                if (member.CanBeReferencedByName && compilation.IsSymbolAccessibleWithin(member, type))
                {
                    yield return member;
                }
            }
        }
    }

    public IEnumerable<ISymbol> Members(string? name) => Members().Where(member => member.Name == name);

    /// <summary>A member as a number, if it can be one.</summary>
    public Source? AsSource(ISymbol member) => member switch
    {
        IFieldSymbol { ConstantValue: double value } => new Source.Constant(value),
        IMethodSymbol method when IsOfParticle(method) && method.ReturnType.IsDouble =>
            Refer(method, perParticle: true) with { Column = ColumnReader.Read(method, this) },
        _ when ValueType(member) is { IsDouble: true } or { IsInt: true } or { IsFloat: true } =>
            Refer(member, perParticle: false),
        _ => null,
    };

    public static bool IsCondition(IMethodSymbol method) => IsOfParticle(method) && method.ReturnType.IsBool;

    public static Input.Row? AsRow(ISymbol member) =>
        Is(ValueType(member), "ParticleField")
            ? new(member.Name, OwnAccess: Refer(member, perParticle: false).Access)
            : null;

    /// <summary>A <c>StateArray&lt;double&gt;</c> as a row that all particles share.</summary>
    public static Input.Row? AsSharedRow(ISymbol member) =>
        ValueType(member) is INamedTypeSymbol { TypeArguments: [{ IsDouble: true }] } array
        && Is(array, "StateArray")
            ? new(member.Name, IsCommon: true, Refer(member, perParticle: false).Access)
            : null;

    public static Source.Member? AsArchive(ISymbol member) =>
        Is(ValueType(member), "Archive") ? Refer(member, perParticle: false) : null;

    public static Source.Member Refer(ISymbol member, bool perParticle)
    {
        string owner = member.IsStatic ? member.ContainingType.FullName : "this";
        return new(member.Name, $"{owner}.{Syntax.Identifier(member.Name)}", perParticle)
        {
            PerSubSwarm = perParticle && member is IMethodSymbol { Parameters: [{ Name: "subSwarm" }] },
        };
    }

    /// <summary>The wanted name, lengthened until no member or type parameter starts with it.</summary>
    public string FreePrefix(string wanted)
    {
        List<string> taken = [.. Members().Select(static member => member.Name)];
        for (INamedTypeSymbol? outer = type; outer is not null; outer = outer.ContainingType)
        {
            taken.AddRange([outer.Name, .. outer.TypeParameters.Select(static parameter => parameter.Name)]);
        }

        while (taken.Any(name => name.StartsWith(wanted, StringComparison.Ordinal)))
        {
            wanted += "_";
        }

        return wanted;
    }

    private static bool IsSound(AttributeData attribute) => attribute.AttributeConstructor is not null
        && attribute.ConstructorArguments.Concat(attribute.NamedArguments.Select(static pair => pair.Value))
            .All(static argument => argument.Kind != TypedConstantKind.Error);

    private static ITypeSymbol? ValueType(ISymbol member) => member switch
    {
        IPropertySymbol { GetMethod: not null, IsIndexer: false } property => property.Type,
        IFieldSymbol field => field.Type,
        _ => null,
    };

    private static bool IsOfParticle(IMethodSymbol method) =>
        method is { Arity: 0, Parameters: [{ RefKind: RefKind.None, Type.IsInt: true }] };
}
