using System.Runtime.CompilerServices;

namespace SwarmGen.Tests.Support;

/// <summary>
/// The runtime doubles its cache of casts on whichever thread fills it, often while the JIT compiles a first call, and
/// a count of allocated bytes would blame the code under test. Once at its greatest size, it never allocates again.
/// </summary>
internal static class CastCache
{
    [ModuleInitializer]
    public static void GrowToFullSize()
    {
        Type[] types = [.. typeof(object).Assembly.GetExportedTypes().Where(type => !type.IsGenericType)];
        foreach (Type target in types.Where(type => type.IsInterface))
        {
            _ = types.Count(target.IsAssignableFrom);
        }
    }
}
