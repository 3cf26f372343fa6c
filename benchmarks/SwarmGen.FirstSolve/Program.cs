// Prints the seconds that a new process takes over its first solve, from the constructor on, and over its second.
using System.Diagnostics;
using System.Runtime.CompilerServices;
using SwarmGen;
using SwarmGen.Algorithms;
using SwarmGen.Problems;

long start = Stopwatch.GetTimestamp();
using IDisposable swarm = SolveFirst();
long middle = Stopwatch.GetTimestamp();
SolveAgain((Pso)swarm);
long end = Stopwatch.GetTimestamp();
Console.WriteLine($"{(double)(middle - start) / Stopwatch.Frequency} {(double)(end - middle) / Stopwatch.Frequency}");

// A method of its own, so that loading the library falls inside the timing.
[MethodImpl(MethodImplOptions.NoInlining)]
static IDisposable SolveFirst()
{
    var swarm = new Pso(SearchSpace.Uniform(6, -Math.PI, Math.PI), new SwarmOptions { MaxGenerations = 100 });
    swarm.Minimize(Arm.SixJoints);
    return swarm;
}

static void SolveAgain(Pso swarm)
{
    swarm.Reset(seed: 1);
    swarm.Minimize(Arm.SixJoints);
}
