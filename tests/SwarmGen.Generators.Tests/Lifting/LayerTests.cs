using System.Text.RegularExpressions;

namespace SwarmGen.Generators.Tests.Lifting;

public sealed partial class LayerTests
{
    private static readonly string Root = Path.Combine(Repository.Root, "generators/SwarmGen.Generators/Lifting");

    [Theory]
    [InlineData("Symbols", "")]
    [InlineData("Tree", "Symbols")]
    [InlineData("Reading", "Symbols Tree")]
    [InlineData("Lowering", "Symbols Tree")]
    [InlineData("Proving", "Symbols Tree")]
    [InlineData("Analysis", "Symbols Tree")]
    [InlineData("Writing", "Analysis Symbols Tree")]
    public void A_folder_knows_only_those_below_it(string folder, string below)
    {
        string text = string.Concat(Directory.GetFiles(Path.Combine(Root, folder), "*.cs").Select(File.ReadAllText));

        // The types at the root are in scope everywhere without a 'using'.
        IEnumerable<string> named = Folder().Matches(text).Select(match => match.Groups[1].Value)
            .Concat(Directory.GetFiles(Root, "*.cs").Select(file => Path.GetFileNameWithoutExtension(file))
                .Where(type => Regex.IsMatch(text, $@"\b{type}\b")));

        Assert.Equal(below, string.Join(" ", named.Except([folder]).Order()));
        Assert.DoesNotContain("partial class", text);
    }

    [GeneratedRegex(@"\bLifting\.(\w+)")]
    private static partial Regex Folder();
}
