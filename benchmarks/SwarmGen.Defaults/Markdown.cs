namespace SwarmGen.Defaults;

/// <summary>Prints a table row by row, so that a long measurement shows its progress.</summary>
internal static class Markdown
{
    public static void Header(string[] titles)
    {
        Row(titles);
        Row([.. titles.Select(_ => "---")]);
    }

    public static void Row(string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
