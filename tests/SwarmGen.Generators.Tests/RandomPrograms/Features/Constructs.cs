namespace SwarmGen.Generators.Tests.RandomPrograms.Features;

/// <summary>Code with no effect outside its own call, which is meant to lift.</summary>
internal static class Constructs
{
    /// <summary>The one feature whose twins differ from their source, by using the library's own functions.</summary>
    public static Feature Maths { get; } = new("maths", """
        double: Math.`Sin|Cos|Tan|Exp|Log|Atan|Tanh|Asin|Cbrt|Sinh|Log10`($double)
        double: `double.SinPi|double.ExpM1`($double)
        double: `Math.Atan2|Math.Pow|double.Hypot`($double, $double0)
        double: Math.Pow($double, `2|3|0.5`)
        double: (double)MathF.`Sin|Exp`((float)$double)
        """);

    public static Feature[] All { get; } =
    [
        Maths,
        new("spans", """
            local: Span<double> s = `stackalloc double[4]|stackalloc double[x.Length]|x.ToArray()|z`;
            shown: Tame(s[0] + s[1] / 3 - s[2] / 7 + s[3] / 9)
            place: s[$index]
            double0: s[$index]
            statement0: `x.CopyTo(s)|s[1..].CopyTo(s)|s[..2].CopyTo(s[1..])|data.CopyTo(s)|s.CopyTo(z)`;
            statement0: `s.Slice(1, 2).Fill($double)|s[2..].Clear()|Smooth(x, s)|Smooth(s, s)|Smooth(z, s)`;
            """),
        new("tuples", """
            local: (double First, double Second) t = ($double, 2);
            shown: Tame(t.First - t.Second / 3)
            place: t.`First|Second`
            double0: t.`First|Second`
            statement0: t = $bool ? (t.Second, $double) : t;
            statement0: ($place, $place) = t;
            """),
        new("methods", """
            outer: double Helper(ReadOnlySpan<double> x, double c, int k) $body
            double: Helper(`x|x|z|data`, $double, $int)
            double: Helper(k: $int, c: $double, x: z)
            """),
        new("local functions", """
            local: double Near(double @v) { if (@v > b) { m++; return @v - b; } $(statement closed v) return a; }
            double: Near($double)
            """),
        new("references", """
            statement0: Swap(ref $place, ref $place);
            double: Both(ref $place, ref $place)
            double: Late(`in |`$place, $double)
            """),
        new("aliases", """
            local: double[] y = `z|Same(z)|Flag ? z : new double[4]`;
            place: y[$index]
            double0: y[$index]
            double: Bump(`y|z`, $double)
            statement0: y[$index] += z[$index]++;
            shown: Tame(y[0] - y[3])
            """),
        new("throws", """
            outer: double[]? none = null; DateTime end = DateTime.MaxValue; TimeSpan grace = TimeSpan.FromDays(1);
            rare: ($double > 2 && $bool0)
            rare: (x[$index] `== 0.123|> 2.5`)
            statement0: if ($rare) `throw new FormatException()|m /= n - n|m = Math.Abs(int.MinValue + k - k)`;
            statement0: if ($rare) a += `data[4]|z[k + 2]|none![0]|Broken.Value|k / (k - k)`;
            statement0: ArgumentOutOfRangeException.ThrowIfGreaterThan($double, 2.5);
            double: ($rare ? `throw new FormatException()|data[9]|Broken.Value|none!.Length` : $double)
            double: `Math.Clamp(1, $double0, 2.5)|(double)Math.Sign($double)|(double)checked(n * 900000000)`
            bool: ($rare && end + grace > end)
            """),
        new("lookups", """
            outer: double[,] chart = { { 1, 2, 3, 4 }, { 5, 6, 7, 8 }, { 9, 1, 2, 3 }, { 4, 5, 6, 7.5 } };
            outer: int[] codes = [3, 0, 2, 1]; float[] singles = [0.1f, 0.2f, -0.3f, 4];
            lookup: `Math.Clamp($int, 0, 3)|($int & 3)|(int)Math.Abs($double0)|codes[Math.Clamp(n, 0, 3)]`
            double: `z|data|(double)singles`[$lookup]
            double: `x[$lookup]|chart[$lookup, $lookup]|chart[$index, $lookup]`
            statement0: z[$lookup] `=|+=` $double;
            statement: for (int @i = Math.Clamp($int, 0, 4); @i < 4; @i++) { $(block loop i) }
            statement0: { int @l = 0, @h = 3; while (@h - @l > 1) { int @c = (@l + @h) / 2;
                if (data[@c] <= $double0) @l = @c; else @h = @c; } n += @l; }
            statement0: { int[] @o = new int[4]; for (int @i = 0; @i < 4; @i++) { int @j = @i;
                for (; @j > 0 && z[@o[@j - 1]] > z[@i]; @j--) @o[@j] = @o[@j - 1]; @o[@j] = @i; } m += @o[$index]; }
            """),
        new("LINQ", """
            source: `z|z|data`
            source: Enumerable.Range(`0, 4|1, 2|0, k`).Select(@i => $(double closed i))
            query0: $source
            query: $query.Select(@v => $(double closed v))
            query: $source.Select((@v, @i) => $(double closed v i))
            query: $query.Where(@v => $(bool closed v))
            query: $query.Zip($source, (@u, @v) => $(double closed u v))
            query: $source.Select(@v => $(double closed v)).ToArray()
            query: (from @v in $source where $(bool closed v) select $(double closed v))
            double: $query.`Sum|Sum|Average|Min|Max`()
            double: $query.`Sum|Average|Min|Max`(@v => $(double closed v))
            double: $query.Aggregate(`|$double0, `(@u, @v) => $(double closed u v))
            double: (double)$query.`Sum|Max|Average`(@v => `(int)|(float)`@v)
            int: $query.Count(`|@v => $(bool closed v)`)
            bool: $query.`Any()|Any(@v => $(bool closed v))|All(@v => $(bool closed v))`
            statement: foreach (double @v in $query) { $(block loop v) }
            statement0: { var @q = $query; $statement0 a += @q.Sum(); b += @q.Count(); }
            """),
        new("lambdas", """
            local: Func<double, double> g = @v => $(double closed v);
            double: `g($double)|Twice(g, $double)|Twice(Math.Abs, $double)`
            double: Twice(@v => $(double closed v), $double)
            statement0: Each(`3|k`, @i => { $(statement closed i) });
            """),
        new("records", """
            local: var gains = new Gains($double, $double0)`| { Steps = k }`; Pair pair = new(x[2], $double0);
            shown: Tame(gains.Of(2) + pair.X - pair.Y / 3)
            pair0: `pair|new Pair($double0, $double0)|default(Pair)`
            pair: `($pair + $pair)|($double * $pair)|$pair.Turned|(pair with { Y = $double })|($bool ? $pair : pair)`
            double: `gains.Of($double)|(gains with { I = $double }).Of(gains.P)|$pair.Dot($pair)|$pair.X`
            statement0: `pair = $pair|pair += $pair|(a, b) = $pair|(b, _) = gains`;
            """),
        new("structs", """
            local: Tally tally = `default|new()|new() { Sum = $double }`, spare = tally;
            shown: Tame(tally.Sum + tally.Count + tally.Range.Low - spare.Mean + spare.Range.High)
            place: `tally|spare`.`Sum|Range.High`
            double: `tally|spare`.`Mean|Next()`
            double: `Tally.Peek(tally)|Tally.Spend(tally)|($bool ? tally : spare).Next()`
            statement0: `tally|spare`.`Add($double)|Add($double)|Reset()`;
            statement0: `spare = tally|Tally.Feed(ref tally, $double)|(tally, spare) = (spare, tally)`;
            statement0: { var @t = new Tally[2]; @t[1] = tally; @t[`0|1`].Add($double); spare = @t[1]; }
            """),
        new("objects", """
            local: var pid = new Pid($double, $double0)`| { Limit = $double0 }`; Pid other = `pid|new(1, a)`;
            shown: Tame(pid.Integral + pid.Errors[1] - other.Limit + other.Integral / 3)
            place: `pid|other`.`Integral|Errors[0]`
            double: `pid|other`.Update($double)
            double: `Pid.Drive(pid, $double)|new Pid(a, 2).Update($double)|new Stamp(z, $double).Value`
            statement0: `pid|other`.Limit `=|-=` $double;
            """),
        new("returned arrays", """
            outer: double[]? absent = null;
            outer: double[] Rates(double[] from, double @v) => [from[1], @v, from[0] * @v, -from[3]];
            array0: `z|z|data`
            array: `Scaled($array, $double)|Rates($array, $double)|Same($array)|((double[])z.Clone())`
            double: $array[$index]
            double: Weight(`null|absent|$array`, $index)
            double: `(absent ?? data)[1]|(absent?[0] ?? $double)|(z is null ? 1 : $double)`
            statement0: z = `Scaled|Rates`($array, $double);
            statement0: { double[] @t = Scaled(z, 2); for (int @i = 0; @i < 3; @i++) { (z, @t) = (@t, z);
                $(statement0 i) } b += @t[$index]; }
            """),
        new("floats", """
            local: float f = (float)$double;
            shown: Tame(f)
            float0: `f|f|0.1f|(float)$double0|(float)$int0|3e38f|1e-40f`
            float: ($float `+|-|*|/|%` $float)
            float: `MathF.Sqrt|MathF.Abs|MathF.Floor|MathF.Round|-`(($float))
            float: `MathF.Min|MathF.Max|Math.Max`($float, $float0)
            float: `(float)($double)|($bool ? $float : f)|(f * $int)`
            double: (double)$float
            bool: ($float `<|==` `$float|$double0|$int0`)
            statement0: f `=|+=|*=|/=` $float;
            statement0: { float[] @t = [f, 1]; @t[1] += $float; f = @t[0] * @t[1]; f++; }
            """),
        new("vectors", """
            local: var w = new Vector3((float)$double, (float)x[1], 1); Vector2 h = new((float)x[2]);
            local: var q = new Quaternion((float)x[3], 0.5f, (float)a, 1);
            shown: Tame(w.X - w.Y / 3 + w.Z + h.X / 7 - h.Y + q.X + q.W)
            vector0: `w|w|Vector3.UnitY|Vector3.One|new Vector3(h, (float)$double0)`
            vector: `($vector + $vector)|($vector - w)|($vector * $vector)|($vector * (float)$double)|(-(w))|(w / 3f)`
            vector: `Vector3.Abs($vector)|Vector3.Min($vector, w)|Vector3.Max(w, $vector)|($bool ? $vector : w)`
            double: (double)$vector.`X|Y|Z`
            statement0: `w = $vector|w += $vector|w.Y = (float)$double|h = h * 2 - new Vector2(w.Z, w.X)`;
            statement0: q = `Quaternion.Conjugate(q)|q + new Quaternion($vector, 2)|q * (float)$double`;
            """),
        new("complex numbers", """
            local: var e = new Complex($double, x[1]);
            shown: Tame(e.Real - e.Imaginary / 3)
            complex0: `e|e|Complex.ImaginaryOne|new Complex($double0, $double0)`
            complex: ($complex `+|-|*|/` `$complex|$double`)
            complex: `($double * $complex)|($double / $complex)|(1 - $complex)`
            complex: `Complex.Conjugate($complex)|(-($complex))`
            double: $complex.`Real|Imaginary`
            statement0: e `=|+=|*=` `$complex|$double`;
            """),
        new("longs and enums", """
            local: long l = `(long)($double * a)|k|5000000000`; Mode mode = $bool ? Mode.Low : Mode.Off;
            shown: l % 1009 + (int)mode
            long0: `l|l|(long)n|(long)(a * 1e17)`
            long: (l `+|-|*|^|&` `$long|$int|6364136223846793005`)
            long: `($long / 7)|($long % 10)|($long >> 3)|($long << 31)|Math.Max($long, l)|($bool ? $long : -l)`
            double: `(double)$long|(mode switch { Mode.Off => $double, Mode.High => 2, _ => a })`
            int: `(int)$long|(int)mode|(n << 3)|(m >> 1)|(n ^ $int)`
            bool: `($long < $long0)|(mode == Mode.Low)|(mode > Mode.Off)`
            statement0: `l = $long|l += $int|l++|mode = $bool ? Mode.High : mode|mode = (Mode)(n % 3)`;
            """),
        new("generics", """
            double: `Square($double)|Choose($bool, $double, $double)|(double)Square((float)$double)`
            int: `Square($int)|Choose($bool, $int, n)`
            statement0: Swap(ref n, ref m);
            statement0: (a, n) = Choose($bool, (b, m), ($double, 1));
            """),
        new("grids", """
            local: double[,] grid = `new double[2, 4]|new double[k, x.Length]|{ { a, 1, 2, 3 }, { 4, b, 5, 6 } }`;
            shown: Tame(grid[0, 0] + grid[0, 2] / 3 - grid[1, 1] + grid[1, 3] / 7)
            place: grid[`0|1`, $index]
            double0: grid[`0|1`, $index]
            double: grid[0, `$index + 1|grid.GetLength(0)|grid.Length - 5`]
            statement: foreach (double @v in grid) { $(block loop v) }
            """),
        new("jagged arrays", """
            local: double[][] rows = `[new double[4], x.ToArray()]|[z, new double[5]]`;
            local: `|for (int @i = 0; @i < 2; @i++) rows[@i] = new double[4 + @i];`
            shown: Tame(rows[0][0] + rows[0][2] / 3 - rows[1][1] + rows[1][3] / 7)
            place: rows[`0|1`][$index]
            double0: rows[`0|1`][$index]
            statement0: `rows[0] = rows[1]|(rows[0], rows[1]) = (rows[1], rows[0])|rows[1][$index] += $double`;
            statement: foreach (double[] @t in rows) { @t[$index] += $double; $(block loop) }
            """),
        new("lists", """
            local: List<double> list = `[a, 1]|new(4) { x[1], x[2] }|new(z)`;
            shown: Tame(list[0] - list[^1] / 3) + list.Count
            double: `list[0]|list[^1]|list[list.Count - 2]|list[$index]|list.Sum()|list.Max()`
            int: list.Count
            statement0: `list.Add($double)|list.Add($double)|list[1] = $double|list[0] += $double|list.AddRange(z)`;
            statement0: { list.Clear(); list.Add($double0); list.Add(b); }
            statement: foreach (double @v in list) { $(block loop v) }
            """),
        new("copies", """
            local: double[] copy = new double[`4|6`];
            shown: Tame(copy[0] - copy[1] / 3 + copy[3] / 7)
            statement0: Array.Copy(`z|data|copy`, `z|copy`, `3|k|2L|5`);
            statement0: Array.Copy(`z|data|copy`, `0|1|1L`, `z|copy`, `0|1|k`, `2|k|3`);
            statement0: `z.CopyTo(copy, 0)|Array.Clear(z)|Array.Clear(z, 1, 2)|Array.Fill(copy, $double)`;
            """),
        new("another assembly", """
            outer: Market market = new(); TimeSpan step = TimeSpan.FromMinutes(15);
            double: `market.Rate|step.TotalHours|Market.Curve(c)|Market.Curve($double)`
            """),
    ];
}
