using System.Text;

namespace SwarmGen.Generators.Common;

/// <summary>Writes indented C# with <c>\n</c> line ends on every system.</summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _atBlockStart = true;
    private bool _gapWanted;

    /// <summary>Writes one line, or several separated by <c>\n</c>, at the current depth.</summary>
    public void Line(string text)
    {
        if (_gapWanted && !_atBlockStart)
        {
            _text.Append('\n');
        }

        _gapWanted = _atBlockStart = false;
        foreach (string line in text.TrimEnd('\n').Split('\n'))
        {
            _text.Append(' ', line.Length == 0 ? 0 : 4 * _depth).Append(line.TrimEnd('\r')).Append('\n');
        }
    }

    /// <summary>Asks for one blank line, which is dropped at the start or end of a block.</summary>
    public void Gap() => _gapWanted = true;

    /// <summary>Writes the header, if any, and an opening brace. Disposing the result closes the block.</summary>
    public Scope Block(string? header = null)
    {
        Line(header is null ? "{" : header + "\n{");
        _depth++;
        _atBlockStart = true;
        return new Scope(this, 1);
    }

    public override string ToString() => _text.ToString();

    internal readonly struct Scope(CodeWriter writer, int blocks) : IDisposable
    {
        public void Dispose()
        {
            for (int i = 0; i < blocks; i++)
            {
                writer._depth--;
                writer._gapWanted = false;
                writer.Line("}");
            }
        }
    }
}
