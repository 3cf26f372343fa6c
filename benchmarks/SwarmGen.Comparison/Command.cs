using System.Text.Json;
using SwarmGen.Comparison.Sections;

namespace SwarmGen.Comparison;

/// <summary>What the command line asks for. Each section is measured in a new process per instruction set.</summary>
internal sealed record Command(IReadOnlyList<Section> Sections, IReadOnlyList<string> Flags)
{
    private const string Write = "--write";
    private const string BuildOnly = "--build-only";
    private const string MeasureHere = "--measure-here";

    private static readonly Section[] All =
    [
        new AnswerSection(), new RunsSection(), new ScalingSection(), new ObjectivesSection(), new MathsSection(),
        new CecSection(), new AlgorithmsSection(), new MemorySection(), new SlicesSection(), new FirstSolveSection(),
        new DeadlinesSection(), new ThreadsSection(), new GeneratorSection(), new FrontsSection(),
        new EvolutionSection(), new FitSection(), new FitSizeSection(),
    ];

    private static string Usage => $"""
        Usage: SwarmGen.Comparison [SECTION ...] [{Write}] [{BuildOnly}]

          SECTION       {string.Join(", ", All.Select(section => section.Name))}; all by default
          {Write}       puts the tables into their pages under docs/, and redraws the chart
          {BuildOnly}  compiles the programs that the sections run, and measures nothing
        """;

    public static Command Parse(string[] arguments)
    {
        string[] flags = [.. arguments.Intersect([Write, BuildOnly, MeasureHere])];
        Section[] sections = [.. arguments.Except(flags).Select(Find)];
        return new(sections.Length > 0 ? sections : All, flags);
    }

    public void Run()
    {
        if (Flags.Contains(MeasureHere))
        {
            Console.WriteLine(JsonSerializer.Serialize(Sections.SelectMany(section => section.Measure())));
            return;
        }

        foreach (Section section in Sections)
        {
            section.Build();
        }

        if (!Flags.Contains(BuildOnly))
        {
            Console.WriteLine(Machine.Description);
            foreach (Section section in Sections)
            {
                Report(section, [.. section.InstructionSets.Select(set => MeasureApart(section, set))]);
            }
        }
    }

    private static Section Find(string name) => All.FirstOrDefault(section => section.Name == name)
        ?? throw new ComparisonException($"'{name}' is neither a section nor an option.\n\n{Usage}");

    private static Results MeasureApart(Section section, InstructionSet set)
    {
        Tool self = new(Tool.Dotnet, typeof(Command).Assembly.Location, section.Name, MeasureHere);
        string json = (self with { Environment = set.Environment }).Run();
        return new(set, JsonSerializer.Deserialize<Reading[]>(json)!);
    }

    private void Report(Section section, Results[] results)
    {
        string table = section.Tabulate(results).ToString();
        Console.WriteLine($"\n## {section.Name}\n\n{table}");
        if (section.Itemize(results) is { } items)
        {
            Console.WriteLine($"\n{items}");
        }

        if (Flags.Contains(Write))
        {
            Manual.Replace(section.Page, "machine", Machine.Description);
            Manual.Replace(section.Page, section.Name, table);
            section.Draw(results);
        }
    }
}
