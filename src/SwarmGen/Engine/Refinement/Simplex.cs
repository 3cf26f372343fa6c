using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen;

/// <summary>The simplex search of Nelder and Mead, with Gao and Han's coefficients for the dimension.</summary>
/// <remarks>The vertices are kept in order, the best first.</remarks>
internal sealed class Simplex(Arena arena, int dimension) : ILocalSearch
{
    private readonly StateArray<Progress> _progress = arena.Save("progress", arena.Array<Progress>(1));
    private readonly StateArray<double> _vertices = arena.Save("vertices", arena.Array<double>((dimension + 1) * dimension));
    private readonly StateArray<Score> _scores = arena.Save("scores", arena.Array<Score>(dimension + 1));
    private readonly StateArray<double> _center = arena.Save("center", arena.Array<double>(dimension));

    private enum Move : long
    {
        Build = 0,
        Reflect = 1,
        Expand = 2,
        ContractOutside = 3,
        ContractInside = 4,
        Shrink = 5,
    }

    public int MostTrials => dimension + 1;

    public long Patience => 50L * (Free + 1);

    public long Turn => 8000L * Free;

    public (Score Best, Score Worst) Spread => (_scores[0], _scores[Free]);

    private ref Progress Current => ref _progress[0];

    private int Free => (int)Current.Free;

    private double Adaptation => 1.0 / Math.Max(2, Free);

    public int Begin(ReadOnlySpan<double> start, ulong seed)
    {
        Current = new() { Free = start.Length };
        RandomStream random = RandomStream.Create(seed, 0);
        start.CopyTo(Vertex(0));
        for (int i = 0; i < start.Length; i++)
        {
            start.CopyTo(Vertex(i + 1));
            Vertex(i + 1)[i] += random.NextInt(2) * 2 - 1;
        }

        return Free + 1;
    }

    public void WriteTrial(int trial, Span<double> point)
    {
        if (Current.Move is Move.Build or Move.Shrink)
        {
            Vertex(Current.Move == Move.Build ? trial : trial + 1).CopyTo(point);
        }
        else
        {
            WriteMove(Current.Move, point);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Learn(ReadOnlySpan<Score> scores)
    {
        ref Progress progress = ref Current;
        Score score = scores[0];
        switch (progress.Move)
        {
            case Move.Build or Move.Shrink:
                scores.CopyTo(_scores.Span[(Free + 1 - scores.Length)..]);
                for (int vertex = 1; vertex <= Free; vertex++)
                {
                    Promote(vertex);
                }

                return Reflect();
            case Move.Reflect when score >= _scores[0] && score < _scores[Free - 1]:
                return Accept(Move.Reflect, score);
            case Move.Reflect:
                progress.Reflected = score;
                progress.Move = score < _scores[0] ? Move.Expand
                    : score < _scores[Free] ? Move.ContractOutside
                    : Move.ContractInside;
                return 1;
            case Move.Expand:
                return score < progress.Reflected
                    ? Accept(Move.Expand, score)
                    : Accept(Move.Reflect, progress.Reflected);
            case Move.ContractOutside when score <= progress.Reflected:
            case Move.ContractInside when score < _scores[Free]:
                return Accept(progress.Move, score);
            default:
                return Shrink();
        }
    }

    private Span<double> Vertex(int index) => _vertices.Span.Slice(index * dimension, Free);

    private void WriteMove(Move move, Span<double> point)
    {
        double reach = move switch
        {
            Move.Reflect => 1,
            Move.Expand => 1 + 2 * Adaptation,
            Move.ContractOutside => 0.75 - Adaptation / 2,
            _ => Adaptation / 2 - 0.75,
        };
        ReadOnlySpan<double> worst = Vertex(Free), center = _center.Span;
        for (int i = 0; i < worst.Length; i++)
        {
            point[i] = center[i] + reach * (center[i] - worst[i]);
        }
    }

    private int Accept(Move move, Score score)
    {
        WriteMove(move, Vertex(Free));
        _scores[Free] = score;
        Promote(Free);
        return Reflect();
    }

    private void Promote(int vertex)
    {
        for (; vertex > 0 && _scores[vertex] < _scores[vertex - 1]; vertex--)
        {
            (_scores[vertex], _scores[vertex - 1]) = (_scores[vertex - 1], _scores[vertex]);
            Span<double> better = Vertex(vertex), worse = Vertex(vertex - 1);
            for (int i = 0; i < better.Length; i++)
            {
                (better[i], worse[i]) = (worse[i], better[i]);
            }
        }
    }

    private int Reflect()
    {
        Span<double> center = _center.Span[..Free];
        center.Clear();
        for (int vertex = 0; vertex < Free; vertex++)
        {
            RowMath.AddScaled(center, 1.0 / Free, Vertex(vertex));
        }

        Current.Move = Move.Reflect;
        return 1;
    }

    private int Shrink()
    {
        for (int vertex = 1; vertex <= Free; vertex++)
        {
            RowMath.Scale(Vertex(vertex), 1 - Adaptation);
            RowMath.AddScaled(Vertex(vertex), Adaptation, Vertex(0));
        }

        Current.Move = Move.Shrink;
        return Free;
    }

    /// <summary>Checkpoints hold this struct byte for byte, so its fields must keep their order.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Progress
    {
        public long Free;
        public Move Move;
        public Score Reflected;
    }
}
