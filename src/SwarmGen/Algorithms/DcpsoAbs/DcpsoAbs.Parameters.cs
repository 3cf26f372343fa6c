namespace SwarmGen.Algorithms;

// The paper calls its coefficients linear and time-varying. These values are HCLPSO's, which has the same two moves.
public sealed partial class DcpsoAbs
{
    /// <summary>M, the refreshing gap: an exemplar is rebuilt once more searches than this have failed.</summary>
    public int RefreshingGap { get; init; } = 6;

    /// <summary>w at the start of the run.</summary>
    public double Inertia { get; init; } = 0.99;

    /// <summary>w at the end of the run.</summary>
    public double FinalInertia { get; init; } = 0.2;

    /// <summary>c, the non-G twin's pull toward the exemplar, at the start of the run.</summary>
    public double Learning { get; init; } = 3;

    /// <summary>c at the end of the run.</summary>
    public double FinalLearning { get; init; } = 1.5;

    /// <summary>c1, the G twin's pull toward the exemplar, at the start of the run.</summary>
    public double Cognitive { get; init; } = 2.5;

    /// <summary>c1 at the end of the run.</summary>
    public double FinalCognitive { get; init; } = 0.5;

    /// <summary>c2, the G twin's pull toward the global best, at the start of the run.</summary>
    public double Social { get; init; } = 0.5;

    /// <summary>c2 at the end of the run.</summary>
    public double FinalSocial { get; init; } = 2.5;

    /// <summary>Vmax, as a share of each variable's range. First velocities are uniform within it.</summary>
    public double VelocityLimit { get; init; } = 0.2;

    /// <summary>The channels in use. Each one alone is an ablation from the paper.</summary>
    public DcpsoChannels Channels { get; init; }

    /// <summary>Whether twins follow an exemplar Q. If not, they follow the pair's best: the P-only ablation.</summary>
    public bool UseExemplars { get; init; } = true;

    private void CheckParameters()
    {
        Limits.Finite(Learning, nameof(Learning));
        Limits.Finite(FinalLearning, nameof(FinalLearning));
        Limits.Finite(Cognitive, nameof(Cognitive));
        Limits.Finite(FinalCognitive, nameof(FinalCognitive));
        Limits.AtLeast(RefreshingGap, 1, nameof(RefreshingGap));
        Limits.Require(
            Enum.IsDefined(Channels), (int)Channels, nameof(Channels), $"a member of {nameof(DcpsoChannels)}");
    }
}
