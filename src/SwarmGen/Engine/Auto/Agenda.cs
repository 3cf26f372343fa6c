using System.Runtime.InteropServices;

namespace SwarmGen.Engine.Auto;

/// <summary>Decides which errand of a <see cref="Portfolio"/> comes next.</summary>
/// <remarks>
/// A run is a series of cycles. In the first part of each, the three quick searches take turns: the next is whichever
/// has spent least for its share, and one that improves the best is charged half. One long evolution gets the rest.
/// Checkpoints hold this struct byte for byte, so its fields must keep their order.
/// </remarks>
[StructLayout(LayoutKind.Sequential)]
internal struct Agenda(int dimension, long start)
{
    private const double StrategyShare = 0.65;
    private const double SweepShare = 0.1;
    private const double QuickShare = 0.25;

    // In points per variable. Each cycle is four times the last, and a run that may end early has a short first one.
    private const double FirstCycle = 10_000;
    private const double FirstOpenCycle = 4800;
    private const double LeastQuick = 1000;
    private const double LeastEvolution = 2000;
    private const double LeftForPolish = 100;
    private const double LocalCredit = 100;

    private readonly long _dimension = dimension;
    private double _localDebt;
    private double _strategyDebt = 10.0 * dimension;
    private double _sweepDebt = 40.0 * dimension;
    private long _cycleStart = start;
    private int _cycles;
    private int _localErrands;

    /// <summary>Charges an errand that has ended with the points that it proposed.</summary>
    public void Charge(Errand errand, long points, bool hasGained, Outlook outlook)
    {
        double cost = (1 + points) * (hasGained ? 0.5 : 1);
        double localShare = outlook switch { Outlook.Settling => 4, Outlook.Local => 1.5, _ => 0.25 };
        _localDebt += errand is Errand.Opening or Errand.Start or Errand.Hop ? cost / localShare : 0;
        _strategyDebt += errand == Errand.Strategy ? cost / StrategyShare : 0;
        _sweepDebt += errand == Errand.Sweep ? cost / SweepShare : 0;
    }

    /// <summary>Chooses the next errand, and the most points that a population may spend on it.</summary>
    /// <param name="spent">The points that the run has spent.</param>
    /// <param name="left">The points that it has left.</param>
    /// <param name="isOpenEnded">Whether it may end before that.</param>
    /// <param name="outlook">What is known of the problem.</param>
    public (Errand Errand, long Points) Next(long spent, long left, bool isOpenEnded, Outlook outlook)
    {
        double usual = _dimension * (isOpenEnded ? FirstOpenCycle : FirstCycle) * (1L << Math.Min(2 * _cycles, 30));
        double done = spent - _cycleStart, length = done + left < 3 * usual ? done + left : usual;
        double quick = Math.Max(QuickShare * length, LeastQuick * _dimension) * (outlook == Outlook.Rugged ? 1 : 2);
        if (!Populations.HasEvolution((int)_dimension) || length - Math.Max(quick, done) < LeastEvolution * _dimension)
        {
            EndCycleAt(length, spent);
            return (NextQuick(outlook), left);
        }

        return done < quick
            ? (NextQuick(outlook), (long)(1.2 * quick - done))
            : (Errand.Evolution, (long)(length - done - LeftForPolish * _dimension));
    }

    public void EndCycle(long spent) => (_cycleStart, _cycles) = (spent, _cycles + 1);

    // A cycle whose quick searches left no room for an evolution must end too.
    private void EndCycleAt(double length, long spent)
    {
        if (spent - _cycleStart >= length)
        {
            EndCycle(spent);
        }
    }

    private Errand NextQuick(Outlook outlook)
    {
        double localDebt = _localDebt - (outlook == Outlook.Local ? LocalCredit * _dimension : 0);
        return outlook == Outlook.Settling ? (localDebt <= _sweepDebt ? Errand.Start : Errand.Sweep)
            : localDebt <= Math.Min(_strategyDebt, _sweepDebt) ? (++_localErrands % 2 == 0 ? Errand.Hop : Errand.Start)
            : _strategyDebt <= _sweepDebt ? Errand.Strategy
            : Errand.Sweep;
    }
}
