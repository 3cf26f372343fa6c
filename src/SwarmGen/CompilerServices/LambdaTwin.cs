using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace SwarmGen.CompilerServices;

/// <summary>The base of the twin that is generated for a lambda or method group. Not for use by programs.</summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
/// <typeparam name="TDelegate">The type of the user's delegate.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1000", Justification = "They are called on the generated class, which is not generic.")]
public abstract class LambdaTwin<TSelf, TDelegate> : DelegateTwin
    where TSelf : LambdaTwin<TSelf, TDelegate>, new()
    where TDelegate : Delegate
{
    // A stack, because one function may be lent again from inside a run.
    [ThreadStatic]
    private static TSelf? _idle;

    private TSelf? _nextIdle;

    /// <summary>The user's delegate.</summary>
    protected TDelegate Function { get; private set; } = null!;

    private TDelegate Proxy => field ??= CreateProxy();

    /// <summary>A delegate that carries a twin for good; or the user's own, if its captures cannot be found.</summary>
    /// <param name="function">The user's delegate.</param>
    public static TDelegate Wrap(TDelegate function) => new TSelf().Bind(function);

    /// <summary>As <see cref="Wrap"/>, for one call. The twin is reused, so nothing is allocated.</summary>
    /// <param name="function">The user's delegate.</param>
    public static LambdaTwin<TSelf, TDelegate>.Loan Lend(TDelegate function)
    {
        TSelf twin = _idle ?? new();
        _idle = twin._nextIdle;
        return new(twin, twin.Bind(function));
    }

    /// <summary>Compiles the methods that replace a function's calls, which a warm-up does not pass through.</summary>
    /// <param name="interceptors">Their class.</param>
    public static void Compile(
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicMethods)] Type interceptors)
    {
        const BindingFlags Static = BindingFlags.Public | BindingFlags.Static;
        foreach (MethodInfo method in RuntimeFeature.IsDynamicCodeCompiled ? interceptors.GetMethods(Static) : [])
        {
            RuntimeHelpers.PrepareMethod(method.MethodHandle);
        }
    }

    /// <summary>Makes a delegate whose target is this twin, and which calls <see cref="Function"/>.</summary>
    protected abstract TDelegate CreateProxy();

    /// <summary>Whether all that <see cref="Function"/> captures can be read.</summary>
    protected virtual bool FindCaptures() => true;

    private TDelegate Bind(TDelegate function)
    {
        Function = function;
        return function is not null && FindCaptures() ? Proxy : function!;
    }

    /// <summary>A twin that is in use until this is disposed, on the thread that asked for it.</summary>
    public readonly ref struct Loan
    {
        private readonly TSelf _twin;

        internal Loan(TSelf twin, TDelegate function)
        {
            _twin = twin;
            Function = function;
        }

        /// <summary>The delegate to pass on.</summary>
        public TDelegate Function { get; }

        /// <summary>Gives the twin back, and lets go of the user's closure.</summary>
        public void Dispose()
        {
            _twin.Function = null!;
            _twin._nextIdle = _idle;
            _idle = _twin;
        }
    }
}
