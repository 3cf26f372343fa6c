namespace SwarmGen.Objectives;

/// <summary>Data read from the organisers' files.</summary>
internal sealed class PublishedData : CecData
{
    // A file holds the data of one component, or of this many.
    private const int MostComponents = 10;

    private readonly NumberFile _matrices;
    private readonly ShiftTable _shifts;
    private readonly NumberFile? _shuffles;

    private PublishedData(int dimension, string matrices, ShiftTable shifts, string? shuffles = null)
        : base(dimension)
    {
        _matrices = new NumberFile(matrices, length => length % dimension == 0);
        _shifts = shifts;
        _shuffles = shuffles is null ? null : new NumberFile(shuffles, length => length % dimension == 0);

        // A lost or repeated number would move all that follow it, with no other sign.
        RequireMatrices();
        _shuffles?.RequireWhole(dimension, $"shuffles of {dimension}");
    }

    public static PublishedData ForCec2013(string directory, int dimension)
    {
        var folder = new DataFolder(directory);
        return new(
            dimension,
            folder.PathOf("M", dimension),
            new ShiftTable(folder.PathOf("shift_data"), dimension, MostComponents, shiftPerLine: false));
    }

    public static PublishedData ForCec2017(string directory, int function, int dimension)
    {
        var folder = new DataFolder(directory);
        int components = Cec2017Builder.IsComposition(function) ? MostComponents : 1;
        return new(
            dimension,
            folder.PathOf($"M_{function}", dimension),
            new ShiftTable(folder.PathOf($"shift_data_{function}"), dimension, components, shiftPerLine: true),
            Cec2017Builder.HasHybrids(function) ? folder.PathOf($"shuffle_data_{function}", dimension) : null);
    }

    public override double[] Shift(int k) => _shifts.Shift(k);

    public override int[] Shuffle(int k)
    {
        ReadOnlySpan<double> numbers = _shuffles!.Slice(k * Dimension, Dimension);
        int[] order = new int[Dimension];
        bool[] taken = new bool[Dimension];
        for (int i = 0; i < order.Length; i++)
        {
            double number = numbers[i];
            if (!double.IsInteger(number) || number < 1 || number > Dimension || taken[(int)number - 1])
            {
                throw _shuffles.FaultAt(k * Dimension + i, $"a shuffle must hold each of 1 to {Dimension} once");
            }

            order[i] = (int)number - 1;
            taken[order[i]] = true;
        }

        return order;
    }

    protected override Rotation CreateMatrix(int k) =>
        new(Dimension, _matrices.Slice(k * Dimension * Dimension, Dimension * Dimension));

    private void RequireMatrices()
    {
        int size = Dimension * Dimension;
        IReadOnlyList<NumberLine> lines = _matrices.Lines;
        int width = lines[0].Count;

        // The count alone does not do: one matrix of 30 by 30 is also nine of 10 by 10.
        bool fits = _matrices.Count == size
            || _matrices.Count == MostComponents * size
            || lines.All(line => line.Count == Dimension)
            || (lines.All(line => line.Count % size == 0) && _matrices.Count < MostComponents * size);
        if (!fits && _matrices.IsTable)
        {
            _matrices.RequireEvenLines();
            throw _matrices.Fault(
                lines[0],
                $"the file has {lines.Count} lines of {width} numbers, which are not {Dimension} by {Dimension} "
                + $"matrices. Is it for {(lines.Count % width == 0 ? $"dimension {width}" : "another dimension")}?");
        }

        _matrices.RequireWhole(size, $"{Dimension} by {Dimension} matrices");
        _matrices.RequireWithin(1000, "the organisers' matrices have no entry beyond 2");
    }
}
