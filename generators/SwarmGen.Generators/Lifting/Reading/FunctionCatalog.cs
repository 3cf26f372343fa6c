using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Reads each method's source once, when it is first asked for.</summary>
internal sealed class FunctionCatalog(Host host)
{
    private const int DeepestReading = 64;

    private readonly Dictionary<ISymbol, Function?> _functions = new(SymbolEqualityComparer.Default);
    private int _depth;

    /// <summary>The function, or null if it has no source in this compilation or among the models.</summary>
    public Function? Read(IMethodSymbol symbol)
    {
        host.Cancellation.ThrowIfCancellationRequested();
        if (_functions.TryGetValue(symbol, out Function? known))
        {
            return known;
        }

        IOperation? source = SourceOf(symbol);
        bool isConstructor = symbol.MethodKind == MethodKind.Constructor
            && (ModelLibrary.Declares(symbol) || host.Layouts.Of(symbol.ContainingType) is not null);
        if (!isConstructor && (BodyOf(source) is null || symbol.MethodKind == MethodKind.Constructor))
        {
            return _functions[symbol] = null;
        }

        var reader = new FunctionReader(host, this, symbol, outer: null);
        _functions[symbol] = reader.Function;
        _depth++;
        reader.Function.Body = isConstructor
            ? new ConstructorReader(reader).Read(source as IConstructorBodyOperation)
            : reader.Statements.ReadBlock(BodyOf(source));
        _depth--;
        return reader.Function;
    }

    /// <summary>Whether a member of a struct may store to the struct that it is called on.</summary>
    public bool MayChangeReceiver(IMethodSymbol member) => !member.IsReadOnly && !member.ContainingType.IsReadOnly
        && (_depth > DeepestReading || (Read(member) is { } function
            ? function.Body is null || function.Parameters[0].IsReassigned
            : !KnownMembers.IsPure(member)));

    public static IBlockOperation? BodyOf(IOperation? source) => source switch
    {
        IMethodBodyBaseOperation method => method.BlockBody ?? method.ExpressionBody,
        ILocalFunctionOperation function => function.Body,
        IAnonymousFunctionOperation lambda => lambda.Body,
        _ => source as IBlockOperation,
    };

    public IOperation? SourceOf(IMethodSymbol symbol)
    {
        IMethodSymbol definition = symbol.OriginalDefinition.PartialImplementationPart ?? symbol.OriginalDefinition;
        bool isMadeUp = definition.IsImplicitlyDeclared || definition.IsAsync
            || definition.MethodImplementationFlags.HasFlag(System.Reflection.MethodImplAttributes.Synchronized);
        return !isMadeUp && definition.DeclaringSyntaxReferences is [var reference, ..]
            ? OperationOf(reference.GetSyntax(host.Cancellation), definition)
            : null;
    }

    public IOperation? OperationOf(SyntaxNode node, ISymbol owner) =>
        ModelLibrary.Declares(owner) ? host.Models.SemanticsOf(node.SyntaxTree).GetOperation(node, host.Cancellation)
        : host.Semantics.Of(node)?.GetOperation(node, host.Cancellation);
}
