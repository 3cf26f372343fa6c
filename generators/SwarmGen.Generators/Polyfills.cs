namespace SwarmGen.Generators;

/// <summary>What .NET Standard 2.0, which a generator must target, lacks.</summary>
internal static class Polyfills
{
    public static IEnumerable<(TFirst First, TSecond Second)> Zip<TFirst, TSecond>(
        this IEnumerable<TFirst> first, IEnumerable<TSecond> second) =>
        first.Zip(second, static (one, other) => (one, other));
}
