using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Fronts;
using SwarmGen.Engine.Particles;
using SwarmGen.Engine.Running;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Proposers;

/// <summary>
/// A class declared with <c>[Swarm]</c>, as a proposer: its particles, its hooks and its generated move.
/// </summary>
/// <remarks>It keeps its own time, so to its hooks a round or a share of a portfolio is a whole run.</remarks>
internal sealed class DeclaredSwarm : Strategy
{
    private readonly Run _run;
    private readonly IGeneratedSwarm _algorithm;
    private readonly Hooks _hooks;
    private readonly Cell<Leg> _leg;
    private readonly Mover _mover;
    private readonly Placer _placer;

    /// <param name="run">The run that it serves.</param>
    /// <param name="arena">Its part of the run's arena.</param>
    /// <param name="algorithm">The generated class.</param>
    /// <param name="settings">The class's own settings, which give the shape.</param>
    /// <param name="constraintRoom">The constraint values that its batch keeps for each point.</param>
    public DeclaredSwarm(Run run, Arena arena, IGeneratedSwarm algorithm, Settings settings, int constraintRoom = 0)
    {
        (_run, _algorithm, _hooks, Sponsor) = (run, algorithm, settings.Plan.Hooks, run);
        _leg = arena.Cell<Leg>("leg");
        Population = new Population(arena, settings, run.Bounds);
        Arena own = arena.Part("batch");
        Batch = new Batch(own, Population.Shape, Population.Positions, run.Bounds, constraintRoom, settings.Objectives);
        Referee = algorithm is ParetoOptimizer pareto ? new(arena.Part("front"), run, Population, Batch, pareto) : null;
        State = new SwarmState(this, arena.Part("own"));
        _mover = new Mover(algorithm, Population);
        _placer = new Placer(arena, Population, settings.Plan.Start);
    }

    public Population Population { get; }

    public SwarmState State { get; }

    /// <summary>What ranks its points, if dominance does and not their scores.</summary>
    public Referee? Referee { get; }

    /// <summary>Who decides what it may spend: the run, unless a schedule has taken it on.</summary>
    public ISponsor Sponsor { get; set; }

    /// <summary>The hook that is running, which decides what <see cref="State"/> allows.</summary>
    public Hooks CurrentHook { get; private set; }

    /// <summary>The moves since it began.</summary>
    public long Generation => Current.Generation;

    /// <summary>The points that it has proposed since it began.</summary>
    public long Candidates => Current.Candidates;

    /// <summary>The share of its allowance that was spent when this generation began.</summary>
    public double Progress => Current.Progress;

    public override Batch Batch { get; }

    public override bool HasConverged => Current.Converged != 0;

    public override bool HasGained => Referee?.HasGained ?? false;

    public override int Stage => Current.Stage;

    private ref Leg Current => ref _leg.Value;

    public override void Prepare()
    {
        RunHook(Hooks.OnPrepare);
        _algorithm.CheckParameters();
    }

    public override void Seed(ulong seed) => Population.Seed(seed);

    public override void Begin()
    {
        Current = default;
        CurrentHook = Hooks.None;
        State.Clear();
        Referee?.Clear();
    }

    public override void Place()
    {
        _placer.Scatter(_algorithm.StartVelocity);
        RunHook(Hooks.OnPlace);
    }

    public override void StartFrom(ReadOnlySpan<double> points) => _placer.Overwrite(points);

    public override void Regroup(Incumbent best, double spread) =>
        _placer.Regroup(_run.HasBestPoint ? best.Coordinates : [], spread);

    public override void Resume()
    {
        Population.Guides.Invalidate();
        Population.Undefined.Clear();
    }

    /// <summary>Notes that the algorithm has nothing more to gain from this start.</summary>
    public void Converge() => Current.Converged = 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Propose(long room)
    {
        ref Leg leg = ref Current;
        bool isStart = leg.Candidates == 0;
        if (isStart)
        {
            Start(ref leg);
        }
        else
        {
            Move(ref leg);
        }

        int count = (int)Math.Min(Population.Count, room);
        Batch.Open(count);
        leg.Candidates += count;
        if (RunHook(isStart ? Hooks.OnStart : Hooks.AfterMove))
        {
            Population.Confine(Population.Positions);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Learn()
    {
        Referee?.Judge();
        RunHook(Hooks.BeforeUpdate);
        Population.UpdateBests(Batch, Referee?.ChooseContenders() ?? Batch.Eligible, _run.Ledger.IsConstrained);
        Referee?.NoteBests();
        RunHook(Hooks.AfterUpdate);
    }

    private void Start(ref Leg leg)
    {
        leg.Stage = _algorithm.StageAt(0);
        Population.Confine(Population.Positions);
        Population.ForgetAll();
        Batch.Open(0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(ref Leg leg)
    {
        Budget allowance = Sponsor.Allowance;
        leg.Progress = double.MinNative(1, allowance.IsOnlyTime
            ? (double)Sponsor.SpentTicks / allowance.Ticks
            : allowance.ShareOfCounts(leg.Candidates, leg.Generation));
        leg.Stage = _algorithm.StageAt(leg.Progress);
        leg.Generation++;
        RunHook(Hooks.BeforeMove);
        _mover.Move(_run.Scheduler);
        if (Population.Undefined.Any)
        {
            Population.Undefined.Judge(Population, moves: leg.Candidates);
        }
    }

    // Returns whether the class has the hook.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool RunHook(Hooks hook)
    {
        if ((_hooks & hook) == 0)
        {
            return false;
        }

        CurrentHook = hook;
        _algorithm.RunHook(hook);
        CurrentHook = Hooks.None;
        return true;
    }

    /// <summary>Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    internal struct Leg
    {
        public long Generation;
        public long Candidates;
        public double Progress;
        public int Stage;
        public int Converged;
    }
}
