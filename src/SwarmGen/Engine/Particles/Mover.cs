using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;

namespace SwarmGen;

/// <summary>Runs the generated move, across threads when the swarm is large enough to repay waking them.</summary>
internal readonly struct Mover(IGeneratedSwarm algorithm, Population population) : IJob
{
    private const int CoordinatesPerUnit = 16_384;

    private readonly int _particlesPerUnit =
        Math.Max(1, CoordinatesPerUnit / population.Dimension / population.Shape.Lanes) * population.Shape.Lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Move(Scheduler scheduler)
    {
        population.Guides.Refresh();
        if (population.CommonCoefficients.Span.Length + population.IndividualCoefficients.Length > 0)
        {
            algorithm.ReadCoefficients(population.CommonCoefficients.Span, population.IndividualCoefficients);
        }

        if (scheduler.IsParallel)
        {
            Mover job = this;
            scheduler.Run(ref job, (population.Count + _particlesPerUnit - 1) / _particlesPerUnit, default);
        }
        else
        {
            algorithm.Move(new TileRange(population, 0, population.Count));
        }
    }

    public bool Run(int start, int end, int worker)
    {
        int endParticle = Math.Min(end * _particlesPerUnit, population.Count);
        algorithm.Move(new TileRange(population, start * _particlesPerUnit, endParticle));
        return true;
    }
}
