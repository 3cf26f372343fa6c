using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting;

/// <summary>Turns what the passes have found into diagnostics on the user's own lines.</summary>
internal sealed class RefusalReport(Host host)
{
    private const int MostPerMethod = 20;

    private readonly List<DiagnosticInfo> _diagnostics = [];

    public IReadOnlyList<DiagnosticInfo> Diagnostics => _diagnostics;

    /// <summary>Lists every construct in a method's way. One of them at most is a warning.</summary>
    public void Refuse(Method method, IEnumerable<Refusal> reasons)
    {
        bool hasWarned = false;
        foreach (IGrouping<Location, Refusal> place in reasons.GroupBy(r => Locate(r.At, method)).Take(MostPerMethod))
        {
            Refusal reason = place.First();
            bool warns = !hasWarned && !reason.IsDoubt;
            hasWarned |= warns;
            DiagnosticDescriptor kind = warns ? LiftingDiagnostics.NotLifted : LiftingDiagnostics.RunsScalar;
            Add(kind, place.Key, method.Symbol.Name is "" ? "lambda" : method.Name, reason.Cause, reason.Advice);
        }
    }

    public void NoteCallsByLane(Variant caller)
    {
        foreach (KeyValuePair<Call, Variant> call in caller.Callees)
        {
            if (call.Value.Fallback is { Cause: var cause })
            {
                Add(
                    LiftingDiagnostics.LaneByLane,
                    Locate(call.Key.Source, caller.Method),
                    call.Value.Method.Name,
                    cause);
            }
        }
    }

    // An inherited method may lie in another project, whose lines a generator must not report.
    private Location Locate(SyntaxNode? at, Method method) => method.Symbol.Locations.Prepend(at?.GetLocation())
        .Concat(host.Type.Locations)
        .FirstOrDefault(location => location?.SourceTree is { } tree && host.Compilation.ContainsSyntaxTree(tree))
        ?? Location.None;

    private void Add(DiagnosticDescriptor descriptor, Location location, params string[] arguments)
    {
        var diagnostic = DiagnosticInfo.Create(descriptor, location, arguments);
        if (!_diagnostics.Contains(diagnostic))
        {
            _diagnostics.Add(diagnostic);
        }
    }
}
