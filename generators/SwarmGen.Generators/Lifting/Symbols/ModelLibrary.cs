using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SwarmGen.Generators.Lifting.Symbols;

/// <summary>Plain C# that stands in for the parts of .NET that cost functions use, such as LINQ.</summary>
/// <remarks>
/// A compiler sees no bodies in a reference, so the files of <c>Lifting/Models</c> say what these members do, and are
/// lifted like the user's own helpers. They are compiled against the user's references, once.
/// </remarks>
internal sealed class ModelLibrary(Compilation user)
{
    private const string Namespace = "SwarmGenModels";

    private static readonly ConditionalWeakTable<IAssemblySymbol, Compiled> Cache = new();

    private static readonly Dictionary<string, string> Mirrored = new()
    {
        ["Random"] = "System",
        ["Enumerable"] = "System.Linq",
        ["List`1"] = "System.Collections.Generic",
        ["Complex"] = "System.Numerics",
        ["Quaternion"] = "System.Numerics",
        ["Vector2"] = "System.Numerics",
        ["Vector3"] = "System.Numerics",
    };

    private Compiled Models => field ??= Cache.GetValue(user.ObjectType.ContainingAssembly, _ => new Compiled(user));

    public static bool Declares(ISymbol symbol) => symbol.ContainingAssembly is not null && symbol.IsIn(Namespace);

    /// <summary>Whether a model's bits may differ from .NET's, which depend on the processor.</summary>
    public static bool IsInexact(IMethodSymbol model) => model.Attribute(Namespace, "InexactAttribute") is not null;

    /// <summary>Whether a model runs in every lane, whichever of them reach it.</summary>
    public static bool IsForAllLanes(IMethodSymbol model) =>
        model.Attribute(Namespace, "ForAllLanesAttribute") is not null;

    public SemanticModel SemanticsOf(SyntaxTree tree) => Models.Semantics[tree];

    /// <summary>The model of one of .NET's types, with the same type arguments; or null.</summary>
    public INamedTypeSymbol? ModelOf(ITypeSymbol type) =>
        type is INamedTypeSymbol named && Mirrored.TryGetValue(named.MetadataName, out string? space)
        && type.IsIn(space) && type.IsFramework && Find(named.MetadataName) is { } model
            ? model.Arity == 0 ? model : model.Construct([.. named.TypeArguments])
            : null;

    /// <summary>The type that a model stands for; any other type stands for itself.</summary>
    public INamedTypeSymbol RealOf(INamedTypeSymbol type) =>
        Mirrored.TryGetValue(type.MetadataName, out string? space) && Declares(type)
        && user.GetTypeByMetadataName($"{space}.{type.MetadataName}") is { } real
            ? real.Arity == 0 ? real : real.Construct([.. type.TypeArguments])
            : type;

    /// <summary>The models that go by a method's name, in the order in which to try them.</summary>
    public IEnumerable<IMethodSymbol> Candidates(IMethodSymbol method) =>
        from model in ModelOf(method.ContainingType)?.GetMembers(method.Name).OfType<IMethodSymbol>() ?? []
        where model.Arity == method.Arity && model.Parameters.Length == method.Parameters.Length
            && model.IsStatic == method.IsStatic
        select model.Arity == 0 ? model : model.Construct([.. method.TypeArguments]);

    /// <summary>What a method of <see cref="Array"/> or of a span does to elements of some type; or null.</summary>
    public IMethodSymbol? OfBuffers(string home, string name, int parameters, ITypeSymbol element) =>
        Find(home)?.GetMembers(name).OfType<IMethodSymbol>()
            .FirstOrDefault(method => method.Parameters.Length == parameters)?.Construct(element);

    private INamedTypeSymbol? Find(string name) => Models.Assembly.GetTypeByMetadataName($"{Namespace}.{name}");

    private sealed class Compiled
    {
        public Compiled(Compilation user)
        {
            // A compilation that is derived from the user's shares the symbols of its references.
            Assembly generator = typeof(ModelLibrary).Assembly;
            Compilation models = user.RemoveAllSyntaxTrees()
                .WithOptions(user.Options.WithOverflowChecks(false))
                .AddSyntaxTrees(generator.GetManifestResourceNames()
                    .Where(name => name.Contains(".Models."))
                    .Select(name => Parse(generator.GetManifestResourceStream(name))));
            Assembly = models.Assembly;
            Semantics = models.SyntaxTrees.ToDictionary(tree => tree, tree => models.GetSemanticModel(tree));
        }

        public IAssemblySymbol Assembly { get; }

        public Dictionary<SyntaxTree, SemanticModel> Semantics { get; }

        private static SyntaxTree Parse(Stream source)
        {
            using var reader = new StreamReader(source);
            return CSharpSyntaxTree.ParseText(reader.ReadToEnd());
        }
    }
}
