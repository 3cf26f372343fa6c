namespace SwarmGen.Objectives;

/// <summary>
/// A file of shifts. The organisers' have lines of 100 numbers, and a number's meaning lies in its place, so a file of
/// another shape is read only if that shape tells how it came from theirs.
/// </summary>
internal sealed class ShiftTable
{
    private const int PublishedWidth = 100;

    private readonly NumberFile _file;
    private readonly int _dimension;
    private readonly int _width;
    private readonly bool _shiftPerLine;

    // Whether the numbers in their order are the published ones, however they are wrapped.
    private readonly bool _isWhole;

    /// <param name="path">The file.</param>
    /// <param name="dimension">The length of a shift.</param>
    /// <param name="publishedLines">The lines that the organisers' file has.</param>
    /// <param name="shiftPerLine">CEC 2017 gives each shift a line; CEC 2013 reads its file as one list.</param>
    public ShiftTable(string path, int dimension, int publishedLines, bool shiftPerLine)
    {
        _dimension = dimension;
        _width = Math.Max(PublishedWidth, dimension);
        _shiftPerLine = shiftPerLine;
        _file = new NumberFile(path, length => length == _width || length == dimension || length % 10 == 0);
        _isWhole = _file.Lines.All(line => line.Count == _width) || _file.Count == publishedLines * _width;
        if (_file.IsTable)
        {
            RequireKnownShape(publishedLines);
            _file.RequireWithin(100, "a shift lies in the box, from -100 to 100");
        }
    }

    public double[] Shift(int k)
    {
        if (_shiftPerLine)
        {
            return [.. _isWhole ? _file.Slice(k * _width, _dimension) : _file.HeadOfRow(k, _dimension)];
        }

        // What follows a line that was cut short is not what followed it before.
        return _isWhole || !_file.IsTable
            ? [.. _file.Slice(k * _dimension, _dimension)]
            : [.. _file.HeadOfRow(0, (k + 1) * _dimension)[^_dimension..]];
    }

    private void RequireKnownShape(int publishedLines)
    {
        NumberLine first = _file.Lines[0];
        int lines = _file.Lines.Count;
        string shapes = $"the file has {lines} lines of {first.Count} numbers, and the organisers' has "
            + $"{publishedLines} of {PublishedWidth}";
        if (!_isWhole)
        {
            _file.RequireEvenLines();
            bool lostLastColumns = lines <= publishedLines && (first.Count == _dimension || first.Count % 10 == 0);
            if (!lostLastColumns)
            {
                throw _file.Fault(first, $"{shapes}. Is a cell blank or added?");
            }
        }
        else if (_shiftPerLine && publishedLines > 1 && lines == _width && first.Count == publishedLines)
        {
            throw _file.Fault(first, $"{shapes}. It may be wrapped anew or transposed: give each shift a line");
        }
    }
}
