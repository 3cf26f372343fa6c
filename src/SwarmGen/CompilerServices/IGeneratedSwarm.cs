using System.ComponentModel;

namespace SwarmGen.CompilerServices;

/// <summary>What the engine asks of a class generated from <c>[Swarm]</c>. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IGeneratedSwarm
{
    /// <summary>What was declared. The engine reads it before the class's constructor has run.</summary>
    SwarmPlan Plan { get; }

    /// <summary>The share of each range within which first velocities are drawn.</summary>
    double StartVelocity => 0;

    /// <summary>Refuses parameters that the declaration cannot work with.</summary>
    void CheckParameters()
    {
    }

    /// <summary>The stage that holds once this share of the budget is spent.</summary>
    int StageAt(double progress) => 0;

    /// <summary>Works out this generation's coefficients: those that all particles share, and each one's own.</summary>
    void ReadCoefficients(Span<double> common, ParticleField individual)
    {
    }

    /// <summary>Picks this generation's parents and donors.</summary>
    void PickDonors(DonorPicker picker)
    {
    }

    /// <summary>Calls one of the hooks that the plan lists.</summary>
    void RunHook(Hooks hook)
    {
    }

    /// <summary>Moves some tiles. Several threads may call this at once, for different tiles.</summary>
    void Move(in TileRange tiles);
}
