using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Running;

namespace SwarmGen.Engine.Drivers;

/// <summary>Hands the waiting points of a batch out as rows, and takes their values back.</summary>
internal static class Exchange
{
    /// <summary>
    /// Moves on until some point needs a value. Returns the number of rows, or 0 if the run ends first.
    /// </summary>
    public static int Ask(Run run, Span<double> positions)
    {
        if (run.HasNoTime)
        {
            run.Skip(StopReason.TimeLimit);
            return 0;
        }

        while (!run.IsFinished)
        {
            run.Clock.Start();
            run.Open();
            Measure(run);
            Batch batch = run.Batch;
            int rows = 0;
            for (int point = 0; point < batch.Count; point++)
            {
                if (batch.IsPending(point))
                {
                    batch.Points.Read(point, positions[(rows++ * batch.Points.Length)..]);
                }
            }

            if (rows > 0)
            {
                return rows;
            }

            run.Close();
        }

        return 0;
    }

    /// <summary>Takes the open batch through the constraints that the options give.</summary>
    public static void Measure(Run run)
    {
        var constraints = new Evaluator<DelegateObjective>(default, run.Scoring);
        run.Measure(ref constraints, default);
    }

    public static void Tell(Run run, ReadOnlySpan<double> values, ReadOnlySpan<double> constraints)
    {
        Batch batch = run.Batch;
        int objectives = run.Settings.Objectives;
        int rows = values.Length / objectives;
        int perRow = constraints.Length / rows;
        if (perRow > 0)
        {
            run.NoteConstraints();
            run.Scoring.Constraints.Declare(perRow, tolerances: []);
        }

        for (int point = 0, row = 0; row < rows; point++)
        {
            if (batch.IsPending(point))
            {
                run.Scoring.Constraints.Add(batch, point, constraints.Slice(row * perRow, perRow), tolerances: []);
                batch.Record(point, values.Slice(row++ * objectives, objectives));
            }
        }

        run.Close();
    }
}
