using System.Text;

namespace SwarmGen.Studies;

/// <summary>A CSV file of finished runs that only grows. It is locked while it is open.</summary>
internal sealed class RunFile : IDisposable
{
    private readonly FileStream _stream;
    private readonly Dictionary<RunKey, RunRecord> _records = [];

    // The end of the last whole line. What follows it was cut off in the writing.
    private long _end;

    private RunFile(FileStream stream) => _stream = stream;

    public IReadOnlyDictionary<RunKey, RunRecord> Records => _records;

    public string Path => _stream.Name;

    public static RunFile OpenToAppend(string path) =>
        Load(new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0));

    public static RunFile OpenToRead(string path) => Load(File.OpenRead(path));

    /// <summary>Writes a record through to the operating system, unless the file has that run.</summary>
    public void Add(RunRecord record)
    {
        if (_records.ContainsKey(record.Key))
        {
            return;
        }

        string line = RunCsv.Format(record);
        _stream.SetLength(_end);
        _stream.Position = _end;
        _stream.Write(Encoding.UTF8.GetBytes(_end == 0 ? $"{RunCsv.Header}\n{line}\n" : $"{line}\n"));
        _end = _stream.Position;

        // Traces are rounded in the file. Keeping them so gives one report, resumed or not.
        _records.Add(record.Key, RunCsv.Parse(line));
    }

    public void Dispose() => _stream.Dispose();

    private static RunFile Load(FileStream stream)
    {
        var file = new RunFile(stream);
        try
        {
            file.Read();
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private void Read()
    {
        byte[] bytes = new byte[_stream.Length];
        _stream.ReadExactly(bytes);
        _end = Array.LastIndexOf(bytes, (byte)'\n') + 1;
        string[] lines = Encoding.UTF8.GetString(bytes).Split(["\r\n", "\n"], StringSplitOptions.None);
        bool headerIsCutOff = lines is [string only] && RunCsv.Header.StartsWith(only, StringComparison.Ordinal);
        if (lines[0] != RunCsv.Header && !headerIsCutOff)
        {
            throw new StudyException($"{Path} is not a file of runs: its first line is not '{RunCsv.Header}'.");
        }

        for (int i = 1; i < lines.Length - 1; i++)
        {
            try
            {
                RunRecord record = RunCsv.Parse(lines[i]);
                if (!_records.TryAdd(record.Key, record) && _records[record.Key].Settings != record.Settings)
                {
                    throw new FormatException("An earlier line has that run with other settings.");
                }
            }
            catch (FormatException fault)
            {
                throw new StudyException($"{Path}, line {i + 1}: {fault.Message} Delete the line to redo its run.");
            }
        }
    }
}
