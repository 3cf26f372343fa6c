using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>CLPSO: each coordinate follows the personal best of a particle chosen for it, and no global best.</summary>
/// <remarks>
/// J. J. Liang, A. K. Qin, P. N. Suganthan, S. Baskar, "Comprehensive learning particle swarm optimizer for global
/// optimization of multimodal functions", IEEE Transactions on Evolutionary Computation 10 (2006) 281-295. It needs
/// 3 particles or more. They stop on the walls, where the paper lets them leave the box and does not evaluate them.
/// </remarks>
[Swarm(Particles = 20, StartVelocity = nameof(VelocityLimit))]
[Inertia(nameof(Inertia), To = nameof(FinalInertia))]
[Attract(nameof(Exemplar), nameof(Learning))]
[VelocityLimit(nameof(VelocityLimit))]
[Boundary(Repair.Clamp)]
public sealed partial class Clpso
{
    private readonly ComprehensiveLearning _learning = new();
    private readonly StateArray<int> _failures = new();

    /// <summary>w at the start of the run.</summary>
    public double Inertia { get; init; } = 0.9;

    /// <summary>w at the end of the run.</summary>
    public double FinalInertia { get; init; } = 0.4;

    /// <summary>c, the pull toward the exemplar.</summary>
    public double Learning { get; init; } = 1.49445;

    /// <summary>m: after this many generations in a row without a gain, a particle chooses its exemplar anew.</summary>
    public int RefreshingGap { get; init; } = 7;

    /// <summary>Vmax, as a share of each variable's range. First velocities are uniform within it.</summary>
    public double VelocityLimit { get; init; } = 0.2;

    private ParticleField Exemplar => _learning.Exemplars;

    partial void OnPrepare()
    {
        Limits.AtLeast(RefreshingGap, 1, nameof(RefreshingGap));
        _learning.Allocate(State);
        State.Allocate(_failures, State.ParticleCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    partial void AfterUpdate()
    {
        if (State.Generation == 0)
        {
            _learning.Start(State);
            return;
        }

        _learning.Follow(State);
        Span<int> failures = _failures.Span;
        for (int particle = 0; particle < failures.Length; particle++)
        {
            // A product, because no processor could predict a gain.
            failures[particle] = (failures[particle] + 1) * (State.Improved(particle) ? 0 : 1);
            if (failures[particle] >= RefreshingGap)
            {
                failures[particle] = 0;
                _learning.Rebuild(State, particle);
            }
        }
    }
}
