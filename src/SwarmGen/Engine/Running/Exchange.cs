using SwarmGen.CompilerServices;

namespace SwarmGen;

/// <summary>Hands the waiting points of a batch out as rows, and takes their values back.</summary>
internal static class Exchange
{
    /// <summary>
    /// Moves on until some point needs a value. Returns the number of rows, or 0 if the run ends first.
    /// </summary>
    public static int Ask(Search search, Span<double> positions)
    {
        var constraints = new Evaluator<DelegateObjective>(default, search.Settings.Constraints, search.Rows);
        while (search.Ledger.Phase != Phase.Finished)
        {
            search.Clock.Start();
            search.Open();
            search.Measure(ref constraints, default);
            Batch batch = search.Batch;
            int rows = 0;
            for (int point = 0; point < batch.Shape.Particles; point++)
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

            search.Close();
        }

        return 0;
    }

    public static void Tell(Search search, ReadOnlySpan<double> values, ReadOnlySpan<double> constraints)
    {
        Batch batch = search.Batch;
        int perRow = constraints.Length / values.Length;
        search.Ledger.Constrained |= perRow > 0 ? 1L : 0;
        for (int point = 0, row = 0; row < values.Length; point++)
        {
            if (batch.IsPending(point))
            {
                foreach (double constraint in constraints.Slice(row * perRow, perRow))
                {
                    batch.Violations.Doubles[point] += Violation.OfInequality(constraint);
                }

                batch.Record(point, values[row++]);
            }
        }

        search.Close();
    }

    /// <summary>Takes back only the rows that were answered. The others will be asked for again.</summary>
    public static void TellSome(Search search, ReadOnlySpan<double> values, ReadOnlySpan<bool> answered)
    {
        for (int point = 0, row = 0; row < values.Length; point++)
        {
            if (search.Batch.IsPending(point) && answered[row++])
            {
                search.Batch.Record(point, values[row - 1]);
            }
        }
    }
}
