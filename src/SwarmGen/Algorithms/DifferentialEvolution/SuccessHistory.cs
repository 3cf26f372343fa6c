using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>
/// What L-SHADE and jSO share: slots that remember which F and CR succeeded, each particle's draw from them, and the
/// archive of parents that were beaten.
/// </summary>
[SwarmPart]
internal sealed partial class SuccessHistory
{
    /// <summary>In place of a mean CR, says that only CR = 0 succeeded. A negative mean gives CR = 0.</summary>
    private const double OnlyZero = -1;

    private const double Spread = 0.1;

    private readonly StateArray<double> _meanScales = new();
    private readonly StateArray<double> _meanRates = new();
    private readonly StateArray<int> _nextSlot = new();
    private readonly ParticleField _uniforms = new();
    private readonly ParticleField _normal = new();

    public Archive Beaten { get; } = new();

    /// <summary>Each particle's F.</summary>
    public ParticleField Scale { get; } = new();

    /// <summary>Each particle's CR.</summary>
    public ParticleField Rate { get; } = new();

    public void Allocate(SwarmState state, int slots, double archiveRate)
    {
        Limits.AtLeast(state.ParticleCount, Shrinking.FinalSize, nameof(SwarmOptions.Particles));
        state.Allocate(_meanScales, slots);
        state.Allocate(_meanRates, slots);
        state.Allocate(_nextSlot, 1);
        state.Allocate(Scale, 1);
        state.Allocate(Rate, 1);
        state.Allocate(Beaten, ArchiveSize(state, archiveRate));
        state.AllocateScratch(_uniforms, 2);
        state.AllocateScratch(_normal, 1);
    }

    /// <summary>Gives some slots their means.</summary>
    public void Set(Range slots, double scale, double rate)
    {
        _meanScales.Span[slots].Fill(scale);
        _meanRates.Span[slots].Fill(rate);
    }

    /// <summary>Drops the worst particles and the archive's tail, and draws F and CR for the rest.</summary>
    public void Begin(SwarmState state, double archiveRate, double mostScale = 1, double leastRate = 0)
    {
        state.KeepBest((int)Math.Round(Shrinking.Size(state, state.ParticleCount)));
        Beaten.Truncate(ArchiveSize(state, archiveRate));
        state.DrawUniforms(_uniforms);
        state.DrawNormals(_normal);
        Draw(state, .., _meanScales.Span, _meanRates.Span, mostScale, leastRate);
    }

    /// <summary>
    /// Archives the parents that are about to be beaten, and moves the next slot toward their settings.
    /// </summary>
    /// <param name="state">The swarm, before its bests are updated.</param>
    /// <param name="archiveRate">The archive's size for each particle.</param>
    /// <param name="step">How far the slot moves: 1 for all the way.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Learn(SwarmState state, double archiveRate, double step)
    {
        (LehmerMean scale, LehmerMean rate) = (default, default);
        int room = ArchiveSize(state, archiveRate);
        foreach (int particle in state.Generation > 0 ? state.Successes : [])
        {
            (Score parent, Score trial) = (state.ParentScore(particle), state.ScoreOf(particle));
            if (trial < parent)
            {
                double gain = LehmerMean.Gain(parent, trial);
                scale.Add(Scale[particle, 0], gain);
                rate.Add(Rate[particle, 0], gain);
                Keep(state, particle, room);
            }
        }

        if (scale.Value is double meanScale)
        {
            ref int slot = ref _nextSlot[0];
            _meanScales[slot] += step * (meanScale - _meanScales[slot]);
            _meanRates[slot] += step * ((rate.Value ?? OnlyZero) - _meanRates[slot]);
            slot = (slot + 1) % _meanScales.Span.Length;
        }
    }

    private static int ArchiveSize(SwarmState state, double rate) => (int)Math.Round(rate * state.ParticleCount);

    [Kernel]
    private static void Draw(
        Span<double> scale,
        Span<double> rate,
        ReadOnlySpan<double> uniforms,
        double normal,
        ReadOnlySpan<double> scales,
        ReadOnlySpan<double> rates,
        double mostScale,
        double leastRate)
    {
        int slot = (int)(uniforms[0] * scales.Length);
        double meanScale = scales[slot];
        double meanRate = rates[slot];
        rate[0] = Math.Max(leastRate, meanRate < 0 ? 0 : Math.Min(1, meanRate + Spread * normal));

        // A Cauchy draw is the tangent of a uniform angle. Leaving out the angles that give F <= 0 spares redrawing.
        double widestTurn = Math.PI / 2 + SwarmMath.Atan(meanScale / Spread);
        scale[0] = Math.Min(mostScale, meanScale + Spread * SwarmMath.Tan(Math.PI / 2 - uniforms[1] * widestTurn));
    }

    private void Keep(SwarmState state, int particle, int room)
    {
        if (Beaten.Count < room)
        {
            Beaten.Add(state.PersonalBests, particle, state.ParentScore(particle));
        }
        else if (room > 0)
        {
            Beaten.Replace(state.RandomOf(0).NextInt(room), state.PersonalBests, particle, state.ParentScore(particle));
        }
    }
}
