namespace SwarmGen.Generators.Tests.Lifting;

/// <summary>The members of one objective for each thing that people write in a cost function.</summary>
internal static class SubsetPrograms
{
    public const string Shared = """
        enum Kind { Flat, Steep, Wavy }
        sealed record Sample(double Time, double Value);
        readonly record struct Point(double X, double Y) { public double Norm => Math.Sqrt(X * X + Y * Y); }
        sealed class Matrix
        {
            internal readonly double[] Cells = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 17];
            public int Size { get; } = 4;
            public double this[int row, int column] => Cells[row * Size + column];
            public void Apply(ReadOnlySpan<double> x, Span<double> y)
            {
                y.Clear();
                for (int i = 0; i < Size; i++) for (int j = 0; j < Size; j++) y[i] += this[i, j] * x[j];
            }
        }
        sealed class Secretive(double gain)
        {
            private readonly double[] _weights = [0.5, 1.5];
            private static readonly double Offset = 3;
            private double Bias { get; } = 0.25;
            public double Weigh(double v) => Wave(gain * v * _weights[1]) + Bias + Offset;
            private static double Wave(double v) => Math.Sin(v);
        }
        static class Tables
        {
            static readonly double[] Gains = [2, 3]; public static double Scale(double v) => Gains[1] * v;
        }
        readonly struct Gauge
        {
            readonly double _zero; double Span { get => field + 2; init; }
            public double Read(double v) => Span * v - _zero;
        }
        static class Shapes { public static double Bump(this double v, double width = 2) => Math.Exp(-v * v / width); }
        sealed class Plain : IObjective { public double Evaluate(ReadOnlySpan<double> x) => x[0] - 2 * x[^1]; }
        """;

