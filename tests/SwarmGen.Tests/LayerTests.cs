using System.Text.RegularExpressions;

namespace SwarmGen.Tests;

/// <summary>
/// Internal types have their folder's namespace, so a file's usings show which folders it depends on.
/// </summary>
public sealed partial class LayerTests
{
    private static readonly string Root = Path.Combine(Repository.Root, "src", "SwarmGen");

    // Lowest first. The run and its observers know each other, and so share a layer.
    private static readonly string[][] Layers =
    [
        ["Numerics", "Numerics.Random"],
        ["Memory"],
        ["Numerics.Linear", "Engine.Spaces", "Engine.Threading", "Engine.Sampling"],
        ["Engine.Evaluation"],
        ["Engine.Particles"],
        ["Engine.Running", "Engine.Observing"],
        ["Engine.Fronts", "Engine.Drivers", "Engine.Warming"],
        ["Engine.Proposers"],
        ["Engine.Local"],
        ["Engine.Restarting", "Engine.Auto"],
        ["Engine.Checkpoints", "Fitting.Evaluation"],
        ["Fitting.Descent"],
        ["Fitting.Starts", "Fitting.Statistics"],
        ["Fitting"],
    ];

    private static IEnumerable<(string Path, string Text, string Namespace)> Sources =>
        from path in Directory.EnumerateFiles(Root, "*.cs", SearchOption.AllDirectories)
        let relative = Path.GetRelativePath(Root, path).Replace('\\', '/')
        where !relative.StartsWith("obj/", StringComparison.Ordinal)
            && !relative.StartsWith("bin/", StringComparison.Ordinal)
        let text = File.ReadAllText(path)
        select (relative, text, Namespace().Match(text).Groups[1].Value);

    [Fact]
    public void No_folder_uses_one_above_it() =>
        Assert.Empty(
            from source in Sources
            where LayerOf(source.Namespace) >= 0
            from used in Using().Matches(source.Text).Select(match => match.Groups[1].Value)
            where LayerOf(used) > LayerOf(source.Namespace)
            select $"{source.Path} uses {used}");

    [Fact]
    public void Every_internal_type_of_the_engine_is_in_its_folders_layer()
    {
        var inner = Sources
            .Where(source => EngineFolder().IsMatch(source.Path)
                && !source.Text.Contains("\npublic ", StringComparison.Ordinal))
            .ToArray();

        Assert.NotEmpty(inner);
        Assert.All(inner, source =>
        {
            Assert.Equal(source.Path[..source.Path.LastIndexOf('/')].Replace('/', '.'), source.Namespace);
            Assert.InRange(LayerOf(source.Namespace), 0, Layers.Length);
        });
    }

    private static int LayerOf(string name) => Array.FindIndex(Layers, layer => layer.Contains(name));

    [GeneratedRegex(@"(?m)^namespace SwarmGen\.([\w.]+);")]
    private static partial Regex Namespace();

    [GeneratedRegex(@"(?m)^using SwarmGen\.([\w.]+);")]
    private static partial Regex Using();

    [GeneratedRegex(@"^(Engine/\w+|Fitting|Memory)/")]
    private static partial Regex EngineFolder();
}
