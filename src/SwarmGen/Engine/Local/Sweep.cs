using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Proposers;
using SwarmGen.Engine.Running;
using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Local;

/// <summary>
/// Searches along one variable after another, across its whole range and then nearby. It solves what is separable,
/// however rugged, tries both bounds, and is the local search of discrete variables.
/// </summary>
/// <remarks>
/// A line is a grid, whose few deepest dips are then narrowed by parabolas. Passes go on while they gain.
/// </remarks>
internal sealed class Sweep : TrialSearch
{
    private const int Grid = 24;
    private const int Dips = 4;
    private const int Narrowings = 2;
    private const int MostPasses = 6;
    private const double LeastGain = 1e-3;

    private readonly Bounds _box;
    private readonly Cell<Progress> _progress;
    private readonly StateArray<double> _base;
    private readonly StateArray<Sample> _samples;
    private readonly StateArray<Sample> _dips;

    public Sweep(Run run, Arena arena, Batch batch)
        : base(arena, batch)
    {
        _box = run.Bounds;
        _progress = arena.Cell<Progress>("progress");
        _base = arena.Save("base", arena.Array<double>(run.Settings.Dimension));
        _samples = arena.Save("samples", arena.Array<Sample>(Grid));
        _dips = arena.Save("dips", arena.Array<Sample>(3 * Dips));
    }

    private ref Progress Current => ref _progress.Value;

    /// <summary>Starts from a scored point.</summary>
    public void Begin(ReadOnlySpan<double> start, Score score, ulong seed)
    {
        Current = new() { Random = RandomStream.Create(seed, 0), AtLastPass = score, Variable = -1, IsNear = 1 };
        Begin(start, score, trials: 1);
        Begin(start, score, NextLine());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Write(int first, int count)
    {
        Batch.Coordinates.Write(..count, _base.Span);
        ReadOnlySpan<Sample> samples = _samples.Span.Slice(first, count);
        for (int point = 0, variable = Current.Variable; point < samples.Length; point++)
        {
            Batch.Coordinates[point, variable] = samples[point].At;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Read(int first, int count)
    {
        Span<Sample> samples = _samples.Span.Slice(first, count);
        for (int point = 0; point < samples.Length; point++)
        {
            samples[point].Score = Batch.Score(point);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override int Step()
    {
        ref Progress progress = ref Current;
        if (progress.Narrowed == Narrowings || _box.IsDiscrete(progress.Variable))
        {
            return NextLine();
        }

        if (progress.Narrowed++ == 0)
        {
            progress.Count = FindDips();
        }
        else
        {
            Narrow();
        }

        for (int dip = 0; dip < progress.Count; dip++)
        {
            _samples[dip].At = Vertex(_dips.Span.Slice(3 * dip, 3));
        }

        return progress.Count > 0 ? progress.Count : NextLine();
    }

    // The lowest point of the parabola through a dip and its two sides, or else the middle of its wider side.
    private static double Vertex(ReadOnlySpan<Sample> dip)
    {
        (double left, double right) = (dip[1].At - dip[0].At, dip[2].At - dip[1].At);
        (double fall, double rise) = (dip[0].Score.Value - dip[1].Score.Value, dip[2].Score.Value - dip[1].Score.Value);
        double shift = (right * right * fall - left * left * rise) / (2 * (right * fall + left * rise));
        return dip[1].At
            + (shift > -left && shift < right && shift != 0 ? shift : right > left ? right / 2 : -left / 2);
    }

    private int NextLine()
    {
        ref Progress progress = ref Current;
        BestPoint.CopyTo(_base.Span);
        progress.Narrowed = 0;
        while (true)
        {
            progress.IsNear ^= 1;
            progress.Variable += 1 - progress.IsNear;
            if (progress.Variable == _base.Span.Length)
            {
                if (!Gain.Exceeds(LeastGain, progress.AtLastPass, Best) || ++progress.Passes >= MostPasses)
                {
                    return 0;
                }

                (progress.Variable, progress.AtLastPass) = (0, Best);
            }

            if ((progress.Count = LayGrid(progress.Variable, progress.IsNear != 0, ref progress.Random)) > 0)
            {
                return progress.Count;
            }
        }
    }

    private int LayGrid(int variable, bool near, ref RandomStream random)
    {
        (double lower, double upper, double at) = (_box.Lower[variable], _box.Upper[variable], _base[variable]);
        bool isDiscrete = _box.IsDiscrete(variable);
        if (lower == upper || (near && isDiscrete && upper - lower <= Grid))
        {
            return 0;
        }

        double width = upper - lower;
        if (near)
        {
            // From a third to a thirtieth of the range, or of the variable's size if the range is vast.
            width = Math.Min(width, 100 * Math.Max(1, Math.Abs(at))) * SwarmMath.Exp(-1.1 - 2.3 * random.NextUniform());
            width = isDiscrete ? Grid : width;
            lower = Math.Max(lower, Math.Min((isDiscrete ? Math.Round(at) + 0.5 : at) - width / 2, upper - width));
        }

        int count = isDiscrete ? (int)Math.Min(Grid, width) : Grid;
        double offset = isDiscrete && count == width ? 0.5 : random.NextUniform();
        for (int i = 0; i < count; i++)
        {
            _samples[i].At = Math.Min(upper, lower + width / count * (i + offset));
        }

        if (!near && count == Grid)
        {
            (_samples[0].At, _samples[Grid - 1].At) = (lower, upper);
        }

        return count;
    }

    // Keeps the deepest samples that lie below both neighbours, each with those neighbours.
    private int FindDips()
    {
        ReadOnlySpan<Sample> grid = _samples.Span;
        Span<Sample> dips = _dips.Span;
        int count = 0;
        for (int i = 1; i + 1 < grid.Length; i++)
        {
            if (grid[i].Score < grid[i - 1].Score && grid[i].Score <= grid[i + 1].Score)
            {
                int place = count < Dips ? count : Shallowest(dips);
                if (place == count || grid[i].Score < dips[3 * place + 1].Score)
                {
                    count = Math.Min(count + 1, Dips);
                    grid.Slice(i - 1, 3).CopyTo(dips[(3 * place)..]);
                }
            }
        }

        return count;
    }

    private static int Shallowest(ReadOnlySpan<Sample> dips)
    {
        int shallowest = 0;
        for (int dip = 1; dip < Dips; dip++)
        {
            shallowest = dips[3 * dip + 1].Score > dips[3 * shallowest + 1].Score ? dip : shallowest;
        }

        return shallowest;
    }

    private void Narrow()
    {
        for (int index = 0; index < Current.Count; index++)
        {
            Span<Sample> dip = _dips.Span.Slice(3 * index, 3);
            Sample sample = _samples[index];
            int side = sample.At < dip[1].At ? 0 : 2;
            if (sample.Score < dip[1].Score)
            {
                (dip[2 - side], dip[1]) = (dip[1], sample);
            }
            else
            {
                dip[side] = sample;
            }
        }
    }

    [StructLayout(LayoutKind.Sequential)]
    private struct Sample
    {
        public double At;
        public Score Score;
    }

    /// <summary>Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Progress
    {
        public RandomStream Random;
        public Score AtLastPass;
        public long Passes;
        public int Variable;
        public int IsNear;
        public int Narrowed;

        /// <summary>The samples of the grid, and later its dips.</summary>
        public int Count;
    }
}
