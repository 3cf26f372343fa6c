namespace SwarmGen.Algorithms;

/// <summary>The coefficients of <c>v = w v + c1 r1 (p - x) + c2 r2 (g - x)</c> for one swarm.</summary>
/// <param name="Inertia">w at the start of the run.</param>
/// <param name="FinalInertia">The value that w moves to linearly, as the budget is spent.</param>
/// <param name="Cognitive">c1, the pull toward the particle's own best.</param>
/// <param name="Social">c2, the pull toward the swarm's best.</param>
/// <param name="InertiaSpread">Each generation, the whole swarm's w is raised by one uniform draw up to this.</param>
public readonly record struct InertiaRule(
    double Inertia, double FinalInertia, double Cognitive, double Social, double InertiaSpread = 0)
{
    /// <summary>SPSO, after Shi and Eberhart: w falls from 0.9 to 0.4, and c1 = c2 = 2.</summary>
    public static InertiaRule Falling => new(0.9, 0.4, 2, 2);

    /// <summary>CPSO, after Clerc and Kennedy: c1 = c2 = 2 under the factor 0.729, which is multiplied out.</summary>
    public static InertiaRule Constricted => new(0.729, 0.729, 0.729 * 2, 0.729 * 2);

    /// <summary>RPSO, after Eberhart and Shi: w is drawn from 0.5 to 1, and c1 = c2 = 1.494.</summary>
    public static InertiaRule Random => new(0.5, 0.5, 1.494, 1.494, InertiaSpread: 0.5);

    /// <summary>This generation's w for a sub-swarm, from that sub-swarm's own stream.</summary>
    internal double DrawInertia(SwarmState state, int subSwarm) =>
        state.Linear(Inertia, FinalInertia) + InertiaSpread * state.RandomOf(subSwarm).NextUniform();

    internal void Check(string name)
    {
        Limits.Finite(Inertia, $"{name}.{nameof(Inertia)}");
        Limits.Finite(FinalInertia, $"{name}.{nameof(FinalInertia)}");
        Limits.Finite(Cognitive, $"{name}.{nameof(Cognitive)}");
        Limits.Finite(Social, $"{name}.{nameof(Social)}");
        Limits.Finite(InertiaSpread, $"{name}.{nameof(InertiaSpread)}");
    }
}
