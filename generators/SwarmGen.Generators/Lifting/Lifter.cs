using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;
using SwarmGen.Generators.Lifting.Writing;

namespace SwarmGen.Generators.Lifting;

/// <summary>Compiles scalar methods of one type to private twins that work on a particle in each lane.</summary>
/// <remarks>
/// Each folder is a stage, and none knows a later one. Reading turns operations into a small tree. Lowering removes
/// lambdas, LINQ and objects from it. Proving shows that it has no side effects. Analysis finds what varies from lane
/// to lane, and what that costs. Writing spells the tree, in lanes or as scalar code.
/// </remarks>
internal sealed class Lifter(Host host)
{
    private readonly MethodCatalog _methods = new(host);
    private readonly MethodCatalog _methodsAlone = new(host, runsAlone: true);
    private readonly VariantCatalog _variants = new(host);
    private readonly MemberList _members = new(host);
    private readonly RefusalReport _report = new(host);
    private readonly Dictionary<string, Variant> _twins = [];

    public Lifter(Compilation compilation, INamedTypeSymbol owner, CancellationToken cancellation)
        : this(new Host(compilation, owner, cancellation))
    {
    }

    public Host Host => host;

    public IReadOnlyList<DiagnosticInfo> Diagnostics => _report.Diagnostics;

    /// <summary>The text of every twin so far, and of its helpers, to be placed inside the owner.</summary>
    public string Members => _members.Text;

    /// <summary>The using aliases that <see cref="Members"/> needs, for <see cref="TypeShell.Open"/>.</summary>
    public IReadOnlyList<string> Aliases => Members.Length == 0 ? [] : [.. Host.Aliases];

    /// <summary>A lifter whose members go into a class of their own, for <see cref="TryLiftFunction"/>.</summary>
    public static Lifter ForFunctions(Compilation compilation, CancellationToken cancellation) =>
        new(new Host(compilation, compilation.ObjectType, cancellation) { IsOutside = true });

    /// <summary>Lifts a method of the owner, or warns of what stops it.</summary>
    /// <param name="method">The method.</param>
    /// <param name="varying">For each parameter, whether it differs from particle to particle.</param>
    /// <returns>
    /// The name of the twin, or null. It is generic over the lanes type, takes lanes where the parameters vary and
    /// then the mask of live lanes, which must not be empty, and stores to the live lanes of its spans alone.
    /// </returns>
    public string? TryLift(IMethodSymbol method, IReadOnlyList<bool> varying)
    {
        Method lowered = Lower(method);
        if (!Host.IsSwarm || !MayKeepState(lowered))
        {
            return Analyse(lowered, varying) is { } twin ? Require(twin) : null;
        }

        // A swarm tests no preconditions, and its kernels have no scalar form. So each particle gets a call to itself.
        _report.Refuse(lowered, lowered.Refusals.DefaultIfEmpty(Refusal.CallsObjective()));
        if (!method.ReturnsVoid
            || Analyse(_methodsAlone.Lower(method, !method.IsStatic, isCallable: true), varying) is not { } alone)
        {
            return null;
        }

        var turns = new Variant(alone.Method, Form.ByLane) { Fallback = (alone, "") };
        turns.Varying.UnionWith(alone.Varying);
        return Require(turns);
    }

    /// <summary>Lifts a lambda, local function or method that is proved pure and would gain, or says why not.</summary>
    /// <param name="function">The function.</param>
    /// <param name="varying">For each declared parameter, whether it differs from particle to particle.</param>
    public LiftedFunction? TryLiftFunction(IMethodSymbol function, IReadOnlyList<bool> varying)
    {
        Method method = _methods.LowerFunction(function);
        Variable[] captured = [.. method.Parameters.Skip(varying.Count)];
        if (Analyse(method, [.. varying, .. captured.Select(_ => false)]) is not { } twin || !Gains(twin))
        {
            return null;
        }

        Capture[] captures =
            [.. captured.Select(variable => new Capture(variable.Symbol!, Host.StandInFor(variable.Type)!))];
        return new LiftedFunction(Require(twin), captures, !method.UsesLibraryMaths, Latency.IsBound(twin))
        {
            Guard = _members.GuardOf(method),
        };
    }

    /// <summary>The name of a lifted function's scalar copy, which takes what its twin does but the mask.</summary>
    public string ScalarOf(IMethodSymbol function) => Require(_variants.Scalar(_methods.LowerFunction(function)));

    /// <summary>
    /// Whether the named twin is expected to be faster than scalar code. If not, a diagnostic says why.
    /// </summary>
    public bool Gains(string twin) => Gains(_twins[twin]);

    /// <summary>Whether the named twin is faster on two tiles at once than on one after the other.</summary>
    public bool GainsFromPairs(string twin) => Latency.IsBound(_twins[twin]);

    /// <summary>
    /// The name of a method that says whether the twin and the scalar copy of a lifted method may stand in for it, or
    /// null if they always may. It takes how many objectives are around this one.
    /// </summary>
    public string? GuardOf(IMethodSymbol method) => _members.GuardOf(Lower(method));

    /// <summary>Spells a scalar call of a lifted method that gives the same bits as its twin.</summary>
    public string ScalarCall(IMethodSymbol method, params string[] arguments)
    {
        Variant scalar = _variants.Scalar(Lower(method));
        _members.Require(scalar);
        return ExpressionWriter.Invoke(Host, scalar, arguments.Select(argument => new Code(argument))).Text;
    }

    private static bool MayKeepState(Method method) => method.Refusals.Count > 0
        ? method.Refusals.All(reason => reason.IsDoubt)
        : method.Preconditions.Any(test => test is IsStateless { Test: not IsStateless.Collection });

    private Method Lower(IMethodSymbol method) => _methods.Lower(method, !method.IsStatic, isCallable: true);

    private Variant? Analyse(Method method, IReadOnlyList<bool> varying)
    {
        IMethodSymbol symbol = method.Symbol;
        Variant twin = _variants.Twin(method, varying, method.Parameters.Any(p => p.IsOutput), !symbol.ReturnsVoid);
        if (Overrides.IsPossible(symbol) && !(symbol.ContainingType.IsSealed || Host.Type.IsSealed || Host.IsExact))
        {
            twin.Refusals.Insert(0, Refusal.Overridable(null, symbol.Name));
        }

        // The caller passes a uniform argument as it is, and only a number turns into lanes by itself.
        foreach (Variable shared in method.Parameters.Where((_, index) => !varying[index]))
        {
            twin.Refusals.AddRange(shared.IsOutput ? [Refusal.SideEffect(null, shared.Name)]
                : twin.Varying.Contains(shared) && shared.Type.IsBuffer ? [Refusal.MixedBuffers(null)]
                : []);
        }

        _report.Refuse(method, twin.Refusals);
        return twin.Refusals.Count == 0 ? twin : null;
    }

    private bool Gains(Variant twin)
    {
        Refusal? loss = CostModel.Judge(twin);
        _report.Refuse(twin.Method, loss is null ? [] : [loss]);
        return loss is null;
    }

    private string Require(Variant variant)
    {
        _members.Require(variant).ForEach(_report.NoteCallsByLane);
        _twins[variant.Name!] = variant;
        return variant.Name!;
    }
}
