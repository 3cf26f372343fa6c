namespace SwarmGen.Comparison;

/// <summary>The pages under docs/, in which comments mark the parts that this program writes.</summary>
internal static class Manual
{
    private const string End = "<!-- end -->";

    public static void Replace(string page, string part, string content)
    {
        string path = Path.Combine(Checkout.Root, "docs", page);
        string text = File.ReadAllText(path);
        string begin = $"<!-- measured: {part} -->";
        int first = text.IndexOf(begin, StringComparison.Ordinal);
        int last = first < 0 ? -1 : text.IndexOf(End, first, StringComparison.Ordinal);
        if (last < 0)
        {
            throw new ComparisonException($"{path} needs the line {begin}, and {End} after it.");
        }

        File.WriteAllText(path, $"{text[..first]}{begin}\n\n{content}\n\n{text[last..]}");
    }
}
