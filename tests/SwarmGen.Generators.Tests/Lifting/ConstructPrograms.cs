namespace SwarmGen.Generators.Tests.Lifting;

/// <summary>Objectives with LINQ, objects, arrays and other types of number, which lowering makes plain.</summary>
internal static class ConstructPrograms
{
    public const string Shared = """
        record struct Pair(double A, double B)
        {
            public static Pair operator +(Pair p, Pair q) => new(p.A + q.A, p.B + q.B);
            public void Turn() => (A, B) = (B, -A);
        }
        sealed record Gains(double P, double I = 0.5) { public double Both => P + I; }
        abstract class Stage { public abstract double Run(double v); }
        sealed class Lag(double rate) : Stage
        {
            double _last = 1;
            public override double Run(double v) => _last += rate * (v - _last);
        }
        sealed class Site { public double Demand { get; init; } = 2; public double[] Costs = [3, 1, 2]; }
        """;

    private const string Data = """
        readonly double[] _data = [1, -2, 3, 4]; readonly List<Pair> _pairs = [new(1, 2), new(-3, 5)];
        readonly double[][] _rows = [[1, 2], [3, 4, 5]]; readonly Site[] _sites = [new(), new() { Demand = 7 }];
        readonly IReadOnlyList<double> _view = [2, 4, 8]; readonly Func<double, double> _map = v => 3 * v;
        readonly float[] _floats = [0.1f, 7]; readonly Vector3 _wind = new(1, 0.3f, -2);
        static double[] Scaled(double[] v, double by, double[]? offset = null)
        {
            var result = new double[v.Length];
            for (int i = 0; i < v.Length; i++) result[i] = by * v[i] + (offset == null ? 0 : offset[i]);
            return result;
        }
        static double Twice(Func<double, double> f, double v) => f(f(v));
        static T Dot<T>(ReadOnlySpan<T> a, ReadOnlySpan<T> b) where T : INumber<T>
        {
            T sum = T.Zero; for (int i = 0; i < a.Length; i++) sum += a[i] * b[i]; return T.Max(sum, -T.One);
        }
        """;

