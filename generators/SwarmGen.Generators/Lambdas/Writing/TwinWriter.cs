using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lambdas.Reading;
using SwarmGen.Generators.Lifting;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Objectives;

namespace SwarmGen.Generators.Lambdas.Writing;

/// <summary>Writes the class that joins a delegate to its lifted code.</summary>
internal sealed class TwinWriter(Lifter lifter, CallSite call, LiftedFunction lifted, CodeWriter writer)
{
    public const string Name = "Twin";

    private readonly Host _host = lifter.Host;
    private readonly TileWriter _tiles = new(lifter.Host, writer);
    private readonly CaptureWriter _captures = new(lifter.Host, call.Function, lifted.Captures, writer);

    /// <summary>The delegate's own arguments, as the loops name them.</summary>
    private string Arguments =>
        call.Shape switch { Shape.Value => "x", Shape.Outputs => "x, outputs", _ => "arguments[j], x" };

    public void Write()
    {
        string type = call.Parameter.Type.FullName;
        using (writer.Block($"file sealed class {Name} : {Syntax.Services}.LambdaTwin<{Name}, {type}>"))
        {
            _captures.WriteFields();
            writer.Gap();
            writer.Line($"public override bool IsExact => {(lifted.IsExact ? "true" : "false")};");
            WriteIsStateless();
            WriteEvaluateTiles();
            WriteProxy(type);
            _captures.WriteSearch();
            writer.Gap();
            writer.Line(lifter.Members);
        }
    }

    private void WriteProxy(string type)
    {
        const string Point = "global::System.ReadOnlySpan<double> x";
        string signature = call.Shape switch
        {
            Shape.Value => $"double Call({Point}) => Function(x)",
            Shape.Outputs => $"void Call({Point}, global::System.Span<double> outputs) => Function(x, outputs)",
            _ => $"double Call(double argument, {Point}) => Function(argument, x)",
        };
        writer.Gap();
        writer.Line($"protected override {type} CreateProxy() => Call;\n\nprivate {signature};");
    }

    private void WriteIsStateless()
    {
        if (lifted.Guard is { } guard && call.Shape == Shape.Value)
        {
            writer.Gap();
            using CodeWriter.Scope method = writer.Block("public override bool IsStateless()");
            writer.Line($"return {guard}(0{WriteInputs()});");
        }
    }

    private void WriteEvaluateTiles()
    {
        const string Loop = "EvaluateTilesOf";
        writer.Gap();
        using (writer.Block($"public override void EvaluateTiles({TileWriter.Batch})"))
        {
            writer.Line($"{Syntax.Services}.Contract.Require({Syntax.ContractVersion});");
            if (lifted.Guard is { } guard)
            {
                WriteGuard(guard);
            }

            if (DebugBuild.Is(_host.Compilation))
            {
                writer.Line(DebugBuild.Remark);
                using CodeWriter.Scope? apart = lifted.Guard is null ? null : writer.Block();
                WriteByPoint($"{lifter.ScalarOf(call.Function)}({Arguments}{WriteInputs()})");
                return;
            }

            _tiles.WriteDispatch(Loop);
        }

        using (_tiles.OpenMethod(Loop))
        {
            WriteInLanes($"({Arguments}{WriteInputs()}, live)");
        }
    }

    // The braces keep the guard's copies of the captures apart from those that follow.
    private void WriteGuard(string guard)
    {
        using (writer.Block())
        using (writer.Block($"if (!{guard}(0{WriteInputs()}))"))
        {
            writer.Line("// The function calls something that may keep state.");
            WriteByPoint($"Function({Arguments})");
            writer.Line("return;");
        }

        writer.Gap();
    }

    /// <summary>Reads what stays the same for the whole batch, and gives the captures as further arguments.</summary>
    private string WriteInputs()
    {
        if (call.Shape == Shape.Model)
        {
            writer.Line("global::System.ReadOnlySpan<double> arguments = batch.Arguments;");
        }

        return string.Concat(_captures.WriteReads().Select(local => ", " + local));
    }

    private void WriteInLanes(string arguments)
    {
        string lanes = _host.Lanes;
        if (call.Shape == Shape.Value)
        {
            _tiles.WriteValues(lifted.Twin + arguments, lifted.GainsFromPairs);
            return;
        }

        using CodeWriter.Scope tiles = _tiles.OpenTilesWithOutputs();
        string twin = $"{lifted.Twin}<{lanes}>{arguments}";
        if (call.Shape == Shape.Outputs)
        {
            writer.Line($"{twin};");
            return;
        }

        using (writer.Block("for (int j = 0; j < outputs.Length; j++)"))
        {
            writer.Line($"outputs[j] = {lanes}.Select(live, {twin}, outputs[j]);");
        }
    }

    private void WriteByPoint(string scalar)
    {
        string source = $"Function({Arguments})";
        void Visit(params string[] calls)
        {
            if (scalar != source)
            {
                DebugBuild.WriteVisit(writer, calls);
            }
        }

        switch (call.Shape)
        {
            case Shape.Value:
                using (_tiles.OpenPoints())
                {
                    Visit(source);
                    writer.Line($"batch.StorePoint(point, {scalar});");
                }

                break;

            case Shape.Outputs:
                _tiles.WritePointsWithOutputs(() =>
                {
                    Visit(source, TileWriter.LoadOutputs);
                    writer.Line($"{scalar};");
                });
                break;

            default:
                using (_tiles.OpenPoints())
                using (writer.Block("for (int j = 0; j < arguments.Length; j++)"))
                {
                    Visit(source);
                    writer.Line($"batch.StorePoint(point, j, {scalar});");
                }

                break;
        }
    }
}
