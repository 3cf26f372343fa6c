using System.Globalization;

namespace SwarmGen.Objectives;

/// <summary>Finds a suite's files in a folder, whatever the letter case of their names.</summary>
internal sealed class DataFolder
{
    private const string Extension = ".txt";
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private readonly string _directory;
    private readonly string[] _names;

    public DataFolder(string directory)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(directory);
        _directory = Path.GetFullPath(directory);
        if (!Directory.Exists(_directory))
        {
            throw new DirectoryNotFoundException(
                $"'{_directory}' is not a folder. Give the folder that holds the organisers' data files.");
        }

        _names = [.. new DirectoryInfo(_directory).EnumerateFiles().Select(file => file.Name)];
    }

    /// <summary>Finds <c>{stem}.txt</c>.</summary>
    public string PathOf(string stem) => Find(stem + Extension) ?? throw Missing(stem, "");

    /// <summary>Finds <c>{stem}_D{dimension}.txt</c>.</summary>
    public string PathOf(string stem, int dimension)
    {
        string prefix = stem + "_D";
        if (Find(prefix + dimension + Extension) is { } path)
        {
            return path;
        }

        int[] others = [.. _names.Select(name => DimensionOf(name, prefix)).OfType<int>().Order()];
        throw Missing(
            prefix + dimension,
            others.Length == 0 ? "" : $" It has data for dimension {string.Join(", ", others)}, but not {dimension}.");
    }

    private static int? DimensionOf(string name, string prefix) =>
        name.StartsWith(prefix, AnyCase)
        && name.EndsWith(Extension, AnyCase)
        && int.TryParse(name[prefix.Length..^Extension.Length], CultureInfo.InvariantCulture, out int dimension)
            ? dimension
            : null;

    private string? Find(string name)
    {
        string[] matches = _names.Contains(name) ? [name] : Array.FindAll(_names, other => other.Equals(name, AnyCase));
        return matches switch
        {
            [] => null,
            [string only] => Path.Combine(_directory, only),
            _ => throw new IOException(
                $"'{_directory}' has both {matches[0]} and {matches[1]}. Name the right one {name}."),
        };
    }

    private FileNotFoundException Missing(string stem, string hint) =>
        new($"The folder '{_directory}' has no file {stem}{Extension}.{hint}",
            Path.Combine(_directory, stem + Extension));
}
