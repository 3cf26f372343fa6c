using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace SwarmGen.Generators.Lambdas.Caching;

/// <summary>Finds the code whose meaning an edit cannot have changed, and where that code stands now.</summary>
/// <remarks>
/// It binds nothing. A member is affected if it was edited, or if it mentions a name that an affected member declares.
/// </remarks>
internal sealed class Edit
{
    private readonly Dictionary<Member, Member> _successors = [];
    private readonly HashSet<Member> _affected = [];
    private readonly HashSet<string> _changedNames = [];

    public Edit(SyntaxTree[] before, SyntaxTree[] after, CancellationToken cancellation)
    {
        ILookup<string, Member> fresh =
            after.Except(before).SelectMany(Outline.Of).ToLookup(member => member.Identity);
        foreach (Member old in before.Except(after).SelectMany(Outline.Of))
        {
            if (fresh[old.Identity].ToArray() is [var same])
            {
                _successors[old] = same;
            }
            else
            {
                _affected.Add(old);
            }
        }

        _affected.UnionWith(fresh.SelectMany(alike => alike).Except(_successors.Values));
        for (Member[] wave = [.. _affected]; wave.Length > 0; _affected.UnionWith(wave))
        {
            cancellation.ThrowIfCancellationRequested();
            string[] names = [.. wave.SelectMany(member => member.Declares).Where(_changedNames.Add)];
            wave = names.Length == 0
                ? []
                : [.. after.SelectMany(Outline.Of).Where(other => !_affected.Contains(other) && other.Mentions(names))];
        }
    }

    /// <summary>A place in the code as it is after the edit, or null if the code there is affected.</summary>
    public Location? Carry(Location place)
    {
        if (_changedNames.Contains(Outline.Everything) || place.SourceTree is not { } tree
            || Outline.Of(tree).FirstOrDefault(member => member.Span.Contains(place.SourceSpan)) is not { } old)
        {
            return null;
        }

        Member now = _successors.TryGetValue(old, out Member? successor) ? successor : old;
        var span = new TextSpan(place.SourceSpan.Start - old.Span.Start + now.Span.Start, place.SourceSpan.Length);
        return _affected.Contains(now) ? null : Location.Create(now.Tree, span);
    }
}
