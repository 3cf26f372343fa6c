using System.Collections;

namespace SwarmGen.Catalogue.Suites;

/// <summary>Problems that are made only when they are read, since their boxes need files or a compiler.</summary>
internal sealed class DeferredProblems(params IEnumerable<Func<Problem>> makers) : IReadOnlyList<Problem>
{
    private readonly Lazy<Problem>[] _problems = [.. makers.Select(make => new Lazy<Problem>(make))];

    public int Count => _problems.Length;

    public Problem this[int index] => _problems[index].Value;

    public static DeferredProblems Of<T>(IEnumerable<T> sources, Func<T, Problem> make) =>
        new(sources.Select(Func<Problem> (source) => () => make(source)));

    public IEnumerator<Problem> GetEnumerator() => _problems.Select(problem => problem.Value).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
