using System.Runtime.CompilerServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Local;

/// <summary>Scores a few points, of which the best is where another search starts.</summary>
/// <remarks>The points wait in the rows of the batch itself.</remarks>
internal sealed class Scatter(Arena arena, Batch batch, Bounds box) : TrialSearch(arena, batch)
{
    private readonly StateArray<double> _row = arena.Array<double>(box.Lower.Length);

    /// <summary>Fills the first rows from the starting box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(int count, ref RandomStream random)
    {
        Span<double> row = _row.Span;
        ReadOnlySpan<double> lower = box.StartLower, upper = box.StartUpper;
        for (int point = 0; point < count; point++)
        {
            for (int i = 0; i < row.Length; i++)
            {
                row[i] = Math.Min(upper[i], lower[i] + random.NextUniform() * (upper[i] - lower[i]));
            }

            Batch.Coordinates.Write(point, row);
        }
    }

    /// <summary>Moves the rows into the box, which given points may lie outside.</summary>
    public void Confine() => FieldKernels.For(Batch.Shape.Lanes).Clamp(Batch.Coordinates, box.Lower, box.Upper);

    /// <summary>Begins on the first rows.</summary>
    public void Begin(int count)
    {
        Batch.Coordinates.Read(0, _row.Span);
        Begin(_row.Span, Score.None, count);
    }

    // Only a budget that ran out, and was then raised, cuts the rows in two.
    protected override void Write(int first, int count)
    {
        for (int point = 0; first > 0 && first + point < Batch.Shape.Particles; point++)
        {
            Batch.Coordinates.Write(point, Batch.Coordinates, first + point);
        }
    }

    protected override void Read(int first, int count)
    {
    }

    protected override int Step() => 0;
}
