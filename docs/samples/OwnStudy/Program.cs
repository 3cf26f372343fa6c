using SwarmGen;
using SwarmGen.Algorithms;
using SwarmGen.Objectives;
using SwarmGen.Studies;

Algorithm[] algorithms =
[
    new("MySwarm", (space, options) => new MySwarm(space, options)),
    new("Pso", (space, options) => new Pso(space, options)),
    new("LSrtde", (space, options) => new LSrtde(space, options)),
    new("CmaEs", (space, options) => new CmaEs(space, options)),
];
Problem[] problems = [.. Bbob.Functions.Select(f => Problem.Bbob(f, dimension: 10, Budget.Evaluations(100_000)))];
var study = new Study("own", "My swarm on BBOB", [new Experiment("10d", algorithms, problems, Runs: 15)]);
return await StudyProgram.RunAsync(args, study);

[Swarm(Particles = 40)]
[Inertia(0.9, To = 0.4)]
[Attract(Guide.PersonalBest, 1.5)]
[Attract(Guide.RingBest, 1.5)]
public sealed partial class MySwarm;
