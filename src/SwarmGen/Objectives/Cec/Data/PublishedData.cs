namespace SwarmGen.Objectives;

/// <summary>Data read from the organisers' files.</summary>
internal sealed class PublishedData : CecData
{
    private readonly NumberFile _matrices;
    private readonly NumberFile _shifts;
    private readonly NumberFile? _shuffles;

    // CEC 2017 gives each shift a line; CEC 2013 reads its file as one list.
    private readonly bool _shiftPerLine;

    private PublishedData(
        int dimension, NumberFile matrices, NumberFile shifts, bool shiftPerLine, NumberFile? shuffles = null)
        : base(dimension)
    {
        // A lost or repeated number would move all that follow it, with no other sign.
        matrices.RequireWhole(dimension * dimension, $"{dimension} by {dimension} matrices");
        shuffles?.RequireWhole(dimension, $"shuffles of {dimension}");
        _matrices = matrices;
        _shifts = shifts;
        _shiftPerLine = shiftPerLine;
        _shuffles = shuffles;
    }

    public static PublishedData ForCec2013(string directory, int dimension)
    {
        var folder = new DataFolder(directory);
        return new(dimension, folder.Read("M", dimension), folder.Read("shift_data"), shiftPerLine: false);
    }

    public static PublishedData ForCec2017(string directory, int function, int dimension)
    {
        var folder = new DataFolder(directory);
        return new(
            dimension,
            folder.Read($"M_{function}", dimension),
            folder.Read($"shift_data_{function}"),
            shiftPerLine: true,
            Cec2017Builder.HasHybrids(function) ? folder.Read($"shuffle_data_{function}", dimension) : null);
    }

    public override double[] Shift(int k) =>
        [.. _shiftPerLine ? _shifts.HeadOfRow(k, Dimension) : _shifts.Block(k, Dimension)];

    public override int[] Shuffle(int k)
    {
        ReadOnlySpan<double> numbers = _shuffles!.Block(k, Dimension);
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

    protected override Rotation CreateMatrix(int k) => new(Dimension, _matrices.Block(k, Dimension * Dimension));
}
