using System.Runtime.InteropServices;

namespace SwarmGen.Algorithms;

/// <summary>The population, first step and allowance of each descent of <see cref="CmaEs"/>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct RestartSchedule(double step, int particles)
{
    private readonly double _firstStep = step;
    private readonly int _firstParticles = particles;
    private int _largest = particles;
    private long _spentLarge;
    private long _spentSmall;
    private long _allowance = long.MaxValue;
    private long _isLarge;
    private long _particles = particles;

    public double Step { get; private set; } = step;

    public readonly int Particles => (int)_particles;

    public readonly bool IsSpent(long generations) => generations * _particles >= _allowance;

    /// <summary>Moves on to the next descent, from one that took so many generations.</summary>
    public void Advance(CmaEsRestart restart, long generations, int capacity, ref RandomStream random)
    {
        (_isLarge != 0 ? ref _spentLarge : ref _spentSmall) += generations * _particles;
        if (restart == CmaEsRestart.Bipop && _spentSmall < _spentLarge)
        {
            double u = random.NextUniform();
            _particles = (long)(_firstParticles * SwarmMath.Pow((double)_largest / _firstParticles, u * u));
            Step = _firstStep * SwarmMath.Pow(0.01, random.NextUniform());
            (_isLarge, _allowance) = (0, _spentLarge / 2);
        }
        else if (restart != CmaEsRestart.None)
        {
            _particles = _largest = Math.Min(2 * _largest, capacity);
            Step = _firstStep;
            (_isLarge, _allowance) = (1, long.MaxValue);
        }
    }
}
