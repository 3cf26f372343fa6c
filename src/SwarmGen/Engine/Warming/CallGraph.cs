using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using SwarmGen.CompilerServices;

namespace SwarmGen.Engine.Warming;

/// <summary>Finds the methods that some others can reach, short of throwing.</summary>
/// <param name="receivers">The types in which a virtual call can end.</param>
/// <param name="lanes">The swarm's width. Code for the others is never run.</param>
[RequiresDynamicCode("It instantiates generic methods.")]
[RequiresUnreferencedCode("It reads the code of methods.")]
internal sealed class CallGraph(IReadOnlyCollection<Type> receivers, int lanes)
{
    // An objective may reach the whole program. What lies nearest is found first.
    private const int MostMethods = 20_000;

    // The framework comes compiled, but for generic code, and vector code just below its surface.
    private const int FrameworkDepth = 4;

    private readonly Type _width =
        lanes switch { 8 => typeof(Lanes512), 4 => typeof(Lanes256), 2 => typeof(Lanes128), _ => typeof(Lanes64) };

    private readonly Dictionary<Call, MethodBase[]> _targets = [];

    public IEnumerable<MethodBase> From(IEnumerable<MethodBase> roots)
    {
        Dictionary<MethodBase, int> depths =
            roots.Where(IsWanted).Distinct().ToDictionary(static root => root, static _ => 0);
        var waiting = new Queue<MethodBase>(depths.Keys);
        while (depths.Count < MostMethods && waiting.TryDequeue(out MethodBase? caller))
        {
            foreach (MethodBase callee in CalleesOf(caller))
            {
                int depth = Calls.IsFramework(callee.DeclaringType!) ? depths[caller] + DescentTo(callee) : 0;
                if (depth < depths.GetValueOrDefault(callee, FrameworkDepth + 1))
                {
                    depths[callee] = depth;
                    waiting.Enqueue(callee);
                }
            }
        }

        return depths.Keys;
    }

    // Below a vector operation there is mostly its emulation, for hardware that lacks it.
    private static int DescentTo(MethodBase callee) =>
        callee.DeclaringType!.Name.StartsWith("Vector", StringComparison.Ordinal) ? 2
        : callee.IsGenericMethod || callee.DeclaringType.IsGenericType ? 0
        : 1;

    // Leaves out single instructions, and what makes errors and their text. An exception's static checks do run.
    private static bool IsWanted(MethodBase method) =>
        method is { IsAbstract: false, DeclaringType: { } owner }
        && owner.Namespace is not ("System.Runtime.Intrinsics.X86" or "System.Runtime.Intrinsics.Arm")
        && owner.Namespace != "System.Reflection"
        && (method.IsStatic || !IsForErrors(owner))
        && !(method is MethodInfo { ReturnType: var result } && IsForErrors(result))
        && !method.IsDefined(typeof(DoesNotReturnAttribute));

    private static bool IsForErrors(Type type) => type.IsAssignableTo(typeof(Exception))
        || type == typeof(string)
        || type == typeof(FormattableString)
        || type == typeof(System.Runtime.CompilerServices.DefaultInterpolatedStringHandler);

    private static Type? WidthOf(Type type) =>
        type == typeof(Lanes512) || type == typeof(Lanes256) || type == typeof(Lanes128) || type == typeof(Lanes64)
            ? type
            : WidthOf(type.GenericTypeArguments);

    private static Type? WidthOf(Type[] types) =>
        types.Select(WidthOf).FirstOrDefault(static width => width is not null);

    private static Type? WidthOf(MethodBase method) =>
        WidthOf(method.DeclaringType!) ?? (method.IsGenericMethod ? WidthOf(method.GetGenericArguments()) : null);

    private static MethodInfo? OverrideIn(Type type, MethodInfo method)
    {
        const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        MethodInfo? found;
        if (method.DeclaringType is { IsInterface: true } contract)
        {
            InterfaceMapping map = type.GetInterfaceMap(contract);
            found = map.TargetMethods[Array.FindIndex(map.InterfaceMethods, method.HasSameMetadataDefinitionAs)];
        }
        else
        {
            MethodInfo first = method.GetBaseDefinition();
            found = Array.Find(
                type.GetMethods(Any), each => each.GetBaseDefinition().HasSameMetadataDefinitionAs(first));
        }

        return found is { IsGenericMethodDefinition: true }
            ? found.MakeGenericMethod(method.GetGenericArguments())
            : found;
    }

    // A method that names other widths chooses between them. Otherwise a single lane is just scalar code.
    private IEnumerable<MethodBase> CalleesOf(MethodBase caller)
    {
        MethodBase[] callees =
            caller is ConstructorInfo { IsStatic: true } ? [] : [.. Calls.In(caller).SelectMany(TargetsOf)];
        bool chooses =
            callees.Select(WidthOf).Any(width => width is not null && width != _width && width != typeof(Lanes64));
        return chooses ? callees.Where(callee => (WidthOf(callee) ?? _width) == _width) : callees;
    }

    private MethodBase[] TargetsOf(Call call)
    {
        if (!_targets.TryGetValue(call, out MethodBase[]? targets))
        {
            _targets[call] = targets = [.. Resolve(call).OfType<MethodBase>().Where(IsWanted)];
        }

        return targets;
    }

    private IEnumerable<MethodBase?> Resolve(Call call)
    {
        if (call.Method is not MethodInfo { IsVirtual: true, DeclaringType: { } owner } method
            || call is { IsVirtual: false, Receiver: null })
        {
            return [call.Method];
        }

        IEnumerable<Type> types = call.Receiver is { } exact && (exact.IsValueType || method.IsStatic) ? [exact]
            : owner.IsSealed || method.IsFinal ? [owner]
            : owner == typeof(object) ? []
            : receivers;
        return types.Where(type => !type.IsArray && !type.IsInterface && Implements(type, owner))
            .Select(type => OverrideIn(type, method));
    }

    // A type that fits an interface only by variance has no map for it.
    private static bool Implements(Type type, Type owner) =>
        owner.IsInterface ? type.GetInterfaces().Contains(owner) : type.IsAssignableTo(owner);
}
