using System.Globalization;
using System.Text;

namespace SwarmGen.Objectives;

/// <summary>A line of a data file that is not blank.</summary>
/// <param name="Number">Its place in the file, from 1.</param>
/// <param name="Words">The numbers as they are spelt.</param>
/// <param name="Values">The numbers, with NaN for a word that is not one.</param>
internal sealed record NumberLine(int Number, string[] Words, double[] Values)
{
    public int Count => Values.Length;

    /// <summary>Reads a file in any Unicode encoding, with any line ends.</summary>
    public static (List<NumberLine> Lines, bool EndsInWord) ReadAll(string path)
    {
        using FileStream stream = File.OpenRead(path);
        using var reader = new StreamReader(stream, EncodingWithoutMark(stream));
        string text = reader.ReadToEnd();
        IEnumerable<NumberLine> lines = text.ReplaceLineEndings("\n").Split('\n').Select((line, i) => Of(line, i + 1));
        return ([.. lines.Where(line => line.Count > 0)], text is [.., char last] && !char.IsWhiteSpace(last));
    }

    public NumberLine WithoutFirst() => new(Number, Words[1..], Values[1..]);

    private static NumberLine Of(string text, int number)
    {
        string[] words =
        [
            .. text.Replace(';', ' ').Replace('"', ' ')
                .Split(default(char[]), StringSplitOptions.RemoveEmptyEntries)
                .SelectMany(word => MayHoldDecimalComma(word) ? [word] : word.Split(','))
                .Where(word => word.Length > 0),
        ];
        return new(number, words, Array.ConvertAll(words, Parse));
    }

    private static bool MayHoldDecimalComma(string word) =>
        word.AsSpan().Count(',') == 1 && !word.Contains('.') && !word.EndsWith(',');

    // The parser skips trailing NULs, which are what a damaged file has in place of its last digits.
    private static double Parse(string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
        && !word.EndsWith('\0')
            ? number
            : double.NaN;

    /// <summary>The reader honours a byte-order mark. Without one, UTF-16 shows in the zero byte of a digit.</summary>
    private static Encoding EncodingWithoutMark(FileStream stream)
    {
        (int first, int second) = (stream.ReadByte(), stream.ReadByte());
        stream.Position = 0;
        return first == 0 ? Encoding.BigEndianUnicode : second == 0 ? Encoding.Unicode : Encoding.UTF8;
    }
}
