namespace SwarmGen.Generators.Tests.RandomPrograms.Features;

/// <summary>Code that keeps state between calls, by every route. A twin must not change its answers.</summary>
internal static class Hazards
{
    public static Feature[] All { get; } =
    [
        new("state in variables", """
            outer: double total = 0; int calls = 0; Tally kept = default;
            field: double Level { get; set; } double Ticket => ++Level;
            double: `(total += $double)|(double)(++calls)|kept.Next()|Ticket|Both(ref total, ref a)|(Level = a)`
            double0: `total|Level`
            statement0: `calls++|(total, a) = (a, total)|kept.Add($double)|Tally.Feed(ref kept, a)|c = b`;
            """),
        new("state through aliases", """
            outer: double[] cells = new double[4]; double[][] table = [[1, 2], [3, 4]];
            outer: double Acc(double v, bool first) { ref double y = ref cells[0]; if (first) y = 0; return y += v; }
            double: `Acc($double, true)|Acc(a, false)|Bump(cells, $double)|Bump(table[1], a)|(First(cells) += a)`
            double: `new Stamp(cells, $double).Value|(Same(cells)[1] += a)|(Choose(Flag, cells, z)[0] += a)`
            double0: `cells[$index]|table[1][0]`
            statement0: { `double[]|Span<double>` @t = `cells|data|Flag ? cells : z`; @t[$index] += $double; }
            statement0: { double[] @t = z; for (int @i = 0; @i < 2; @i++) { @t[0] += $double; @t = cells; } }
            statement0: { double[][] @t = [z, cells]; @t[1][0] += $double; }
            statement0: { var @t = (Row: cells, Size: 4); @t.Row[0] += $double; }
            statement0: foreach (double[] @t in table) @t[0] += $double;
            statement0: `Array.Copy(z, cells, 2)|Smooth(z, cells)|z.CopyTo(cells, 0)|Array.Reverse(data)|z = cells`;
            """),
        new("state in objects", """
            outer: Simulation sim = new(); Pid shared = new(1, 0.5); List<double> log = [1]; Market ticker = new();
            outer: Random dice = new(1);
            double: (`sim|((IObjective)sim)`.Evaluate(`x|z`) + 10 * sim.Overshoot)
            double: `shared.Update($double)|Pid.Drive(shared, a)|Choose(Flag, shared, new Pid(1, 1)).Update(a)`
            double: `ticker.Tick|ticker.Next($double)|ticker.Next(1)|dice.NextDouble()`
            double0: `sim.Overshoot|shared.Integral|log[^1]`
            statement0: `log.Add($double)|log[0] += a|shared.Errors[0] += a|shared.Limit += a`;
            """),
        new("state in lambdas", """
            outer: double seen = 0; double[] marks = new double[4];
            field: int _drawn; IEnumerable<double> Draws() { yield return ++_drawn; }
            double: `z.Sum(@v => seen += @v)|Twice(@v => marks[0] += @v, a)`
            double: `Draws()|z.Zip(Draws(), Math.Max)`.Sum()
            double: (double)z.Select(@v => seen++).Count()
            statement0: Each(2, @i => marks[@i] += $(double closed i));
            """),
        new("a scratch field", """
            field: readonly double[] _scratch = new double[4];
            local: for (int @i = 0; @i < `4|_scratch.Length`; @i++) _scratch[@i] = $(double i);
            shown: Tame(_scratch[0] - _scratch[3] / 3)
            place: _scratch[$index]
            double: _scratch[$index]
            """),
        new("scratch that is read too soon", """
            field: readonly double[] _work = new double[4];
            local: `for (int @i = 0; @i < 3; @i++) _work[@i] = x[@i];|if ($bool) x.CopyTo(_work);|_work[0] = a;`
            statement0: { a += _work[3]; _work[3] = $double; }
            statement0: { for (int @i = 0; @i < 4; @i++) _work[@i] = _work[3 - @i] + $(double i); b += _work[0]; }
            """),
    ];
}
