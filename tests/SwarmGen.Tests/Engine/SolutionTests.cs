using System.Text.Json;
using System.Text.Json.Serialization;

namespace SwarmGen.Tests.Engine;

public sealed partial class SolutionTests
{
    private static readonly SwarmOptions Short = new() { MaxEvaluations = 2000 };

    private static readonly SearchSpace Named = new(
        Variable.Integer(1, 9).Named("layers"), Variable.Stepped(0, 1, 0.25), Variable.OneOf(2, 4).Named("k"));

    [Fact]
    public void A_value_is_read_by_its_name()
    {
        Solution best = Best();

        Assert.Equal((9, 2, 2), (best["layers"], best["k"], best.IndexOf("k")));
        Assert.Equal(["layers", null, "k"], best.Names);
        Assert.Contains(
            "'K'. The names are 'layers', 'k'", Assert.Throws<KeyNotFoundException>(() => best["K"]).Message);
    }

    [Fact]
    public void Naming_a_variable_leaves_it_free_for_another_name()
    {
        Variable unit = Variable.Real(0, 1);

        Solution best = Swarm.Minimize(x => x[0], new(unit.Named("a"), unit.Named("b"), unit), Short);

        Assert.Equal(["a", "b", null], best.Names);
    }

    [Fact]
    public void A_blank_or_repeated_name_is_refused()
    {
        Variable a = Variable.Real(0, 1).Named("a");

        Assert.Throws<ArgumentException>("name", () => a.Named(" "));
        Assert.StartsWith(
            "Variables 0 and 2 are both named 'a'.",
            Assert.Throws<ArgumentException>(() => new SearchSpace(a, a.Named("b"), a)).Message);
    }

    [Fact]
    public void Named_variables_print_as_a_table_that_marks_bounds()
    {
        Solution best = Best();

        Assert.Equal(
            $"""
            -7; {best.Evaluations} evaluations, {best.StopReason}
              layers  9    at its upper bound
              [1]     0.5
              k       2
            """.ReplaceLineEndings(),
            best.ToString());
    }

    [Fact]
    public void A_small_value_of_a_log_scale_is_not_taken_for_its_bound()
    {
        var space = new SearchSpace(Variable.LogScaled(1e-30, 1), Variable.Real(0, 1), Variable.Real(3, 3));

        Solution best = Swarm.Minimize(
            x => x[0], space, new() { Guess = [1e-25, 0, 3], MaxEvaluations = 1 });

        Assert.Equal([BoundSide.None, BoundSide.Lower, BoundSide.None], best.OnBound);
        Assert.EndsWith("MaxEvaluations; [1] at its lower bound", best.ToString());
    }

    [Fact]
    public void A_function_that_is_NaN_everywhere_is_not_called_infeasible()
    {
        Solution none = Swarm.Minimize(_ => double.NaN, Named, Short);
        Solution infinite = Swarm.Minimize(_ => double.PositiveInfinity, Named, Short);

        Assert.Equal((false, true), (none.HasValue, infinite.HasValue));
        Assert.Contains("NaN at every point", none.ToString());
        Assert.DoesNotContain("infeasible", none.ToString());
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    public void A_solution_survives_json(double value)
    {
        Solution best = Swarm.Minimize(x => value * x[0], Named, Short);

        AssertSame(best, JsonSerializer.Deserialize<Solution>(JsonSerializer.Serialize(best))!);
        AssertSame(
            best,
            JsonSerializer.Deserialize<Solution>(
                JsonSerializer.Serialize(best, JsonSerializerOptions.Web), JsonSerializerOptions.Web)!);
        AssertSame(
            best,
            JsonSerializer.Deserialize(JsonSerializer.Serialize(best, Json.Default.Solution), Json.Default.Solution)!);
    }

    [Fact]
    public void Json_without_names_is_read_and_lists_of_the_wrong_length_are_refused()
    {
        const string Plain = """{"Position":[1,2],"Value":3,"Violation":0,"Evaluations":4,"StopReason":1""";

        Solution read = JsonSerializer.Deserialize<Solution>(Plain + "}")!;

        Assert.Equal("3 at (1, 2); 4 evaluations, MaxEvaluations", read.ToString());
        Assert.Throws<ArgumentException>(
            "names", () => JsonSerializer.Deserialize<Solution>(Plain + ""","Names":["a"]}"""));
    }

    private static Solution Best() => Swarm.Minimize(x => Math.Abs(x[1] - 0.5) + x[2] - x[0], Named, Short);

    private static void AssertSame(Solution expected, Solution actual)
    {
        Assert.Equivalent(expected, actual, strict: true);
        Assert.Equal(expected.ToString(), actual.ToString());
    }

    [JsonSerializable(typeof(Solution))]
    private sealed partial class Json : JsonSerializerContext;
}
