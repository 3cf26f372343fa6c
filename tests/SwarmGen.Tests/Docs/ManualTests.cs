using System.Text.RegularExpressions;

namespace SwarmGen.Tests.Docs;

/// <summary>CI compiles and runs the samples and benchmarks, so code quoted from them is known to work.</summary>
public sealed partial class ManualTests
{
    private static readonly Lazy<string[]> Programs = new(() =>
    [
        .. FilesUnder("docs/samples").Concat(FilesUnder("benchmarks")).Select(File.ReadAllText).Select(Unindent),
    ]);

    public static TheoryData<string> Pages =>
    [
        .. Directory.GetFiles(Repository.Root, "*.md")
            .Concat(FilesUnder("docs", "*.md"))
            .Concat(PackagePages)
            .Select(path => Path.GetRelativePath(Repository.Root, path)),
    ];

    private static IEnumerable<string> PackagePages =>
        Directory.GetDirectories(Path.Combine(Repository.Root, "src")).Select(src => Path.Combine(src, "README.md"));

    [Theory, MemberData(nameof(Pages))]
    public void Every_block_of_code_is_an_excerpt_of_a_program(string page) =>
        Assert.All(CodeBlock().Matches(Read(page)), block =>
        {
            Assert.Contains(block.Groups["language"].Value, (string[])["csharp", "sh", "text", "mermaid"]);
            string code = Unindent(Usings().Replace(block.Groups["code"].Value, ""));
            bool isQuoted = Programs.Value.Any(program => program.Contains(code, StringComparison.Ordinal));
            Assert.True(isQuoted || block.Groups["language"].Value != "csharp", $"No sample holds:\n{code}");
        });

    [Theory, MemberData(nameof(Pages))]
    public void Every_link_and_every_project_in_a_command_exists(string page)
    {
        string folder = Path.GetDirectoryName(Path.Combine(Repository.Root, page))!;

        Assert.All(Link().Matches(CodeBlock().Replace(Read(page), "")), link => AssertExists(folder, link.Value));
        Assert.All(Project().Matches(Read(page)), project => AssertExists(Repository.Root, project.Value));
    }

    [Theory, MemberData(nameof(Pages))]
    public void Every_link_to_a_section_finds_its_heading(string page) =>
        Assert.All(SectionLink().Matches(Read(page)), link =>
        {
            Group file = link.Groups["file"];
            string target = file.Success ? Path.Combine(Path.GetDirectoryName(page)!, file.Value) : page;
            Assert.Contains(link.Groups["anchor"].Value, Read(target).Split('\n').Where(IsHeading).Select(AnchorOf));
        });

    [Fact]
    public void No_page_of_a_package_links_to_a_file() =>
        Assert.All(PackagePages, page => Assert.DoesNotMatch(Link(), CodeBlock().Replace(Read(page), "")));

    [Fact]
    public void Every_sample_is_in_the_solution() =>
        Assert.All(
            FilesUnder("docs/samples", "*.csproj").Select(Path.GetFileName),
            project => Assert.Contains($"\\{project}", Read("SwarmGen.sln"), StringComparison.Ordinal));

    private static void AssertExists(string folder, string path) =>
        Assert.True(Path.Exists(Path.Combine(folder, path)), $"There is no {path}.");

    private static bool IsHeading(string line) => line.StartsWith('#');

    private static string AnchorOf(string heading) =>
        string.Concat(heading.TrimStart('#', ' ').Replace(' ', '-')
            .Where(letter => char.IsLetterOrDigit(letter) || letter == '-')
            .Select(char.ToLowerInvariant));

    private static string Read(string path) =>
        File.ReadAllText(Path.Combine(Repository.Root, path)).ReplaceLineEndings("\n");

    private static string[] FilesUnder(string folder, string pattern = "*.cs") =>
        Directory.GetFiles(Path.Combine(Repository.Root, folder), pattern, SearchOption.AllDirectories);

    private static string Unindent(string code) =>
        string.Join('\n', code.Split('\n', StringSplitOptions.TrimEntries));

    [GeneratedRegex(@"(?sm)^ *```(?<language>\w*)\n(?<code>.*?)^ *```")]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"(?<=\]\()(?!https?:)[^)#\s]+")]
    private static partial Regex Link();

    [GeneratedRegex(@"\]\((?<file>[\w./-]+)?#(?<anchor>[\w-]+)\)")]
    private static partial Regex SectionLink();

    [GeneratedRegex(@"\A(\s*using [\w.]+;)+\s*")]
    private static partial Regex Usings();

    [GeneratedRegex(@"(?<=--project )[\w./]+")]
    private static partial Regex Project();
}
