using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Chooses the form that a call takes, and analyses each variant once.</summary>
internal sealed class VariantCatalog(Host host)
{
    private const int MostTwins = 2000;

    private readonly Dictionary<Method, Variant> _scalars = [];
    private readonly Dictionary<(Method, string Pattern, bool SparesCaller), Variant> _twins = [];

    public Host Host => host;

    /// <summary>The form that gives a twin's bits for one particle.</summary>
    public Variant Scalar(Method method)
    {
        if (!_scalars.TryGetValue(method, out Variant? variant))
        {
            bool isCopied = method.CanBeCopied && (method.UsesLibraryMaths || method.CallFormat is null);
            _scalars[method] = variant = new Variant(method, isCopied ? Form.Scalar : Form.Original);
            foreach (Call call in isCopied ? method.Body!.Values.OfType<Call>() : [])
            {
                variant.Callees[call] = Scalar(call.Method);
            }
        }

        return variant;
    }

    /// <summary>The form for a call made in lanes. Only a pure call on uniform values is shared by them.</summary>
    public Variant ForCall(Method method, IReadOnlyList<bool> varying, bool sparesCaller)
    {
        if (method.Purity == Purity.Proved && !sparesCaller && !varying.Contains(true))
        {
            return Scalar(method);
        }

        var key = (method, string.Concat(varying.Select(varies => varies ? 'v' : 'u')), sparesCaller);
        if (!_twins.TryGetValue(key, out Variant? variant))
        {
            variant = Twin(method, varying, sparesCaller, returnsVarying: false);
            if (variant.Refusals is [var reason, ..] && method.CanRunByLane
                && VaryingOf(method, varying).All(parameter => parameter.Type.FitsLane))
            {
                string cause = method.Body is not null ? reason.Cause
                    : method.Purity == Purity.Proved ? "it has no form in lanes"
                    : "it has no source here";
                variant = new Variant(method, Form.ByLane) { Fallback = (Scalar(method), cause) };
                variant.ReturnsVarying = !method.ReturnType.IsVoid;
                variant.Varying.UnionWith(VaryingOf(method, varying));
            }

            _twins[key] = variant;
        }

        return variant;
    }

    /// <summary>The form in lanes for these arguments, which has refusals if there can be none.</summary>
    public Variant Twin(Method method, IReadOnlyList<bool> varying, bool sparesCaller, bool returnsVarying)
    {
        host.Cancellation.ThrowIfCancellationRequested();
        var variant = new Variant(method, Form.Lanes) { SparesCaller = sparesCaller, ReturnsVarying = returnsVarying };
        variant.Varying.UnionWith(VaryingOf(method, varying));
        if (method.CanBeCopied && _twins.Count < MostTwins)
        {
            new VarianceAnalysis(variant, this).Run();
        }
        else
        {
            variant.Refusals.AddRange(method.Refusals.DefaultIfEmpty(
                method.Body is not null ? Refusal.TooLarge(null)
                : method.Purity == Purity.Unproved ? Refusal.UnknownCode(null, method.Symbol)
                : Refusal.VaryingOperand(null, $"'{method.Name}'")));
        }

        variant.ReturnsVarying |= variant.Refusals.Count > 0 && method.ReturnType.FitsLane;
        return variant;
    }

    private static IEnumerable<Variable> VaryingOf(Method method, IReadOnlyList<bool> varying) =>
        method.Parameters.Where((_, index) => varying[index]);
}
