using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Proposers;
using SwarmGen.Engine.Running;
using SwarmGen.Memory;
using SwarmGen.Numerics.Linear;

namespace SwarmGen.Engine.Local;

/// <summary>
/// Sequential quadratic programming with finite differences, whose points fill the lanes. Without constraints it is a
/// bounded quasi-Newton search. Discrete variables are held.
/// </summary>
/// <remarks>
/// It starts on forward differences, and turns to central ones, and then to finer ones, when those stop helping.
/// </remarks>
internal sealed class Descent : TrialSearch
{
    private const int MostForDense = 300;
    private const int MostForConstraints = 1000;
    private const double FirstMargin = 4e-15;
    private const double WidestMargin = 1e-7;

    // The first step, as a share of the box.
    private const double FirstReach = 0.5;

    // The least gain that it must expect, as a share of the distance from its rival.
    private const double LeastHope = 1e-4;

    // A gain below this share of the value is rounding.
    private const double Resolution = 1e-15;

    private readonly Incumbent _record;
    private readonly Linearization _here;
    private readonly Merit _merit;
    private readonly Curvature _curvature;
    private readonly Cell<Progress> _progress;
    private readonly StateArray<double> _step;
    private readonly StateArray<double> _multipliers;
    private readonly StateArray<double> _lastGradient;
    private readonly StateArray<double> _accepted;
    private readonly StateArray<double> _tried;
    private readonly StateArray<double> _limits;
    private readonly StateArray<double> _row;

    public Descent(Run run, Arena arena, Batch batch)
        : base(arena, batch)
    {
        int dimension = run.Settings.Dimension;
        bool isDense = dimension <= (run.Settings.Constraints.Length > 0 ? MostForConstraints : MostForDense);
        int room = isDense ? run.Scoring.Constraints.Room : 0;
        _record = run.Incumbent;
        _here = new Linearization(arena, run, room);
        _merit = new Merit(arena, _here, room);
        _curvature = isDense ? new DenseCurvature(arena, dimension) : new LimitedCurvature(arena, dimension);
        _progress = arena.Cell<Progress>("progress");
        _step = arena.Save("step", arena.Array<double>(dimension));
        _multipliers = arena.Save("multipliers", arena.Array<double>(room));
        _lastGradient = arena.Save("lastGradient", arena.Array<double>(dimension));
        _accepted = arena.Save("accepted", arena.Array<double>(1 + room));
        _tried = arena.Array<double>(1 + room);
        _limits = arena.Array<double>(2 * room);
        _row = arena.Array<double>(dimension);
    }

    private enum Move
    {
        Start = 0,
        Differences = 1,
        Line = 2,
    }

    public Ending Ending => Current.Ending;

    public override bool IsProbing => Current.Move == Move.Differences;

    private static ReadOnlySpan<double> Spacings => [1.5e-8, 4e-6, 1e-8];

    private ref Progress Current => ref _progress.Value;

    private Span<double> Direction => _step.Span[.._here.Size];

    private Span<double> Multipliers => _multipliers.Span[.._here.Constraints];

    private ReadOnlySpan<double> Constraints => _here.Outputs[1..];

    // With a spacing 400 times as fine, the second differences of a smooth function shrink by the square of that, and
    // those of a kink do not.
    private bool IsSmooth =>
        _here.Bend <= 1e-4 * Current.CoarseBend + 4 * Resolution * _here.Size * Math.Abs(_here.Value);

    // Near a value of zero, steps fail before any gain is small beside the value.
    private bool IsAtMinimum =>
        Current.Violation == 0 && (Current.IsStationary != 0 || Current.LearntReach < 1e-7) && IsSmooth;

    /// <summary>Starts from a point. It gives up once it has closed in on less than the rival.</summary>
    /// <param name="start">The point.</param>
    /// <param name="rival">The best of the earlier searches.</param>
    /// <param name="isChecking">Whether it goes on to the last digits if it comes to the rival's own point.</param>
    public void Begin(ReadOnlySpan<double> start, Score rival, bool isChecking = false)
    {
        _here.Begin(start);
        _merit.Clear();
        Current = new() { Margin = FirstMargin, Rival = rival, IsFresh = 1, LearntReach = 1 };
        Current.IsChecking = isChecking ? 1 : 0;
        Begin(start, Score.None, trials: 1);
    }

