namespace SwarmGen.Generators.Tests.Lifting;

public sealed class SubsetTests
{
    private static readonly Lazy<Differential> Compiled =
        new(() => new Differential([.. SubsetPrograms.All.Values], SubsetPrograms.Shared));

    public static TheoryData<string> Names => [.. SubsetPrograms.All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_twin_agrees_with_the_compiler(string name)
    {
        int program = SubsetPrograms.All.Keys.ToList().IndexOf(name);

        Compiled.Value.AssertAgrees(program, Points.Awkward(seed: 1, dimension: 4, count: 99));
        Assert.Empty(Compiled.Value.DiagnosticsOf(program));
    }
}
