namespace SwarmGen.Comparison.Answers;

/// <summary>A peer, and those of its methods that suit each kind of problem, with the likeliest first.</summary>
internal sealed record Library(string Name, Peer Program, Func<Kind, string[]> Methods)
{
    public static Library[] All { get; } =
    [
        new("NLopt", Peer.NLoptAnswer, kind => kind switch
        {
            Kind.Constrained => ["LD_SLSQP", "LN_COBYLA"],
            Kind.Multimodal => ["GN_DIRECT_L", "GN_CRS2_LM", "LN_SBPLX", "LN_BOBYQA", "LD_LBFGS"],
            Kind.Integer => ["GN_CRS2_LM", "LN_SBPLX", "LN_NELDERMEAD", "LN_BOBYQA", "GN_DIRECT_L", "GN_ESCH"],
            _ => ["LD_LBFGS", "LD_SLSQP", "LN_NELDERMEAD", "LN_SBPLX", "LN_BOBYQA", "LN_PRAXIS", "GN_CRS2_LM"],
        }),
        new("pagmo", Peer.PagmoAnswer, kind => kind switch
        {
            Kind.Constrained => ["cmaes", "de", "de1220", "cstrs_self_adaptive"],
            _ => ["de1220", "cmaes", "de", "sade", "compass_search"],
        }),
        new("SciPy", Peer.SciPyAnswer, kind => kind switch
        {
            Kind.Constrained => ["SLSQP"],
            Kind.Fit => ["least_squares", "L-BFGS-B", "SLSQP"],
            Kind.Multimodal or Kind.Integer => ["dual_annealing", "differential_evolution", "Powell"],
            _ => ["SLSQP", "L-BFGS-B", "Nelder-Mead", "differential_evolution", "Powell"],
        }),
    ];
}
