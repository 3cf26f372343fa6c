using System.Reflection;
using SwarmGen.CompilerServices;
using Cost = System.Func<System.ReadOnlySpan<double>, double>;

namespace SwarmGen.Corpus.Problems;

/// <summary>A cost function, as its author would write it. None may be rewritten to make it lift.</summary>
/// <param name="Space">Where it is searched.</param>
/// <param name="Holder">The function. A constraint is the entry point that keeps what its interceptor passes.</param>
internal sealed record Problem(SearchSpace Space, Constraint Holder)
{
    private const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;

    private static readonly Type[] Fields =
        [typeof(Finance), typeof(Control), typeof(Games), typeof(Chemistry), typeof(Learning), typeof(Operations)];

    public static IReadOnlyDictionary<string, Problem> All { get; } = Fields
        .SelectMany(field => field.GetMethods(BindingFlags.Public | BindingFlags.Static))
        .ToDictionary(method => method.Name, method => (Problem)method.Invoke(null, null)!);

    /// <summary>The delegate that an entry point receives.</summary>
    public Cost Intercepted => FunctionOf(Holder);

    public DelegateTwin? Twin => Intercepted.Target as DelegateTwin;

    /// <summary>The author's own delegate.</summary>
    public Cost Source => Twin is null ? Intercepted : FunctionOf(Twin);

    private static Cost FunctionOf(object owner) =>
        (Cost)owner.GetType().GetProperty("Function", Hidden)!.GetValue(owner)!;
}
