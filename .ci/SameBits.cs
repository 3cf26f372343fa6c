#:project ../src/SwarmGen/SwarmGen.csproj
#:property PublishAot=false
#:property InvariantGlobalization=true

// Prints where every algorithm ends, to the bit, so that two machines can be compared.
using System.Runtime.InteropServices;
using SwarmGen;

var reals = SearchSpace.Uniform(7, -5, 5);
var kinds = new SearchSpace(
    Variable.Real(-5, 5), Variable.Stepped(-1, 4, 0.01), Variable.Integer(-3, 3), Variable.LogScaled(1e-6, 1));
var plain = new SwarmOptions { Seed = 11, MaxEvaluations = 4001 };
SwarmOptions everything = plain with
{
    Constraints = [Constraint.Inequality(x => 1 - x[0] - x[1])],
    Polish = true,
    Restarts = true,
    RoundEvaluations = 600,
};

Console.Error.WriteLine($"{RuntimeInformation.ProcessArchitecture}, {Swarm.VectorBits} bits");
foreach (Type algorithm in typeof(Swarm).Assembly.GetExportedTypes().OrderBy(type => type.Name))
{
    if (algorithm.IsSubclassOf(typeof(SwarmOptimizer)) && !algorithm.IsAbstract)
    {
        Print(algorithm, reals, plain);
        Print(algorithm, reals, plain with { Polish = true });
        Print(algorithm, kinds, everything);
    }
}

static void Print(Type algorithm, SearchSpace space, SwarmOptions options)
{
    using var swarm = (SwarmOptimizer)Activator.CreateInstance(algorithm, space, options)!;
    RunResult result = swarm.Minimize(default(Ripples));
    Console.WriteLine($"{algorithm.Name}: {result} at {string.Join(' ', swarm.BestPosition.ToArray())}");
}

[Objective]
internal readonly partial struct Ripples
{
    public double Evaluate(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
        {
            sum += Math.Log(1 + Math.Pow(Math.Abs(value - 1), 1.5)) + Math.Exp(Math.Cos(9 * value)) + Math.Atan(value);
        }

        return sum;
    }
}