    public static readonly Dictionary<string, string> All = new()
    {
        ["arithmetic"] = Body("""
            double s = x[0]; s += x[1]; s *= -x[2]; s /= 3; s -= x[3] % 0.7; s++;
            return +s - -1 - (x[0] - x[1]);
            """),
        ["logic"] = Body("""
            bool a = x[0] > 0 && x[1] <= 1, b = !a || x[2] == x[3]; a ^= x[0] != 1;
            return a == b ? 1 : a & b | x.Length > 9 ? 2 : x[0];
            """),
        ["early returns"] = Body("""
            if (x[0] < 0) return -1; if (x[1] < 0) { if (x[2] > 0) return x[2]; }
            else return 7; return Math.Log(x[0]);
            """),
        ["uneven loop"] = Body("""
            double v = Math.Abs(x[0]) + 1; int n = 0; while (v < 100 && n < 50) { v *= 1.5;
            n++; } return v + n;
            """),
        ["do while"] = Body("""
            double v = x[0]; int n = 0; do { v = v * v + x[1]; if (v < 0) continue;
            v -= 0.1; } while (++n < 9 && v < 4); return v;
            """),
        ["break and continue"] = Body("""
            double s = 0; foreach (double v in x) { if (v < -1) continue;
            if (v > 1.5) break; s += v; } return s;
            """),
        ["return from inner loop"] = Body("""
            for (int i = 0; i < 4; i++) for (int j = 0; j < i; j++) if (x[i] > x[j] + 1) return i * 10 + j;
            return -1;
            """),
        ["two counters"] = Body("""
            double s = 0;
            for (int i = 0, j = x.Length - 1; i < j; i++, j--) s += x[i] * x[j]; return s;
            """),
        ["effects in expressions"] = Body("""
            int k = 0; double s = x[k++] - x[k++] * k; double t = s + (s = x[++k]) + s;
            s += s *= 2; return s + t;
            """),
        ["slices"] = Body("""
            ReadOnlySpan<double> a = x[1..], b = x[..^1]; a = a.Slice(1);
            return a[0] + b[^1] + x.Slice(1, 2)[1] + (a.IsEmpty ? 0 : a.Length);
            """),
        ["data"] = """
            const float Half = 0.5f; static readonly int[] Order = [2, 0, 1];
            readonly float[] _f = [1.1f, 2.2f, 3.3f];
            readonly double[][] _rows = [[1, 2], [3, 4], [5, 6]];
            readonly double[,] _grid = { { 1, 2 }, { 3, 4 }, { 5, 6 } };
            readonly List<Sample> _samples = [new(1, 2), new(3, 5)];
            readonly Point[] _points = [new(3, 4)]; readonly byte _b = 200;
            readonly (double A, int B)[] _pairs = [(1.5, 2)];
            readonly IReadOnlyList<long> _list = [5L]; double? Maybe { get; } = 2;
            static ReadOnlySpan<double> Table => [0.25, 0.5, 0.75];
            double Twice => 2 * _f[0]; readonly decimal _price = 1.5m;
            """ + Body("""
            double s = Twice + _b + _list[0] + (Maybe ?? 1) + (double)_price;
            for (int i = 0; i < _grid.GetLength(0); i++) s += x[Order[i]] * _f[i] * Half + _rows[i][1] * _grid[i, 0] -
                Table[i];
            foreach (Sample p in _samples) s += x[0] * p.Time - p.Value;
            foreach (var (a, b) in _pairs) s += a * x[b];
            foreach (var (px, py) in _points) s += px * x[1] + py + _points[0].Norm;
            foreach (double whole in Order) s += whole / 2;
            return s;
            """),
        ["scratch"] = """
            readonly Matrix _m = new();
            """ + Body("""
            Span<double> z = stackalloc double[x.Length], w = stackalloc double[4];
            x.CopyTo(z); w.Fill(2); if (x[0] > 0) _m.Apply(z, w); z[..3].CopyTo(z[1..]);
            return w[3] + z[2];
            """),
        ["masked copies"] = """
            readonly double[] _d = [1, 2, 3, 4];
            """ + Body("""
            Span<double> z = [x[0], 1, 2, x[1]]; if (x[2] > 0) z[..3].CopyTo(z[1..]);
            else if (x[3] > 0) _d.CopyTo(z); else z[1..].CopyTo(z);
            return z[0] + 2 * z[1] + 3 * z[2] + 5 * z[3];
            """),
        ["large scratch"] = Body("""
            int n = x.Length * 9000;
            Span<double> a = stackalloc double[20000], b = n <= 256 ? stackalloc double[n] : new double[n];
            a[^1] = x[0]; b[^1] = x[1]; return a[^1] + b[^1] + a[5] + b[7];
            """),
        ["arrays swapped"] = Body("""
            double[] a = x.ToArray(), b = new double[4];
            for (int t = 0; t < 3; t++) { double[] c = new double[2]; c[1] += a[t];
            for (int i = 0; i < 4; i++) b[i] = a[i] - a[(i + 1) % 4] + c[1];
            (a, b) = (b, a); } return a[0];
            """),
        ["uniform scratch"] = Body("""
            Span<int> order = stackalloc int[] { 3, 1, 0 }; order[1] = 2;
            ReadOnlySpan<double> c = [1.5, 2.5]; return x[order[0]] * c[1] + x[order[1]];
            """),
        ["tuples"] = """
            static (double Re, double Im) Square((double Re, double Im) z) { if (z.Re > 1) return (0, 1);
            return (z.Re * z.Re - z.Im * z.Im, 2 * z.Re * z.Im); }
            """ + Body("""
            var z = (Re: x[0], Im: x[1]); (double, bool) flag = (1, true);
            if (x[2] > 0) { z = Square(z); flag.Item2 = false; }
            var (a, b) = x[3] > 0 ? z : (1, 2); (a, b) = (b, a + b);
            (_, b) = Square((a, b)); return flag.Item2 ? a : b;
            """),
        ["ref and out"] = """
            static bool Split(double v, out double whole, ref int calls) { calls++;
            whole = Math.Floor(v); if (v < 0) return false; whole += 1; return true; }
            """ + Body("""
            int calls = 0;
            if (x[1] > 0 && Split(x[0], out double w, ref calls)) return w + calls;
            Split(x[2], out _, ref calls); return calls;
            """),
        ["local functions"] = """
            readonly double _k = 3;
            """ + Body("""
            double total = 0; Add(x[0]); if (x[1] > 0) Twice(x[1]);
            return total + Scaled(2); void Add(double v) => total += Scaled(v);
            void Twice(double v) { Add(v); Add(v); }
            double Scaled(double v) => _k * Math.Sin(v) + total;
            """),
        ["helpers"] = """
            static double Sum(params ReadOnlySpan<double> v) { double s = 0;
            foreach (var e in v) s += e; return s; }
            static double Less(double a, double b) => a - b;
            """ + Body("""
            return x[0].Bump() + Shapes.Bump(width: x[1], v: 2) + Sum(x[0], 1, x[2]) + Sum(x) + Less(b: x[0], a:
                3.0.Bump());
            """),
        ["private data of another type"] = """
            readonly Secretive _s = new(2);
            """ + Body("""
            return _s.Weigh(x[0]) + _s.Weigh(1) + Tables.Scale(x[1]) + new Gauge().Read(x[2]);
            """),
        ["switches"] = """
            readonly Kind _kind = Kind.Wavy;
            """ + Body("""
            double s = 0;
            switch (_kind) { default: double t = 1; s = t; break; case Kind.Flat: return 0;
            case Kind.Steep: case Kind.Wavy: t = x[0]; s = Math.Cos(t); break; }
            for (int i = 0; i < 3; i++) switch (Math.Sign(x[i] > 0 ? 1 : -1.0)) { case 1 when i > 0: continue;
            case < 0: { s += i; break; } }
            return s + x[1] switch { < -1 => 1, >= 0 and < 1 or double.NaN => x[2], var v when v > 2 => v, _ => 4 } +
                (_kind is not Kind.Flat ? 1 : 0);
            """),
        ["ints"] = Body("""
            int a = (int)(x[0] * 1e9), b = (int)Math.Floor(x[1] * 3e4);
            return 1.0 / (a * b) + (a + a) + a / b * 0.5;
            """),
        ["int functions"] = Body("""
            int a = (int)(x[0] * 3);
            return Math.Abs(a) + Math.Max(a, 1) + Math.Clamp(-a, -2, 2) + a % 3 + 1.0 / (a / 5) + Math.Sign(x[1]);
            """),
        ["lookup"] = """
            readonly double[] _table = [1, 4, 9, 16];
            """ + Body("""
            Span<double> bins = stackalloc double[4]; int i = (int)Math.Abs(x[0]);
            if (i > 3) return 0; bins[i] += _table[i] * x[i];
            return bins[1] + _table[(int)x[1] + 1];
            """),
        ["exact functions"] = Body("""
            return Math.Round(x[0]) + Math.Truncate(x[1]) + Math.Ceiling(x[2]) + Math.CopySign(2, x[3]) +
                double.DegreesToRadians(x[0]) + double.RadiansToDegrees(x[1]) + Math.Clamp(x[0], x[1], 2) +
                (double.IsInteger(x[0]) || double.IsInfinity(x[1]) || !double.IsFinite(x[2]) ? 1 : 0);
            """),
        ["uniform maths"] = """
            readonly double _t = 0.7; double Phase => Math.Tan(_t);
            """ + Body("""
            return x[0] * Math.Sin(_t) + Phase + Math.Pow(x[1], _t) + Math.Pow(_t, x[2]) + Math.Log(x[3], 3) +
                Math.Round(_t, 1) + MathF.Abs(-2f);
            """),
        ["guards"] = """
            readonly int _n = 4;
            """ + Body("""
            if (x.Length != _n) throw new ArgumentException($"Expected {_n,2} {{values}}, not \"{x.Length:D}\".",
                nameof(x));
            ArgumentOutOfRangeException.ThrowIfNotEqual(x.Length, _n);
            System.Diagnostics.Debug.Assert(_n > 0);
            if (x[0] > 2.5) throw new InvalidOperationException("Too big: " + x[0].ToString());
            return x[1] < -2.5 ? throw new FormatException($"{x[1]}") : x[1];
            """),
        ["null checks"] = """
            readonly double[]? _some = [1], _none = null;
            """ + Body("""
            double[] d = _some ?? throw new FormatException();
            return x[0] * d[0] + (_none ?? d)[0];
            """),
        ["throw helpers"] = """
            [System.Diagnostics.CodeAnalysis.DoesNotReturn] static void Fail(string why) => throw new
                FormatException(why);
            """ + Body("""
            if (x[0] > 2) Fail($"{x.Length} is too many"); return x[1];
            """),
        ["span chosen later"] = Body("""
            ReadOnlySpan<double> part = default;
            if (x.Length > 2) part = x[2..];
            return part.IsEmpty ? 0 : part[0];
            """),
        ["insertion sort"] = Body("""
            Span<double> z = x.ToArray();
            for (int i = 1; i < z.Length; i++)
            {
                double key = z[i];
                int j = i - 1;
                for (; j >= 0 && z[j] > key; j--) z[j + 1] = z[j];
                z[j + 1] = key;
            }
            return z[1];
            """),
        ["untaken branch"] = """
            readonly double[] _none = []; readonly int _zero = 0;
            """ + Body("""
            if (x[0] > 1e300 && x[0] < 0) return _none[3] + 1 / _zero;
            return x[1] < 0 && x[1] > 0 ? x[99] : x[2] > 2 ? x[4] : 1;
            """),
        ["checked"] = """
            readonly int _big = int.MaxValue;
            """ + Body("""
            byte b = 250; b += 10; long l = 1; l <<= 40;
            if (x[0] > 2) return checked(unchecked(_big + 2) - 5); return b + l + x[0];
            """),
        ["another objective"] = """
            readonly IObjective _inner = new Plain(); readonly Plain _plain = new();
            readonly double[] _d = [1, 2];
            """ + Body("""
            return x[0] > 0 ? _inner.Evaluate(x[1..]) : _plain.Evaluate(x) + _inner.Evaluate(_d);
            """),
        ["awkward names"] = """
            readonly double @class = 2; double live => 3;
            static double LaneMath(double TLanes) => TLanes + 1; double EvaluateLanes = 1;
            """ + Body("""
            double result = x[0], @int = @class, taken = live, SwarmMath2 = EvaluateLanes;
            if (result > 0) return Math.Sin(@int * result);
            return LaneMath(result) + taken + SwarmMath2;
            """),
    };

    private static string Body(string statements) =>
        $"public double Evaluate(ReadOnlySpan<double> x) {{ {statements} }}";
}
