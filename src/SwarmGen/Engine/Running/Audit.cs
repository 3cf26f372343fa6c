using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Running;

/// <summary>Finds out, when a run goes on after a rest, whether its best point still has its score.</summary>
/// <remarks>
/// That takes an evaluation, which an objective with side effects would notice. So it is made only for one that is
/// proved to have none, or that is not the one that the run had before.
/// </remarks>
internal sealed class Audit
{
    private readonly Scoring _scoring;
    private readonly bool _skipsInfeasible;
    private readonly Batch _probe;

    public Audit(Arena arena, Settings settings, Bounds box, Scoring scoring)
    {
        var shape = new TileShape(1, settings.Options.Lanes);
        _probe = new Batch(arena, shape, arena.Field(shape, settings.Dimension), box);
        (_scoring, _skipsInfeasible) = (scoring, settings.Options.SkipInfeasible);
    }

    public Record Calls { get; set; }

    /// <summary>Notes that the caller has the swarm back, and may go on with a changed objective.</summary>
    public void NoteRest() => Calls = Calls with { HasRested = true };

    /// <summary>Notes the objective of a call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)] // Unoptimised code would box a struct to test its type.
    public void NoteCall<T>(T objective)
        where T : IObjective
    {
        (bool isPure, Identity identity) = objective is DelegateObjective { Twin: var twin, Function: var function }
            ? (twin?.IsStateless() == true, new(twin?.GetType() ?? typeof(T), twin is null ? function : null, 0))
            : (objective is ILiftedObjective && objective.IsStateless(depth: 0), IdentityOf(ref objective));
        (Identity last, bool hasRested, bool isDue) = Calls;
        bool isAnother = last.Type is not null && !last.Is(identity);
        Calls = new(identity, hasRested, isDue || (hasRested && (isPure || isAnother)));
    }

    /// <summary>Whether the best has another score now. One that differs each time is only noise.</summary>
    public bool FindsChange<TEvaluator>(ref TEvaluator evaluator, Incumbent best)
        where TEvaluator : struct, IEvaluator
    {
        bool hasChanged = false;
        if (Calls.IsDue && best.Score < Score.None)
        {
            _probe.Points.Write(0, best.Position);
            Score score = Rescore(ref evaluator);
            hasChanged = !AreSame(score, best.Score) && AreSame(score, Rescore(ref evaluator));
        }

        Calls = new(Calls.Last, HasRested: false, IsDue: false);
        return hasChanged;
    }

    private static bool AreSame(Score a, Score b) => a.Value.Equals(b.Value) && a.Violation.Equals(b.Violation);

    // A struct's references move with each collection, so only one without any can be known by its bytes.
    private static Identity IdentityOf<T>(ref T objective)
    {
        if (!typeof(T).IsValueType)
        {
            return new(typeof(object), objective, 0);
        }

        var hash = default(HashCode);
        int size = RuntimeHelpers.IsReferenceOrContainsReferences<T>() ? 0 : Unsafe.SizeOf<T>();
        hash.AddBytes(MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<T, byte>(ref objective), size));
        return new(typeof(T), null, hash.ToHashCode());
    }

    private Score Rescore<TEvaluator>(ref TEvaluator evaluator)
        where TEvaluator : struct, IEvaluator
    {
        _probe.Open(1);
        if (evaluator.HasConstraints)
        {
            _probe.AwaitConstraints();
            evaluator.Run(0, evaluator.BeginMeasuring(_probe), worker: 0);
            _ = _skipsInfeasible ? _probe.SkipInfeasible() : 0;
        }

        evaluator.Run(0, evaluator.BeginEvaluating(_probe), worker: 0);
        return _scoring.Confirm(_probe, 0);
    }

    /// <summary>What is known of the calls so far.</summary>
    /// <param name="Last">The last one's objective.</param>
    /// <param name="HasRested">Whether the run has rested since it last moved.</param>
    /// <param name="IsDue">Whether the best is to be scored again before it next moves.</param>
    internal readonly record struct Record(Identity Last, bool HasRested, bool IsDue);

    /// <summary>An object or a delegate, or what can be kept of a struct without boxing it.</summary>
    internal readonly record struct Identity(Type? Type, object? Instance, int Hash)
    {
        public bool Is(Identity other) => Type == other.Type && Hash == other.Hash
            && (Instance == other.Instance || (Instance is Delegate function && function.Equals(other.Instance)));
    }
}
