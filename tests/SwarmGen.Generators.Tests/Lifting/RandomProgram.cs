using System.Globalization;

namespace SwarmGen.Generators.Tests.Lifting;

/// <summary>Writes the members of a random objective of four variables. Every program ends, and lifts whole.</summary>
internal sealed partial class RandomProgram(int seed)
{
    public const int Dimension = 4;

    private readonly Random _random = new(seed);
    private readonly List<string> _doubles = [];
    private readonly List<string> _ints = [];
    private readonly List<string> _bools = [];
    private readonly List<string> _counters = [];
    private readonly List<Func<string>> _helpers = [];
    private Func<string> _return = () => "";
    private bool _canBreak;
    private bool _canContinue;
    private int _names;

    public string Write()
    {
        string pure = Method("double Pure(ReadOnlySpan<double> x, double a, int n)", "", Result);
        _helpers.Add(() => $"Pure({Pick("x", "z", "_data")}, {Double(1)}, {Int(1)})");
        string pair = Method(
            "(double, int) Pair(ReadOnlySpan<double> x, double a, int n)", "", () => $"({Result()}, {Int(1)})");
        _helpers.Add(() => $"Pair(x, {Double(1)}, {Int(0)}).Item{Pick("1", "2")}");
        string writer = Method(
            "double Write(ReadOnlySpan<double> x, Span<double> z, ref double a, ref int n)", null, Result);
        _helpers.Add(() => $"Write(x, z, ref {Place()}, ref {Pick(_ints)})");
        string evaluate = Method(
            "public double Evaluate(ReadOnlySpan<double> x)", "double a = x[0]; int n = 1;", Result);
        return $$"""
            readonly double[] _data = [0.5, -1.25, 2, 3.75];
            readonly float[] _singles = [0.1f, 0.2f, -0.3f, 4];
            double Gain { get; } = 1.5;
            bool Flag => _data.Length > {{_random.Next(8)}};
            {{pure}}
            {{pair}}
            {{writer}}
            {{evaluate}}
            """;
    }

    // Every method has the same variables: as parameters, from the given declarations, or as locals.
    private string Method(string signature, string? declarations, Func<string> result)
    {
        (_return, _canBreak, _canContinue) = (() => $"return {result()};", false, false);
        Reset(_doubles, "a", "b", "t.First", "t.Second");
        Reset(_ints, "n", "m");
        Reset(_bools, "p");
        string scratch = declarations is null ? "" : Pick(
            "Span<double> z = stackalloc double[4];",
            "Span<double> z = stackalloc double[x.Length];",
            "Span<double> z = x.ToArray();");
        _helpers.Add(() => $"Local({Double(1)})");
        string body = Statements(depth: 3, _random.Next(2, 6)) + _return();
        _helpers.RemoveAt(_helpers.Count - 1);
        return $$"""
            {{signature}}
            {
            {{declarations}} {{scratch}}
            double b = {{Pick("1", "x[1]")}}; int m = 2; bool p = Flag; (double First, double Second) t = (0.5, 2);
            {{body}}
            double Local(double v) { if (v > b) { m++; return v - b; } b += Gain; return t.First; }
            }
            """;

        static void Reset(List<string> names, params string[] initial)
        {
            names.Clear();
            names.AddRange(initial);
        }
    }

    // The result shows every variable, and keeps one NaN or huge value from hiding the rest.
    private string Result() => string.Join(" + ", _doubles.Concat(["z[0]", "z[1]", "z[2]", "z[3]"])
        .Where(_ => _random.Next(3) > 0)
        .Select(name => $"(Math.Abs({name}) < 1e6 ? {name} : 7)")
        .Append($"{Pick(_ints)} % 1000 * 0.5 + ({Pick(_bools)} ? 0.25 : 0)"));

    private string Statements(int depth, int count) => string.Concat(Enumerable.Range(0, count)
        .Select(_ => (depth > 0 && _random.Next(2) == 0 ? Compound(depth - 1) : Simple()) + "\n"));

    private string Block(int depth)
    {
        (int doubles, int ints) = (_doubles.Count, _ints.Count);
        string text = Statements(depth, _random.Next(1, 4)) + (_random.Next(4) == 0 ? Jump() : "");
        _doubles.RemoveRange(doubles, _doubles.Count - doubles);
        _ints.RemoveRange(ints, _ints.Count - ints);
        return $"{{\n{text}}}";
    }

