using SwarmGen.Objectives;

namespace SwarmGen.Catalogue.Suites;

/// <summary>The CEC suites as problems. A function's files are read when it is first needed.</summary>
internal sealed class CecProblems(string? dataFolder)
{
    private const string Sources = """
        Pass --data with a folder that holds the organisers' .txt files in two sub-folders:
          cec2013: from cec13-c-code.zip in https://github.com/P-N-Suganthan/CEC2013
          cec2017: from CEC17_fast_pow-C++.zip in https://github.com/P-N-Suganthan/CEC2017-BoundContrained
        """;

    public Problem[] Of2013(int dimension, Budget budget) =>
        [.. Cec2013.Functions.Select(f => Create("cec2013", f, Group(f, 5, 20), Cec2013.Load, dimension, budget))];

    public Problem[] Of2017(int dimension, Budget budget) =>
        [.. Cec2017.Functions.Select(f => Create("cec2017", f, Group(f, 3, 10), Cec2017.Load, dimension, budget))];

    private static string Group(int function, int lastUnimodal, int lastSimple) =>
        function <= lastUnimodal ? "unimodal" : function <= lastSimple ? "simple multimodal" : "complex multimodal";

    private Problem Create(
        string suite, int number, string group, Func<string, int, int, CecFunction> load, int dimension, Budget budget)
    {
        var instance = new Lazy<ProblemInstance>(() =>
        {
            try
            {
                string folder = dataFolder ?? throw new StudyException($"This study needs the CEC data. {Sources}");
                CecFunction function = load(Path.Combine(folder, suite), number, dimension);
                return new(function, function.Minimum);
            }
            catch (Exception fault) when (fault is IOException or InvalidDataException)
            {
                throw new StudyException($"{fault.Message}\n{Sources}");
            }
        });

        // The floor is the competitions' own rule.
        return new($"{suite}-f{number}", SearchSpace.Uniform(dimension, -100, 100), budget, _ => instance.Value)
        {
            Group = group,
            Floor = 1e-8,
        };
    }
}
