namespace SwarmGen.Generators.Tests.Lifting;

/// <summary>Objectives in the idioms of C# and its libraries, which the lifter reduces to plainer code.</summary>
internal static class IdiomPrograms
{
    public const string Shared = """
        readonly record struct Row(double Time, float Weight, Kind Kind) { public double Wave => Math.Sin(Time); }
        static class Powers
        {
            extension(double) { public static double Twice(double v) => 2 * v; }
            extension(double v) { public double Squared => v * v; public double Times(double w) => v.Squared * w; }
        }
        """;

    private const string Data = """
        readonly double[] _data = [1, 2, 3, 4]; readonly double[]? _none = null; readonly double? _gain = 2;
        readonly List<double> _list = [1, 2, 4]; readonly double[,] _grid = { { 1, 2, 3 }, { 4, 5, 7 } };
        readonly Row[] _rows = [new(1, 2, Kind.Flat), new(2, 0.1f, Kind.Wavy)]; readonly Half _half = (Half)3;
        readonly (long Count, bool IsUsed)[] _counts = [(1L << 60, true), (3, false)];
        readonly DateTime[] _days = [new(2020, 1, 1), new(2020, 2, 1)];
        [System.Diagnostics.Conditional("NEVER")] static void Check(double v) => throw new ArgumentException();
        partial void Trace(double v);
        """;

    public static readonly Dictionary<string, string> All = new()
    {
        ["calls that the compiler omits"] = Body("""
            int k = 0; Check(x[0]); Trace(x[9]); System.Diagnostics.Debug.Assert(k++ < x[9]); return x[k];
            """),
        ["every arm throws"] = Body("if (x[0] > 0) throw new ArgumentException(); else throw new FormatException();"),
        ["extension blocks"] = Body("return double.Twice(x[0]) + x[1].Squared + x[2].Times(x[3]) + _data[1].Squared;"),
        ["arrays swapped in inner blocks"] = Body("""
            var a = new double[2]; var b = new double[2]; a[0] = x[0];
            for (int i = 0; i < 3; i++)
            {
                double[] t; t = a; b[0] = a[0] * 2; a = b; b = t;
                var c = new double[2]; double[] d = [x[1], i]; c[0] = x[2]; (c, d) = (d, c); a[0] += c[0] - d[0];
            }
            return a[0];
            """),
        ["array methods and ranges"] = Body("""
            var a = (double[])_data.Clone(); a[1] = x[1]; var b = a[1..^1]; b[1] = 5; Array.Copy(b, a, 1);
            if (x[0] > 0) Array.Fill(b, x[2]); if (x[1] > 0) Array.Clear(a);
            return a[0] + 2 * a[2] + b[1] + _data[2..][0];
            """),
        ["ints copied"] = Body("""
            int[] start = [3, 1, 2]; var order = (int[])start.Clone(); Span<int> kept = stackalloc int[3];
            if (x[0] > 0) (order[0], order[2]) = (order[2], order[0]);
            if (x[1] > 0) order.CopyTo(kept);
            return x[order[0]] + x[kept[2]];
            """),
        ["ref locals"] = Body("""
            Span<double> z = stackalloc double[3]; int k = (int)x[0];
            ref double r = ref z[k]; k = 2; r += 3; if (x[2] > 0) r *= 2;
            foreach (ref double e in z) e -= x[1];
            ref readonly Row row = ref _rows[1];
            return z[0] + 2 * z[1] + 3 * z[2] + row.Time;
            """),
        ["optional data"] = Body("""
            double s = x[0] * (_none?[0] ?? 1) + (_data?.Length ?? 0) + (_gain?.CompareTo(1) ?? 5);
            return _none is { } weights ? weights[0] : _gain is double gain ? gain * s : 1;
            """),
        ["property and list patterns"] = Body("""
            double s = _rows[0] is { Time: > 0, Wave: var wave } ? wave : 2;
            if (_none is { Length: > 0 } || _list is { Count: 2 } || x is [_, _]) return 9;
            return x is [var a, > 0, .., var b] ? a * b + s : s;
            """),
        ["tuples compared"] = Body("""
            return (x[0] > 0, (int)x[1]) != (true, 0) ? 1 : (x[2], 1) == (x[2], 1.0) ? 2 : 3;
            """),
        ["other kinds of data"] = Body("""
            double s = (_days[1] - _days[0]).TotalDays + (double)_half + _list[^1] + _grid.GetUpperBound(1);
            foreach (double cell in _grid) s = s * x[0] + cell;
            return s;
            """),
        ["tables read at a varying index"] = Body("""
            int k = (int)x[0];
            if (k is < 0 or > 1) return x[1] > 2 ? _list[k] : 0;
            return _grid[k, 2 - k] + _rows[k].Weight * _rows[1 - k].Weight + _rows[k].Wave
                + (_counts[k].IsUsed ? _counts[k].Count >> 58 : _list[k]) + (_rows[k].Kind == Kind.Flat ? 1 : x[2]);
            """),
        ["varying indices from the end and into flags"] = Body("""
            Span<double> z = stackalloc double[3]; Span<bool> seen = stackalloc bool[3]; int k = (int)x[0];
            z[^(k + 1)] = x[^(k + 2)]; seen[k] = x[1] > 0;
            return z[0] + 2 * z[2] + (seen[x[2] > 0 ? 1 : 0] ? 8 : 0);
            """),
        ["bits of a varying int"] = Body("""
            int low = 0, high = 3, k = (int)(x[1] * 1e9);
            while (high - low > 1) { int mid = (low + high) >> 1; if (_data[mid] > x[0]) high = mid; else low = mid; }
            k ^= k << 3; return _data[low] + (k & 5) + (~k >>> 4) + checked(k * low);
            """),
    };

    private static string Body(string statements) =>
        $"{Data} public double Evaluate(ReadOnlySpan<double> x) {{ {statements} }}";
}
