using System.Reflection;
using SwarmGen.CompilerServices;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Lambdas;

/// <summary>A library of entry points of every kind, which hand back the delegate that reaches them.</summary>
internal static class Probe
{
    private static readonly GeneratorRun Library = GeneratorRun.Of(new ProjectSetup { Name = "SwarmGen.Probe" }, """
        using Cost = System.Func<System.ReadOnlySpan<double>, double>;

        namespace SwarmGen;

        public static class Probe
        {
            public static Delegate Value(Cost cost) => cost;
            public static Delegate Outputs(Action<ReadOnlySpan<double>, Span<double>> residuals) => residuals;
            public static Delegate Model(Func<double, ReadOnlySpan<double>, double> model) => model;
            public static Delegate Generic<T>(T item, Cost? loan, string? receiver = "r") => loan!;
            public static Delegate Extended(this string text, Cost @object, out int n, params ReadOnlySpan<int> rest) =>
                (n = rest.Length) == 2 ? @object : null!;
        }

        public class Holder<T> { public virtual Delegate Take(Cost receiver) => receiver; }

        public struct Counter { public int Calls; public Delegate Take(Cost cost) { Calls++; return cost; } }
        """);

    public static ProjectSetup Setup => new() { Libraries = [Library] };

    /// <summary>Runs <c>Run</c> of a program's class.</summary>
    public static Delegate Call(Assembly program, string type) =>
        (Delegate)program.GetType(type)!.GetMethod("Run")!.Invoke(null, null)!;

    public static DelegateTwin TwinOf(Delegate function) =>
        Assert.IsType<DelegateTwin>(function.Target, exactMatch: false);
}
