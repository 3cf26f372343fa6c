using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;
using SwarmGen.Engine;

namespace SwarmGen;

/// <summary>Takes the place of a residual's square, so that a few wild points cannot drag a fit away.</summary>
/// <remarks>Well within its scale, each loss is the square. It sees a residual times the root of its weight.</remarks>
public sealed class RobustLoss
{
    // The square of a scale must be a double too.
    private const double LeastScale = 1e-150;
    private const double MostScale = 1e150;

    private readonly bool _isHuber;
    private readonly double _scale;

    private RobustLoss(bool isHuber, double scale)
    {
        if (scale is not (>= LeastScale and <= MostScale))
        {
            throw Refusal.OutOfRange(nameof(scale), scale, $"The scale must be from {LeastScale} to {MostScale}.");
        }

        (_isHuber, _scale) = (isHuber, scale);
    }

    /// <summary>r² up to the scale s, and 2s|r| − s² beyond: an outlier pulls no harder than a point at s.</summary>
    /// <param name="scale">The largest ordinary residual, such as 1.5 standard deviations of the noise.</param>
    /// <returns>The loss.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The scale is not from 1e-150 to 1e150.</exception>
    public static RobustLoss Huber(double scale) => new(isHuber: true, scale);

    /// <summary>s² ln(1 + r²/s²) for the scale s: the farther an outlier lies, the less it pulls.</summary>
    /// <inheritdoc cref="Huber"/>
    public static RobustLoss Cauchy(double scale) => new(isHuber: false, scale);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TLanes Of<TLanes>(TLanes residual)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes size = TLanes.Abs(residual), square = residual * residual;
        return _isHuber
            ? TLanes.Select(size <= _scale, square, (size + size - _scale) * _scale)
            : LaneMath.LogP1(square / (_scale * _scale)) * (_scale * _scale);
    }

    /// <summary>The loss's slope, as a share of the square's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double Pull(double residual)
    {
        double size = Math.Abs(residual) / _scale;
        return 1 / (_isHuber ? Math.Max(1, size) : 1 + size * size);
    }

    /// <summary>The loss's curvature, as a share of the square's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double Curvature(double residual)
    {
        double pull = Pull(residual);
        return _isHuber ? Math.Floor(pull) : pull * (2 * pull - 1);
    }
}
