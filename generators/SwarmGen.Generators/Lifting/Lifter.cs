using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Reading;
using SwarmGen.Generators.Lifting.Tree;
using SwarmGen.Generators.Lifting.Writing;

namespace SwarmGen.Generators.Lifting;

/// <summary>Compiles scalar methods of one type to private twins that work on a particle in each lane.</summary>
/// <remarks>
/// There are three stages. Reading turns operations into a small tree and proves that it has no side effects.
/// Analysis finds what varies from lane to lane. Writing spells the tree, in lanes or as scalar code.
/// </remarks>
internal sealed class Lifter
{
    private readonly MethodCatalog _methods;
    private readonly VariantCatalog _variants = new();
    private readonly List<Variant> _needed = [];
    private readonly List<DiagnosticInfo> _diagnostics = [];
    private string? _members;

    public Lifter(Compilation compilation, INamedTypeSymbol owner, CancellationToken cancellation)
        : this(new Host(compilation, owner, cancellation))
    {
    }

    public Lifter(Host host) => (Host, _methods) = (host, new MethodCatalog(host));

    public Host Host { get; }

    public IReadOnlyList<DiagnosticInfo> Diagnostics => _diagnostics;

    /// <summary>The text of every twin so far, and of its helpers, to be placed inside the owner.</summary>
    public string Members => _members ??= WriteMembers();

    /// <summary>The using aliases that <see cref="Members"/> needs, for <see cref="TypeShell.Open"/>.</summary>
    public IReadOnlyList<string> Aliases => Members.Length == 0 ? [] : [.. Host.Aliases];

    /// <summary>Lifts a method of the owner, or warns of what stops it.</summary>
    /// <param name="method">The method.</param>
    /// <param name="varying">For each parameter, whether it differs from particle to particle.</param>
    /// <returns>
    /// The name of the twin, or null. It is generic over the lanes type, takes lanes where the parameters vary and
    /// then the mask of live lanes, which must not be empty, and stores to the live lanes of its spans alone.
    /// </returns>
    public string? TryLift(IMethodSymbol method, IReadOnlyList<bool> varying)
    {
        try
        {
            Variant twin = Analyse(Read(method), varying);
            Require(twin);
            return twin.Name;
        }
        catch (Refusal refusal)
        {
            Report(LiftingDiagnostics.NotLifted, refusal.Location, method.Name, refusal.Message, refusal.Advice);
            return null;
        }
    }

    /// <summary>A lifter whose members go into a class of their own, for <see cref="TryLiftFunction"/>.</summary>
    public static Lifter ForFunctions(Compilation compilation, CancellationToken cancellation) =>
        new(new Host(compilation, compilation.ObjectType, cancellation) { IsOutside = true });

    /// <summary>Lifts a lambda, local function or method that is proved pure, or says what stops it.</summary>
    /// <param name="function">The function.</param>
    /// <param name="varying">For each declared parameter, whether it differs from particle to particle.</param>
    public LiftedFunction? TryLiftFunction(IMethodSymbol function, IReadOnlyList<bool> varying)
    {
        SyntaxNode at = function.DeclaringSyntaxReferences[0].GetSyntax();
        try
        {
            Method method = _methods.Read(function, isOnOwner: false, at);
            Variable[] declared = [.. method.Parameters.Where(p => function.Parameters.Any(own => own.Is(p.Symbol)))];
            Variable[] captured = [.. method.Parameters.Except(declared)];
            method.Parameters.Clear();
            method.Parameters.AddRange([.. declared, .. captured]);
            method.CallFormat = null;
            Variant twin = Analyse(method, [.. varying, .. captured.Select(_ => false)]);
            if (!method.IsPure)
            {
                throw Refusal.SideEffect(at);
            }

            Require(twin);
            Capture[] captures = [.. captured.Select(variable => new Capture(variable.Symbol!, variable.Type))];
            return new LiftedFunction(twin.Name!, captures, !method.UsesLibraryMaths, Latency.IsBound(twin));
        }
        catch (Refusal refusal)
        {
            Report(LiftingDiagnostics.NotLifted, refusal.Location, function.Name, refusal.Message, refusal.Advice);
            return null;
        }
    }

