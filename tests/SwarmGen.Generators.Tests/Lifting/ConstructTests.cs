namespace SwarmGen.Generators.Tests.Lifting;

public sealed class ConstructTests
{
    private static readonly Dictionary<string, string> Programs =
        new(ConstructPrograms.All.Concat(ConstructPrograms.Inexact));

    private static readonly Lazy<Differential> Compiled = new(() =>
        new Differential([.. Programs.Values], ConstructPrograms.Shared + "enum Kind { Flat, Steep, Wavy }"));

    public static TheoryData<string> Exact => [.. ConstructPrograms.All.Keys];

    public static TheoryData<string> Inexact => [.. ConstructPrograms.Inexact.Keys];

    [Theory]
    [MemberData(nameof(Exact))]
    public void The_twin_agrees_with_the_compiler(string name)
    {
        int program = Programs.Keys.ToList().IndexOf(name);

        Compiled.Value.AssertAgrees(program, Points.Awkward(seed: 1, dimension: 4, count: 299));
        Assert.Empty(Compiled.Value.DiagnosticsOf(program));
    }

    [Theory]
    [MemberData(nameof(Inexact))]
    public void The_twin_agrees_with_the_compiler_but_for_rounding(string name)
    {
        int program = Programs.Keys.ToList().IndexOf(name);
        var random = new Random(1);
        double[][] points = [.. Enumerable.Range(0, 4 * 50).Select(_ => 4 * random.NextDouble() - 2).Chunk(4)];

        Compiled.Value.AssertAgrees(program, points, tolerance: 2e-4);
        Assert.Empty(Compiled.Value.DiagnosticsOf(program));
    }
}
