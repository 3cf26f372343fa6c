using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace SwarmGen.CompilerServices;

/// <summary>Reads a variable that a delegate has captured, without allocating. Not for use by programs.</summary>
/// <remarks>
/// Reflection finds the field once for each type of closure, and checks its type. After that the field is read at its
/// offset, because reflection would box a number.
/// </remarks>
/// <typeparam name="T">The variable's type.</typeparam>
/// <param name="name">The variable's name; or null for <c>this</c>, or the receiver of a method group.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Captured<T>(string? name)
{
    // One per type of target. Threads that race may each add theirs and lose the other's, which is found again.
    private Route? _routes;

    /// <summary>Whether the variable can be found behind a delegate.</summary>
    /// <param name="function">The delegate.</param>
    public bool IsIn(Delegate? function) =>
        function?.Target is { } target && (IsReceiver(target) || RouteOf(target).Links is not null);

    /// <summary>The variable's value just now.</summary>
    /// <param name="function">A delegate for which <see cref="IsIn"/> holds.</param>
    public T ReadFrom(Delegate function)
    {
        object target = function.Target!;
        if (IsReceiver(target))
        {
            return (T)target;
        }

        Route route = RouteOf(target);
        object found = Follow(target, route.Links!);
        return route.Offset is { } offset
            ? Unsafe.As<byte, T>(ref Unsafe.AddByteOffset(ref FieldsOf(found), offset))
            : (T)found;
    }

    private static ref byte FieldsOf(object owner) => ref Unsafe.As<StrongBox<byte>>(owner).Value;

    private static object Follow(object closure, FieldInfo[] links)
    {
        foreach (FieldInfo link in links)
        {
            closure = link.GetValue(closure)!;
        }

        return closure;
    }

    private static nint? OffsetOf(object owner, FieldInfo field)
    {
        try
        {
            TypedReference variable = TypedReference.MakeTypedReference(owner, [field]);
            return Unsafe.ByteOffset(ref FieldsOf(owner), ref Unsafe.As<T, byte>(ref __refvalue(variable, T)));
        }
        catch (Exception exception) when (exception is NotSupportedException or ArgumentException)
        {
            // Not every runtime has typed references.
            return null;
        }
    }

    private bool IsReceiver(object target) => name is null && target is T
        && (typeof(T) != typeof(object) || !Closure.Is(target.GetType()));

    private Route RouteOf(object target)
    {
        for (Route? route = _routes; route is not null; route = route.Next)
        {
            if (route.Target == target.GetType())
            {
                return route;
            }
        }

        return AddRoute(target);
    }

    // A reference whose type generated code cannot name is read as a base type, like one more link.
    private Route AddRoute(object target) => _routes = Closure.Find(target.GetType(), name) switch
    {
        [.. var links, var field] when field.FieldType == typeof(T)
            && OffsetOf(Follow(target, links), field) is { } at =>
            new Route(target.GetType(), links, at, _routes),
        [.., { FieldType: { IsValueType: false } type }] links when type.IsAssignableTo(typeof(T)) =>
            new Route(target.GetType(), links, Offset: null, _routes),
        _ => new Route(target.GetType(), Links: null, Offset: null, _routes),
    };

    /// <summary>The way from a target to the closure that has the variable, or null, and where it lies there.</summary>
    private sealed record Route(Type Target, FieldInfo[]? Links, nint? Offset, Route? Next);
}
