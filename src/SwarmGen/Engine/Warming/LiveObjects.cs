using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace SwarmGen.Engine.Warming;

/// <summary>
/// What some objects refer to. A prepared swarm allocates nothing, so its virtual calls can only end in these types.
/// </summary>
[RequiresUnreferencedCode("It reads the fields of objects.")]
internal sealed class LiveObjects
{
    // An objective may refer to the whole program. What lies nearest is visited first.
    private const int MostObjects = 20_000;
    private const int MostElements = 256;

    private readonly HashSet<object> _seen = new(ReferenceEqualityComparer.Instance);
    private readonly Queue<object> _waiting = [];

    public LiveObjects(params object?[] roots)
    {
        Array.ForEach(roots, Add);
        while (_waiting.TryDequeue(out object? next))
        {
            Types.Add(next.GetType());
            Visit(next);
        }
    }

    public HashSet<Type> Types { get; } = [];

    public HashSet<MethodInfo> DelegateTargets { get; } = [];

    private static bool CanHoldObjects(Type type) =>
        !(type.IsPrimitive || type.IsEnum || type.IsPointer || type.IsFunctionPointer);

    // Of the framework's objects only collections lead anywhere that matters.
    private static bool LeadsOn(Type type) => type.IsGenericType || !Calls.IsFramework(type);

    private void Add(object? value)
    {
        if (value is not null && _seen.Count < MostObjects && _seen.Add(value))
        {
            _waiting.Enqueue(value);
        }
    }

    private void Visit(object value)
    {
        switch (value)
        {
            case Delegate function:
                foreach (Delegate each in function.GetInvocationList())
                {
                    DelegateTargets.Add(each.Method);
                    Add(each.Target);
                }

                break;

            case Array array when CanHoldObjects(array.GetType().GetElementType()!):
                foreach (object? element in array.Cast<object?>().Take(MostElements))
                {
                    Add(element);
                }

                break;

            case not (Array or MemberInfo):
                VisitFields(value);
                break;
        }
    }

    private void VisitFields(object value)
    {
        const BindingFlags Own =
            BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

        for (Type? type = value.GetType(); type is not null && LeadsOn(type); type = type.BaseType)
        {
            foreach (FieldInfo field in type.GetFields(Own).Where(static field => CanHoldObjects(field.FieldType)))
            {
                Add(field.GetValue(value));
            }
        }
    }
}
