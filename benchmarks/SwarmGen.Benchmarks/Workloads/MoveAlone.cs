using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;
using SwarmGen.Engine.Particles;

namespace SwarmGen.Benchmarks.Workloads;

/// <summary>Repeats a swarm's generated move with nothing in between: no evaluation, no update and no hook.</summary>
public sealed class MoveAlone(SwarmOptimizer swarm)
{
    private readonly IGeneratedSwarm _algorithm = (IGeneratedSwarm)swarm;
    private readonly Population _population = StateOf(swarm).Population;

    /// <summary>Starts a run and takes it some generations in, so that the move has guides to follow.</summary>
    public void Prime(int generations)
    {
        swarm.Reset();
        for (int generation = 0; generation <= generations; generation++)
        {
            swarm.Step(default(UserRastrigin));
        }

        _population.Guides.Refresh();
        _algorithm.ReadCoefficients(_population.CommonCoefficients.Span, _population.IndividualCoefficients);
    }

    public void Move() => _algorithm.Move(new TileRange(_population, 0, _population.Count));

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_State")]
    private static extern SwarmState StateOf(SwarmOptimizer optimizer);
}
