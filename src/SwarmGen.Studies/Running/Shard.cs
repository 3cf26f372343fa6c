namespace SwarmGen.Studies.Running;

/// <summary>Every <paramref name="Count"/>th run of a plan, so that costly problems are shared out evenly.</summary>
internal sealed record Shard(int Number, int Count)
{
    public static Shard Parse(string text) =>
        text.Split('/') is [string first, string second]
        && int.TryParse(first, out int number) && int.TryParse(second, out int count) && number >= 1 && number <= count
            ? new(number, count)
            : throw new StudyException($"--shard must be i/n with i from 1 to n, such as 2/8, and is '{text}'.");

    public IEnumerable<Run> Take(IEnumerable<Run> runs) => runs.Where((_, index) => index % Count == Number - 1);
}