    protected override void Write(int first, int count)
    {
        if (Current.Move == Move.Differences)
        {
            _here.Write(Batch, first, count);
            return;
        }

        Span<double> trial = _row.Span;
        _here.Point.CopyTo(trial);
        if (Current.Move == Move.Line)
        {
            Advance(trial, Current.Line.Trial);
        }

        // The whole tile holds it, so that no stale neighbour sends the lanes down a slow path.
        Batch.Coordinates.Write(..Math.Min(8, Batch.Shape.Particles), trial);
    }

    protected override void Read(int first, int count)
    {
        if (Current.Move == Move.Differences)
        {
            _here.Read(Batch, first, count);
        }
    }

    protected override int Step() => Current.Move switch
    {
        Move.Start => Start(),
        Move.Differences => Turn(),
        _ => Look(),
    };

    private int Start()
    {
        bool areFinite = _here.ReadOutputs(Batch, 0, _tried.Span);
        _tried.Span[.._here.Outputs.Length].CopyTo(_here.Outputs);
        Current.Violation = Batch.Score(0).Violation;

        // An infeasible point that the objective did not score can still be led to the feasible ones.
        bool isUsable = double.IsFinite(_here.Value) || (_here.Constraints > 0 && Current.Violation > 0);
        return _here.Size > 0 && areFinite && isUsable ? Differentiate() : End(Ending.Nowhere);
    }

    private int Differentiate()
    {
        Current.Move = Move.Differences;
        return _here.Plan(Spacings[Current.Level], central: Current.Level > 0);
    }

    // With new slopes: learns from the last step, and plans the next.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Turn()
    {
        ref Progress progress = ref Current;
        if (_here.Mend() && progress.Level == 0)
        {
            return Sharpen();
        }

        progress.CoarseBend = progress.Level == 1 ? _here.Bend : progress.CoarseBend;
        if (progress.IsStationary != 0 && IsSmooth)
        {
            return End(Ending.Minimum);
        }

        progress.IsStationary = 0;
        if (progress.Taken > 0)
        {
            Span<double> change = _row.Span[.._here.Size];
            WriteLagrangianGradient(change);
            Rows.AddScaled(change, -1, _lastGradient.Span);
            _curvature.Learn(Direction, progress.Taken, change);
        }
        else if (progress.IsFresh != 0)
        {
            Forget();
        }

        return Plan();
    }

