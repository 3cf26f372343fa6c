using ScottPlot;
using ScottPlot.TickGenerators;

namespace SwarmGen.Studies.Reports;

/// <summary>An axis that fits some values: logarithmic when they span decades, with 0 drawn below the rest.</summary>
internal sealed class Scale
{
    private const int MostTicks = 6;

    private readonly bool _isLogarithmic;
    private readonly bool _hasZero;
    private readonly int _step;
    private readonly int _lowest;
    private readonly double _greatest;

    public Scale(IEnumerable<double> values, bool allowLogarithmic = true)
    {
        double[] finite = [.. values.Where(double.IsFinite)];
        double[] positive = [.. finite.Where(value => value > 0).DefaultIfEmpty(1)];
        _greatest = positive.Max();
        _isLogarithmic = allowLogarithmic && finite.All(value => value >= 0) && _greatest > 100 * positive.Min();
        _hasZero = finite.Contains(0);

        double least = Math.Log10(positive.Min());
        _step = (int)((Math.Log10(_greatest) - least) / MostTicks) + 1;
        _lowest = ((int)Math.Floor(least / _step) - (_hasZero ? 1 : 0)) * _step;
    }

    public double Place(double value)
    {
        value = double.IsFinite(value) ? value : _greatest;
        return !_isLogarithmic ? value : value == 0 ? _lowest : Math.Log10(value);
    }

    public double[] Place(double[] values) => Array.ConvertAll(values, Place);

    public void Label(IAxis axis)
    {
        if (!_isLogarithmic)
        {
            axis.TickGenerator = new NumericAutomatic { LabelFormatter = value => $"{value:G6}" };
            return;
        }

        var ticks = new NumericManual();
        for (int power = _lowest; power <= Math.Log10(_greatest) + _step; power += _step)
        {
            ticks.AddMajor(power, _hasZero && power == _lowest ? "0" : $"1e{power}");
        }

        axis.TickGenerator = ticks;
    }
}
