using SwarmGen.Numerics.Linear;

namespace SwarmGen.Fitting.Statistics;

/// <summary>Inverts JᵀJ as far as it can be inverted, and says which parameters it leaves open.</summary>
/// <remarks>
/// It sweeps the matrix (J. H. Goodnight, The American Statistician 33, 1979), scaled to a unit diagonal, largest pivot
/// first. A column whose pivot has vanished is a combination of the swept ones, and holds its coefficients.
/// </remarks>
internal sealed class NormalMatrix(int size, bool hasEqualities)
{
    // A parameter takes part in a dependence if its coefficient is above this.
    private const double LeastPart = 1e-4;

    private readonly double[] _matrix = new double[size * size];
    private readonly double[] _scales = new double[size];
    private readonly bool[] _isSwept = new bool[size];

    // Row k gives parameter k in terms of those that the equalities leave.
    private readonly double[] _basis = new double[hasEqualities ? size * size : 0];
    private readonly double[] _row = new double[size];

    /// <summary>The number of independent directions that the data determine.</summary>
    public int Rank => _isSwept.AsSpan().Count(true);

    /// <summary>
    /// Takes a curvature, and a scale for each parameter: the length of its column, or zero to leave it out.
    /// </summary>
    public void Load(ReadOnlySpan<double> curvature, ReadOnlySpan<double> scales)
    {
        scales.CopyTo(_scales);
        _isSwept.AsSpan().Clear();
        _basis.AsSpan().Clear();
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j < size; j++)
            {
                Row(i)[j] = scales[i] > 0 && scales[j] > 0 ? curvature[i * size + j] / scales[i] / scales[j] : 0;
            }

            if (hasEqualities && scales[i] > 0)
            {
                Basis(i)[i] = 1;
            }
        }
    }

    /// <summary>Allows only changes across a normal, by writing one parameter in terms of the rest.</summary>
    public void Tie(ReadOnlySpan<double> normal)
    {
        double length = 0;
        _row.AsSpan().Clear();
        for (int k = 0; k < size; k++)
        {
            double scaled = _scales[k] > 0 ? normal[k] / _scales[k] : 0;
            Rows.AddScaled(_row, scaled, Basis(k));
            length = Math.Max(length, Math.Abs(scaled));
        }

        int pivot = 0;
        for (int k = 1; k < size; k++)
        {
            pivot = Math.Abs(_row[k]) > Math.Abs(_row[pivot]) ? k : pivot;
        }

        // It may only repeat the equalities before it.
        if (size == 0 || !(Math.Abs(_row[pivot]) > 1e-7 * length))
        {
            return;
        }

        Rows.Scale(_row, -1 / _row[pivot]);
        _row[pivot] = -1;
        for (int k = 0; k < size; k++)
        {
            Rows.AddScaled(Row(k), Row(k)[pivot], _row);
            Rows.AddScaled(Basis(k), Basis(k)[pivot], _row);
        }

        for (int k = 0; k < size; k++)
        {
            Rows.AddScaled(Row(k), k == pivot ? 0 : _row[k], Row(pivot));
        }

        Row(pivot).Clear();
    }

    /// <summary>Sweeps every parameter whose pivot is above a least value.</summary>
    public void Invert(double leastPivot)
    {
        while (LargestPivot(leastPivot) is >= 0 and int k)
        {
            Span<double> pivotRow = Row(k);
            double pivot = pivotRow[k];
            pivotRow[k] = 1;
            Rows.Scale(pivotRow, 1 / pivot);
            for (int i = 0; i < size; i++)
            {
                if (i != k)
                {
                    (double factor, Row(i)[k]) = (Row(i)[k], 0);
                    Rows.AddScaled(Row(i), -factor, pivotRow);
                }
            }

            _isSwept[k] = true;
        }
    }

    /// <summary>Whether a parameter moves along some direction in which the fit does not change.</summary>
    public bool IsOpen(int k)
    {
        ReadOnlySpan<double> inverse = RowOfInverse(k);
        for (int j = 0; j < size; j++)
        {
            double own = hasEqualities ? Basis(k)[j] : j == k ? 1 : 0;
            if (!_isSwept[j] && Math.Abs(own - inverse[j]) > LeastPart)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Writes one row of the inverse, in the parameters' own units.</summary>
    public void WriteInverse(int k, Span<double> row)
    {
        Span<double> inverse = RowOfInverse(k);
        for (int j = 0; j < size; j++)
        {
            inverse[j] = _isSwept[j] ? inverse[j] : 0;
        }

        for (int j = 0; j < size; j++)
        {
            double scaled = hasEqualities ? Rows.Dot(inverse, Basis(j)) : inverse[j];
            row[j] = scaled == 0 ? 0 : scaled / _scales[k] / _scales[j];
        }
    }

    private Span<double> Row(int k) => _matrix.AsSpan(k * size, size);

    private Span<double> Basis(int k) => _basis.AsSpan(k * size, size);

    private Span<double> RowOfInverse(int k)
    {
        _row.AsSpan().Clear();
        for (int i = 0; i < size; i++)
        {
            double part = hasEqualities ? Basis(k)[i] : i == k ? 1 : 0;
            if (_isSwept[i] && part != 0)
            {
                Rows.AddScaled(_row, part, Row(i));
            }
        }

        return _row;
    }

    private int LargestPivot(double least)
    {
        int largest = -1;
        for (int k = 0; k < size; k++)
        {
            if (!_isSwept[k] && Row(k)[k] > least)
            {
                (largest, least) = (k, Row(k)[k]);
            }
        }

        return largest;
    }
}
