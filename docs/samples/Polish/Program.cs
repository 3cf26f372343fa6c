using SwarmGen;
using SwarmGen.Algorithms;
using SwarmGen.Objectives;

// Rosenbrock's function is a narrow, curved valley, with its least value, 0, at the far end.
var space = SearchSpace.Uniform(8, -30, 30);
var options = new SwarmOptions { Seed = 1, MaxEvaluations = 40_000 };

using var plain = new Pso(space, options);
using var refined = new Pso(space, options with { Polish = true, Restarts = true });
double crawled = plain.Minimize(new Rosenbrock()).Value;
double solved = refined.Minimize(new Rosenbrock()).Value;

Console.WriteLine($"The swarm alone reaches {crawled:0.0e0}; with polish and restarts, {solved:0.0e0}");
return solved < 1e-20 && solved < crawled ? 0 : 1;
