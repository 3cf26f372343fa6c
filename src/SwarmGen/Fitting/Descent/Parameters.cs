using SwarmGen.Engine.Spaces;

namespace SwarmGen.Fitting.Descent;

/// <summary>The variables that a fit has to find.</summary>
internal sealed class Parameters
{
    private readonly Parameter[] _all;

    public Parameters(SearchSpace space, Bounds box)
    {
        _all = new Parameter[CountIn(space)];
        for (int i = 0, k = 0; i < space.Dimension; i++)
        {
            if (space.Lower[i] < space.Upper[i])
            {
                bool isDiscrete = box.IsDiscrete(i);
                bool isLogScaled = box.IsEncoded && space.Axes[i].Variable.Kind == VariableKind.LogScaled;
                double margin = isDiscrete ? 0.5 : 0;
                _all[k++] = new(i, box.Lower[i] + margin, box.Upper[i] - margin, isDiscrete, isLogScaled);
                HasDiscrete |= isDiscrete;
            }
        }
    }

    public int Count => _all.Length;

    public bool HasDiscrete { get; }

    public ref readonly Parameter this[int k] => ref _all[k];

    public static int CountIn(SearchSpace space)
    {
        int count = 0;
        for (int i = 0; i < space.Dimension; i++)
        {
            count += space.Lower[i] < space.Upper[i] ? 1 : 0;
        }

        return count;
    }

    /// <summary>Copies a point, with each discrete coordinate at the whole number that it stands for.</summary>
    public void Snap(ReadOnlySpan<double> point, Span<double> snapped)
    {
        point.CopyTo(snapped);
        foreach ((int i, double lower, double upper, bool isDiscrete, _) in _all)
        {
            snapped[i] = Math.Clamp(isDiscrete ? Math.Round(point[i]) : point[i], lower, upper);
        }
    }
}
