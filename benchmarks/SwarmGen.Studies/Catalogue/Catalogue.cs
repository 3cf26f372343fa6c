namespace SwarmGen.Studies;

/// <summary>Every study that the program offers.</summary>
internal static class Catalogue
{
    public static IReadOnlyList<Study> Studies(string? dataFolder) =>
    [
        McpsoStudy.Create(),
        McppsoStudy.Create(),
        McpsoKStudy.Create(),
        ClaBbpsoStudy.Create(),
        DcpsoAbsStudy.Create(new CecProblems(dataFolder)),
        ChoosingStudy.Create(),
    ];
}
