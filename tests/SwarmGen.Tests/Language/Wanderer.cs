namespace SwarmGen.Tests.Language;

/// <summary>A swarm whose hooks a test supplies, and whose particles step right by their own stride.</summary>
[Swarm(Particles = 5, SubSwarms = 2)]
[Stage(Until = 0.5)]
[Stage]
internal sealed partial class Wanderer
{
    public ParticleField Stride { get; } = new();

    public Action<string, SwarmState>? Hook { get; init; }

    public void Scale(Range particles, double factor) => ScaleStride(particles, factor);

    [Sample]
    private static double Next(double position, double stride) => position + stride;

    [Kernel]
    private static void ScaleStride(Span<double> stride, ReadOnlySpan<double> upper, double factor)
    {
        for (int d = 0; d < stride.Length; d++)
        {
            stride[d] = Math.Min(stride[d] * factor, upper[d]);
        }
    }

    partial void OnPrepare()
    {
        State.Allocate(Stride, State.Dimension);
        Hook?.Invoke(nameof(OnPrepare), State);
    }

    partial void OnPlace() => Hook?.Invoke(nameof(OnPlace), State);

    partial void OnStart() => Hook?.Invoke(nameof(OnStart), State);

    partial void BeforeMove() => Hook?.Invoke(nameof(BeforeMove), State);

    partial void AfterMove() => Hook?.Invoke(nameof(AfterMove), State);

    partial void AfterUpdate() => Hook?.Invoke(nameof(AfterUpdate), State);
}
