using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen.Engine.Running;

/// <summary>
/// The limits of a run. Checkpoints hold this struct byte for byte, so its fields must keep their order.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly struct Budget(long candidates, long generations, long ticks, long stall, double target)
{
    public const long Unlimited = long.MaxValue;

    public readonly long Candidates = candidates;
    public readonly long Generations = generations;

    /// <summary>The time limit, in the ticks of <see cref="TimeSpan"/>.</summary>
    public readonly long Ticks = ticks;

    public readonly long StallGenerations = stall;

    /// <summary>NaN when there is no target.</summary>
    public readonly double Target = target;

    public bool IsTimed => Ticks != Unlimited;

    public bool IsOnlyTime => Candidates == Unlimited && Generations == Unlimited && IsTimed;

    /// <summary>The moves that it allows a swarm, or null if only time limits them.</summary>
    public long? MovesOf(int particles) =>
        IsOnlyTime ? null : Math.Min(Generations, Math.Max(0, Candidates - 1) / particles);

    /// <summary>The share spent of whichever count runs out first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ShareOfCounts(long candidates, long generations) => double.MaxNative(
        Candidates == Unlimited ? 0 : (double)candidates / Candidates,
        Generations == Unlimited ? 0 : (double)generations / Generations);

    public static Budget OfCandidates(long candidates) => new(candidates, Unlimited, Unlimited, Unlimited, double.NaN);

    public static Budget OfTicks(long ticks) => new(Unlimited, Unlimited, ticks, Unlimited, double.NaN);

    public static Budget Create(
        long fallback, long? evaluations, long? generations, TimeSpan? time, double? target, long? stall)
    {
        RequireAtLeast(1, evaluations, nameof(SwarmOptions.MaxEvaluations));
        RequireAtLeast(0, generations, nameof(SwarmOptions.MaxGenerations));
        RequireAtLeast(1, stall, nameof(SwarmOptions.StallGenerations));
        if (target is double.NaN)
        {
            throw Refusal.OutOfRange(nameof(SwarmOptions.Target), target, $"Target must be a number.");
        }

        return new(
            evaluations ?? (generations is null && time is null ? fallback : Unlimited),
            generations ?? Unlimited,
            Math.Max(0, time?.Ticks ?? Unlimited),
            stall ?? Unlimited,
            target ?? double.NaN);
    }

    public static void RequireAtLeast(long least, long? value, string name)
    {
        if (value < least)
        {
            throw Refusal.OutOfRange(name, value, $"{name} must be at least {least}.");
        }
    }
}
