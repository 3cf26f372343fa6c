using System.ComponentModel;
using SwarmGen.Engine;
using SwarmGen.Memory;
using SwarmGen.Numerics;

namespace SwarmGen.CompilerServices;

/// <summary>Scores rows of points outside a run, with the bits that a run would get. Not for use by programs.</summary>
/// <remarks>Several threads may use it at once if the objective allows that.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RowScorer
{
    private readonly IObjective _objective;
    private readonly bool _givesOnlyViolation;

    /// <summary>Takes an objective, lifted or not.</summary>
    public RowScorer(IObjective objective)
    {
        ArgumentNullException.ThrowIfNull(objective);
        _objective = objective;
        _givesOnlyViolation = objective is IConstrainedObjective && objective.ConstraintTolerances.IsEmpty;
        Lanes = objective is ILiftedObjective ? Simd.Lanes : 1;
    }

    /// <summary>The rows that are scored together, in the time of one.</summary>
    public int Lanes { get; }

    /// <summary>Each constraint's tolerance, or NaN for an inequality.</summary>
    public ReadOnlySpan<double> Tolerances => _givesOnlyViolation ? [double.NaN] : _objective.ConstraintTolerances;

    /// <summary>Gives the rows' values, their constraints' values, or both.</summary>
    /// <param name="positions">The rows.</param>
    /// <param name="dimension">The length of a row.</param>
    /// <param name="values">Receives one value per row. If it is empty, the objective is not called.</param>
    /// <param name="constraints">Receives a value per tolerance, row after row. It may be empty too.</param>
    /// <exception cref="ArgumentException">The lengths do not agree.</exception>
    public void Score(ReadOnlySpan<double> positions, int dimension, Span<double> values, Span<double> constraints)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(dimension);
        int rows = positions.Length / dimension;
        RequireRows(positions, rows, dimension, nameof(positions));
        RequireRows(values, rows, values.IsEmpty ? 0 : 1, nameof(values));
        RequireRows(constraints, rows, constraints.IsEmpty ? 0 : Tolerances.Length, nameof(constraints));
        if (!constraints.IsEmpty)
        {
            ScoreTiles(positions, dimension, constraints, ofConstraints: true);
        }

        if (!values.IsEmpty && _objective is ILiftedObjective)
        {
            ScoreTiles(positions, dimension, values, ofConstraints: false);
            return;
        }

        for (int row = 0; row < values.Length; row++)
        {
            values[row] = _objective.Evaluate(positions.Slice(row * dimension, dimension));
        }
    }

    private static void RequireRows(ReadOnlySpan<double> span, int rows, int length, string name)
    {
        if (span.Length != (long)rows * length)
        {
            throw Refusal.Invalid(name, $"{name} has {span.Length} values, not {rows} rows of {length}.");
        }
    }

    private void ScoreTiles(ReadOnlySpan<double> positions, int dimension, Span<double> results, bool ofConstraints)
    {
        int rows = positions.Length / dimension;
        int outputs = results.Length / rows;
        var shape = new TileShape(rows, Lanes);
        using var arena = new Arena();
        ParticleField points = arena.Field(shape, dimension);
        ParticleField live = arena.Field(shape, 1);
        ParticleField answers = arena.Field(shape, outputs);
        live.As<long>()[..rows].Fill(-1);
        for (int row = 0; row < rows; row++)
        {
            points.Write(row, positions.Slice(row * dimension, dimension));
        }

        var tiles = new TileBatch(Lanes, dimension, points.Doubles, live.Doubles, answers.Doubles);
        if (!ofConstraints)
        {
            _objective.EvaluateTiles(tiles);
        }
        else if (_givesOnlyViolation)
        {
            _objective.MeasureViolations(tiles);
        }
        else
        {
            _objective.EvaluateConstraints(tiles);
        }

        for (int row = 0; row < rows; row++)
        {
            answers.Read(row, results.Slice(row * outputs, outputs));
        }
    }
}
