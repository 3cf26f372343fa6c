using System.Globalization;

namespace SwarmGen.Generators.Tests.Swarms;

/// <summary>
/// A declaration as plain data, which the generator gets as source and the scalar model reads directly.
/// </summary>
internal sealed record DeclaredSwarm(
    Weight? Inertia,
    Pull[] Pulls,
    (double Until, double Sigma)[] Stages,
    double? Constriction,
    double? Limit,
    double StartVelocity,
    Repair Repair,
    Rebound Rebound,
    bool ReplaceOnTie)
{
    public static DeclaredSwarm Draw(Random random)
    {
        double[] ends = [.. Enumerable.Range(0, random.Next(3)).Select(_ => random.NextDouble()).Order(), 1];
        return new(
            random.Next(5) > 0 ? Weight.Draw(random, 1.1) : null,
            [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => Pull.Draw(random, ends.Length))],
            [.. ends.Select(end => (end, random.Next(3) * random.NextDouble()))],
            random.Next(3) == 0 ? 0.5 + random.NextDouble() / 2 : null,
            random.Next(3) == 0 ? 0.1 + random.NextDouble() : null,
            random.Next(2) * random.NextDouble(),
            random.GetItems(Enum.GetValues<Repair>(), 1)[0],
            (Rebound)random.Next(4),
            random.Next(3) == 0);
    }

    public int LeastSubSwarms => Pulls.Any(pull => pull.Guide is Guide.BestOfOthers or Guide.CenterOfOthers) ? 2 : 1;

    public static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public string Source(string name) => string.Join(
        "\n",
        [
            $"[Swarm(StartVelocity = {Number(StartVelocity)}, ReplaceOnTie = {(ReplaceOnTie ? "true" : "false")}), "
                + $"Boundary(Repair.{Repair}, Velocity = Rebound.{Rebound})]",
            Inertia is null ? "" : $"[Inertia({Inertia.Arguments("W")})]",
            Constriction is double factor ? $"[Constriction({Number(factor)})]" : "",
            Limit is double share ? $"[VelocityLimit({Number(share)})]" : "",
            .. Pulls.Select((pull, i) => pull.Attribute($"C{i}")),
            .. Stages.Select(stage => $"[Stage(Until = {Number(stage.Until)}, Sigma = {Number(stage.Sigma)})]"),
            $"public sealed partial class {name} {{",
            "private static bool IsOdd(int particle) => particle % 2 == 1;",
            Inertia?.Member("W") ?? "",
            .. Pulls.Select((pull, i) => pull.Weight.Member($"C{i}")),
            "}",
        ]);
}

internal enum WeightKind
{
    Constant,
    Schedule,
    Property,
    PerParticle,
}

internal sealed record Weight(WeightKind Kind, double From, double To)
{
    public bool IsOff => Kind == WeightKind.Constant && From == 0;

    public static Weight Draw(Random random, double scale) =>
        new(
            (WeightKind)random.Next(4),
            random.Next(10) switch { 0 => 0, 1 => 1, _ => scale * random.NextDouble() },
            scale * random.NextDouble());

    public double At(double progress, int particle) => Kind switch
    {
        WeightKind.Schedule => From + (To - From) * progress,
        WeightKind.PerParticle when particle % 3 == 0 => To,
        _ => From,
    };

    public string Arguments(string name) => Kind switch
    {
        WeightKind.Constant => DeclaredSwarm.Number(From),
        WeightKind.Schedule => $"{DeclaredSwarm.Number(From)}, To = {DeclaredSwarm.Number(To)}",
        _ => $"nameof({name})",
    };

    public string Member(string name) => Kind == WeightKind.PerParticle
        ? $"private double {name}(int particle) => "
            + $"particle % 3 == 0 ? {DeclaredSwarm.Number(To)} : {DeclaredSwarm.Number(From)};"
        : $"public double {name} {{ get; init; }} = {DeclaredSwarm.Number(From)};";
}

internal sealed record Pull(Guide Guide, Weight Weight, bool Perturb, int[] Stages, bool OnlyOdd)
{
    public static Pull Draw(Random random, int stages) => new(
        random.GetItems(Enum.GetValues<Guide>(), 1)[0],
        Weight.Draw(random, 2.5),
        random.Next(3) == 0,
        [.. Enumerable.Range(0, stages).Where(_ => random.Next(5) > 0)],
        random.Next(5) == 0);

    public string Attribute(string name) =>
        $"[Attract(Guide.{Guide}, {Weight.Arguments(name)}, Perturb = {(Perturb ? "true" : "false")}, "
        + $"Stages = [{string.Join(", ", Stages)}]{(OnlyOdd ? ", When = nameof(IsOdd)" : "")})]";
}