    public static readonly Dictionary<string, string> All = new()
    {
        ["LINQ sums"] = Body("""
            var v = x.ToArray();
            return v.Sum() + v.Select((e, i) => e * i).Sum() + v.Zip(_data, (a, b) => a * b).Average()
                + _pairs.Where(p => p.A > v[0]).Sum(p => p.B) + Enumerable.Range(1, 3).Sum(i => v[i] / i) + _data.Sum();
            """),
        ["LINQ average"] = Body("var v = x.ToArray(); return 1 / v.Take(1).Average(e => e) + 1 / v[1..2].Average();"),
        ["LINQ extremes"] = Body("var v = x.ToArray(); return x[3] > 0 ? v.Min() : v.Max(e => -e);"),
        ["LINQ of nothing"] = Body("return x.ToArray().Where(e => e > 1).Max();"),
        ["LINQ tests"] = Body("""
            var v = x.ToArray();
            return v.Count(e => e > 0) + (v.Any(e => e > 2) ? 8 : 0) + (v.All(e => e < 2) ? 16 : 0)
                + v.Sum(e => (int)(e * 4e8)) + v.Max(e => (int)e) + v.Where(e => e < 1).Count();
            """),
        ["LINQ folds"] = Body("""
            var v = x.ToArray(); double run = 0; double[] sums = v.Select(e => run += e).ToArray();
            return v.Aggregate((a, b) => 2 * a - b) + sums.Skip(1).Aggregate(1.0, (a, b) => a * b) + sums.Last() + run
                + _rows.SelectMany(row => row).Concat(v).Zip(_view).Sum(p => p.First * p.Second * v[1]);
            """),
        ["queries and iterators"] = Body("""
            double a = x[0];
            return (from e in Powers() let square = e * e where square < 50 select square + e).Sum();
            IEnumerable<double> Powers() { for (double p = a, n = 0; n < 4; p *= a, n++) yield return p; }
            """),
        ["lambdas"] = Body("""
            double k = x[0]; Func<double, double> f = v => { if (v < 0) return k; return v * k; };
            double first = Twice(f, x[1]); k += 1;
            return first + f(x[2]) + _map(x[3]) + Twice(Math.Abs, x[1]);
            """),
        ["structs"] = Body("""
            Pair p = new(x[0], 1), q = p; if (x[1] > 0) q.Turn();
            foreach (Pair each in _pairs) p += each with { B = x[2] };
            var (a, b) = x[3] > 0 ? p : q; return a - 2 * b;
            """),
        ["objects"] = Body("""
            var gains = new Gains(x[0]); Stage lag = new Lag(gains.Both); var same = lag; double s = 0;
            foreach (double e in x) if (e > -1) s += (e > 1 ? lag.Run(e) : same.Run(-e)) * gains.I;
            return s;
            """),
        ["arrays of structs"] = Body("""
            var pairs = new Pair[3]; for (int i = 0; i < 3; i++) pairs[i] = new(x[i], i);
            pairs[x[3] > 0 ? 1 : 2].Turn(); return pairs.Sum(p => p.A * 3 + p.B);
            """),
        ["arrays returned"] = Body("""
            double[] now = x.ToArray(), before = now;
            for (int t = 0; t < 5; t++) { var next = Scaled(now, x[0], t > 1 ? before : null); before = now;
            now = next; }
            return now[1] - before[2];
            """),
        ["arrays made in a loop"] = Body("""
            double[]? z = null; for (int i = 0; i < 3; i++) z = z is null ? [x[i]] : [x[i] + z[0], z.Length];
            return z![0] + Tail(x)[0]; ReadOnlySpan<double> Tail(ReadOnlySpan<double> a) => a[1..];
            """),
        ["floats"] = Body("""
            float a = (float)x[0], b = _floats[x[1] > 0 ? 1 : 0]; int n = (int)(x[2] * 1e7);
            for (int i = 0; i < 2; i++) if (a < b) a = a * 1.1f - MathF.Sqrt(MathF.Abs(b / a)) + n;
            return -a % 3 + MathF.Max(a, b) + MathF.Floor(a) + (int)a + Math.Clamp(a, -1f, 0.1f);
            """),
        ["vectors"] = Body("""
            var p = new Vector2((float)x[0], (float)x[1]); var q = _wind * (float)x[2] - _wind / 3;
            p += Vector2.Normalize(p) * q.Y; if (x[3] > 0) q = -q;
            return p.Length() + Vector2.Dot(p, new(q.X, q.Z));
            """),
        ["complex numbers"] = Body("""
            Complex z = new(x[0], x[1]), w = x[2];
            z = x[3] switch { > 2 => z * w - 1, > 1 => z / (w + z), > 0 => x[2] / z, > -1 => x[2] * z, _ => z / x[2] };
            return x[3] * 64 % 1 > 0.5 ? z.Real : z.Imaginary;
            """),
        ["longs"] = Body("""
            long a = (long)(x[0] * 4e18), b = (long)(x[1] * 9), n = 0; if (a < b) n = -a; if (b != 1 && a >= -b) n += b;
            return n + (double)(a * b >> 3) + (a ^ b) + (int)b;
            """),
        ["enums and narrow integers"] = Body("""
            Kind kind = x[0] > 0 ? Kind.Flat : Kind.Wavy; byte b = (byte)(int)(x[1] * 200); uint u = (uint)(int)x[2];
            if (kind == Kind.Wavy) kind--;
            return (int)kind + b + u / 3 + checked((int)x[3]) + x[0].CompareTo(1);
            """),
        ["generic helpers"] =
            Body("return Dot(x, x) + Dot<int>([(int)x[0], 2], [3, -4]) + Dot<float>(_floats, _floats);"),
        ["rectangular scratch"] = Body("""
            var m = new double[2, 3]; m[0, 1] = x[0]; m[1, (int)x[1]] += 2; double s = m.GetLength(1);
            foreach (double cell in m) s = 2 * s + cell;
            return s;
            """),
        ["jagged scratch"] = Body("""
            var rows = new double[3][];
            for (int i = 0; i < 3; i++) { rows[i] = new double[i + 1]; Array.Copy(x.ToArray(), 1, rows[i], 0, i + 1); }
            (rows[0], rows[2]) = (rows[2], rows[0]); if (x[0] > 0) rows[1][1] = 7;
            return rows.Sum(row => row[^1] * row.Length);
            """),
        ["list scratch"] = Body("""
            List<double> kept = [1];
            for (int i = 0; i < 12; i++) if (x[i % 4] > -1) kept.Add(kept[^1] / 2 + x[i % 4]);
            if (x[0] > 1) kept.RemoveAt(0);
            return kept.Sum() + kept.Count + kept[4];
            """),
        ["copies out of range"] = Body("""
            var v = new double[3]; Array.Copy(_data, 1, v, 0, 2); if (x[0] > 2) Array.Copy(_data, 3, v, 0, 2);
            if (x[1] > 0) Array.Reverse(v);
            return v[0] + x[2];
            """),
        ["sorting"] = Body("""
            double s = 0;
            for (int n = 0; n < 14; n++)
            {
                var v = new double[n]; for (int i = 0; i < n; i++) v[i] = x[i % 4] * (1 - i % 3 * 0.7) + 0.0;
                Array.Sort(v); foreach (double e in v) s = s / 2 + (double.IsFinite(e) ? e : 1);
            }
            return s;
            """),
        ["rows held at a varying index"] = Body("""
            int k = x[0] > 0 ? 1 : 0; double[] row = _rows[k]; Site site = _sites[1 - k]; k = 5; double s = site.Demand;
            foreach (double e in row) s += e * x[1];
            return s + site.Costs[(int)x[2]];
            """),
        ["a break from a switch"] = Body("switch (_data.Length) { case 4: if (x[0] > 0) break; return 1; } return 2;"),
        ["arguments by reference"] = Body("""
            double s = x[0]; double F(ref double a) => ++a + s; double G(in double a, double b) => ++s + a + b;
            return F(ref s) + G(in s, s++);
            """),
        ["too large for one method"] =
            Body("double a = x[0], b = x[1]; int n = 0; Span<double> z = stackalloc double[3];"
            + "for (int i = 0; i < 3; i++) { if (x[i] > 2) continue;"
            + string.Concat(Enumerable.Range(0, 30).Select(k => $$"""
                double t{{k}} = a * 0.3 - b / {{k + 2}}; if (t{{k}} > x[2]) { a = t{{k / 2}} - z[i]; n += {{k}};
                } else z[i] += b;
                b = Math.Max(b * 0.9, t{{k}}) - _data[i];
                """))
            + "if (a > 3) break; } return a + b + n + z[1];"),
        ["more of LINQ"] = Body("""
            var v = x.ToArray();
            return v.Reverse().Zip(v, (a, b) => a * b).Sum() + v.SkipLast(1).Sum()
                + v.TakeLast(3).TakeWhile(e => e < 1).Sum()
                + v.ElementAt(2) + Array.IndexOf(v, v.Max()) + Array.Empty<double>().Length + v.Zip(v.Skip(1)).Count();
            """),
        ["data first, then arrays of its own"] = Body("""
            double s = 0;
            foreach (double[] row in _rows) { double[] a = row; foreach (double e in x) a = Scaled(a, e); s += a[^1]; }
            ReadOnlySpan<double> b = _data; s += b[1]; b = Scaled(_data, x[0]); return s + b[2];
            """),
        ["ints copied from data"] = Body("""
            int[] start = [3, 1, 2]; var own = (int[])start.Clone(); var f = _floats.ToArray();
            int k = (int)(x[1] * 1e9);
            if (x[0] > 0) { own[1] = k << 3 | ~k >> 2; f[0] = k; }
            return own[1] * own[0] + f[0] + f[1] + Math.Min(k, own[1]) + (long)k;
            """),
        ["a seeded generator"] = Body("""
            double s = 0;
            foreach (int seed in (int[])[42, -7, int.MinValue])
            {
                var random = new Random(seed);
                for (int i = 0; i < 60; i++) s += x[random.Next(4)] * random.NextDouble();
            }
            var other = new Random(1); if (x[0] > 0) other.Next(); return s + other.Next();
            """),
        ["ints halved"] =
            Body("int k = (int)(x[0] * 1e9), n = (int)(x[1] * 3); return k / 4 + 0.5 * (k % 8) + n / 2 + n % 1;"),
        ["a table at any index"] = "readonly double[,] _grid = { { 1, 2, 3 }, { 4, 5, 7 } };"
            + Body("return x[2] > 0 ? _grid[(int)x[0], (int)x[1]] : x[(int)x[3]];"),
        ["cheap arms that may throw"] = "readonly Site? _none = null; readonly double[] _empty = [];" + Body("""
            double s = 0; Site? none = _none;
            for (int i = 0; i < 4; i++) { if (x[i] > 1.5) s += _rows[i % 3][i]; if (x[i] < -2.8) s += none!.Demand; }
            return x[0] == 0.123 ? _empty[0] : s;
            """),
        ["a read-only struct that changes a copy"] = """
            struct Tally { public double Sum; public double Next() => ++Sum; }
            static double Peek(in Tally tally, double v) => tally.Next() + tally.Sum * v;
            """ + Body("Tally tally = default; return Peek(tally, x[0]);"),
        ["Math.Clamp"] = Body("return 1 / Math.Clamp(x[0] > 0 ? -0.0 : x[0], x[1] > 0 ? 0 : x[1], x[2] * x[2]);"),
        ["double.Clamp"] = Body("return 1 / double.Clamp(x[0] > 0 ? -0.0 : x[0], x[1] > 0 ? 0 : x[1], x[2] * x[2]);"),
        ["shared work that throws"] = "static class Broken { public static readonly double Value = int.Parse(\"?\"); }"
            + "readonly DateTime _end = DateTime.MaxValue, _now; readonly TimeSpan _grace = TimeSpan.FromDays(1);"
            + Body("if (x[0] == 0.123 && _end + _grace > _now) return 1; return x[1] == 0.123 ? Broken.Value : x[2];"),
    };

