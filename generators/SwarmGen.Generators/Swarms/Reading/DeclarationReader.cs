using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Reading;

/// <summary>Reads the attributes that state the algorithm, and requires them to make sense together.</summary>
internal sealed class DeclarationReader(ClassScope scope, ArgumentReader arguments, MethodReader methods)
{
    private static readonly string[] VelocityAttributes = ["Inertia", "Attract", "Constriction", "VelocityLimit"];

    public Declaration Read(Location className)
    {
        AttributeData? swarm = First("Swarm");
        AttributeData? boundary = First("Boundary");
        EquatableArray<Stage> stages = StageReader.Read(scope, arguments);
        string repair = arguments.Member(boundary is null ? null : Argument.Positional(boundary, 0), "Reflect");
        string rebound = arguments.Member(Argument.Named(boundary, "Velocity"), "Default");
        AttributeData? crossover = First("Crossover");
        EquatableArray<Term> samples = [.. ReadTerms("Sample", stages.Count)];
        var declaration = new Declaration
        {
            SubSwarms = arguments.Count(Argument.Named(swarm, "SubSwarms"), 1),
            Particles = arguments.Count(Argument.Named(swarm, "Particles"), 40),
            Size = arguments.Size(Argument.Named(swarm, "Size")),
            Start = arguments.Member(Argument.Named(swarm, "Start"), "Uniform"),
            StartVelocity =
                arguments.Source(Argument.Named(swarm, "StartVelocity"), Rule.NotNegative, allowPerParticle: false),
            Inertia = arguments.Coefficient(First("Inertia"), 0),
            Constriction = arguments.Coefficient(First("Constriction"), 0),
            VelocityLimit = arguments.Coefficient(First("VelocityLimit"), 0, Rule.Positive),
            Attractions = [.. All("Attract").Select(attribute => ReadAttraction(attribute, stages))],
            Terms = [.. ReadTerms("Term", stages.Count)],
            Samples = samples,
            Crossover = arguments.Coefficient(crossover, 0, Rule.Chance) is Coefficient rate
                ? new(rate, arguments.Archive(Argument.Named(crossover, "Parents")))
                : null,
            ReplacesOnTie = Argument.Named(swarm, "ReplaceOnTie")?.Value is true,
            Stages = stages,
            Repair = repair,
            Rebound = rebound == "Default" ? UsualRebound(repair) : rebound,
            Parameters = arguments.Parameters,
        };

        if (!declaration.HasVelocity && FindConflict(declaration) is string conflict)
        {
            Location sample = methods.Marked("Sample").Last().Method.Locations[0];
            scope.Report(SwarmDiagnostics.SampleWithVelocity, sample, scope.Type.Name, conflict);
        }
        else if (declaration is { HasVelocity: true, Attractions.Count: 0, Terms.Count: 0 } && !scope.HasErrors)
        {
            scope.Report(SwarmDiagnostics.NoTerm, className, scope.Type.Name);
        }
        else if (declaration.HasVelocity && crossover is not null && !scope.HasErrors)
        {
            scope.Report(SwarmDiagnostics.Incompatible, Argument.LocationOf(crossover), "[Crossover]", "a velocity");
        }

        if (declaration is { Size: not null, SubSwarms: > 1 })
        {
            scope.Report(SwarmDiagnostics.Incompatible, Argument.Named(swarm, "Size")!.Location, "Size", "SubSwarms");
        }

        return declaration;
    }

    private static string UsualRebound(string repair) => repair switch
    {
        "Reflect" => "Reverse",
        "Wrap" => "Keep",
        _ => "Zero",
    };

    private IReadOnlyList<AttributeData> All(string name) => scope.Attributes(scope.Type, name);

    private AttributeData? First(string name) => All(name) is [var first, ..] ? first : null;

    private IEnumerable<Term> ReadTerms(string attribute, int stageCount) =>
        methods.Marked(attribute)
            .Select(marked => methods.ReadTerm(marked.Method, marked.Attribute, stageCount))
            .OfType<Term>();

    private Attraction ReadAttraction(AttributeData attribute, EquatableArray<Stage> stages)
    {
        Argument? perturb = Argument.Named(attribute, "Perturb");
        if (perturb?.Value is true && !All("Stage").Any(static stage => Argument.Named(stage, "Sigma") is not null))
        {
            scope.Report(SwarmDiagnostics.NothingToPerturb, perturb.Location);
        }

        return new Attraction(
            arguments.Guide(Argument.Positional(attribute, 0)!),
            arguments.Coefficient(attribute, 1)!,
            perturb?.Value is true,
            arguments.Stages(attribute, stages.Count));
    }

    private static bool HasUnreachableSample(Declaration declaration) => declaration.Stages.Where((_, stage) =>
        declaration.Samples.Where(sample => sample.HoldsIn(stage))
            .SkipWhile(static sample => sample.When is not null)
            .Count() > 1).Any();

    private string? FindConflict(Declaration declaration) =>
        HasUnreachableSample(declaration) ? "a second [Sample] after one without When"
        : VelocityAttributes.FirstOrDefault(name => First(name) is not null) is string attribute ? $"[{attribute}]"
        : declaration.Terms.Count > 0 ? "a [Term]"
        : declaration.StartVelocity is not null ? "a StartVelocity"
        : declaration.Samples.Any(static s => s.Inputs.Contains(Input.Row.Velocity)) ? "a velocity parameter"
        : null;
}
