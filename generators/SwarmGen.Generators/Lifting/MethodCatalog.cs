using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Lowering;
using SwarmGen.Generators.Lifting.Proving;
using SwarmGen.Generators.Lifting.Reading;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting;

/// <summary>Puts each method through the passes that do not depend on its arguments, once.</summary>
/// <param name="host">The type that the code goes into.</param>
/// <param name="runsAlone">Whether twins will be given one live lane at a time, so that calls may keep state.</param>
internal sealed class MethodCatalog(Host host, bool runsAlone = false) : ICallees
{
    private const int DeepestCalls = 64;
    private const int MostMethods = 1000;

    private readonly Dictionary<ISymbol, List<(bool IsCallable, Method Method)>> _methods =
        new(SymbolEqualityComparer.Default);
    private readonly FunctionCatalog _functions = new(host);
    private readonly Accessors _accessors = new(host);
    private int _depth;

    public Function? Read(IMethodSymbol symbol) => _functions.Read(symbol);

    /// <param name="symbol">The method that is called.</param>
    /// <param name="isOnOwner">Whether it runs on the generated type's <c>this</c>.</param>
    /// <param name="isCallable">Whether a call by its name would run this very method.</param>
    public Method Lower(IMethodSymbol symbol, bool isOnOwner, bool isCallable)
    {
        if (!_methods.TryGetValue(symbol, out List<(bool IsCallable, Method Method)>? forms))
        {
            _methods[symbol] = forms = [];
        }

        if (forms.Find(form => form.IsCallable == isCallable && form.Method.IsOnOwner == isOnOwner).Method is { } known)
        {
            return known;
        }

        Method method = Declare(symbol, isOnOwner, isCallable);
        forms.Add((isCallable, method));
        method.Purity = PurityProof.OfUnread(host, method);
        if (_depth > DeepestCalls || _methods.Count > MostMethods)
        {
            method.Disprove(Refusal.TooLarge(null));
        }
        else if ((method.Purity != Purity.Proved || method.CallFormat is null) && Read(symbol) is { } function)
        {
            TryPasses(method, function);
        }

        if (runsAlone && method is { Purity: Purity.Unproved, CallFormat: not null }
            && KnownMembers.IsOfNumbers(symbol))
        {
            method.Purity = Purity.Assumed;
        }

        return method;
    }

    /// <summary>A function that is lifted where it stands. What it captures follows its declared parameters.</summary>
    public Method LowerFunction(IMethodSymbol function)
    {
        Method method = Lower(function, isOnOwner: false, isCallable: false);
        if (function is { IsStatic: false, IsNested: false }
            && method.Parameters is [{ Symbol: ITypeSymbol } receiver, ..])
        {
            receiver.IsCaptured = true;
            method.Parameters.RemoveAt(0);
            method.Parameters.Add(receiver);
        }

        return method;
    }

    private void TryPasses(Method method, Function function)
    {
        int depth = _depth++;
        (method.Purity, method.IsUnfinished) = (Purity.Proved, true);
        try
        {
            RunPasses(method, function);
        }
        catch (InsufficientExecutionStackException)
        {
            method.Disprove(Refusal.TooDeep(null));
        }

        (method.IsUnfinished, _depth) = (false, depth);
        Refusal[] distinct = [.. method.Refusals.Distinct()];
        method.Refusals.Clear();
        method.Refusals.AddRange(distinct);
    }

    private void RunPasses(Method method, Function function)
    {
        SyntaxNode? source = method.Symbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(host.Cancellation);
        Block body = new Inliner(host, method, function, this).Run(source);
        body = Simplifier.Run(new EffectHoister().Rewrite(body));
        body = ObjectSplitter.Run(host, method, body);
        body = new CounterSinker().Run(body);
        method.Body = body = new ReachCheck(host, method, _accessors).Run(body);

        var flow = new BufferFlow(body);
        new PurityProof(method, flow).Run();
        if (!runsAlone)
        {
            new PreconditionSearch(method).Run();
        }

        flow.FindLifetimes(method);
        if (method is { CanBeCopied: true, Lifetimes.Count: > 0 })
        {
            method.Body = new DataCopier(host, method, flow).Rewrite(body);
            new BufferFlow(method.Body).FindLifetimes(method);
        }
    }

    private Method Declare(IMethodSymbol symbol, bool isOnOwner, bool isCallable)
    {
        var method = new Method(symbol, symbol.ReturnType, isOnOwner);
        INamedTypeSymbol type = symbol.ContainingType;
        if (isCallable && CallFormats.Exists(symbol)
            && (host.CanReach(symbol, isOnOwner ? host.Type : type) || host.ReadsErasedList(symbol)))
        {
            method.CallFormat = CallFormats.Of(symbol, isOnOwner);
        }

        if (symbol is { IsStatic: false, IsNested: false } && !isOnOwner)
        {
            method.Parameters.Add(type.ExtensionParameter is { } receiver
                ? new Variable(receiver.Name, receiver.Type, receiver)
                : new Variable("self", type, type));
        }

        method.Parameters.AddRange(symbol.Parameters.Select(each => new Variable(each.Name, each.Type, each)
        {
            IsRef = each.RefKind is RefKind.Ref or RefKind.Out,
            IsReassigned = each.RefKind is RefKind.Ref or RefKind.Out,
        }));
        return method;
    }
}
