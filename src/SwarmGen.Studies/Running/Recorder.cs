namespace SwarmGen.Studies.Running;

/// <summary>Times one run, and notes when it reaches its problem's goal and targets.</summary>
internal sealed class Recorder(Problem problem)
{
    private readonly List<Cost> _reached = new(problem.Targets.Count);
    private long _evaluations;
    private long? _evaluationsToGoal;
    private double _seconds;
    private double _resumed;

    public double Error { get; private set; } = double.PositiveInfinity;

    public bool IsFinished => problem.EndsAtGoal && _evaluationsToGoal is not null;

    public void Resume() => _resumed = ThreadClock.Seconds();

    public void Pause() => _seconds = Seconds();

    public void Observe(double error, long evaluations)
    {
        _evaluations = evaluations;
        Error = double.IsNaN(error) ? double.PositiveInfinity : error < problem.Floor ? 0 : error;
        if (Error <= problem.Goal)
        {
            _evaluationsToGoal ??= evaluations;
        }

        // Reading the clock is a system call, so it is read only for a new target.
        double? now = null;
        while (_reached.Count < problem.Targets.Count && Error <= problem.Targets[_reached.Count])
        {
            _reached.Add(new(evaluations, now ??= Seconds()));
        }
    }

    public RunRecord ToRecord(RunKey key, string settings, IReadOnlyList<double[]> traces) =>
        new(key, settings, Error, _evaluations, _seconds)
        {
            EvaluationsToGoal = _evaluationsToGoal,
            Traces = traces,
            Reached = _reached,
        };

    private double Seconds() => _seconds + ThreadClock.Seconds() - _resumed;
}
