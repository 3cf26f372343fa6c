using Microsoft.CodeAnalysis;

namespace SwarmGen.Generators.Common;

/// <summary>Keeps one semantic model for each file, since a new one would bind everything again.</summary>
internal sealed class SemanticModels(Compilation compilation)
{
    private readonly Dictionary<SyntaxTree, SemanticModel> _models = [];

    /// <summary>The model of a node, unless the node belongs to another project.</summary>
    public SemanticModel? Of(SyntaxNode node) => node.SyntaxTree switch
    {
        var tree when _models.TryGetValue(tree, out SemanticModel? model) => model,
        var tree when compilation.ContainsSyntaxTree(tree) => _models[tree] = compilation.GetSemanticModel(tree),
        _ => null,
    };
}
