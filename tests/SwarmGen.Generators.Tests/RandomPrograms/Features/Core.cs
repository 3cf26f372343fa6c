namespace SwarmGen.Generators.Tests.RandomPrograms.Features;

/// <summary>What every program is made of, and the types that features share.</summary>
internal static class Core
{
    /// <summary>A library that programs see only as a DLL.</summary>
    public const string Library = """
        public sealed class Market
        {
            private int _ticks;
            public double Rate { get; } = 0.25;
            public double Tick => ++_ticks;
            public double Next(double v) => v + ++_ticks;
            public static double Curve(double v) => v * v - 1;
        }
        """;

    public const string Types = """
        global using System.Collections.Generic;
        global using System.Linq;
        global using System.Numerics;
        global using static Help;

        enum Mode { Off, Low, High = 5 }

        sealed record Gains(double P, double I)
        {
            public int Steps { get; init; } = 2;
            public double Of(double error) => P * error + I / Steps;
        }

        readonly record struct Pair(double X, double Y)
        {
            public Pair Turned => new(-Y, X);
            public static Pair operator +(Pair left, Pair right) => new(left.X + right.X, left.Y + right.Y);
            public static Pair operator *(double k, Pair pair) => pair with { X = k * pair.X, Y = k * pair.Y };
            public double Dot(in Pair other) => X * other.X + Y * other.Y;
        }

        struct Tally
        {
            public double Sum;
            public int Count;
            public (double Low, double High) Range;
            public readonly double Mean => Count == 0 ? 0 : Sum / Count;
            public double Next() => Sum += ++Count;
            public void Reset() => this = default;
            public void Add(double v) { if (v < -1) return; Sum += v; Count++; Range = (Range.High, v); }
            public static double Peek(in Tally tally) => tally.Next() + tally.Sum;
            public static double Spend(Tally copy) => copy.Next() + copy.Sum;
            public static void Feed(ref Tally tally, double v) => tally.Add(v + tally.Next());
        }

        sealed class Pid(double kp, double ki)
        {
            public readonly double[] Errors = new double[2];
            public double Integral;
            public double Limit { get; set => field = Math.Abs(value); } = 5;
            public static double Drive(Pid pid, double v) => pid.Update(v) - pid.Update(1);

            public double Update(double error)
            {
                (Errors[1], Errors[0]) = (Errors[0], error);
                Integral += error;
                return Math.Min(kp * error + ki * Integral - Errors[1], Limit);
            }
        }

        sealed class Simulation : IObjective
        {
            public double Overshoot;
            public double Evaluate(ReadOnlySpan<double> x) { Overshoot = Math.Abs(x[1]); return x[0] * x[0]; }
        }

        sealed class Stamp
        {
            public Stamp(double[] cells, double v) => Value = cells[0] += v;
            public double Value { get; }
        }

        static class Broken
        {
            public static readonly double Value = Fail();
            static Broken() { }
            static double Fail() => throw new FormatException();
        }

        static class RoundedMath
        {
            public static float Sin(float v) => (float)SwarmMath.Sin(v);
            public static float Exp(float v) => (float)SwarmMath.Exp(v);
        }

        static class Help
        {
            // Keeps one NaN or huge value from hiding the rest of a result.
            public static double Tame(double v) => Math.Abs(v) < 1e6 ? v : v > 0 ? 7 : v < 0 ? 11 : 13;
            public static double Twice(Func<double, double> f, double v) => f(f(v));
            public static double Weight(double[]? weights, int i) => weights == null ? 1 : weights[i];
            public static double[] Same(double[] values) => values;
            public static double Bump(double[] values, double v) => values[0] += v;
            public static ref double First(double[] values) => ref values[0];
            public static T Square<T>(T v) where T : INumber<T> => v * v + T.One;
            public static T Choose<T>(bool first, T one, T other) => first ? one : other;
            public static void Swap<T>(ref T one, ref T other) => (one, other) = (other, one);
            public static double Both(ref double one, ref double other) { one += 1; other *= 2; return one; }
            public static double Late(in double early, double late) => early - late;

            public static void Each(int count, Action<int> visit)
            {
                for (int i = 0; i < count; i++) visit(i);
            }

            public static double[] Scaled(double[] values, double k)
            {
                var result = new double[values.Length];
                for (int i = 0; i < result.Length; i++) result[i] = k * values[i];
                return result;
            }

            public static void Smooth(ReadOnlySpan<double> from, Span<double> to)
            {
                for (int i = 1; i < 4; i++) to[i] = from[i - 1] + from[i];
            }
        }
        """;

