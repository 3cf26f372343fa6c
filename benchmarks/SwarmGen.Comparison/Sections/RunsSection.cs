using SwarmGen.Algorithms;
using static SwarmGen.Comparison.Cells;

namespace SwarmGen.Comparison.Sections;

/// <summary>Whole runs of <see cref="Pso"/>, beside the same algorithm in each peer.</summary>
internal sealed class RunsSection() : Section("runs")
{
    private const string Lifted = "SwarmGen";
    private const string ByDelegate = "SwarmGen, delegate";
    private const string Plain = "plain C#";
    private const string Pagmo = "pagmo pso";
    private const string PagmoGen = "pagmo pso_gen";
    private const string PySwarms = "PySwarms";
    private const string HandWritten = "hand-written C";

    private static readonly Work Headline = new("Rastrigin", Shape.Standard, Runs: 3);

    private static readonly Work[] Works =
    [
        Headline,
        new("Rastrigin", Shape.Small, Runs: 100),
        new("Sphere", Shape.Standard, Runs: 3),
        new("Sphere", Shape.Standard, Runs: 3, IsLifted: false),
    ];

    public override void Build()
    {
        Peer.HandWritten.Build();
        Peer.PagmoPso.Build();
        Peer.PySwarms.Build();
    }

    public override IEnumerable<Reading> Measure()
    {
        using PeerProcess? handWritten = PeerProcess.Start(Peer.HandWritten);
        using PeerProcess? pagmo = PeerProcess.Start(Peer.PagmoPso, "pso");
        using PeerProcess? pagmoGen = PeerProcess.Start(Peer.PagmoPso, "pso_gen");
        using PeerProcess? pySwarms = PeerProcess.Start(Peer.PySwarms);
        var race = new Race(rounds: 11);
        foreach (Work work in Works)
        {
            EnterManaged(race, work);
            if (work.IsLifted)
            {
                EnterPeer(race, work, HandWritten, handWritten, work.Runs);
                EnterPeer(race, work, Pagmo, pagmo, work.Runs);
                EnterPeer(race, work, PagmoGen, pagmoGen, work.Runs);
                EnterPeer(race, work, PySwarms, pySwarms, runs: 1);
            }
        }

        return race.Run();
    }

    public override Table Tabulate(Results[] results)
    {
        var table = new Table(
            ["Work", "Contender", "Best value", .. results.Each(set => [set.Set.Name, "Speed-up"])]);
        foreach (Work work in Works)
        {
            foreach (Reading reading in results[0].Readings.Where(reading => reading.Work == work.Name))
            {
                string who = reading.Contender;
                table.Add(
                [
                    who == work.Subject ? work.Name : "", who, $"{reading.BestValue:G3}",
                    .. results.Each(set =>
                    [
                        Time(set[work.Name, who].Amount),
                        who == work.Subject ? "" : Times(set.Ratio(work.Name, who, work.Subject)),
                    ]),
                ]);
            }
        }

        return table;
    }

    public override void Draw(Results[] results)
    {
        double millions = Headline.Shape.Coordinates / Headline.Shape.Variables / 1e6;
        IEnumerable<(string Name, Reading? Reading)> bars =
        [
            .. results.Select(set => ($"{Lifted}, {set.Set.Name}", set.Find(Headline.Name, Lifted))),
            .. results.Select(set => ($"{HandWritten}, {set.Set.Name}", set.Find(Headline.Name, HandWritten))),
            (Plain, Fastest(Plain)),
            ("pagmo 2 (C++)", Fastest(Pagmo, PagmoGen)),
            (PySwarms, Fastest(PySwarms)),
        ];
        Chart.Draw(
            $"PSO on Rastrigin: {Headline.Shape.Variables} variables, {Headline.Shape.Particles} particles, one thread",
            "million evaluations per second, whole runs",
            [
                .. bars.Where(bar => bar.Reading is not null).OrderBy(bar => bar.Reading!.Amount)
                    .Select(bar => (bar.Name, millions / bar.Reading!.Amount, bar.Reading.Contender == Lifted)),
            ]);

        Reading? Fastest(params string[] contenders) => results.SelectMany(set => set.Readings)
            .Where(reading => reading.Work == Headline.Name && contenders.Contains(reading.Contender))
            .MinBy(reading => reading.Amount);
    }

    private static void EnterManaged(Race race, Work work)
    {
        SwarmOptimizer swarm = Swarms.Create(nameof(Pso), work.Shape.Space, work.Shape.Options);
        var plain = new PlainPso(work.Shape.Space, work.Shape);
        bool isSphere = work.Function == "Sphere";
        Func<ReadOnlySpan<double>, double> scalar = isSphere ? UserSphere.AsDelegate : UserRastrigin.AsDelegate;
        Func<ulong, double> run =
            !work.IsLifted ? seed => swarm.Run(scalar, seed)
            : isSphere ? seed => swarm.Run(new UserSphere(), seed)
            : seed => swarm.Run(new UserRastrigin(), seed);
        race.AddRuns(work.Name, work.Subject, work.Runs, run);
        race.AddRuns(work.Name, Plain, work.Runs, _ => plain.Minimize(scalar));
    }

    private static void EnterPeer(Race race, Work work, string name, PeerProcess? peer, int runs)
    {
        if (peer is not null)
        {
            string function = work.Function.ToLowerInvariant();
            race.AddPeer(work.Name, name, round => peer.Run(function, work.Shape, round * runs, runs));
        }
    }

    // Runs is the number of runs in one turn.
    private sealed record Work(string Function, Shape Shape, int Runs, bool IsLifted = true)
    {
        public string Name => $"{Function}{(IsLifted ? "" : " as a delegate")}, {Shape}";

        public string Subject => IsLifted ? Lifted : ByDelegate;
    }
}
