using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Docs;

/// <summary>A reader has only the page, and a new console project that references the package.</summary>
public sealed partial class PastedCodeTests
{
    private static readonly string[] Implicit =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading",
        "System.Threading.Tasks",
    ];

    private static readonly string[] Explicit =
    [
        "SwarmGen", "SwarmGen.Algorithms", "SwarmGen.Objectives", "System.Diagnostics", "System.Globalization",
        "System.Numerics", "System.Numerics.Tensors", "System.Text.Json",
    ];

    private static readonly ProjectSetup Console = new() { Usings = Implicit };

    public static TheoryData<string> Pages =>
    [
        .. Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path))
            .Append("README.md")
            .Where(page => BlocksOf(page).Length > 0),
    ];

    [Theory, MemberData(nameof(Pages))]
    public void A_page_shows_the_usings_that_its_code_needs(string page)
    {
        CompilationUnitSyntax[] blocks = BlocksOf(page);
        Compilation references = GeneratorRun.Of().Input;
        IEnumerable<string> needed =
            from name in blocks.SelectMany(block => block.DescendantNodes().OfType<IdentifierNameSyntax>())
            where CanBeType(name)
            let type = name.Parent is AttributeSyntax ? $"{name}Attribute" : $"{name}"
            from space in Explicit
            where references.GetTypeByMetadataName($"{space}.{type}") is { DeclaredAccessibility: Accessibility.Public }
            select space;

        Assert.Empty(needed.Except(blocks.SelectMany(block => block.Usings).Select(shown => $"{shown.Name}")));
    }

    [Theory, MemberData(nameof(Pages))]
    public void A_block_that_starts_with_usings_builds_as_a_file_of_its_own(string page)
    {
        // The other packages bring references of their own. The package check builds their samples.
        CompilationUnitSyntax[] files = [.. BlocksOf(page).Where(block => block.Usings.Any())];
        ILookup<bool, string> isProgram = files.Where(file => !OtherPackage().IsMatch(file.ToString()))
            .ToLookup(file => file.Members.Any(SyntaxKind.GlobalStatement), file => file.ToFullString());

        Assert.All(isProgram[true].DefaultIfEmpty("return;"), program =>
        {
            var run = GeneratorRun.Of(Console with { IsProgram = true }, [program, .. isProgram[false]]);
            Assert.Empty(run.CompilerComplaints);
            Assert.DoesNotContain(run.Diagnostics, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        });
    }

    private static bool CanBeType(IdentifierNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Expression == name,
        QualifiedNameSyntax or NameEqualsSyntax or NameColonSyntax or AssignmentExpressionSyntax => false,
        _ => true,
    };

    private static CompilationUnitSyntax[] BlocksOf(string page) =>
    [
        .. CodeBlock().Matches(File.ReadAllText(Path.Combine(Repository.Root, page)))
            .Select(block => SyntaxFactory.ParseCompilationUnit(block.Groups["code"].Value)),
    ];

    [GeneratedRegex(@"(?sm)^ *```csharp\r?\n(?<code>.*?)^ *```")]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"using (SwarmGen\.Studies|Orleans|Microsoft\.)")]
    private static partial Regex OtherPackage();
}
