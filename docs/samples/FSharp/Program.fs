open System
open SwarmGen
open SwarmGen.Algorithms

// The generator reads only C#, so an F# objective is scored one point at a time.
type Bowl() =
    interface IObjective with
        member _.Evaluate(x: ReadOnlySpan<float>) = x[0] * x[0] + abs (x[1] - 3.0)

let space = SearchSpace.Uniform(2, -10.0, 10.0)
let best = Swarm.Minimize(Bowl(), space)
printfn $"{best.Value:G3} at ({best.Position[0]:F4}, {best.Position[1]:F4})"

let byLambda = Swarm.Minimize((fun (x: ReadOnlySpan<float>) -> x[0] * x[0] + abs (x[1] - 3.0)), space)

let bySwarm =
    use swarm = new Pso(space, SwarmOptions(Seed = 7UL, MaxEvaluations = 20_000L))
    swarm.Minimize(Bowl())

exit (if List.max [ best.Value; byLambda.Value; bySwarm.Value ] < 1e-6 then 0 else 1)
