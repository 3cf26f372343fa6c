using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>Σ w s² / Σ w s over the settings s that succeeded, each weighted by the gain w that it brought.</summary>
internal struct LehmerMean
{
    private double _squares;
    private double _sum;

    /// <summary>
    /// How much better a trial is than its parent: in violation if that fell, and otherwise in value.
    /// </summary>
    /// <remarks>Leaving an infinite or undefined value says nothing about a setting, so that counts as 0.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Gain(Score parent, Score trial)
    {
        double gain = trial.Violation < parent.Violation
            ? parent.Violation - trial.Violation
            : parent.Value - trial.Value;
        return gain is > 0 and <= double.MaxValue ? gain : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double setting, double gain)
    {
        _squares += gain * setting * setting;
        _sum += gain * setting;
    }

    /// <summary>The mean, or null if the sums give none.</summary>
    public readonly double? Value => _sum is > 0 and <= double.MaxValue ? _squares / _sum : null;
}
