using System.Runtime.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Running;

namespace SwarmGen.Fitting.Descent;

/// <summary>One Levenberg-Marquardt descent within the bounds and constraints. A batch is a trial's stencil.</summary>
/// <remarks>
/// A long step along a curved valley ends up its side. The trial comes with its Jacobian, so before giving it up the
/// descent takes a few well damped steps from there, back to the floor, and judges them together.
/// </remarks>
internal sealed class Marquardt : Proposer
{
    private const int MostCorrections = 3;
    private const double CorrectionDamping = 100;

    // A constraint's excess that must be removed in smaller shares than this cannot be removed from here.
    private const double LeastShare = 1e-3;

    private readonly Parameters _parameters;
    private readonly Stencil _stencil;
    private readonly Penalty _penalty;
    private readonly DampedStep _step;
    private readonly double[] _next;
    private Expansion _anchor;
    private Expansion _trial;
    private State _state;

    public Marquardt(Run run, Parameters parameters, Stencil stencil)
    {
        int dimension = run.Settings.Dimension;
        (_parameters, _stencil, _penalty) = (parameters, stencil, new Penalty(run.Scoring.Constraints));
        _step = new DampedStep(run.Arena, parameters, _penalty);
        _next = new double[dimension];
        _anchor = new Expansion(dimension, parameters.Count, _penalty.Count);
        _trial = new Expansion(dimension, parameters.Count, _penalty.Count);
    }

    public override Batch Batch => _stencil.Batch;

    public override bool HasConverged => _state.IsOver;

    /// <summary>The last point that it accepted.</summary>
    public Expansion Anchor => _anchor;

    /// <summary>The change in the anchor's value that rounding alone may cause.</summary>
    public double Jitter
    {
        get
        {
            double error = _stencil.Tuner.Noise * _anchor.Magnitude;
            return error * (Math.Sqrt(_anchor.Score.Value) + error);
        }
    }

    private double Negligible => _state.Goal.Negligible(_anchor.Score.Value) + Jitter / 8;

    /// <summary>Forgets all that it has learnt of the model.</summary>
    public void Clear()
    {
        _stencil.Tuner.Begin();
        _anchor.Forget();
    }

    /// <summary>Begins a quick descent, which ends once it is clear how it compares with a rival's value.</summary>
    public void Explore(ReadOnlySpan<double> start, double rival, bool movesDiscrete)
    {
        _anchor.Forget();
        Begin(start, Goal.Beating(rival), new Damping(0.3), Differences.Forward);
        _state.MovesDiscrete = movesDiscrete && _parameters.HasDiscrete;
    }

    /// <summary>Begins a descent to the last digits, from near where the last one ended.</summary>
    public void Refine(ReadOnlySpan<double> start)
    {
        _stencil.Tuner.Begin();
        Begin(start, Goal.LastDigits, new Damping(1e-6), Differences.Central);
    }

    public override int Propose(long room) => _stencil.Lay(_next, _anchor, _state.Differences, room);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Learn()
    {
        if (!_stencil.IsComplete)
        {
            _state.IsOver = true;
            return;
        }

        _stencil.Read(_trial);
        if (!_state.HasAnchor)
        {
            Settle();
        }
        else if (GainOfTrial() / Math.Max(_state.Expected, double.Epsilon) is > 1e-4 and var ratio)
        {
            _state.Damping.Accept(ratio, _state.Corrections > 0, _step);
            _state.Share = Math.Min(1, 2 * _state.Share);
            (_anchor, _trial) = (_trial, _anchor);
            StepOrLookAgain();
        }
        else if (!TryCorrect())
        {
            Reject();
        }
    }

    private void Begin(ReadOnlySpan<double> start, Goal goal, Damping damping, Differences differences)
    {
        _parameters.Snap(start, _next);
        _penalty.Clear();
        _step.Unleash();
        _state = new() { Goal = goal, Damping = damping, Differences = differences, Share = 1 };
    }

    // Takes the first point as it is, once its slopes can be trusted.
    private void Settle()
    {
        (_anchor, _trial) = (_trial, _anchor);
        _state.IsOver = !double.IsFinite(_anchor.Score.Value) && !_anchor.IsShutOut;
        if (!_state.IsOver && !(_state.Differences == Differences.Central && _stencil.Tuner.Learn()))
        {
            StepOrLookAgain();
        }
    }

