using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting;
using SwarmGen.Generators.Lifting.Reading;
using SwarmGen.Generators.Lifting.Tree;
using SwarmGen.Generators.Lifting.Writing;

namespace SwarmGen.Generators.Objectives;

/// <summary>Writes an objective's interface members around the twins that the lifter makes.</summary>
internal sealed class ObjectiveWriter(Lifter lifter, ObjectiveDeclaration objective)
{
    private const string Interface = "global::SwarmGen.IObjective";
    private const string TileBatch = Syntax.Services + ".TileBatch";

    private readonly Host _host = lifter.Host;
    private readonly CodeWriter _writer = new();

    // A derived class inherits the twins, though it may have replaced what they were made from.
    private string? IsDerived =>
        _host.Type.IsSealed ? null : $"((object)this).GetType() != typeof({_host.Type.FullName})";

    public string Write(TypeShell shell)
    {
        string? twin = Lift(objective.Evaluate);
        string?[] constraintTwins = [.. objective.Constraints.Select(constraint => Lift(constraint.Method))];
        WriteEvaluate(twin);
        if (constraintTwins.Length > 0)
        {
            WriteViolations(constraintTwins);
        }

        string?[] interfaces =
        [
            twin is null ? Interface : $"{Syntax.Services}.ILiftedObjective",
            constraintTwins.Length == 0 ? null : $"{Syntax.Services}.IConstrainedObjective",
        ];
        string members = lifter.Members;
        var file = new CodeWriter();
        using (shell.Open(file, string.Join(", ", interfaces.OfType<string>()), aliases: _host.Aliases))
        {
            foreach (string part in new[] { _writer.ToString(), members }.Where(part => part.Length > 0))
            {
                file.Gap();
                file.Line(part);
            }
        }

        return file.ToString();
    }

    private static string OwnCall(IMethodSymbol method) =>
        Code.Format(MethodCatalog.CallFormat(method, isOnOwner: !method.IsStatic), [new Code("x")]).Text;

    private string? Lift(IMethodSymbol method) => objective.Lift ? lifter.TryLift(method, [true]) : null;

    private string ScalarCall(IMethodSymbol method, string? twin)
    {
        string own = OwnCall(method);
        string exact = twin is null ? own : lifter.ScalarCall(method, "x");
        return IsDerived is null || exact == own ? exact : $"{IsDerived} ? {own} : {exact}";
    }

    private void WriteEvaluate(string? twin)
    {
        string scalar = ScalarCall(objective.Evaluate, twin);
        _writer.Line($"double {Interface}.Evaluate(global::System.ReadOnlySpan<double> x) => {scalar};");
        if (twin is not null)
        {
            string[]? byPoint = IsDerived is null ? null : [$"(({Interface})this).Evaluate(x)"];
            WriteEntry("EvaluateTiles", [$"{twin}(x, live)"], byPoint, lifter.GainsFromPairs(twin));
        }
    }

    private void WriteViolations(string?[] twins)
    {
        bool isLifted = !twins.Contains(null);
        string[]? byPoint = !isLifted ? Terms((method, index) => ScalarCall(method, twins[index]))
            : IsDerived is not null ? Terms((method, _) => OwnCall(method))
            : null;
        string[]? inLanes = isLifted ? Terms((_, index) => $"{twins[index]}(x, live)") : null;
        IEnumerable<IMethodSymbol> uncalled = objective.Constraints
            .Where((_, index) => twins[index] is not null)
            .Select(constraint => constraint.Method)
            .Where(method => method.DeclaredAccessibility == Accessibility.Private);
        WriteEntry("MeasureViolations", inLanes, byPoint, mentioned: uncalled);

        string[] Terms(Func<IMethodSymbol, int, string> call) =>
        [
            .. objective.Constraints.Select((constraint, index) =>
                _host.Import(Runtime.Violation) + (constraint.Tolerance is { } tolerance
                    ? $".OfEquality({call(constraint.Method, index)}, {Syntax.Literal(tolerance)})"
                    : $".OfInequality({call(constraint.Method, index)})")),
        ];
    }

