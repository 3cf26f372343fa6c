using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

// A particle's mass comes from its rank. The paper takes the value itself, which would favour bad points.
public sealed partial class McpsoK
{
    private readonly ParticleField _violation = new();
    private readonly ParticleField _value = new();
    private readonly ParticleField _number = new();
    private readonly ParticleField _mass = new();

    private readonly StateArray<double> _violations = new();
    private readonly StateArray<double> _values = new();
    private readonly StateArray<double> _masses = new();

    // The share of its rivals, itself included, that a particle is not behind. The order is Score's, in lanes,
    // and the first wins a tie.
    [Kernel]
    private static void Rank(
        Span<double> mass,
        double violation,
        double value,
        double number,
        ReadOnlySpan<double> rivalViolations,
        ReadOnlySpan<double> rivalValues)
    {
        double ahead = 0;
        for (int q = 0; q < rivalValues.Length; q++)
        {
            bool byValue = rivalValues[q] < value | (rivalValues[q] == value & q < number);
            ahead += rivalViolations[q] < violation | (rivalViolations[q] == violation & byValue) ? 1.0 : 0.0;
        }

        mass[0] = (rivalValues.Length - ahead) / rivalValues.Length;
    }

    private void AllocateMasses()
    {
        State.Allocate(_violation, 1);
        State.Allocate(_value, 1);
        State.Allocate(_number, 1);
        State.Allocate(_mass, 1);
        State.Allocate(_violations, State.ParticleCount);
        State.Allocate(_values, State.ParticleCount);
        State.Allocate(_masses, State.ParticleCount);
    }

    // Masses by rank among these particles: 1 for the best, and 1 / count for the worst.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<double> Weigh(Range particles)
    {
        SwarmState state = State;
        (int first, int count) = particles.GetOffsetAndLength(state.ParticleCount);
        Span<double> violations = _violations.Span[..count], values = _values.Span[..count];
        for (int i = 0; i < count; i++)
        {
            Score score = state.ScoreOf(first + i);
            score = double.IsNaN(score.Value) ? new(double.PositiveInfinity, double.PositiveInfinity) : score;
            _violation[first + i, 0] = violations[i] = score.Violation;
            _value[first + i, 0] = values[i] = score.Value;
            _number[first + i, 0] = i;
        }

        Rank(particles, violations, values);
        Span<double> masses = _masses.Span[..count];
        for (int i = 0; i < count; i++)
        {
            masses[i] = _mass[first + i, 0];
        }

        return masses;
    }
}
