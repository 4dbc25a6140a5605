namespace StochasticSeismic.Structures;

/// <summary>A plane region bounded by straight sides, which run anticlockwise from y to z. Its properties are exact, by Green's theorem.</summary>
internal sealed class Outline((double Y, double Z)[] points)
{
    /// <summary>An arc is drawn with so many chords, which changes the area of a fillet by under 1 %.</summary>
    private const int Chords = 16;

    public (double Y, double Z)[] Points => points;

    public double Area => Integral((_, _) => 0.5);

    /// <summary>The integrals of y and of z.</summary>
    public (double Y, double Z) FirstMoments => (Integral((a, b) => (a.Y + b.Y) / 6), Integral((a, b) => (a.Z + b.Z) / 6));

    /// <summary>The integrals of y squared, of z squared, and of y z.</summary>
    public (double YY, double ZZ, double YZ) SecondMoments => (
        Integral((a, b) => (a.Y * a.Y + a.Y * b.Y + b.Y * b.Y) / 12),
        Integral((a, b) => (a.Z * a.Z + a.Z * b.Z + b.Z * b.Z) / 12),
        Integral((a, b) => (2 * a.Y * a.Z + a.Y * b.Z + b.Y * a.Z + 2 * b.Y * b.Z) / 24));

    /// <summary>A polygon whose corners are each rounded with a radius, which may be zero.</summary>
    public static Outline Rounded(params (double Y, double Z, double Radius)[] corners) =>
        new([.. corners.SelectMany((corner, i) => Arc(corners[(i + corners.Length - 1) % corners.Length], corner, corners[(i + 1) % corners.Length]))]);

    /// <summary>A polygon that is symmetric about z, from its corners at y ≥ 0, from the bottom up.</summary>
    public static Outline Symmetric(params (double Y, double Z, double Radius)[] half) => Rounded([.. half, .. half.Reverse().Select(corner => corner with { Y = -corner.Y })]);

    /// <summary>The plastic modulus of some regions together, for a neutral axis along y: it lies where it halves the area.</summary>
    public static double PlasticModulus(IReadOnlyList<Outline> parts)
    {
        double low = parts.Min(part => part.Points.Min(point => point.Z)), high = parts.Max(part => part.Points.Max(point => point.Z)), half = parts.Sum(part => part.Area) / 2;
        for (int i = 0; i < 30; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = parts.Sum(part => part.Where(point => point.Z - middle).Area) > half ? (middle, high) : (low, middle);
        }

        double Lever(Outline part) => part.FirstMoments.Z - low * part.Area;
        return parts.Sum(part => Lever(part.Where(point => point.Z - low)) - Lever(part.Where(point => low - point.Z)));
    }

    public Outline Moved(Func<(double Y, double Z), (double Y, double Z)> move) => new([.. points.Select(move)]);

    /// <summary>Its mirror image, with y and z exchanged.</summary>
    public Outline Transposed() => new([.. points.Reverse().Select(point => (point.Z, point.Y))]);

    /// <summary>Its mirror image in the z axis.</summary>
    public Outline Flipped() => new([.. points.Reverse().Select(point => (-point.Y, point.Z))]);

    /// <summary>The part where a linear function is not negative, by Sutherland and Hodgman's clipping.</summary>
    public Outline Where(Func<(double Y, double Z), double> side)
    {
        List<(double Y, double Z)> kept = [];
        for (int i = 0; i < points.Length; i++)
        {
            var (a, b) = (points[i], points[(i + 1) % points.Length]);
            double atA = side(a), atB = side(b);
            if (atA >= 0)
            {
                kept.Add(a);
            }

            if (atA * atB < 0)
            {
                kept.Add((double.Lerp(a.Y, b.Y, atA / (atA - atB)), double.Lerp(a.Z, b.Z, atA / (atA - atB))));
            }
        }

        return new([.. kept]);
    }

    private static IEnumerable<(double Y, double Z)> Arc((double Y, double Z, double Radius) before, (double Y, double Z, double Radius) corner, (double Y, double Z, double Radius) after)
    {
        if (corner.Radius == 0)
        {
            return [(corner.Y, corner.Z)];
        }

        double heading = Math.Atan2(corner.Z - before.Z, corner.Y - before.Y);
        double turn = Math.IEEERemainder(Math.Atan2(after.Z - corner.Z, after.Y - corner.Y) - heading, Math.Tau);

        // The centre lies to the left of a left turn.
        double radius = Math.CopySign(corner.Radius, turn), tangent = radius * Math.Tan(turn / 2);
        double y = corner.Y - tangent * Math.Cos(heading) - radius * Math.Sin(heading), z = corner.Z - tangent * Math.Sin(heading) + radius * Math.Cos(heading);
        return Enumerable.Range(0, Chords + 1).Select(i => heading + turn * i / Chords).Select(angle => (y + radius * Math.Sin(angle), z - radius * Math.Cos(angle)));
    }

    /// <summary>The sum over the sides of a term times the cross product of their ends.</summary>
    private double Integral(Func<(double Y, double Z), (double Y, double Z), double> term)
    {
        double sum = 0;
        for (int i = 0; i < points.Length; i++)
        {
            var (a, b) = (points[i], points[(i + 1) % points.Length]);
            sum += (a.Y * b.Z - b.Y * a.Z) * term(a, b);
        }

        return sum;
    }
}
