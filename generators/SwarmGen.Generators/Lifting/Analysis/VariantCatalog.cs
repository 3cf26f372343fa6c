using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Chooses the form that a call takes, and analyses each variant once.</summary>
internal sealed class VariantCatalog
{
    private readonly Dictionary<Method, Variant> _scalars = [];
    private readonly Dictionary<(Method, string Pattern, bool SparesCaller), Variant> _twins = [];

    /// <summary>The form that gives a twin's bits for one particle.</summary>
    public Variant Scalar(Method method)
    {
        if (!_scalars.TryGetValue(method, out Variant? variant))
        {
            bool isCopied = method.Obstacle is null && (method.UsesLibraryMaths || method.CallFormat is null);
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
        if (method.IsPure && !sparesCaller && !varying.Contains(true))
        {
            return Scalar(method);
        }

        var key = (method, string.Concat(varying.Select(varies => varies ? 'v' : 'u')), sparesCaller);
        if (!_twins.TryGetValue(key, out Variant? variant))
        {
            try
            {
                variant = Twin(method, varying, sparesCaller, returnsVarying: false);
            }
            catch (Refusal reason) when (method.CanRunByLane && VaryingOf(method, varying).All(p => p.Type.FitsLane))
            {
                variant = new Variant(method, Form.ByLane) { Fallback = (Scalar(method), reason) };
                variant.ReturnsVarying = !method.Symbol.ReturnsVoid;
                variant.Varying.UnionWith(VaryingOf(method, varying));
            }

            _twins[key] = variant;
        }

        return variant;
    }

    /// <exception cref="Refusal">The method has no form in lanes for these arguments.</exception>
    public Variant Twin(Method method, IReadOnlyList<bool> varying, bool sparesCaller, bool returnsVarying)
    {
        if (method.Obstacle is not null)
        {
            throw method.Obstacle;
        }

        var variant = new Variant(method, Form.Lanes) { SparesCaller = sparesCaller, ReturnsVarying = returnsVarying };
        variant.Varying.UnionWith(VaryingOf(method, varying));
        new VarianceAnalysis(variant, this).Run();
        return variant;
    }

    private static IEnumerable<Variable> VaryingOf(Method method, IReadOnlyList<bool> varying) =>
        method.Parameters.Where((_, index) => varying[index]);
}
