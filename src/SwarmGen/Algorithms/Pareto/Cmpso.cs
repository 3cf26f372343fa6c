namespace SwarmGen.Algorithms;

/// <summary>
/// CMPSO: a swarm for each objective, which judges its bests by that alone and is also drawn to the shared front.
/// Further sub-swarms, enough for a full front, try its members with one coordinate disturbed.
/// </summary>
/// <remarks>
/// Z.-H. Zhan, J. Li, J. Cao, J. Zhang, H. S.-H. Chung, Y.-H. Shi, "Multiple populations for multiple objectives: a
/// coevolutionary technique for solving multiobjective optimization problems", IEEE Transactions on Cybernetics 43
/// (2013) 445-463. Here the members of a front that is not full are tried several times each, every position is
/// offered to the front, and the front's own measure of a point's worth takes the place of the crowding distance.
/// </remarks>
[Swarm(Particles = Size, StartVelocity = SpeedLimit)]
[Inertia(0.9, To = 0.4)]
[Attract(Guide.PersonalBest, Weight)]
[Attract(Guide.SwarmBest, Weight)]
[VelocityLimit(SpeedLimit)]
[Boundary(Repair.Clamp, Velocity = Rebound.Keep)]
public sealed partial class Cmpso : ParetoOptimizer
{
    private const int Size = 20;
    private const double Weight = 4.0 / 3;
    private const double SpeedLimit = 0.2;

    /// <summary>Makes a swarm that searches a box.</summary>
    /// <param name="space">The box to search.</param>
    /// <param name="options">The objectives, seed, limits and sizes, or null for the defaults.</param>
    public Cmpso(SearchSpace space, SwarmOptions? options = null)
        : base(space, WithSubSwarms(options ?? new()))
    {
    }

    /// <inheritdoc/>
    protected override int? ObjectiveOf(int subSwarm) => subSwarm < Objectives ? subSwarm : null;

    private static SwarmOptions WithSubSwarms(SwarmOptions options)
    {
        int learners = (options.FrontSize - 1) / Math.Max(1, options.Particles ?? Size) + 1;
        return options with { SubSwarms = options.SubSwarms ?? Math.Clamp(options.Objectives + learners, 1, 1 << 16) };
    }

    [Term]
    private static double TowardFront(double position, double uniform, [Donor(From = nameof(Front))] double member) =>
        Weight * uniform * (member - position);

    partial void OnPrepare() => Limits.AtLeast(State.SubSwarms, Objectives, nameof(SwarmOptions.SubSwarms));

    // The paper's elitist learning.
    partial void AfterMove()
    {
        ref RandomStream random = ref State.RandomOf(0);
        int first = Objectives * State.SubSwarmSize;
        for (int particle = first; Front.Count > 0 && particle < State.ParticleCount; particle++)
        {
            int d = random.NextInt(Dimension);
            State.Positions.Write(particle, Front[(particle - first) % Front.Count]);
            State.Positions[particle, d] += (State.Upper[d] - State.Lower[d]) * random.NextNormal();
        }
    }
}
