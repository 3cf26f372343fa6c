namespace SwarmGen.Tests.Algorithms.Models;

/// <summary>MCPSO, Eq. 3-12. Each letter is a sub-swarm: the master (M), SPSO, CPSO or RPSO.</summary>
internal sealed class McpsoModel(string kinds, int size, bool competitive = false) : PaperModel(kinds.Length, size)
{
    private double[] _inertiaDraws = [];

    // Terraces, so that the master and the slaves often tie.
    public override double Objective(ReadOnlySpan<double> x) => Math.Floor(4 * Bumps.At(x));

    protected override void BeforeMove() => _inertiaDraws = [.. SwarmDraws.Select(draws => draws.Uniform())];

    protected override void Move(Particle particle, int d)
    {
        double[] r = particle.Draws.Uniforms(kinds.Length == 1 ? 2 : 3);
        double k = If("constriction", 0.729, 1);
        (double w, double c) = kinds[particle.Swarm] switch
        {
            'S' => (Linear("falling inertia", 0.9, 0.4), 2),
            'C' => (k, k * 2),
            'R' => (0.5 + If("random inertia", _inertiaDraws[particle.Swarm], 0.5) / 2, 1.494),
            _ => (Linear("master's falling inertia", 0.9, 0.4), 2.05),
        };
        double x = particle.X[d];
        double velocity = w * particle.V[d] + c * r[0] * (particle.Best.X[d] - x);
        double social = c * r[1] * (SwarmBests[particle.Swarm].X[d] - x);
        if (kinds[particle.Swarm] == 'M')
        {
            Best slaves = SwarmBests.Skip(1).Aggregate(Best.Of);
            double phi = slaves.Value < SwarmBests[0].Value ? If("slave leads", 0, 0.5)
                : slaves.Value == SwarmBests[0].Value ? If("tie", 0.5, 1)
                : If("master leads", 1, 0.5);
            velocity += (competitive ? phi : 1) * If("master's best", social);
            velocity += (competitive ? 1 - phi : 1) * If("slaves' best", 2 * r[2] * (slaves.X[d] - x));
        }
        else
        {
            velocity += social;
        }

        Mirror(particle, d, Limit(velocity, d, 0.25), reverse: true);
    }
}
