using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;

namespace SwarmGen.Engine.Warming;

/// <summary>Compiles each method that a swarm's calls can reach, even by paths too rare for a rehearsal.</summary>
[RequiresDynamicCode("It instantiates generic methods.")]
[RequiresUnreferencedCode("It reads the code of methods.")]
internal static class Precompiler
{
    // These allocate in any case, and reach much of the framework.
    private static readonly string[] NotForLoops =
    [
        nameof(SwarmOptimizer.Warm), nameof(SwarmOptimizer.Save), nameof(SwarmOptimizer.Load),
        nameof(SwarmOptimizer.MinimizeAsync), nameof(SwarmOptimizer.MaximizeAsync), nameof(SwarmOptimizer.Dispose),
        nameof(ParetoOptimizer.GetFront),
    ];

    public static void Compile<T>(SwarmOptimizer swarm, T objective)
    {
        var objects = new LiveObjects(swarm, objective);
        IEnumerable<MethodBase> roots =
        [
            .. Declared(typeof(SwarmOptimizer))
                .Concat(swarm is ParetoOptimizer ? Declared(typeof(ParetoOptimizer)) : [])
                .Where(static method => !NotForLoops.Contains(method.Name) && Accepts(method, typeof(T)))
                .Select(static method => method.IsGenericMethod ? method.MakeGenericMethod(typeof(T)) : method),
            .. Declared(typeof(RunResult)).Concat(Declared(typeof(SwarmStatus)))
                .Where(static method => method.IsSpecialName),
            .. objects.Types.Where(static type => type.IsAssignableTo(typeof(DelegateTwin))).SelectMany(InterceptorsOf),
            .. objects.DelegateTargets,
        ];
        foreach (MethodBase method in new CallGraph(objects.Types, swarm.Settings.Options.Lanes).From(roots))
        {
            Prepare(method);
        }
    }

    private static MethodInfo[] Declared(Type type) =>
        type.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly);

    private static bool Accepts(MethodInfo method, Type objective) => method.GetGenericArguments()
        .SelectMany(static parameter => parameter.GetGenericParameterConstraints())
        .All(objective.IsAssignableTo);

    // The two are local to one generated file, so the compiler gives their names the same start.
    private static MethodInfo[] InterceptorsOf(Type twin) =>
        twin.Assembly.GetType(twin.FullName!.Replace("__Twin", "__Interceptors", StringComparison.Ordinal)) is { } type
            ? Declared(type)
            : [];

    private static void Prepare(MethodBase method)
    {
        Type owner = method.DeclaringType!;
        try
        {
            if (method is ConstructorInfo { IsStatic: true })
            {
                RuntimeHelpers.RunClassConstructor(owner.TypeHandle);
                return;
            }

            // A virtual method that has never been called has no entry point to prepare until it is asked for one.
            _ = method.IsVirtual ? method.MethodHandle.GetFunctionPointer() : 0;
            Type[] own = method.IsGenericMethod ? method.GetGenericArguments() : [];
            RuntimeHelpers.PrepareMethod(
                method.MethodHandle,
                [.. owner.GenericTypeArguments.Concat(own).Select(static each => each.TypeHandle)]);
        }
        catch (Exception exception) when (Calls.IsUnloadable(exception))
        {
            // It will fail again if it is ever called, which is the time to say so.
        }
    }
}