    // The first step is a share of the box, whatever the slope.
    private void Forget()
    {
        _here.MeasureUnits();
        Span<double> slopes = _row.Span[.._here.Size];
        double steepest = 0;
        for (int k = 0; k < slopes.Length; k++)
        {
            steepest = Math.Max(steepest, Math.Abs(slopes[k] = _here.Gradient[k] * _here.Units[k]));
        }

        Rows.Scale(slopes, 1 / steepest);
        double factor = FirstReach / (steepest * Math.Sqrt(Rows.Dot(slopes, slopes)));
        _curvature.Reset(_here.Units, double.IsNormal(factor) ? factor : 1);
        Current.IsFresh = 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Plan()
    {
        ref Progress progress = ref Current;
        progress.Taken = 0;
        _merit.SetMargins(progress.Margin);

        // Far from the feasible points the linearised constraints may contradict each other: then ask for less.
        double share = 1;
        while (!TryPlan(Constraints, share))
        {
            if (share == 0)
            {
                return Retreat();
            }

            share = share == 1 ? 1 - 1e-7 : share > 0.002 ? share / 3 : 0;
        }

        _merit.SetPrices(Multipliers);
        double penalty = _merit.Penalty(Constraints);
        double slope = Rows.Dot(_here.Gradient, Direction) - share * penalty;
        (double reach, double longest) = MeasureStep();
        if (!double.IsFinite(slope + reach))
        {
            return Retreat();
        }

        double value = double.IsFinite(_here.Value) ? _here.Value : 0;
        progress.LearntReach = progress.IsFresh == 0 ? reach : progress.LearntReach;
        bool isFeasible = progress.Violation == 0;
        bool isCoarse = progress.Level == 0;
        if (isFeasible && progress.IsFresh == 0 && IsPointless(value, -slope))
        {
            return End(Ending.Beaten);
        }

        if (reach == 0 || (isFeasible
            && (reach < (isCoarse ? 3 * Spacings[0] : Resolution)
                || Math.Abs(slope) <= (isCoarse ? 1e-12 : Resolution) * Math.Abs(value))))
        {
            bool isFlat = progress.HasMoved == 0 && !_here.Gradient.ContainsAnyExcept(0);
            progress.IsStationary = isFeasible && !isCoarse ? 1 : 0;
            return isFlat && !isCoarse ? End(Ending.Nowhere) : Sharpen();
        }

        double shortest = (isCoarse ? Spacings[0] : Resolution) / reach;
        progress.Line = new(value + penalty, Math.Min(slope, 0), _here.Constraints == 0 ? longest : 1, shortest);
        (progress.Move, progress.MayCorrect) = (Move.Line, share == 1 && _here.Constraints > 0 ? 1 : 0);
        return 1;
    }

    private bool TryPlan(ReadOnlySpan<double> constraints, double share)
    {
        _merit.WriteLimits(constraints, share, _limits.Span);
        return _curvature.Plan(_here, _limits.Span, Direction, Multipliers);
    }

    // The step's greatest change beside its variable's scale, and the greatest multiple that stays in the box.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Reach, double Longest) MeasureStep()
    {
        ReadOnlySpan<double> step = Direction, point = _here.Point, lower = _here.Box.Lower, upper = _here.Box.Upper;
        ReadOnlySpan<int> free = _here.Free;
        (double reach, double longest) = (0, double.MaxValue);
        for (int k = 0; k < step.Length; k++)
        {
            double length = Math.Abs(step[k]);
            double room = step[k] > 0 ? upper[free[k]] - point[free[k]] : point[free[k]] - lower[free[k]];
            reach = length <= reach * _here.ScaleOf(k) ? reach : length / _here.ScaleOf(k);
            longest = room < longest * length ? room / length : longest;
        }

        return (reach, Math.Max(1, longest));
    }

    // With a trial on the line: tries another, or moves.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Look()
    {
        ref Progress progress = ref Current;
        Span<double> tried = _tried.Span[.._here.Outputs.Length];
        bool areFinite = _here.ReadOutputs(Batch, 0, tried);
        double violation = Batch.Score(0).Violation;
        double merit = !areFinite ? double.NaN
            : (double.IsFinite(_here.Value) ? tried[0] : 0) + _merit.Penalty(tried[1..]);

        // Beside the minimum, the last step to the feasible side is too short for the merit to see.
        bool isLanding = violation < progress.Violation && progress.Line.Tried == 0 && areFinite
            && Math.Abs(progress.Line.Slope) <= 1e-9 * Math.Abs(_here.Value)
            && Math.Abs(tried[0] - _here.Value) <= 1e-9 * Math.Abs(_here.Value);
        if (progress.Line.Accepts(merit) || isLanding)
        {
            tried.CopyTo(_accepted.Span);
            progress.AcceptedViolation = violation;
        }
        else if (progress.MayCorrect != 0 && areFinite && violation > 0 && TryCorrect(tried[1..]))
        {
            return 1;
        }

        progress.MayCorrect = 0;
        if (isLanding)
        {
            progress.Line.Insist();
        }

        return !isLanding && progress.Line.Learn(merit) ? 1 : progress.Line.Best > 0 ? Take() : Retreat();
    }

    // A full step along a curved constraint leaves it. Aiming again, at where it really is, saves the step.
    private bool TryCorrect(Span<double> tried)
    {
        Current.MayCorrect = 0;
        double planned = Math.Sqrt(Rows.Dot(Direction, Direction));
        Span<double> first = _row.Span[.._here.Size];
        Direction.CopyTo(first);
        for (int j = 0; j < tried.Length; j++)
        {
            tried[j] -= Rows.Dot(first, _here.Jacobian[(j * first.Length)..]);
        }

        if (TryPlan(tried, share: 1))
        {
            Rows.AddScaled(first, -1, Direction);
            if (Math.Sqrt(Rows.Dot(first, first)) < 0.5 * planned)
            {
                return true;
            }
        }

        TryPlan(Constraints, share: 1);
        return false;
    }

    private int Take()
    {
        ref Progress progress = ref Current;
        WriteLagrangianGradient(_lastGradient.Span[.._here.Size]);
        progress.Taken = double.IsFinite(_here.Value) ? progress.Line.Best : 0;
        progress.IsFresh = progress.Taken > 0 ? 0 : 1;
        Advance(_here.Point, progress.Line.Best);
        _accepted.Span[.._here.Outputs.Length].CopyTo(_here.Outputs);
        (progress.Violation, progress.HasMoved) = (progress.AcceptedViolation, 1);
        if (++progress.Steps > (100 + 20 * _here.Size) * (progress.Rival < Best ? 1 : 20))
        {
            return End(Ending.Rough);
        }

        // Steps that keep falling far short of the plan show slopes that cannot be trusted, or a kink.
        (double gain, double size) = (progress.Line.Gain, Math.Abs(_here.Value));
        bool isPoor = progress.Line.Best < 0.01 && gain < 1e-6 * size + 0.01 * Gap(_here.Value);
        progress.PoorSteps = isPoor || gain <= Resolution * size ? progress.PoorSteps + 1 : 0;
        return progress.PoorSteps >= 3 + _here.Size / 2 ? Sharpen() : Differentiate();
    }

    // After a step that failed: first doubts the slopes, then the curvature, and then gives up.
    private int Retreat()
    {
        ref Progress progress = ref Current;
        if (progress.Level != 1 || progress.IsFresh != 0 || progress.Resets++ > 0)
        {
            return Sharpen();
        }

        Forget();
        return Plan();
    }

    private int Sharpen()
    {
        ref Progress progress = ref Current;
        (progress.Taken, progress.PoorSteps) = (0, 0);

        // The last digits of a point that is well behind the record are of no use.
        if (progress.HasMoved != 0 && progress.Violation == 0 && Gap(_here.Value) > 1e-3 * Math.Abs(_here.Value))
        {
            return End(Ending.Beaten);
        }

        if (progress.Level + 1 < Spacings.Length)
        {
            progress.Level++;
            return Differentiate();
        }

        // A constraint that is worked out with cancellation may need a wider margin to be met.
        progress.Margin *= 100;
        return progress.Violation is > 0 and < 1e-6 && progress.Margin <= WidestMargin
            ? Plan()
            : End(IsAtMinimum ? Ending.Minimum : Ending.Rough);
    }

    // Whether it keeps expecting far less than it would need to reach the record, or has found that very point again.
    private bool IsPointless(double value, double expected)
    {
        ref Progress progress = ref Current;
        double gap = Gap(value);
        progress.HopelessSteps = expected < LeastHope * gap ? progress.HopelessSteps + 1 : 0;
        bool isAtRival = gap > 0 && Likeness.IsSamePoint(_here.Point, _record.Coordinates, _here.Box);
        if (isAtRival && progress.IsChecking != 0)
        {
            progress.Rival = Score.None;
            return false;
        }

        return isAtRival || progress.HopelessSteps >= 5;
    }

    private double Gap(double value) =>
        Current.Rival.Violation == 0 && Current.Rival < Best ? value - Current.Rival.Value : 0;

    private int End(Ending ending)
    {
        Current.Ending = ending;
        return 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(Span<double> point, double multiple)
    {
        ReadOnlySpan<double> step = Direction, lower = _here.Box.Lower, upper = _here.Box.Upper;
        ReadOnlySpan<int> free = _here.Free;
        for (int k = 0; k < step.Length; k++)
        {
            // A step that all but reaches a bound was meant to, and may be feasible nowhere else.
            (int i, double change) = (free[k], multiple * step[k]);
            double beyond = point[i] + change * (1 + 1e-6);
            point[i] = beyond <= lower[i] ? lower[i] : beyond >= upper[i] ? upper[i] : point[i] + change;
        }
    }

    private void WriteLagrangianGradient(Span<double> gradient)
    {
        _here.Gradient.CopyTo(gradient);
        Rows.AddRows(gradient, 1, Multipliers, _here.Jacobian);
    }

    /// <summary>Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Progress
    {
        public LineSearch Line;
        public Score Rival;

        /// <summary>The multiple of the last step that was taken, or 0 if it has nothing to teach.</summary>
        public double Taken;
        public double Violation;
        public double AcceptedViolation;
        public double Margin;
        public double CoarseBend;

        /// <summary>The length of the last step that a learnt curvature planned.</summary>
        public double LearntReach;
        public Move Move;
        public Ending Ending;

        /// <summary>Which of the spacings the differences have.</summary>
        public int Level;
        public int Steps;
        public int PoorSteps;
        public int HopelessSteps;
        public int Resets;

        /// <summary>Nonzero while the curvature has learnt nothing.</summary>
        public int IsFresh;
        public int HasMoved;
        public int MayCorrect;
        public int IsChecking;

        /// <summary>Nonzero if central differences show nothing to gain, which they also do astride a kink.</summary>
        public int IsStationary;
    }
}
