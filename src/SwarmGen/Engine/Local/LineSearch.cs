using System.Runtime.InteropServices;

namespace SwarmGen.Engine.Local;

/// <summary>
/// Chooses multiples of a step by parabolas, until one lowers the merit about as far as the line allows.
/// </summary>
/// <remarks>A trial costs one point and a gradient many, so a second look at a line usually pays.</remarks>
[StructLayout(LayoutKind.Sequential)]
internal struct LineSearch(double merit, double slope, double longest, double shortest)
{
    private const double Armijo = 1e-4;
    private const int MostTrials = 14;
    private const double MostStretch = 10;

    // A better multiple that lies within this factor is not worth a trial.
    private const double LeastChange = 1.3;

    private readonly double _merit = merit;
    private readonly double _longest = longest;
    private readonly double _shortest = shortest;

    /// <summary>The rate at which the merit is expected to fall.</summary>
    public readonly double Slope { get; } = slope;

    /// <summary>The multiple to try next.</summary>
    public double Trial { get; private set; } = 1;

    /// <summary>The best multiple that lowered the merit enough, or 0.</summary>
    public double Best { get; private set; }

    /// <summary>By how much it did.</summary>
    public double Gain { get; private set; }

    public long Tried { get; private set; }

    public readonly bool Accepts(double merit) =>
        merit - _merit <= Armijo * Trial * Slope && _merit - merit > Gain && double.IsFinite(merit);

    /// <summary>Takes the trial, whatever its merit, and ends the search.</summary>
    public void Insist() => Best = Trial;

    /// <summary>Takes the trial's merit, and returns whether there is another to try.</summary>
    public bool Learn(double merit)
    {
        bool isBest = Accepts(merit);
        if (isBest)
        {
            (Best, Gain) = (Trial, _merit - merit);
        }
        else if (Best > 0)
        {
            return false;
        }

        double bend = merit - _merit - Slope * Trial;
        double ratio = bend > 0 ? -Slope * Trial / (2 * bend) : isBest ? double.PositiveInfinity : 0.1;
        bool isFirst = ++Tried == 1;
        if (!isBest)
        {
            Trial *= double.IsFinite(merit) ? Math.Clamp(ratio, 0.05, 0.5) : 0.2;
            return Tried < MostTrials && Trial > _shortest;
        }

        double next = Math.Min(Trial * Math.Min(ratio, MostStretch), _longest);
        bool isWorthIt = (isFirst || Trial > 1) && (next > LeastChange * Trial || next < Trial / LeastChange);
        Trial = next;
        return isWorthIt && Tried < MostTrials;
    }
}
