namespace SwarmGen.Generators.Tests.Lifting;

internal sealed partial class RandomProgram
{
    private string Place() => _random.Next(4) == 0 ? $"z[{Pick("0", "1", "2", "^1")}]" : Pick(_doubles);

    private string Index() => Pick([.. _counters, .. _counters, "0", "1", "2", "3"]);

    private string Lookup() => Pick(Index, () => $"Math.Clamp({Int(1)}, 0, 3)");

    private string Double(int depth) => depth == 0 || _random.Next(6) == 0
        ? Pick(
            () => Pick(_doubles),
            () => Pick(_doubles),
            () => $"x[{Index()}]",
            () => $"{Pick("z", "_data", "(double)_singles")}[{Pick("0", "1", "2", "3")}]",
            () => Pick("x[^1]", "x[1..][0]", "Gain", "0.1", "2.0", "(-0.0)", "Math.PI"))
        : Pick(
            () => $"({Double(depth - 1)} {Pick("+", "-", "*", "/")} {Double(depth - 1)})",
            () => $"({Double(depth - 1)} {Pick("+", "-", "*", "/", "%")} {Double(depth - 1)}"
                + $" {Pick("+", "-", "*")} {Double(0)})",
            () => $"(-({Double(depth - 1)}))",
            () => $"(double)({Int(depth - 1)})",
            () => $"({Bool(depth - 1)} ? {Double(depth - 1)} : {Double(depth - 1)})",
            () => Extreme(Double(0), Double(0)),
            () => $"Math.{Pick("Abs", "Sqrt", "Floor", "Ceiling", "Round", "Truncate")}({Double(depth - 1)})",
            () => $"{Pick(Functions)}({Double(depth - 1)})",
            () => $"{Pick("Math.Min", "Math.Max", "Math.Atan2", "Math.Pow", "double.Hypot")}"
                + $"({Double(depth - 1)}, {Double(0)})",
            () => $"Math.Pow({Double(depth - 1)}, {Pick("2", "3", "0.5")})",
            () => $"Math.Clamp({Double(depth - 1)}, -1, Gain)",
            () => $"{Pick("x", "z", "_data")}[{Lookup()}]",
            () => $"({Place()} {Pick("=", "+=")} {Double(depth - 1)})",
            () => $"(({Double(depth - 1)}) switch {{ < 0 => {Double(0)},"
                + $" >= 1 and < 2 => {Double(depth - 1)}, _ => 3 }})",
            () => $"(double){Pick([.. _helpers])}",
            () => $"(double){Pick([.. _helpers])}");

    private static string[] Functions =>
    [
        "Math.Sin", "Math.Cos", "Math.Tan", "Math.Exp", "Math.Log", "Math.Atan", "Math.Tanh", "Math.Asin", "Math.Cbrt",
        "Math.Sinh", "Math.Log10", "double.SinPi", "double.ExpM1",
    ];

    private string Extreme(string left, string right) =>
        $"({left} {Pick("<", ">")} {right} ? {Pick($"{left} : {right}", $"{right} : {left}")})";

    private string Int(int depth) => depth == 0 || _random.Next(4) == 0
        ? Pick([.. _ints, .. _counters, "x.Length", "1", "3"])
        : Pick(
            () => $"({Pick(_ints)} {Pick("+", "-", "*")} {Int(depth - 1)})",
            () => $"({Int(depth - 1)} {Pick("/", "%")} {Pick("2", "3", "-5")})",
            () => $"(int)({Pick(_doubles)} * {Pick("2", "1e5", "1e9")})",
            () => $"Math.{Pick("Min", "Max")}({Int(depth - 1)}, {Int(0)})",
            () => $"({Bool(depth - 1)} ? {Int(depth - 1)} : -{Pick(_ints)})",
            () => Pick($"({Pick(_ints)}++)", $"(--{Pick(_ints)})"));

    private string Bool(int depth) => depth == 0 || _random.Next(2) == 0
        ? Pick(
            () => $"({Double(depth)} {Pick("<", ">", "<=", ">=")} {Double(0)})",
            () => $"(x[{Index()}] {Pick("<", ">")} {Pick("0", "1", "-1")})",
            () => $"({Int(depth)} {Pick("<", ">", "==", "!=")} {Int(0)})",
            () => $"({Double(0)} {Pick("==", "!=")} {Double(0)})",
            () => Pick([.. _bools, "Flag", $"double.IsNaN({Double(0)})"]))
        : Pick(
            () => $"({Bool(depth - 1)} {Pick("&&", "||", "&&", "||", "&", "|", "^", "==")} {Bool(depth - 1)})",
            () => $"!{Bool(depth - 1)}");
}
