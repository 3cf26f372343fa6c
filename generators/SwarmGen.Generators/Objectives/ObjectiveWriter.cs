using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Writing;

namespace SwarmGen.Generators.Objectives;

/// <summary>Writes an objective's interface members around the twins that the lifter makes.</summary>
internal sealed class ObjectiveWriter(Lifter lifter, ObjectiveDeclaration objective)
{
    private const string Numbers = "global::System.ReadOnlySpan<double>";

    private readonly Host _host = lifter.Host;
    private readonly INamedTypeSymbol _type = objective.Type;
    private readonly bool _isDebug = DebugBuild.Is(lifter.Host.Compilation);
    private readonly CodeWriter _writer = new();

    private string Kind => objective.HasOutputs ? "MultiObjective" : "Objective";

    private string Interface => $"global::SwarmGen.I{Kind}";

    private TileWriter Tiles => new(_host, _writer);

    // A derived class inherits the twins, though it may have replaced what they were made from.
    private string? IsDerived => _type.IsSealed ? null : $"((object)this).GetType() != typeof({_type.FullName})";

    public string Write(TypeShell shell)
    {
        Form evaluate = Lift(objective.Evaluate);
        Form[] constraints = [.. objective.Constraints.Select(constraint => Lift(constraint.Method))];
        if (constraints.Prepend(evaluate).Any(form => form.Method.Attribute("System", "ObsoleteAttribute") is not null))
        {
            _writer.Line("#pragma warning disable CS0612, CS0618 // The user has marked these methods obsolete.");
        }

        WriteEvaluate(evaluate);
        if (constraints.Length > 0)
        {
            WriteTolerances();
            WriteConstraints(constraints);
        }

        string?[] interfaces =
        [
            evaluate.Twin is null ? Interface : $"{Syntax.Services}.ILifted{Kind}",
            constraints.Length == 0 ? null : $"{Syntax.Services}.IConstrained{Kind}",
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

    private Form Lift(IMethodSymbol method) =>
        objective.Lift != false && lifter.TryLift(method, [.. method.Parameters.Select(_ => true)]) is { } twin
            ? new(method, twin, lifter.GuardOf(method), Gains: objective.Lift == true || lifter.Gains(twin))
            : new(method, Twin: null, Guard: null, Gains: false);

    // A cheap constraint is not worth taking the others out of lanes for.
    private bool RunsInLanes(Form[] forms) =>
        !_isDebug && forms.All(form => form.Twin is not null) && forms.Any(form => form.Gains);

    /// <summary>The condition on which the user's own methods have to run, or null if they never do.</summary>
    private string? RunsAsWritten(Form[] forms, string depth = "0", bool inBatch = false)
    {
        string?[] reasons =
        [
            IsDerived,
            .. forms.Select(form => form.Guard is null ? null
                : inBatch ? $"!(batch.IsVouchedFor || {form.Guard}({depth}))"
                : $"!{form.Guard}({depth})"),
        ];
        return reasons.All(reason => reason is null) ? null : string.Join(" || ", reasons.OfType<string>());
    }

    private string ExactCall(Form form) =>
        form.Twin is null ? form.OwnCall : lifter.ScalarCall(form.Method, form.Arguments);

    private bool NeedsTest(Form form) => RunsAsWritten([form]) is not null && ExactCall(form) != form.OwnCall;

    private string ScalarCall(Form form) =>
        NeedsTest(form) ? $"{RunsAsWritten([form])} ? {form.OwnCall} : {ExactCall(form)}" : ExactCall(form);

    private void WriteVisit(Form[] forms, Func<Form, string> call, params IEnumerable<string> after)
    {
        string[] copied = [.. forms.Where(form => call(form) != form.OwnCall).Select(form => form.OwnCall)];
        if (_isDebug && copied.Length > 0)
        {
            DebugBuild.WriteVisit(_writer, [.. copied, .. after]);
        }
    }

    private void WriteEvaluate(Form form)
    {
        WriteScalarEntry(form);
        if (form.Twin is not { } twin)
        {
            return;
        }

        // A derived class may implement the interface anew.
        string? derived =
            IsDerived is null ? null : $"(({Interface})this).Evaluate({string.Join(", ", form.Arguments)})";
        if (objective.HasOutputs)
        {
            WriteEntry("EvaluateTiles", [form], call => Tiles.WritePointsWithOutputs(() => WriteRow(call)), WriteRows);
        }
        else
        {
            WriteEntry("EvaluateTiles", [form], WriteEachValue, WriteValues);
            _writer.Gap();
            string? doubt = RunsAsWritten([form], "depth");
            _writer.Line($"bool {Interface}.IsStateless(int depth) => {(doubt is null ? "true" : $"!({doubt})")};");
        }

        void WriteEachValue(Func<Form, string> call)
        {
            using CodeWriter.Scope points = Tiles.OpenPoints();
            WriteVisit([form], call);
            _writer.Line($"batch.StorePoint(point, {derived ?? call(form)});");
        }

        void WriteValues() => Tiles.WriteValues($"{twin}(x, live)", lifter.GainsFromPairs(twin));

        void WriteRow(Func<Form, string> call)
        {
            WriteVisit([form], call, TileWriter.LoadOutputs);
            _writer.Line($"{derived ?? call(form)};");
        }

        void WriteRows()
        {
            using CodeWriter.Scope tiles = Tiles.OpenTilesWithOutputs();
            _writer.Line($"{twin}<{_host.Lanes}>(x, outputs, live);");
        }
    }

    private void WriteScalarEntry(Form form)
    {
        string head = objective.HasOutputs
            ? $"void {Interface}.Evaluate({Numbers} x, global::System.Span<double> outputs)"
            : $"double {Interface}.Evaluate({Numbers} x)";
        if (!objective.HasOutputs || !NeedsTest(form))
        {
            _writer.Line($"{head} => {ScalarCall(form)};");
            return;
        }

        using CodeWriter.Scope method = _writer.Block(head);
        using (_writer.Block($"if ({RunsAsWritten([form])})"))
        {
            _writer.Line($"{form.OwnCall};\nreturn;");
        }

        _writer.Gap();
        _writer.Line($"{ExactCall(form)};");
    }

    private void WriteTolerances()
    {
        IEnumerable<string> each = objective.Constraints.Select(rule => Syntax.Literal(rule.Tolerance ?? double.NaN));
        string tolerances = $"[{string.Join(", ", each)}]";
        _writer.Gap();
        if (_isDebug)
        {
            // Unoptimised code allocates each time that it makes a span of constants.
            string holder = _host.Members.Take("Tolerances");
            using (_writer.Block($"private static class {holder}"))
            {
                _writer.Line($"public static readonly double[] Values = {tolerances};");
            }

            _writer.Gap();
            tolerances = $"{holder}.Values";
        }

        _writer.Line($"{Numbers} {Interface}.ConstraintTolerances => {tolerances};");
    }

    private void WriteConstraints(Form[] forms)
    {
        WriteEntry("EvaluateConstraints", forms, ByPoint, InLanes);

        void ByPoint(Func<Form, string> call)
        {
            using CodeWriter.Scope points = Tiles.OpenPoints();
            WriteVisit(forms, call);
            for (int i = 0; i < forms.Length; i++)
            {
                _writer.Line($"batch.StorePoint(point, {i}, {call(forms[i])});");
            }
        }

        void InLanes()
        {
            using CodeWriter.Scope tiles = Tiles.OpenTiles();
            _writer.Line($"global::System.Span<{_host.Lanes}> values = batch.Results<{_host.Lanes}>(tile);");
            for (int i = 0; i < forms.Length; i++)
            {
                _writer.Line($"values[{i}] = {_host.Lanes}.Select(live, {forms[i].Twin}(x, live), values[{i}]);");
            }
        }
    }

    /// <summary>Writes a member that scores a batch: in lanes, one point at a time, or either.</summary>
    private void WriteEntry(string member, Form[] forms, Action<Func<Form, string>> byPoint, Action inLanes)
    {
        string loop = _host.Members.Take(member + "Of");
        _writer.Gap();
        using (_writer.Block($"void {Interface}.{member}({TileWriter.Batch})"))
        {
            _writer.Line($"{Syntax.Services}.Contract.Require({Syntax.ContractVersion});");
            foreach (Form form in forms.Where(form => form.LooksUnused))
            {
                _writer.Line(Syntax.Mention(form.Method.Name));
            }

            if (RunsAsWritten(forms, inBatch: true) is { } condition)
            {
                WriteAsWritten(condition, byPoint);
            }

            if (!RunsInLanes(forms))
            {
                if (_isDebug)
                {
                    _writer.Line(DebugBuild.Remark);
                }

                using CodeWriter.Scope? apart = RunsAsWritten(forms) is null ? null : _writer.Block();
                byPoint(ExactCall);
                return;
            }

            Tiles.WriteDispatch(loop);
        }

        using (Tiles.OpenMethod(loop))
        {
            inLanes();
        }
    }

    private void WriteAsWritten(string condition, Action<Func<Form, string>> byPoint)
    {
        using (_writer.Block($"if ({condition})"))
        {
            _writer.Line("// The code that was lifted may be overridden, or call something that keeps state.");
            byPoint(form => form.OwnCall);
            _writer.Gap();
            _writer.Line("return;");
        }

        _writer.Gap();
    }

    /// <summary>A method of the objective, with the name of its twin if it has one.</summary>
    private sealed record Form(IMethodSymbol Method, string? Twin, string? Guard, bool Gains)
    {
        public string[] Arguments => Method.ReturnsVoid ? ["x", "outputs"] : ["x"];

        public string OwnCall => Code.Format(
            CallFormats.Of(Method, isOnOwner: !Method.IsStatic),
            [.. Arguments.Select(name => new Code(name))]).Text;

        public bool LooksUnused => Twin is not null && Method.DeclaredAccessibility == Accessibility.Private;
    }
}