    private void StepOrLookAgain()
    {
        _state.HasAnchor = !_anchor.HasGaps || _state.Differences != Differences.Forward;
        if (_state.HasAnchor)
        {
            Step();
        }
        else
        {
            _state.Differences = Differences.EitherWay;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double GainOfTrial()
    {
        if (_anchor.IsShutOut)
        {
            return _trial.Score < _anchor.Score ? double.PositiveInfinity : 0;
        }

        // The last step into the feasible region may gain less than can be measured.
        double gain = _penalty.MeritOf(_anchor) - _penalty.MeritOf(_trial);
        bool isEntering = _anchor.Score.Violation > 0 && _trial.Score.Violation == 0;
        return isEntering && gain > -Negligible ? double.PositiveInfinity : gain;
    }

    private bool TryCorrect()
    {
        if (_state.Corrections++ == 0)
        {
            _state.FactorToHalve = _step.FactorToHalve();
        }

        bool wasSkipped = _trial.IsShutOut && !_anchor.IsShutOut;
        if (_state.Corrections > MostCorrections || !(wasSkipped || double.IsFinite(_trial.Score.Value)))
        {
            return false;
        }

        // The model never saw this trial. The best way back inside is the one that disturbs the fit least.
        if (wasSkipped)
        {
            _anchor.Curvature.CopyTo(_trial.Curvature);
        }

        _state.Damping.Write(_parameters, _anchor, CorrectionDamping, _step.Costs);
        if (!_step.TryFind(_trial, share: 1, movesDiscrete: false))
        {
            return false;
        }

        _step.Take(_trial, _next);
        return wasSkipped || GainOfTrial() + _step.ExpectedGain(_trial) > 0.1 * _state.Expected;
    }

    private void Reject()
    {
        ref State state = ref _state;

        // At the edge of the model's domain, more damping would hold back every parameter for the sake of one.
        bool isAtEdge = state.Corrections == 1 && !_trial.IsShutOut && !double.IsFinite(_trial.Score.Value);
        if (!isAtEdge || !_step.TryLeash(_anchor))
        {
            state.Damping.Reject(state.FactorToHalve);
        }

        state.MovesDiscrete &= state.DiscreteStride != 1;
        state.Share /= 2;
        Step();
    }

    // Chooses the next trial from the anchor, or ends the descent.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step()
    {
        ref State state = ref _state;
        (double value, double violation) = _anchor.Score;
        (double negligible, bool isCrawling) = (Negligible, state.Goal.IsOutOfReach(_anchor.Score));
        state.Corrections = 0;
        _penalty.Ease();
        while (!isCrawling && TryFindStep())
        {
            if (violation > 0 || state.Expected > negligible)
            {
                _step.Take(_anchor, _next);
                return;
            }

            if (state.DiscreteStride > 0)
            {
                // Rounding spoilt the step.
                state.MovesDiscrete = false;
            }
            else if (!state.Damping.HasJustGrown && state.Damping.Level * value > negligible)
            {
                // It may be the damping that leaves so little to gain.
                state.Damping.Lift();
            }
            else
            {
                break;
            }
        }

        state.IsOver = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryFindStep()
    {
        ref State state = ref _state;
        bool isFeasible = _anchor.Score.Violation == 0;
        state.Damping.Write(_parameters, _anchor, factor: 1, _step.Costs);
        while (!_step.TryFind(_anchor, state.Share, state.MovesDiscrete))
        {
            if (!state.MovesDiscrete && (isFeasible || (state.Share /= 4) < LeastShare))
            {
                return false;
            }

            state.MovesDiscrete = false;
        }

        _step.SetPrices();
        state.Expected = _step.ExpectedGain(_anchor);
        state.DiscreteStride = state.MovesDiscrete ? _step.DiscreteStride() : 0;
        return isFeasible || state.Share >= LeastShare;
    }

    private struct State
    {
        public Goal Goal;
        public Damping Damping;
        public Differences Differences;
        public bool HasAnchor;
        public bool MovesDiscrete;
        public bool IsOver;

        /// <summary>The share of the constraints' excess that a step is to remove.</summary>
        public double Share;

        /// <summary>The trials that have failed since the step from the anchor.</summary>
        public int Corrections;

        /// <summary>Of that step: its gain, its longest discrete part, and the damping that would halve it.</summary>
        public double Expected;
        public double DiscreteStride;
        public double FactorToHalve;
    }
}
