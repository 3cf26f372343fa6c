using SwarmGen.Catalogue.Papers;
using SwarmGen.Catalogue.Suites;

namespace SwarmGen.Catalogue;

/// <summary>Every study that the program offers.</summary>
internal static class AllStudies
{
    public static IReadOnlyList<Study> From(string? dataFolder, params IEnumerable<string> variants) =>
    [
        McpsoStudy.Create(),
        McppsoStudy.Create(),
        McpsoKStudy.Create(),
        ClaBbpsoStudy.Create(),
        DcpsoAbsStudy.Create(new CecProblems(dataFolder)),
        ChoosingStudy.Create(),
        DefaultsStudy.Create(dataFolder, variants),
        FrontsStudy.Create(),
    ];
}
