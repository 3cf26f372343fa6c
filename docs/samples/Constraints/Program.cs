using SwarmGen;

var space = new SearchSpace(lower: [1, 1], upper: [20, 20]);
Solution can = Swarm.Minimize(new Can(litres: 0.33), space);
Console.WriteLine($"Feasible: {can.IsFeasible}; radius {can.Position[0]:F2} cm, height {can.Position[1]:F2} cm");

var options = new SwarmOptions
{
    Constraints =
    [
        Constraint.Inequality(x => x[0] - 4),                         // x <= 4
        Constraint.Equality(x => x[0] + x[1] - 10, tolerance: 1e-9),  // x + y = 10
    ],
};
Solution field = Swarm.Maximize(x => x[0] * x[1], space, options);
Console.WriteLine($"The largest field is {field.Position[0]:F3} by {field.Position[1]:F3}");

bool isRight = can.IsFeasible && Math.Abs(can.Position[0] - 3.3) < 1e-6 && Math.Abs(field.Value - 24) < 1e-6;
return isRight ? 0 : 1;

// The least metal for a can that holds enough and fits the hand. x is its radius and height, in centimetres.
[Objective]
public readonly partial struct Can(double litres)
{
    public double Evaluate(ReadOnlySpan<double> x) => 2 * Math.PI * x[0] * (x[0] + x[1]);

    [Constraint]
    private double HoldsEnough(ReadOnlySpan<double> x) => litres - Math.PI * x[0] * x[0] * x[1] / 1000;

    [Constraint]
    private static double FitsTheHand(ReadOnlySpan<double> x) => 2 * x[0] - 6.6;
}
