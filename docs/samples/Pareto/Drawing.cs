using SwarmGen;

/// <summary>The manual's picture of the front, in SVG.</summary>
internal static class Drawing
{
    public static string Of(ParetoFront front, ParetoPoint choice)
    {
        IEnumerable<string> columns = Enumerable.Range(0, 7).Select(i => 10 * i).Select(litres =>
            $"""<path d="M{X(litres)} {Y(180)}V{Y(0)}" stroke="#ddd"/>"""
            + $"""<text x="{X(litres)}" y="{Y(0) + 20}">{litres}</text>""");
        IEnumerable<string> rows = Enumerable.Range(0, 7).Select(i => 30 * i).Select(stress =>
            $"""<path d="M{X(0)} {Y(stress)}H{X(60)}" stroke="#ddd"/>"""
            + $"""<text x="{X(0) - 18}" y="{Y(stress) + 5}">{stress}</text>""");
        IEnumerable<string> points = front.Select(point => $"""<circle {At(point)} r="2.5" fill="#1f6feb"/>""");
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="630" height="340"
              font-family="sans-serif" font-size="14" text-anchor="middle">
            <rect width="630" height="340" fill="white"/>
            {string.Join('\n', [.. columns, .. rows, .. points])}
            <circle {At(choice)} r="7" fill="none" stroke="#d1242f" stroke-width="2"/>
            <text x="{X(choice.Values[0]) + 72}" y="{Y(choice.Values[1]) - 10}" fill="#d1242f">best compromise</text>
            <text x="{X(30)}" y="{Y(0) + 44}">steel, litres</text>
            <text transform="translate(20 {Y(90)}) rotate(-90)">stress, MPa</text>
            </svg>

            """;
    }

    private static string At(ParetoPoint point) => $"cx=\"{X(point.Values[0])}\" cy=\"{Y(point.Values[1])}\"";

    private static double X(double litres) => Math.Round(65 + 9 * litres, 1);

    private static double Y(double stress) => Math.Round(285 - 1.5 * stress, 1);
}
