namespace SwarmGen.Algorithms;

/// <summary>Competitive MCPSO: the master follows its own best or the slaves' best, whichever is better.</summary>
/// <remarks>
/// B. Niu, Y. Zhu, X. He, H. Wu, "MCPSO: A multi-swarm cooperative particle swarm optimizer", Applied Mathematics and
/// Computation 185 (2007) 1050-1062, Eq. 8-10.
/// </remarks>
[Swarm(SubSwarms = 4, Particles = 20)]
[Inertia(nameof(InertiaOf))]
[Attract(Guide.PersonalBest, nameof(CognitiveOf))]
[Attract(Guide.SwarmBest, nameof(SocialOf))]
[Attract(Guide.BestOfOthers, nameof(CooperativeOf))]
[VelocityLimit(nameof(VelocityLimit))]
public sealed partial class McpsoCom : McpsoBase
{
    partial void OnPrepare() => PrepareSwarms();

    partial void BeforeMove()
    {
        double phi = MigrationFactor();
        WeighSwarms(ownBest: phi, slavesBest: 1 - phi);
    }

    // Eq. 10: 0 if a slave leads, 0.5 on a tie, and 1 if the master leads.
    private double MigrationFactor()
    {
        Score master = State.SubSwarmBestScore(0);
        Score slaves = Score.None;
        for (int slave = 1; slave < State.SubSwarms; slave++)
        {
            Score best = State.SubSwarmBestScore(slave);
            slaves = best < slaves ? best : slaves;
        }

        return slaves < master ? 0 : master < slaves ? 1 : 0.5;
    }
}
