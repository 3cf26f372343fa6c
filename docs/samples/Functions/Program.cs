using SwarmGen;
using SwarmGen.Algorithms;
using SwarmGen.Objectives;

// A function from the catalogue, turned and then moved off the origin.
ClassicFunction ackley = ClassicFunction.Find("ackley");
SearchSpace space = ackley.GetSpace(dimension: 5);
double[] offset = ObjectiveTransforms.RandomOffset(space, seed: 1);
IObjective moved = ackley.Objective.Rotate(Rotation.Random(5, seed: 1)).Shift(offset).Bias(100);

using var swarm = new Pso(space, new SwarmOptions { MaxEvaluations = 50_000 });
double ackleyError = swarm.Minimize(moved).Value - (ackley.Minimum + 100);
Console.WriteLine($"{ackley.Name}: error {ackleyError:g3}");

// A CEC function: from the organisers' files if a folder is given, and otherwise from a seed.
CecFunction function = args is [string folder]
    ? Cec2013.Load(folder, function: 5, dimension: 10)
    : Cec2013.Synthesize(function: 5, dimension: 10, seed: 1);

using var rival = new Pso(function.Space, new SwarmOptions { MaxEvaluations = 10_000 * function.Dimension });
double error = rival.Minimize(function).Value - function.Minimum;
Console.WriteLine($"{function.Name}: error {error:g3}");

return ackleyError < 1e-6 && error < 1e-6 ? 0 : 1;
