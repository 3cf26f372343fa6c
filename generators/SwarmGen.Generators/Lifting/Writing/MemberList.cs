using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>Names and writes the members that lifted code needs, and no others.</summary>
internal sealed class MemberList(Host host)
{
    private readonly List<Variant> _variants = [];
    private readonly List<(Method Method, string Name)> _guards = [];
    private string? _text;

    public string Text => _text ??= _variants.Count == 0 ? "" : Write();

    /// <summary>Adds a variant and all that it calls, and gives those that are new.</summary>
    public List<Variant> Require(Variant variant)
    {
        int known = _variants.Count;
        Add(variant);
        return [.. _variants.Skip(known)];
    }

    /// <summary>The name of the method that tests a method's preconditions, or null if it has none.</summary>
    public string? GuardOf(Method method)
    {
        if (method.Preconditions.Count > 0 && !_guards.Exists(guard => guard.Method == method))
        {
            _guards.Add((method, host.Members.Take(method.Name + "IsPure")));
            _text = null;
        }

        return _guards.Find(guard => guard.Method == method).Name;
    }

    private void Add(Variant variant)
    {
        if (variant.Form == Form.Original || variant.Name is not null)
        {
            return;
        }

        _text = null;
        variant.Name = host.Members.Take(variant.Method.Name + variant.Form);
        _variants.Add(variant);
        Outliner.Apply(host, variant);
        foreach (Variant callee in variant.Fallback is { } fallback
            ? [fallback.Callee]
            : variant.Callees.Values.ToList())
        {
            Add(callee);
        }
    }

    private string Write()
    {
        InliningPlan.Apply([.. _variants.Where(variant => variant.Form == Form.Lanes)]);
        var writer = new CodeWriter();
        writer.Line("#pragma warning disable // Whatever applies here has been said about the source.");
        foreach (Variant variant in _variants.OrderBy(variant => variant.Form == Form.Scalar))
        {
            MethodWriter.Write(host, variant, writer);
        }

        _guards.ForEach(guard => GuardWriter.Write(host, guard.Method, guard.Name, writer));
        IEnumerable<Expr> written = _variants.Where(variant => variant.Form != Form.ByLane)
            .SelectMany(variant => variant.Body.Values)
            .Concat(_guards.SelectMany(guard => guard.Method.Preconditions.OfType<IsStateless>())
                .SelectMany(test => test.Value.DescendantsAndSelf()));
        IEnumerable<FieldAccessor?> accessors = written.OfType<Field>().Select(field => field.Accessor);
        foreach (FieldAccessor accessor in accessors.OfType<FieldAccessor>().Distinct())
        {
            AccessorWriter.Write(host, accessor, writer);
        }

        writer.Gap();
        writer.Line("#pragma warning restore");
        return writer.ToString();
    }
}
