using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Spaces;

/// <summary>The box that the particles move in, the one they start in, and the values that they stand for.</summary>
/// <remarks>In a space of real variables, coordinates and values are the same thing, in the same memory.</remarks>
internal sealed class Bounds
{
    private readonly Axis[] _axes;
    private readonly StateArray<double> _lower;
    private readonly StateArray<double> _upper;
    private readonly StateArray<double> _lowerValues;
    private readonly StateArray<double> _upperValues;
    private readonly StateArray<double> _startLower;
    private readonly StateArray<double> _startUpper;
    private readonly SearchSpace? _initial;

    public Bounds(Arena arena, Settings settings)
    {
        _axes = settings.Space.Axes;
        _lower = arena.Array<double>(settings.Dimension);
        _upper = arena.Array<double>(settings.Dimension);
        _lowerValues = IsEncoded ? arena.Array<double>(settings.Dimension) : _lower;
        _upperValues = IsEncoded ? arena.Array<double>(settings.Dimension) : _upper;
        _startLower = arena.Save("startLower", arena.Array<double>(settings.Dimension));
        _startUpper = arena.Save("startUpper", arena.Array<double>(settings.Dimension));
        DiscreteCount = settings.Space.DiscreteCount;
        _initial = settings.Options.InitialSpace;
        Set(settings.Space.Lower, settings.Space.Upper);
    }

    /// <summary>Whether some variable's coordinate is not its value.</summary>
    public bool IsEncoded => _axes.Length > 0;

    public ReadOnlySpan<double> Lower => _lower.Span;

    public ReadOnlySpan<double> Upper => _upper.Span;

    public ReadOnlySpan<double> LowerValues => _lowerValues.Span;

    public ReadOnlySpan<double> UpperValues => _upperValues.Span;

    public Span<double> StartLower => _startLower.Span;

    public Span<double> StartUpper => _startUpper.Span;

    public int DiscreteCount { get; }

    public bool IsDiscrete(int variable) => IsEncoded && _axes[variable].IsDiscrete;

    /// <summary>Takes bounds on the values, which the space has checked.</summary>
    public void Set(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        for (int i = 0; i < lower.Length; i++)
        {
            (double least, double most) = ValuesWithin(i, lower[i], upper[i]);
            (_lowerValues[i], _upperValues[i]) = (least, most);
            (_lower[i], _upper[i]) = CoordinatesOf(i, least, most);

            // A starting range that new bounds have left behind would put every particle on one wall.
            if (_initial is not null && _initial.Lower[i] <= most && _initial.Upper[i] >= least)
            {
                (least, most) = ValuesWithin(
                    i, Math.Clamp(_initial.Lower[i], least, most), Math.Clamp(_initial.Upper[i], least, most));
            }

            (_startLower[i], _startUpper[i]) = CoordinatesOf(i, least, most);
        }
    }

    public void WriteCenter(Span<double> coordinates)
    {
        for (int i = 0; i < coordinates.Length; i++)
        {
            coordinates[i] = Lower[i] + (Upper[i] - Lower[i]) / 2;
        }
    }

    /// <summary>The coordinate of a variable's nearest legal value.</summary>
    public double Encode(int variable, double value) =>
        IsEncoded ? _axes[variable].Encode(Math.Clamp(value, LowerValues[variable], UpperValues[variable])) : value;

    /// <summary>Replaces rows of coordinates with their values.</summary>
    public void Decode(Span<double> rows)
    {
        if (IsEncoded)
        {
            DecodeRows(rows);
        }
    }

    /// <summary>Writes the values of tiles of coordinates.</summary>
    public void Decode(ReadOnlySpan<double> coordinates, Span<double> values, int lanes)
    {
        switch (lanes)
        {
            case 8: DecodeTiles<Lanes512>(coordinates, values); break;
            case 4: DecodeTiles<Lanes256>(coordinates, values); break;
            case 2: DecodeTiles<Lanes128>(coordinates, values); break;
            default: DecodeTiles<Lanes64>(coordinates, values); break;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private void DecodeRows(Span<double> rows) => Decode<Lanes64>(rows, rows);

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private void DecodeTiles<TLanes>(ReadOnlySpan<double> coordinates, Span<double> values)
        where TLanes : unmanaged, ILanes<TLanes> => Decode<TLanes>(coordinates, values);

    // Inlined, so that the form for rows is not generic and can be precompiled.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Decode<TLanes>(ReadOnlySpan<double> coordinates, Span<double> values)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        ReadOnlySpan<TLanes> source = MemoryMarshal.Cast<double, TLanes>(coordinates);
        Span<TLanes> target = MemoryMarshal.Cast<double, TLanes>(values);
        for (int i = 0; i < _axes.Length; i++)
        {
            ref readonly Axis axis = ref _axes[i];
            (TLanes lower, TLanes upper, TLanes least, TLanes most) =
                (Lower[i], Upper[i], LowerValues[i], UpperValues[i]);
            for (int at = i; at < source.Length; at += _axes.Length)
            {
                // A wall gives the bound itself, which a logarithm's round trip could miss.
                TLanes value = Walls.Clamp(axis.Decode(source[at]), least, most);
                target[at] = TLanes.Select(source[at] <= lower, least, TLanes.Select(source[at] >= upper, most, value));
            }
        }
    }

    private (double Lower, double Upper) ValuesWithin(int variable, double lower, double upper) =>
        IsEncoded ? _axes[variable].ValuesWithin(lower, upper) : (lower, upper);

    private (double Lower, double Upper) CoordinatesOf(int variable, double lower, double upper) =>
        IsEncoded ? _axes[variable].CoordinatesOf(lower, upper) : (lower, upper);
}
