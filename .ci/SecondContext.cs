using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using SwarmGen;

// Added to a consumer of the package. Plug-ins may each load their own copy of the library, so its native code must not
// be shared between the copies. This stops the program unless two of them give one answer.
internal static class SecondContext
{
    [ModuleInitializer]
    internal static void Require()
    {
        Assembly first = typeof(Swarm).Assembly;
        Assembly second = new AssemblyLoadContext(nameof(SecondContext)).LoadFromAssemblyPath(first.Location);
        string[] answers = [Solve(first), Solve(second), Solve(first)];
        if (answers.Distinct().Count() > 1)
        {
            throw new InvalidOperationException($"Copies of the library disagree: {string.Join("; ", answers)}.");
        }
    }

    private static string Solve(Assembly library)
    {
        Func<ReadOnlySpan<double>, double> objective = x => x[0] * x[0] + Math.Abs(x[1] - 3);
        object? space = library.GetType(typeof(SearchSpace).FullName!)!
            .GetMethod(nameof(SearchSpace.Uniform))!.Invoke(null, [2, -10.0, 10.0]);
        MethodInfo minimize = library.GetType(typeof(Swarm).FullName!)!.GetMethods()
            .Single(method => method is { Name: nameof(Swarm.Minimize), IsGenericMethod: false });
        return $"{minimize.Invoke(null, [objective, space, null, CancellationToken.None])}";
    }
}