    /// <summary>Writes a member that stores a sum of terms for each point: in lanes, one by one, or either.</summary>
    private void WriteEntry(
        string member,
        string[]? inLanes,
        string[]? byPoint,
        bool inPairs = false,
        IEnumerable<IMethodSymbol>? mentioned = null)
    {
        string loop = _host.Members.Take(member + "Of");
        _writer.Gap();
        using (_writer.Block($"void {Interface}.{member}(in {TileBatch} batch)"))
        {
            _writer.Line($"{Syntax.Services}.Contract.Require({Syntax.ContractVersion});");
            foreach (IMethodSymbol method in mentioned ?? [])
            {
                _writer.Line(Syntax.Mention(method.Name));
            }

            if (inLanes is null)
            {
                WritePointLoop(Sum(byPoint!));
                return;
            }

            if (byPoint is not null)
            {
                using (_writer.Block($"if ({IsDerived})"))
                {
                    _writer.Line("// A derived class may have replaced the code that was lifted.");
                    WritePointLoop(Sum(byPoint));
                    _writer.Gap();
                    _writer.Line("return;");
                }

                _writer.Gap();
            }

            using (_writer.Block("switch (batch.Lanes)"))
            {
                foreach ((string type, int count) in Syntax.Widths)
                {
                    string label = count == 1 ? "default" : $"case {count}";
                    _writer.Line($"{label}: {loop}<{Syntax.Services}.{type}>(batch); break;");
                }
            }
        }

        _writer.Gap();
        _writer.Line(MethodWriter.Attribute(_host, "AggressiveOptimization"));
        using (_writer.Block($"private void {loop}<{_host.Lanes}>(in {TileBatch} batch)\n    {_host.LanesConstraint}"))
        {
            (inPairs ? WritePairLoop : (Action<string>)WriteTileLoop)(Sum(inLanes));
        }
    }

    private static string Sum(string[] terms) => string.Join("\n    + ", terms);

    private void WriteScratch(string type, string name)
    {
        _writer.Line($"using var memory = {_host.Import(Runtime.LaneMemory)}.Reserve<{type}>(batch.Dimension);");
        _writer.Line($"var {name} = memory.Open(stackalloc {type}[memory.StackLength]);");
        _writer.Line($"global::System.ReadOnlySpan<{type}> x = {name};");
    }

    private void WritePointLoop(string value)
    {
        WriteScratch("double", "row");
        using (_writer.Block("for (int point = 0; point < batch.Tiles * batch.Lanes; point++)"))
        using (_writer.Block("if (batch.TryCopyPoint(point, row))"))
        {
            _writer.Line($"batch.StorePoint(point, {value});");
        }
    }

    private void WriteTileLoop(string value)
    {
        string lanes = _host.Lanes;
        using (_writer.Block("for (int tile = 0; tile < batch.Tiles; tile++)"))
        {
            _writer.Line($"{lanes} live = batch.Live<{lanes}>(tile);");
            using (_writer.Block($"if ({lanes}.Any(live))"))
            {
                _writer.Line($"global::System.ReadOnlySpan<{lanes}> x = batch.Point<{lanes}>(tile);");
                _writer.Line($"batch.Store(tile, {value});");
            }
        }
    }

    private void WritePairLoop(string value)
    {
        string pair = $"{Syntax.Services}.LanesPair<{_host.Lanes}>";
        _writer.Line("// Each pass of the twin's loop waits for the last, so two tiles run side by side.");
        WriteScratch(pair, "tiles");
        using (_writer.Block("for (int tile = 0; tile < batch.Tiles; tile += 2)"))
        {
            _writer.Line("var live = batch.CopyPair(tile, tiles);");
            using (_writer.Block($"if ({pair}.Any(live))"))
            {
                _writer.Line($"batch.StorePair(tile, {value});");
            }
        }
    }
}
