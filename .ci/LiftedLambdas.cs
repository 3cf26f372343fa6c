using System.Runtime.CompilerServices;
using SwarmGen;

// Added to consumers of the package. A twin that cannot find what its lambda captured steps aside in silence, so this
// stops the program unless one reads a field, a parameter and a local, under the JIT and NativeAOT alike.
internal sealed class LiftedLambdas(double member)
{
    [ModuleInitializer]
    internal static void Require() => new LiftedLambdas(member: 1).Require(parameter: 0.5);

    private void Require(double parameter)
    {
        var space = SearchSpace.Uniform(1, -5, 5);
        var options = new SwarmOptions { Seed = 1, MaxEvaluations = 2000 };
        foreach (int index in (int[])[0, 1])
        {
            try
            {
                Solution best =
                    Swarm.Minimize(x => Math.Log(1 + Math.Abs(x[index] - member - parameter)), space, options);
                if (index == 1 || Math.Abs(best.Position[0] - 1.5) > 1e-3)
                {
                    throw new InvalidOperationException($"A lambda's twin read the wrong values, and found {best}.");
                }
            }
            catch (Exception thrown) when (index == 1 && thrown.ToString().Contains("Twin.EvaluateTiles"))
            {
                // The twin met the bad index, so it was the twin that ran.
            }
        }
    }
}
