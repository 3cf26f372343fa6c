namespace SwarmGen.Algorithms;

/// <summary>
/// SMPSO: a speed-constrained swarm for several objectives, whose leaders are drawn from the front. Every sixth
/// particle is mutated.
/// </summary>
/// <remarks>
/// A. J. Nebro, J. J. Durillo, J. García-Nieto, C. A. Coello Coello, F. Luna, E. Alba, "SMPSO: a new PSO-based
/// metaheuristic for multi-objective optimization", IEEE Symposium on Computational Intelligence in Multi-Criteria
/// Decision-Making (2009) 66-73. It follows the authors' code, in which the constriction is negative and a wall
/// reverses the velocity. The front's own measure of a point's worth takes the place of the crowding distance.
/// </remarks>
[Swarm(Particles = 100)]
[Inertia(0.1)]
[Constriction(nameof(Chi))]
[VelocityLimit(0.5)]
[Boundary(Repair.Clamp, Velocity = Rebound.Reverse)]
public sealed partial class Smpso : ParetoOptimizer
{
    private const int MutateEvery = 6;

    private readonly ParticleField _leader = new();
    private readonly ParticleField _uniforms = new();

    [Term]
    private static double Pull(double position, double personalBest, double leader, double cognitive, double social) =>
        cognitive * (personalBest - position) + social * (leader - position);

    private double C1(int particle) => 1.5 + _uniforms[particle, 0];

    private double C2(int particle) => 1.5 + _uniforms[particle, 1];

    private double Cognitive(int particle) => C1(particle) * _uniforms[particle, 2];

    private double Social(int particle) => C2(particle) * _uniforms[particle, 3];

    private double Chi(int particle) =>
        C1(particle) + C2(particle) is var phi and > 4 ? 2 / (2 - phi - Math.Sqrt(phi * phi - 4 * phi)) : 1;

    partial void OnPrepare()
    {
        State.AllocateScratch(_leader, State.Dimension);
        State.AllocateScratch(_uniforms, 4);
    }

    partial void BeforeMove()
    {
        State.DrawUniforms(_uniforms);
        for (int particle = 0; particle < State.ParticleCount; particle++)
        {
            int subSwarm = State.SubSwarmOf(particle);
            ref RandomStream random = ref State.RandomOf(subSwarm);
            _leader.Write(particle, Front.Count > 0 ? Front[Tournament(ref random)] : State.SubSwarmBest(subSwarm));
        }
    }

    partial void AfterMove()
    {
        ref RandomStream random = ref State.RandomOf(0);
        for (int particle = 0; particle < State.ParticleCount; particle += MutateEvery)
        {
            for (int d = 0; d < Dimension; d++)
            {
                if (random.NextInt(Dimension) == 0)
                {
                    ref double x = ref State.Positions[particle, d];
                    x = PolynomialMutation.Apply(x, State.Lower[d], State.Upper[d], random.NextUniform());
                }
            }
        }
    }

    private int Tournament(ref RandomStream random)
    {
        (int first, int second) = (random.NextInt(Front.Count), random.NextInt(Front.Count));
        return Front.ScoreOf(second) < Front.ScoreOf(first) ? second : first;
    }
}
