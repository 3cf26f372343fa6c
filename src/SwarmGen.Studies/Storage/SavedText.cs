using System.Text;
using System.Text.Unicode;

namespace SwarmGen.Studies.Storage;

/// <summary>A file's text, in whatever encoding it was saved.</summary>
/// <param name="Text">Without a byte-order mark, or the zeros that a crash can leave at the end.</param>
/// <param name="Encoding">It throws for a character that it cannot hold.</param>
/// <param name="MarkLength">The bytes of the byte-order mark.</param>
internal sealed record SavedText(string Text, Encoding Encoding, int MarkLength)
{
    // UTF-32's little-endian mark begins with UTF-16's.
    private static readonly Encoding[] Marked =
        [Encoding.UTF8, Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode, new UTF32Encoding(true, true)];

    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(
        1252, EncoderFallback.ExceptionFallback, DecoderFallback.ReplacementFallback)!;

    public static SavedText Decode(byte[] bytes)
    {
        Encoding? marked = Array.Find(Marked, encoding => bytes.AsSpan().StartsWith(encoding.Preamble));
        Encoding encoding = marked ?? Guess(bytes);
        int start = marked?.Preamble.Length ?? 0;
        return new(encoding.GetString(bytes.AsSpan(start)).TrimEnd('\0'), encoding, start);
    }

    /// <summary>The byte at which a character begins.</summary>
    public long OffsetOf(int index) => MarkLength + Encoding.GetByteCount(Text.AsSpan(0, index));

    // Only whole lines are judged, since the last one may be cut off inside a character.
    private static Encoding Guess(byte[] bytes) => bytes switch
    {
        [0, not 0, ..] => Encoding.BigEndianUnicode,
        [not 0, 0, ..] => Encoding.Unicode,
        _ => Utf8.IsValid(bytes.AsSpan(0, bytes.AsSpan().LastIndexOfAny("\r\n"u8) + 1)) ? Encoding.UTF8 : Western,
    };
}
