// Prints the seconds that a new process takes over its first solve, and over its second. With the argument "pso" they
// are by Pso, from the constructor on, and otherwise by the one call.
using System.Diagnostics;
using System.Runtime.CompilerServices;
using SwarmGen;
using SwarmGen.Algorithms;
using SwarmGen.Problems;

bool byPso = args is ["pso"];
object? kept = null;
long start = Stopwatch.GetTimestamp();
_ = byPso ? SolveByPso(ref kept) : FitDecay();
long middle = Stopwatch.GetTimestamp();
_ = byPso ? SolveByPso(ref kept) : FitDecay();
long end = Stopwatch.GetTimestamp();
Console.WriteLine($"{(double)(middle - start) / Stopwatch.Frequency} {(double)(end - middle) / Stopwatch.Frequency}");

// Methods of their own, so that loading the library falls inside the timing.
[MethodImpl(MethodImplOptions.NoInlining)]
static double SolveByPso(ref object? kept)
{
    var swarm = (Pso)(kept ??= new Pso(SearchSpace.Uniform(6, -Math.PI, Math.PI), new() { MaxGenerations = 100 }));
    swarm.Reset();
    return swarm.Minimize(Arm.SixJoints).Value;
}

[MethodImpl(MethodImplOptions.NoInlining)]
static double FitDecay()
{
    double[] time = [0, 1, 2, 3, 4, 5, 6, 7];
    double[] measured = [80.0, 39.7, 19.7, 9.8, 31.0, 2.4, 1.2, 0.6];
    return Swarm.Minimize(p =>
    {
        double sum = 0;
        for (int i = 0; i < time.Length; i++)
        {
            sum += Math.Abs(measured[i] - p[0] * Math.Exp(-p[1] * time[i]));
        }

        return sum;
    }, new SearchSpace(Variable.Real(0, 100), Variable.LogScaled(1e-3, 5))).Value;
}
