using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;
using SwarmGen.Engine.Threading;

namespace SwarmGen.Engine.Particles;

/// <summary>Runs the generated move, across threads when the swarm is large enough to repay waking them.</summary>
internal readonly struct Mover(IGeneratedSwarm algorithm, Population population) : IJob
{
    private readonly int _particlesPerUnit = population.ParticlesPerUnit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Move(Scheduler scheduler)
    {
        population.Guides.Refresh();
        if (population.CommonCoefficients.Span.Length + population.IndividualCoefficients.Length > 0)
        {
            algorithm.ReadCoefficients(population.CommonCoefficients.Span, population.IndividualCoefficients);
        }

        population.Parentage?.TakeBests(population);
        if (population.Donors is DonorPicker picker)
        {
            picker.Begin();
            algorithm.PickDonors(picker);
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
        algorithm.Move(new TileRange(population, start * _particlesPerUnit, endParticle, unit: start));
        return true;
    }
}
