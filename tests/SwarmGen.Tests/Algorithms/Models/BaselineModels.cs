namespace SwarmGen.Tests.Algorithms.Models;

internal sealed class PpsaModel() : PaperModel(1, 30)
{
    protected override void Move(Particle particle, int d)
    {
        double[] r = particle.Draws.Uniforms(2);
        double sigma = Progress < 0.2 ? If("wide stage", 0.4, 0.001) : If("narrow stage", 0.001);
        double guide = GlobalBest.X[d] + If("perturbation", sigma * particle.Draws.Normals(1)[0]);
        double x = particle.X[d];
        double velocity = 0.9 * particle.V[d] + 0.5 * r[0] * (particle.Best.X[d] - x) + 0.3 * r[1] * (guide - x);
        Mirror(particle, d, velocity, reverse: false);
    }
}

/// <summary>A move with the constriction coefficients, multiplied out.</summary>
internal abstract class ConstrictedModel(int size) : PaperModel(1, size)
{
    protected static double Velocity(Particle particle, int d, Best guide)
    {
        double[] r = particle.Draws.Uniforms(2);
        double x = particle.X[d];
        return 0.7298 * particle.V[d] + 1.49618 * r[0] * (particle.Best.X[d] - x) + 1.49618 * r[1] * (guide.X[d] - x);
    }
}

internal sealed class RingPsoModel() : ConstrictedModel(40)
{
    protected override void Move(Particle particle, int d)
    {
        Best ring = new[] { 0, 39, 1 }.Select(step => Particles[(particle.Index + step) % 40].Best).Aggregate(Best.Of);
        Mirror(particle, d, Velocity(particle, d, Has("ring") ? ring : GlobalBest), reverse: true);
    }
}

internal sealed class ClampedPsoModel() : ConstrictedModel(96)
{
    protected override void Move(Particle particle, int d) =>
        Clamp(particle, d, Limit(Velocity(particle, d, GlobalBest), d, 0.2));
}

internal sealed class HpsoTvacModel() : PaperModel(1, 20)
{
    protected override void Move(Particle particle, int d)
    {
        double[] r = particle.Draws.Uniforms(3);
        double velocity = Linear("falling c1", 2.5, 0.5) * r[0] * (particle.Best.X[d] - particle.X[d])
            + Linear("rising c2", 0.5, 2.5) * r[1] * (GlobalBest.X[d] - particle.X[d]);
        if (velocity == 0 && Has("kick"))
        {
            velocity = (2 * r[2] - 1) * (Linear("falling kick", 1, 0.1) * 0.2) * Range(d);
        }

        Clamp(particle, d, Limit(velocity, d, 0.2));
    }
}
