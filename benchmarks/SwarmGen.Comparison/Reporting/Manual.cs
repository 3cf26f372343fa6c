namespace SwarmGen.Comparison;

/// <summary>docs/performance.md, in which comments mark the parts that this program writes.</summary>
internal static class Manual
{
    private const string End = "<!-- end -->";

    private static readonly string Page = Path.Combine(Checkout.Root, "docs", "performance.md");

    public static void Replace(string part, string content)
    {
        string text = File.ReadAllText(Page);
        string begin = $"<!-- measured: {part} -->";
        int first = text.IndexOf(begin, StringComparison.Ordinal);
        int last = first < 0 ? -1 : text.IndexOf(End, first, StringComparison.Ordinal);
        if (last < 0)
        {
            throw new ComparisonException($"{Page} needs the line {begin}, and {End} after it.");
        }

        File.WriteAllText(Page, $"{text[..first]}{begin}\n\n{content}\n\n{text[last..]}");
    }
}
