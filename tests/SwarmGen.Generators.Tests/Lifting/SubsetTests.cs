namespace SwarmGen.Generators.Tests.Lifting;

public sealed class SubsetTests
{
    private static readonly Dictionary<string, string> Programs = new(SubsetPrograms.All.Concat(IdiomPrograms.All));

    private static readonly Lazy<Differential> Compiled =
        new(() => new Differential([.. Programs.Values], SubsetPrograms.Shared + IdiomPrograms.Shared));

    public static TheoryData<string> Names => [.. Programs.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_twin_agrees_with_the_compiler(string name)
    {
        int program = Programs.Keys.ToList().IndexOf(name);

        Compiled.Value.AssertAgrees(program, Points.Awkward(seed: 1, dimension: 4, count: 99));
        Assert.Empty(Compiled.Value.DiagnosticsOf(program));
    }
}
