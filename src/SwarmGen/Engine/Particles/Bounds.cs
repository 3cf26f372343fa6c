using System.Numerics.Tensors;

namespace SwarmGen;

/// <summary>The bounds that the particles move in, and those they start in.</summary>
internal sealed class Bounds
{
    private readonly StateArray<double> _lower;
    private readonly StateArray<double> _upper;
    private readonly StateArray<double> _startLower;
    private readonly StateArray<double> _startUpper;
    private readonly SearchSpace? _initial;

    public Bounds(Arena arena, Settings settings)
    {
        _lower = arena.Array<double>(settings.Dimension);
        _upper = arena.Array<double>(settings.Dimension);
        _startLower = arena.Save(arena.Array<double>(settings.Dimension));
        _startUpper = arena.Save(arena.Array<double>(settings.Dimension));
        _initial = settings.Options.InitialSpace;
        Set(settings.Space.Lower, settings.Space.Upper);
    }

    public ReadOnlySpan<double> Lower => _lower.Span;

    public ReadOnlySpan<double> Upper => _upper.Span;

    public ReadOnlySpan<double> StartLower => _startLower.Span;

    public ReadOnlySpan<double> StartUpper => _startUpper.Span;

    public void Set(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        lower.CopyTo(_lower.Span);
        upper.CopyTo(_upper.Span);
        TensorPrimitives.Clamp(_initial is null ? lower : _initial.Lower, Lower, Upper, _startLower.Span);
        TensorPrimitives.Clamp(_initial is null ? upper : _initial.Upper, Lower, Upper, _startUpper.Span);
    }

    public void WriteCenter(Span<double> point)
    {
        for (int i = 0; i < point.Length; i++)
        {
            point[i] = Lower[i] + (Upper[i] - Lower[i]) / 2;
        }
    }
}