    /// <summary>Programs whose last bits .NET leaves to the processor.</summary>
    public static readonly Dictionary<string, string> Inexact = new()
    {
        ["functions of floats"] =
            Body("float a = (float)x[0]; return MathF.Sin(a) + MathF.Exp(a) + MathF.Atan2(a, 2);"),
        ["rotations"] = "static float F(double v) => (float)v;" + Body("""
            var v = new Vector3(F(x[0]), 1, F(x[1]));
            var q = Quaternion.CreateFromAxisAngle(Vector3.Normalize(v), F(x[2]))
                * Quaternion.CreateFromYawPitchRoll(F(x[3]), 0.4f, F(x[0]));
            v = Vector3.Transform(Vector3.Cross(v, _wind), q * 1.1f);
            v = Vector3.Lerp(Vector3.Reflect(v, _wind), v, 0.3f);
            return v.X + 2 * v.Y + 3 * v.Z + Quaternion.Normalize(q + q).W;
            """),
        ["complex functions"] = Body("""
            var z = Complex.Exp(new(x[0], x[1])) + Complex.Log(new(x[2], x[3]));
            return z.Magnitude + 2 * Complex.Reciprocal(z).Phase;
            """),
    };

    private static string Body(string statements) =>
        $"{Data} public double Evaluate(ReadOnlySpan<double> x) {{ {statements} }}";
}
