using System.Runtime.InteropServices;
using SwarmGen.Engine.Local;
using SwarmGen.Engine.Proposers;
using SwarmGen.Engine.Running;
using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Auto;

/// <summary>The searches of a <see cref="Portfolio"/>: where each one starts, and which has the turn.</summary>
internal sealed class Roster
{
    /// <summary>The points in a batch of the local searches, and in a generation.</summary>
    public const int Trials = 40;

    private const int Tile = 8;

    // The generations for which a population may be getting nowhere.
    private const int StrategyPatience = 8;
    private const int EvolutionPatience = 200;

    // In a vast range, the multiples of a variable's size over which a population and a start are spread.
    private const double PopulationReach = 10;
    private const double StartReach = 3;

    private readonly Run _run;
    private readonly Focus _focus;
    private readonly Polish _polish;
    private readonly Scatter _scatter;
    private readonly Sweep _sweep;
    private readonly Populations _populations;
    private readonly Cell<Progress> _progress;

    public Roster(Run run)
    {
        (_run, _focus) = (run, new(run.Arena, run.Bounds));
        _progress = run.Arena.Cell<Progress>("roster");
        _polish = new(run, Trials, _focus);
        Active = _scatter = new(run.Arena.Part("scatter"), _polish.Batch, run.Bounds);
        _sweep = new(run, run.Arena.Part("sweep"), _polish.Batch);
        _populations = new(run);
    }

    public Search Active { get; private set; }

    public Turn Turn => Current.Turn;

    /// <summary>Whether the search that has just ended is a descent that is sure of its last digits.</summary>
    public bool IsAtMinimum => Turn == Turn.Descent && _polish.Descent.Ending == Ending.Minimum;

    private ref Progress Current => ref _progress.Value;

    private ref RandomStream Random => ref Current.Random;

    private ReadOnlySpan<double> Best => _run.Incumbent.Coordinates;

    public void Seed(ulong seed) => Current = new() { Random = RandomStream.Create(seed, 0) };

    /// <summary>Forgets the last run, but for the random stream and the opening points.</summary>
    public void Begin()
    {
        (Current.Starts, Current.Strategies) = (0, 0);
        Give(Turn.Scatter);
    }

    /// <summary>Makes the opening points the middle of the starting box and random ones.</summary>
    public void Place()
    {
        using Focus.Scope scope = _focus.Everywhere([], PopulationReach);
        _scatter.Draw(Trials, ref Random);
        ReadOnlySpan<double> lower = _run.Bounds.StartLower, upper = _run.Bounds.StartUpper;
        for (int i = 0; i < lower.Length; i++)
        {
            _scatter.Batch.Coordinates[0, i] = lower[i] + (upper[i] - lower[i]) / 2;
        }

        Current.Given = 0;
    }

    /// <summary>Makes them these rows of values, and no others.</summary>
    public void StartFrom(ReadOnlySpan<double> points)
    {
        for (int at = 0; at < points.Length; at++)
        {
            (int point, int i) = Math.DivRem(at, Best.Length);
            _scatter.Batch.Coordinates[point, i] = _run.Bounds.Encode(i, points[at]);
        }

        Current.Given = Math.Max(Current.Given, points.Length / Best.Length);
    }

    /// <summary>Makes them the last run's best and points around it.</summary>
    public void Regroup(double spread)
    {
        using Focus.Scope scope = _focus.Around(Best, spread);
        _scatter.Draw(Trials, ref Random);
        _scatter.Batch.Coordinates.Write(0, Best);
        Current.Given = Tile;
    }

    public void Resume() => Active = Turn switch
    {
        Turn.Descent => _polish.Descent,
        Turn.Sweep => _sweep,
        Turn.Strategy => _populations.Strategy,
        Turn.Evolution => _populations.Evolution,
        Turn.Polish => _polish,
        _ => _scatter,
    };

    public void SendOpening()
    {
        _scatter.Confine();
        _scatter.Begin(Current.Given > 0 ? Current.Given : Tile);
    }

    /// <summary>
    /// Starts are by turns one random point, which gives every basin its chance, and the best of many.
    /// </summary>
    public void SendStart() => SendEverywhere(Current.Starts++ % 2 == 0 ? 1 : 3 * Tile);

    public void SendSurvey() => SendEverywhere(Trials);

    /// <summary>Most hops take a variable or two far from the best. The rest take all of them a little way.</summary>
    public void SendHop()
    {
        using Focus.Scope scope = Random.NextUniform() < 0.7
            ? _focus.Along(Best, Random.NextInt(Best.Length), Random.NextInt(Best.Length))
            : _focus.Around(Best, 0.3 * SwarmMath.Exp(-4 * Random.NextUniform()));
        SendScatter(1);
    }

    public void SendDescent(ReadOnlySpan<double> start, Score rival, bool isChecking)
    {
        _polish.Descent.Begin(start, rival, isChecking);
        Give(Turn.Descent);
    }

    public void SendSweep(ReadOnlySpan<double> start, Score score)
    {
        _sweep.Begin(start, score, Random.NextBits());
        Give(Turn.Sweep);
    }

    /// <summary>The first descent of CMA-ES starts at the best, and the others anywhere.</summary>
    public void SendStrategy(Budget allowance)
    {
        using Focus.Scope scope = _focus.Everywhere(Best, PopulationReach);
        int descent = Current.Strategies++;
        _populations.StrategyFor(descent)
            .Begin(Random.NextBits(), descent == 0 ? Best : [], allowance, _run.Incumbent.Score, StrategyPatience);
        Give(Turn.Strategy);
    }

    public void SendEvolution(Budget allowance)
    {
        using Focus.Scope scope = _focus.Everywhere(Best, PopulationReach);
        _populations.Evolution.Begin(Random.NextBits(), [], allowance, _run.Incumbent.Score, EvolutionPatience);
        Give(Turn.Evolution);
    }

    public void SendPolish()
    {
        _polish.Begin(Best, _run.Incumbent.Score, rival: Score.None, Random.NextBits(), hasDescended: true);
        Give(Turn.Polish);
    }

    private void SendEverywhere(int count)
    {
        double draw = Random.NextUniform();
        using Focus.Scope scope = _focus.Everywhere(Best, StartReach, depth: draw * draw * draw);
        SendScatter(count);
    }

    private void SendScatter(int count)
    {
        _scatter.Draw(count, ref Random);
        _scatter.Begin(count);
        Give(Turn.Scatter);
    }

    private void Give(Turn turn)
    {
        Current.Turn = turn;
        Resume();
    }

    /// <summary>Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Progress
    {
        public RandomStream Random;
        public Turn Turn;

        /// <summary>The opening points, if they were given.</summary>
        public int Given;
        public int Starts;
        public int Strategies;
    }
}
