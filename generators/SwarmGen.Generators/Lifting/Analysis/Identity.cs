using System.Runtime.CompilerServices;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Tells apart nodes that are written alike.</summary>
internal sealed class Identity<T> : IEqualityComparer<T>
    where T : class
{
    public static readonly Identity<T> Comparer = new();

    public bool Equals(T x, T y) => ReferenceEquals(x, y);

    public int GetHashCode(T obj) => RuntimeHelpers.GetHashCode(obj);
}
