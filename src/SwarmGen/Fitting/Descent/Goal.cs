using System.Runtime.CompilerServices;

namespace SwarmGen.Fitting.Descent;

/// <summary>What a descent is for, which decides when it may end.</summary>
internal struct Goal
{
    private const int Window = 12;
    private const int MostSteps = 200 * Window;

    private readonly double _rival;
    private readonly double _precision;
    private Score _windowStart;
    private int _steps;

    private Goal(double rival, double precision) => (_rival, _precision) = (rival, precision);

    public static Goal LastDigits => new(double.PositiveInfinity, 1e-13);

    /// <summary>To learn whether a minimum is below a rival's value, equal to it, or clearly above.</summary>
    public static Goal Beating(double rival) => new(rival, 1e-7);

    /// <summary>The gain that is not worth a step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Negligible(double value) => Math.Max(_precision * value, 3e-3 * (value - _rival));

    /// <summary>Counts a step, and says whether the last few have gained too little to go on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsOutOfReach(Score now)
    {
        if (_steps++ % Window != 0)
        {
            return false;
        }

        (Score before, _windowStart) = (_windowStart, now);
        bool isGaining =
            before.Value - now.Value > Math.Max(1000 * _precision * now.Value, 0.05 * (now.Value - _rival));
        bool isEntering = now.Violation < 0.9 * before.Violation;
        return _steps > MostSteps || (_steps > 1 && !isGaining && !isEntering);
    }
}
