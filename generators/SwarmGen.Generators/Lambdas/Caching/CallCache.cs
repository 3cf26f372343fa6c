using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Lambdas.Writing;

namespace SwarmGen.Generators.Lambdas.Caching;

/// <summary>Keeps what was written for each call until an edit may have changed it.</summary>
/// <remarks>
/// A twin depends on code anywhere in the project, so the compiler's own cache would drop it at each keystroke. This
/// one belongs to a single generator driver, and holds no symbols. A build begins with it empty.
/// </remarks>
internal sealed class CallCache
{
    private Snapshot? _last;

    public LiftedCall[] Update(
        Compilation compilation,
        IReadOnlyList<InvocationExpressionSyntax> calls,
        Func<InvocationExpressionSyntax, LiftedCall> lift,
        CancellationToken cancellation)
    {
        SyntaxTree[] trees = [.. compilation.SyntaxTrees];
        object?[] settings =
            [compilation.AssemblyName, compilation.Options, trees[0].Options, .. compilation.ExternalReferences];
        Dictionary<Location, LiftedCall> kept = [];
        if (_last is { } last && last.Settings.SequenceEqual(settings))
        {
            var edit = new Edit(last.Trees, trees, cancellation);
            foreach (LiftedCall call in last.Calls.Select(call => Carry(call, edit)).OfType<LiftedCall>())
            {
                kept[call.At] = call;
            }
        }

        LiftedCall[] all =
            [.. calls.Select(call => kept.TryGetValue(call.GetLocation(), out LiftedCall? same) ? same : lift(call))];
        _last = new Snapshot(settings, trees, all);
        return all;
    }

    private static LiftedCall? Carry(LiftedCall call, Edit edit)
    {
        bool isWhole = true;
        LiftedCall carried = call with
        {
            At = Move(call.At),
            Twin = call.Twin is { } twin ? twin with { Function = Move(twin.Function) } : null,
            Diagnostics = [.. call.Diagnostics.Select(said => said with { Location = Move(said.Location) })],
        };
        return isWhole ? carried : null;

        Location Move(Location place)
        {
            Location? moved = edit.Carry(place);
            isWhole &= moved is not null;
            return moved ?? place;
        }
    }

    private sealed record Snapshot(object?[] Settings, SyntaxTree[] Trees, LiftedCall[] Calls);
}
