namespace SwarmGen.Catalogue;

/// <summary>Every study that the program offers.</summary>
internal static class AllStudies
{
    public static IReadOnlyList<Study> From(string? dataFolder) =>
    [
        McpsoStudy.Create(),
        McppsoStudy.Create(),
        McpsoKStudy.Create(),
        ClaBbpsoStudy.Create(),
        DcpsoAbsStudy.Create(new CecProblems(dataFolder)),
        ChoosingStudy.Create(),
    ];
}
