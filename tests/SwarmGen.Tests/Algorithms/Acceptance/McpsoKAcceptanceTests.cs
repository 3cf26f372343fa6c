using SwarmGen.Algorithms;
using SwarmGen.Objectives;

namespace SwarmGen.Tests.Algorithms.Acceptance;

/// <summary>The paper's 20 variables and 500 generations, against the results of a separate model.</summary>
[Trait("Category", "Acceptance")]
public sealed class McpsoKAcceptanceTests
{
    private const int Candidates = 48_000;

    private static readonly SwarmOptions Budget = new() { MaxEvaluations = Candidates };

    public static TheoryData<McpsoKPartition, string, double, double, double> Cases =>
    [
        .. from partition in Enum.GetValues<McpsoKPartition>()
           from problem in new (string Name, double Bound, double Shift, double Limit)[]
           {
               (nameof(Sphere), 100, 0, 1e-4),
               (nameof(Sphere), 100, 20, 1e-4),
               (nameof(Ackley), 32, 0, 0.02),
               (nameof(PairedRosenbrock), 100, 0, 500),
               (nameof(Schwefel12), 100, 0, 50),
               (nameof(Rastrigin), 100, 0, 40),
               (nameof(Griewank), 100, 0, 0.04),
           }
           select (partition, problem.Name, problem.Bound, problem.Shift, problem.Limit),
    ];

    [Theory, MemberData(nameof(Cases))]
    public void Every_partition_meets_the_model(
        McpsoKPartition partition, string name, double bound, double shift, double limit)
    {
        double[] offset = ObjectiveTransforms.RandomOffset(SearchSpace.Uniform(20, -shift, shift), seed: 1);
        IObjective objective = ClassicFunction.Find(name).Objective.Shift(offset);
        var swarm = new McpsoK(SearchSpace.Uniform(20, -bound, bound), Budget) { Partition = partition };

        Assert.InRange(Runs.Median(swarm, objective, Checked), 0, limit);

        double Checked(SwarmOptimizer run)
        {
            Assert.Equal(objective.Evaluate(run.BestPosition), run.BestValue);
            return run.BestValue;
        }
    }

    [Theory]
    [InlineData(McpsoKPartition.Overlapping, 64, 0.005, 0.1)]
    [InlineData(McpsoKPartition.Adjacent, 64, 0.005, 0.1)]
    [InlineData(McpsoKPartition.Gapped, 64, 0.005, 0.1)]
    [InlineData(McpsoKPartition.Overlapping, 0, 0, 0)]
    public void A_few_values_are_borrowed(McpsoKPartition partition, int records, double least, double most)
    {
        var swarm = new McpsoK(SearchSpace.Uniform(20, -100, 100), Budget) { Partition = partition, Records = records };
        double borrowed = Runs.Median(swarm, new Rastrigin(), run => 1 - (double)run.Result.Evaluations / Candidates);

        Assert.InRange(borrowed, least, most);
    }
}