    /// <summary>The name of a lifted function's scalar copy, which takes what its twin does but the mask.</summary>
    public string ScalarOf(IMethodSymbol function)
    {
        Variant scalar = _variants.Scalar(_methods.Read(function, isOnOwner: false, DeclarationOf(function)));
        Require(scalar);
        return scalar.Name!;
    }

    /// <summary>Whether the named twin is faster on two tiles at once than on one after the other.</summary>
    public bool GainsFromPairs(string twin) => Latency.IsBound(_needed.Find(variant => variant.Name == twin));

    /// <summary>Spells a scalar call of a lifted method that gives the same bits as its twin.</summary>
    public string ScalarCall(IMethodSymbol method, params string[] arguments)
    {
        Variant scalar = _variants.Scalar(Read(method));
        Require(scalar);
        return ExpressionWriter.Invoke(Host, scalar, arguments.Select(argument => new Code(argument))).Text;
    }

    private SyntaxNode DeclarationOf(IMethodSymbol method) =>
        method.DeclaringSyntaxReferences.Concat(Host.Type.DeclaringSyntaxReferences).First().GetSyntax();

    private Method Read(IMethodSymbol method) => _methods.Read(method, !method.IsStatic, DeclarationOf(method));

    private Variant Analyse(Method method, IReadOnlyList<bool> varying)
    {
        IMethodSymbol symbol = method.Symbol;
        bool isFinal = symbol.IsSealed || symbol.ContainingType.IsSealed || Host.Type.IsSealed || Host.IsExact;
        if ((symbol.IsVirtual || symbol.IsOverride) && !isFinal)
        {
            throw Refusal.Overridable(DeclarationOf(symbol), symbol.Name);
        }

        Variant twin = _variants.Twin(method, varying, method.Parameters.Any(p => p.IsOutput), !symbol.ReturnsVoid);
        if (!method.IsPure)
        {
            new SharedState(_methods).RequireNoFeedback(symbol);
        }

        // The caller passes a uniform argument as it is, and only a number turns into lanes by itself.
        bool changesUniform = method.Parameters.Where((_, index) => !varying[index]).Any(parameter =>
            parameter.IsOutput
            || (twin.Varying.Contains(parameter) && parameter.Type is { IsDouble: false, IsInt: false }));
        return changesUniform ? throw Refusal.SideEffect(DeclarationOf(symbol)) : twin;
    }

    private void Require(Variant variant)
    {
        if (variant.Form == Form.Original || variant.Name is not null)
        {
            return;
        }

        _members = null;
        string stem = variant.Method.Name.Length == 0 ? "Lambda" : variant.Method.Name;
        variant.Name = Host.Members.Take(stem + variant.Form);
        _needed.Add(variant);
        foreach (KeyValuePair<Call, Variant> call in variant.Callees)
        {
            Require(call.Value);
            if (call.Value is { Fallback: var (scalar, reason), Method: var callee })
            {
                Require(scalar);
                string why = callee.IsPure && callee.Body is null ? "it has no form in lanes" : reason.Message;
                Report(LiftingDiagnostics.LaneByLane, call.Key.Source!.GetLocation(), callee.Name, why);
            }
        }
    }

    private void Report(DiagnosticDescriptor descriptor, Location location, params string[] arguments)
    {
        var diagnostic = DiagnosticInfo.Create(descriptor, location, arguments);
        if (!_diagnostics.Contains(diagnostic))
        {
            _diagnostics.Add(diagnostic);
        }
    }

    private string WriteMembers()
    {
        if (_needed.Count == 0)
        {
            return "";
        }

        InliningPlan.Apply([.. _needed.Where(variant => variant.Form == Form.Lanes)]);
        var writer = new CodeWriter();
        writer.Line("#pragma warning disable // Whatever applies here has been said about the source.");
        foreach (Variant variant in _needed.OrderBy(variant => variant.Form == Form.Scalar))
        {
            MethodWriter.Write(Host, variant, writer);
        }

        IEnumerable<Method> copied = _needed.Where(v => v.Form != Form.ByLane).Select(v => v.Method);
        foreach (FieldAccessor accessor in copied.SelectMany(method => method.Accessors).Distinct())
        {
            AccessorWriter.Write(accessor, writer);
        }

        writer.Gap();
        writer.Line("#pragma warning restore");
        return writer.ToString();
    }
}
