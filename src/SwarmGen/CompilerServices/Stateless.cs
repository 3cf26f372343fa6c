using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SwarmGen.CompilerServices;

/// <summary>Tells whether particles may take turns in an object that a twin calls. Not for use by programs.</summary>
/// <remarks>Null passes, since a twin throws on it where its source does.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Stateless
{
    // Objectives that hold one another would otherwise be asked for ever.
    private const int DeepestNesting = 64;

    private static readonly ConditionalWeakTable<Type, object> Collections = [];

    /// <summary>Whether an objective is proved to keep no state, as is each one inside it.</summary>
    /// <param name="objective">The objective.</param>
    /// <param name="depth">How many objectives are around the one that asks.</param>
    public static bool Objective<TObjective>(TObjective? objective, int depth)
        where TObjective : IObjective =>
        objective is null
            || (depth < DeepestNesting && objective is ILiftedObjective && objective.IsStateless(depth + 1));

    /// <summary>Whether <see cref="Objective"/> holds for each of an array.</summary>
    public static bool Objectives<TObjective>(TObjective[]? objectives, int depth)
        where TObjective : IObjective
    {
        foreach (TObjective objective in objectives ?? [])
        {
            if (!Objective(objective, depth))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Whether <see cref="Objective"/> holds for each of a list, and <see cref="Collection"/> for it.
    /// </summary>
    public static bool Objectives<TObjective>(IReadOnlyList<TObjective>? objectives, int depth)
        where TObjective : IObjective
    {
        bool holds = Collection(objectives);
        for (int i = 0; holds && i < objectives?.Count; i++)
        {
            holds = Objective(objectives[i], depth);
        }

        return holds;
    }

    /// <summary>Whether a collection is one of .NET's own, or one that the compiler made.</summary>
    public static bool Collection(object? items) =>
        items is null or Array || (bool)Collections.GetValue(items.GetType(), static type => IsKnown(type));

    private static bool IsKnown(Type type) => type.Name.StartsWith("<>z__ReadOnly", StringComparison.Ordinal)
        || type.Assembly == typeof(List<>).Assembly
        || type.Namespace?.StartsWith("System.Collections.", StringComparison.Ordinal) == true;
}
