using SwarmGen;

var space = SearchSpace.Uniform(5, -10, 10);
using var scouts = new Scouts(space);
using var evolution = new ClassicDe(space);
using var trails = new Trails(space);

double worst = 0;
foreach (SwarmOptimizer swarm in (SwarmOptimizer[])[scouts, evolution, trails])
{
    double value = swarm.Minimize(x => Math.Abs(x[0] - 1) + Math.Abs(x[4] + 2)).Value;
    Console.WriteLine($"{swarm.GetType().Name}: {value:G3}");
    worst = Math.Max(worst, value);
}

return worst < 1e-6 ? 0 : 1;
