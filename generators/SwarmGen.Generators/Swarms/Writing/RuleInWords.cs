using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Writing;

/// <summary>Says what a stage's move does, for the reader of the generated file.</summary>
internal static class RuleInWords
{
    public static string Describe(Declaration declaration, int stage)
    {
        string heading = declaration.Stages.Count == 1
            ? "The move"
            : $"Stage {stage}, until {declaration.Stages[stage].Until.Name} of the budget";
        string rule = declaration.HasVelocity
            ? $"v = {Velocity(declaration, stage)}, then x += v"
            : $"x = {Position(declaration, stage)}";
        return $"/// <summary>\n/// {heading}:\n/// {rule}.\n/// </summary>";
    }

    private static string Position(Declaration declaration, int stage)
    {
        string choice = string.Join(
            ", or else ", declaration.Samples.Where(s => s.HoldsIn(stage)).Select(Describe).DefaultIfEmpty("x"));
        return declaration.Crossover is (Coefficient rate, var parents)
            ? $"{choice}, crossed at the rate {Describe(rate)} with "
                + (parents is null ? "PersonalBest" : $"a parent from {parents.Name}")
            : choice;
    }

    private static string Velocity(Declaration declaration, int stage)
    {
        Coefficient sigma = declaration.Stages[stage].Sigma;
        string sum = string.Join(
            " + ",
            [
                .. declaration.Inertia is { Folded: not 0 } inertia ? [$"{Describe(inertia)} v"] : (string[])[],
                .. declaration.Attractions
                    .Where(attraction => attraction.HoldsIn(stage))
                    .Select(attraction => Describe(attraction, sigma)),
                .. declaration.Terms.Where(term => term.HoldsIn(stage)).Select(Describe),
            ]);
        sum = sum.Length == 0 ? "0" : sum;
        sum = declaration.Constriction is Coefficient factor ? $"{Describe(factor)} ({sum})" : sum;
        return declaration.VelocityLimit is Coefficient share
            ? $"{sum}, limited to {Describe(share)} of the range"
            : sum;
    }

    private static string Describe(Attraction attraction, Coefficient sigma)
    {
        string noise = attraction.Perturb && sigma.Folded != 0 ? $" + {Describe(sigma)} z" : "";
        return $"{Describe(attraction.Weight)} r ({attraction.Guide.Name}{noise} - x)";
    }

    private static string Describe(Term term) => When(term.Method.Name + "(...)", term.When);

    private static string Describe(Coefficient coefficient) => When(
        coefficient.To is null ? coefficient.From.Name : $"[{coefficient.From.Name} to {coefficient.To.Name}]",
        coefficient.When);

    private static string When(string what, Source? condition) =>
        condition is null ? what : $"[{what} when {condition.Name}]";
}
