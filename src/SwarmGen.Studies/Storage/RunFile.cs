using System.Text;
using SwarmGen.Studies.Running;

namespace SwarmGen.Studies.Storage;

/// <summary>A CSV file of finished runs that only grows, in the form that it has. It is locked while open.</summary>
internal sealed class RunFile : IDisposable
{
    private readonly FileStream _stream;
    private readonly RunTable _table;
    private readonly Encoding _encoding;

    // Where the next row goes, and what must come before it: the header, or a line end that an editor left out.
    private long _end;
    private string _lead;

    private RunFile(FileStream stream)
    {
        _stream = stream;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        var saved = SavedText.Decode(bytes);
        _table = new RunTable(saved.Text, Path);
        _encoding = saved.Encoding;
        _end = saved.OffsetOf(_table.Length);
        _lead = _table.Length == 0 ? CsvLayout.StandardHeader + _table.Layout.NewLine
            : saved.Text[_table.Length - 1] is '\r' or '\n' ? ""
            : _table.Layout.NewLine;
    }

    public IReadOnlyDictionary<RunKey, RunRecord> Records => _table.Records;

    public IEnumerable<string> Warnings => _table.Warnings;

    public string Path => _stream.Name;

    public static RunFile OpenToAppend(string path) =>
        Load(new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0));

    public static RunFile OpenToRead(string path) => Load(File.OpenRead(path));

    /// <summary>Writes a record through to the operating system, unless the file has that run.</summary>
    public void Add(RunRecord record)
    {
        if (Records.ContainsKey(record.Key))
        {
            return;
        }

        byte[] row = Encode(_lead + _table.Layout.Format(RunCells.Format(record, _table.Numbers)), record.Key);
        _stream.SetLength(_end);
        _stream.Position = _end;
        _stream.Write(row);
        (_end, _lead) = (_stream.Position, "");

        // Times and traces are rounded in the file. Keeping them so gives one report, resumed or not.
        Dictionary<Column, string> cells = RunCells.Format(record, NumberStyle.Standard);
        _table.Records.Add(record.Key, RunCells.Parse(cells, NumberStyle.Standard));
    }

    public void Dispose() => _stream.Dispose();

    private static RunFile Load(FileStream stream)
    {
        try
        {
            return new(stream);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    private byte[] Encode(string row, RunKey key)
    {
        try
        {
            return _encoding.GetBytes(row);
        }
        catch (EncoderFallbackException)
        {
            throw new StudyException($"{Path} is in an encoding that cannot spell {key}. Save it as UTF-8.");
        }
    }
}