    public static Feature Feature { get; } = new("core", """
        field: double Gain { get; } = 1.5; bool Flag => Gain > `1|2`;
        outer: double c = 0.75; int k = 2; double[] data = [0.5, -1.25, 2, 3.75];
        local: double a = `x[0]|x[0]|c`, b = `c|x[1]|x[2]`; int n = `k|1|(int)x[3]`, m = 2; bool p = `Flag|x[1] > 0`;
        local: double[] z = `x.ToArray()|new double[4]|[a, b, x[3], 1]|new double[x.Length]`;
        shown: Tame(a) + 3 * Tame(b) + Tame(z[0] - z[1] / 2 + z[2] / 3 - z[3] / 5) + (n - 3 * m) % 999 + (p ? 0.5 : 0)
        place: `a|b`
        place: `a|b|z[$index]|z[$index]|z[^1]`
        index: `0|1|2|3`
        double0: `a|b`
        double0: `x[$index]|x[$index]|x[^1]|x[1..][0]`
        double0: `z|z|data`[$index]
        double0: `c|Gain|0.1|2.0|(-0.0)|Math.PI`
        double: ($double `+|-|*|/` $double)
        double: ($double0 `+|-|*|/|%` $double `+|-|*` $double0)
        double: `(-($double))|(double)($int)`
        double: ($bool ? $double : $double)
        double: (a `<|>` b ? `a : b|b : a`)
        double: Math.`Abs|Sqrt|Floor|Ceiling|Round|Truncate`($double)
        double: `Math|double`.`Min|Max`($double, $double0)
        double: `Math|double`.Clamp($double, `-1|-0.0|double.NaN`, `Gain|0`)
        double: ($place `=|+=` $double)
        double: (($double) switch { < 0 => $double0, >= 1 and < 2 => $double, _ => 3 })
        int0: `n|m|n|m|k|$index|z.Length`
        int: (`n|m` `+|-|*` $int)
        int: ($int `/|%` `2|3|-5`)
        int: (int)(`a|b` * `2|1e5|1e9`)
        int: Math.`Min|Max`($int, $int0)
        int: ($bool ? $int : -n)
        int: `(n++)|(--m)`
        bool0: ($double0 `<|>|<=|>=|==|!=` $double0)
        bool0: (x[$index] `<|>` `0|1|-1`)
        bool0: `p|Flag|double.IsNaN($double0)|($int0 < $int0)`
        bool: ($double `<|>|<=|>=` $double0)
        bool: ($int `<|>|==|!=` $int0)
        bool: ($bool $logic $bool)
        bool: !$bool
        logic: `&&|&&|&|^|==`
        logic: ||
        statement0: $place `=|=|+=|-=|*=|/=` $double;
        statement0: `n|m` `=|+=|-=|*=` $int;
        statement0: p `=|&=|^=` $bool;
        statement0: ($place, $place) = ($double, $double);
        statement0: if ($bool) $jump
        statement: { double @v = $double; $(statement v) $(statement0 v) }
        statement: if ($bool) { $block }
        statement: if ($bool) { $block } else `|if ($bool0)` { $block }
        statement: for (int @i = 0; @i < 4; @i++) { $(block loop i) }
        statement: for (int @i = 0; @i < 4 && $bool; @i++, $place += $double0) { $(block loop i) }
        statement: { int @i = -1; while (++@i < 4 && $bool) { $(block loop i) } }
        statement: { int @i = 0; do { $(block loop i) } while (++@i < 4 && $bool); }
        statement: foreach (double @v in `x|z|data`) { $(block loop v) }
        statement: foreach (int @i in new[] { 2, 0, 3 }) { $(block loop i) }
        statement: switch ($int) { case 0: case 2: $block break; default: $statement0 break;
            case > 2 when $bool0: $statement0 break; }
        block: $statement `||$statement0`
        block: $statement $jump
        jump: $exit
        jump: break;
        jump: continue;
        """);

    /// <summary>For a delegate that fills a span. It is never a helper's feature, as it comes last.</summary>
    public static Feature Outputs { get; } = new("outputs", """
        place: o[`0|1|2`]
        double0: o[$index]
        statement0: o[$index] `=|+=` $double;
        """);
}