    private string Jump() => Pick(_return, () => _canBreak ? "break;" : "", () => _canContinue ? "continue;" : "");

    private string Simple() => Pick(
        () => $"{Place()} = {Double(2)};",
        () => $"{Place()} {Pick("+=", "-=", "*=", "/=")} {Double(2)};",
        () => $"{Pick(_ints)} {Pick("=", "+=", "-=", "*=")} {Int(2)};",
        () => $"{Pick(_ints)}{Pick("++", "--")};",
        () => $"{Pick(_bools)} {Pick("=", "&=", "|=", "^=")} {Bool(1)};",
        () => Declare("double", Double(2), _doubles),
        () => Declare("int", Int(1), _ints),
        () => $"({Place()}, {Place()}) = {Pick(() => $"({Double(1)}, {Double(1)})", () => "t")};",
        () => $"t = {Bool(0)} ? (t.Second, {Double(1)}) : t;",
        () => $"z[{Lookup()}] += {Double(1)};",
        () => Pick(
            "x.CopyTo(z);", "z[1..].CopyTo(z);", "z[..2].CopyTo(z[1..]);",
            "z.Slice(1, 2).Fill(a);", "_data.CopyTo(z);"),
        () => $"if ({Bool(1)}) {Pick(_doubles)} = {Double(1)};",
        () => $"if ({Bool(1)}) {{ {Jump()} }}");

    private string Declare(string type, string value, List<string> names)
    {
        names.Add(NewName());
        return $"{type} {names[^1]} = {value};";
    }

    private string Compound(int depth) => Pick(
        () => $"if ({Bool(2)}) {Block(depth)}",
        () => $"if ({Bool(1)}) {Block(depth)} else {Block(depth)}",
        () => $"if ({Bool(1)}) {Block(depth)} else if ({Bool(1)}) {Block(depth)}",
        () => Loop(depth, (i, body) => $"for (int {i} = 0; {i} < x.Length; {i}++) {body()}"),
        () => Loop(depth, (i, body) =>
            $"for (int {i} = 0; {i} < 4 && {Bool(1)}; {i}++, {Place()} += {Double(1)}) {body()}"),
        () => Loop(depth, (i, body) => $"int {i} = -1; while (++{i} < 4 && {Bool(1)}) {body()}"),
        () => Loop(depth, (i, body) => $"int {i} = 0; do {body()} while (++{i} < 4 && {Bool(1)});"),
        () => Loop(depth, (i, body) => $"foreach (int {i} in new[] {{ 2, 0, 3 }}) {body()}"),
        () => Loop(depth, (i, body) =>
            $"foreach (double e{i} in {Pick("x", "z", "_singles")}) {{ int {i} = 1; a += e{i}; {body()} }}"),
        () => Switch(depth),
        () => $"if ({Double(1)} > 2.9 && {Bool(0)}) "
            + Pick("throw new FormatException();", "a += _data[4];", "m /= n - n;"));

    private string Loop(int depth, Func<string, Func<string>, string> write)
    {
        string counter = NewName();
        return write(counter, () =>
        {
            (bool, bool) outer = (_canBreak, _canContinue);
            (_canBreak, _canContinue) = (true, true);
            _counters.Add(counter);
            string body = Block(depth);
            _counters.Remove(counter);
            (_canBreak, _canContinue) = outer;
            return body;
        });
    }

    private string Switch(int depth)
    {
        (bool outer, _canBreak) = (_canBreak, false);
        string text = $"switch ({Int(1)}) {{ case 0: case 2: {Block(depth)} break; default: {Block(depth)} break; "
            + $"case > 2 when {Bool(0)}: {Block(depth)} break; }}";
        _canBreak = outer;
        return text;
    }

    private string NewName() => string.Create(CultureInfo.InvariantCulture, $"v{_names++}");

    private string Pick(params IReadOnlyList<string> choices) => choices[_random.Next(choices.Count)];

    private string Pick(params Func<string>[] choices) => choices[_random.Next(choices.Length)]();
}
