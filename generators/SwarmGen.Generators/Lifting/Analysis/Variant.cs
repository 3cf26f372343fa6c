using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

internal enum Form
{
    /// <summary>The user's own method, called as it is.</summary>
    Original,

    /// <summary>A scalar copy that calls the library's maths.</summary>
    Scalar,

    /// <summary>A twin, generic over the lanes type.</summary>
    Lanes,

    /// <summary>A loop that calls another form once for each live lane.</summary>
    ByLane,
}

/// <summary>A method in one form, for one pattern of arguments: which values vary, and where lanes part.</summary>
internal sealed class Variant(Method method, Form form)
{
    public Method Method { get; } = method;

    public Form Form { get; } = form;

    /// <summary>The method's body, less the parts that have been moved out of this form of it.</summary>
    public Block Body { get => field ?? Method.Body!; set; }

    /// <summary>Each allocation, by the variable that it declares.</summary>
    public Dictionary<Variable, Lifetime> Lifetimes { get; private init; } = method.Lifetimes;

    /// <summary>Whether this was moved out of a twin, and so must not be inlined into it.</summary>
    public bool IsPart { get; private init; }

    public bool TakesLanes => Form is Form.Lanes or Form.ByLane;

    /// <summary>Why the method cannot have this form; empty if it can.</summary>
    public List<Refusal> Refusals { get; } = [];

    /// <summary>Whether the caller's variables have lanes that are not live here, which stores must spare.</summary>
    public bool SparesCaller { get; init; }

    /// <summary>For <see cref="Form.ByLane"/>, what each lane calls, and why.</summary>
    public (Variant Callee, string Cause)? Fallback { get; init; }

    public HashSet<Variable> Varying { get; } = [];

    public bool ReturnsVarying { get; set; }

    /// <summary>Whether some lanes may return while others go on.</summary>
    public bool ReturnsUnevenly { get; set; }

    /// <summary>The stores and jumps that only some of the lanes concerned carry out.</summary>
    public HashSet<Statement> Masked { get; } = new(Identity<Statement>.Comparer);

    /// <summary>The ends of the blocks, loops and passes that lanes leave at different times.</summary>
    public HashSet<Label> Uneven { get; } = [];

    public Dictionary<Call, Variant> Callees { get; } = new(Identity<Call>.Comparer);

    /// <summary>The pure operations that are done lane by lane, such as <c>rows[k].X</c> for a varying k.</summary>
    public HashSet<Expr> Lookups { get; } = new(Identity<Expr>.Comparer);

    /// <summary>The locals, such as <c>row = rows[k]</c>, that no lane can hold. Each use looks them up anew.</summary>
    public Dictionary<Variable, Expr> LookedUp { get; } = [];

    /// <summary>The calls of maths functions that use the inlined form.</summary>
    public HashSet<MathCall> InlinedMaths { get; } = new(Identity<MathCall>.Comparer);

    public bool IsInlined { get; set; }

    /// <summary>The name of the generated method, once it is known to be needed.</summary>
    public string? Name { get; set; }

    /// <summary>A twin for some of this one's statements, with all that has been found out about them.</summary>
    public Variant PartFor(Method part)
    {
        var twin = new Variant(part, Form.Lanes) { IsPart = true, Lifetimes = Lifetimes };
        twin.Varying.UnionWith(Varying);
        twin.Masked.UnionWith(Masked);
        twin.Uneven.UnionWith(Uneven);
        twin.Lookups.UnionWith(Lookups);
        Callees.ToList().ForEach(call => twin.Callees.Add(call.Key, call.Value));
        return twin;
    }

    /// <summary>Drops the calls that are not in the body.</summary>
    public void ForgetOtherCalls() => Callees.Keys.Except(Body.Values.OfType<Call>(), Identity<Call>.Comparer).ToList()
        .ForEach(call => Callees.Remove(call));

    public bool IsVarying(Expr value) => Form == Form.Lanes && value switch
    {
        _ when Lookups.Contains(value) => true,
        Local local => Varying.Contains(local.Variable),
        Call call => Callees[call].ReturnsVarying,
        ObjectiveCall => true,
        Length or IsNull or Scalar { IsCell: false } => false,
        _ => value.Operands.Any(IsVarying),
    };

    /// <summary>Whether a value exists only on the way to a lookup's result, since no lane can hold it.</summary>
    public bool IsPartOfLookup(Expr value) =>
        !value.Type.FitsLane && (value is Local local ? LookedUp.ContainsKey(local.Variable) : Lookups.Contains(value));
}
