namespace StochasticSeismic.Files;

/// <summary>The properties of a section that is known by its contours alone, about its level and upright axes.</summary>
internal static class SectionOutline
{
    private const int Strips = 2000;

    public static (double Y, double Z)[] Rectangle(double left, double bottom, double width, double depth) =>
        [(left, bottom), (left + width, bottom), (left + width, bottom + depth), (left, bottom + depth)];

    public static (double Y, double Z)[] Ellipse(double width, double depth) =>
        [.. Enumerable.Range(0, 180).Select(i => (width / 2 * double.CosPi(i / 90.0), depth / 2 * double.SinPi(i / 90.0)))];

    /// <summary>Null if they enclose nothing. The torsion constant is Saint-Venant's estimate A^4 / (40 Ip), which is rough for a hollow section.</summary>
    /// <param name="contours">Those of holes run the other way than those of the solid.</param>
    public static Properties? Of(IReadOnlyList<(double Y, double Z)[]> contours)
    {
        var (area, strong, strongPlastic) = About(contours);
        var (_, weak, weakPlastic) = About([.. contours.Select(contour => Array.ConvertAll(contour, point => (-point.Z, point.Y)))]);
        return area > 0 && strong > 0 && weak > 0 ? new(area, strong, weak, Math.Pow(area, 4) / (40 * (strong + weak))) { Plastic = (strongPlastic, weakPlastic) } : null;
    }

    /// <summary>The area, the second moment and the plastic modulus about the level axis, from thin level strips that end at every corner.</summary>
    private static (double Area, double Inertia, double Plastic) About(IReadOnlyList<(double Y, double Z)[]> contours)
    {
        var edges = contours.SelectMany(contour => contour.Select((point, i) => (From: point, To: contour[(i + 1) % contour.Length]))).ToArray();
        double low = edges.Min(edge => edge.From.Z), high = edges.Max(edge => edge.From.Z);
        double[] levels = [.. edges.Select(edge => edge.From.Z).Concat(Enumerable.Range(0, Strips).Select(i => low + (high - low) * i / Strips)).Distinct().Order()];
        double WidthAt(double z) => Math.Abs(edges.Where(edge => edge.From.Z < z != edge.To.Z < z).Sum(edge =>
            Math.CopySign(1, edge.To.Z - edge.From.Z) * (edge.From.Y + (edge.To.Y - edge.From.Y) * (z - edge.From.Z) / (edge.To.Z - edge.From.Z))));
        (double Z, double Area)[] strips = [.. levels.Zip(levels.Skip(1), (a, b) => ((a + b) / 2, (b - a) * WidthAt((a + b) / 2)))];
        double area = strips.Sum(strip => strip.Area), centroid = strips.Sum(strip => strip.Area * strip.Z) / area, below = 0;
        double neutral = strips.FirstOrDefault(strip => (below += strip.Area) >= area / 2).Z;
        return (area, strips.Sum(strip => strip.Area * Math.Pow(strip.Z - centroid, 2)), strips.Sum(strip => strip.Area * Math.Abs(strip.Z - neutral)));
    }
}
