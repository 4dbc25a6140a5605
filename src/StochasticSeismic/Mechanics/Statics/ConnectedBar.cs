using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>A <see cref="PlasticBar"/> in series with the plastic rotations of its connections and the slip of its shear cracks. A connection's elastic rotation is part of the bar's flexibility.</summary>
internal sealed class ConnectedBar(Bar bar, PlasticBar material)
{
    private const int MostIterations = 60;

    /// <summary>Of a slider's force to its limit.</summary>
    private const double Tolerance = 1e-10;

    private readonly Slider[] ends =
    [
        .. from side in Enumerable.Range(0, 2) where (side == 0 ? bar.EndA : bar.EndB).Connection?.YieldMoment is not null select new ConnectionSlider(bar, side),
        .. from plane in Enumerable.Range(0, 2) where material.Concrete is { Form.Shears: true } select new ShearSlider(bar, material, plane),
    ];

    /// <summary>Whether a slider stood at its limit in the last response.</summary>
    public bool IsFlowing => Array.Exists(ends, end => end.IsAtLimit);

    /// <summary>As <see cref="PlasticBar.Respond"/>.</summary>
    public (double[] Force, double[,] Tangent)? Respond(double[] deformation, bool elasticTangent)
    {
        if (ends.Length == 0)
        {
            return material.Respond(deformation, elasticTangent);
        }

        // Each slider is returned to its limit with the others held, until none moves.
        Array.ForEach(ends, end => end.Flow = 0);
        if (material.Respond(OfMaterial(deformation), elasticTangent) is not { } stuck)
        {
            return null;
        }

        if (Array.TrueForAll(ends, end => !(end.IsAtLimit = Excess(end, stuck.Force).Size > -1e-6 * end.Scale)))
        {
            return stuck;
        }

        for (int sweep = 0; sweep < MostIterations; sweep++)
        {
            double[] before = Array.ConvertAll(ends, end => end.Flow);
            if (!Array.TrueForAll(ends, end => Return(end, deformation)))
            {
                return null;
            }

            if (ends.Length == 1 || ends.Zip(before).All(end => Math.Abs(end.First.Flow - end.Second) * end.First.Stiffness <= 10 * Tolerance * end.First.Scale))
            {
                var response = material.Respond(OfMaterial(deformation), elasticTangent);
                return response is var (force, tangent) && !elasticTangent ? (force, ends.Where(end => end.Flow != 0).Aggregate(tangent, Released)) : response;
            }
        }

        return null;
    }

    public void Commit() => Array.ForEach(ends, end => end.Commit());

    /// <summary>What is left of a deformation for the bar itself, at the last response.</summary>
    public double[] OfMaterial(double[] deformation) => ends.Aggregate(deformation, (left, end) => left.Plus(-(end.Plastic + end.Flow), end.Direction));

    /// <summary>The rotation of the connection at end 0 or 1, elastic and plastic, at the last response and its forces.</summary>
    public double Rotation(int side, double[] force) =>
        (ConnectionSlider.DirectionOf(bar, side).Dot(force) / (side == 0 ? bar.EndA : bar.EndB).Connection?.Stiffness ?? 0) + ends.OfType<ConnectionSlider>().Where(end => end.Side == side).Sum(end => end.Plastic + end.Flow);

    /// <summary>How far the force on a slider is beyond its nearer limit, on which side, and the slope of that limit.</summary>
    private static (double Size, double Sense, double Modulus) Excess(Slider end, double[] force, double sense = 0)
    {
        var (lower, upper) = end.Limits;
        double own = end.Direction.Dot(force);
        return (sense == 0 ? own - upper.Value > lower.Value - own : sense > 0) ? (own - upper.Value, 1, upper.Slope) : (lower.Value - own, -1, lower.Slope);
    }

    private static double Between(double[] left, double[,] matrix, double[] right) => Enumerable.Range(0, 36).Sum(k => left[k / 6] * matrix[k / 6, k % 6] * right[k % 6]);

    /// <summary>The tangent with a slider free to follow.</summary>
    private static double[,] Released(double[,] tangent, Slider end)
    {
        double stiffness = Between(end.Direction, tangent, end.Direction) + (end.Flow > 0 ? end.Limits.Upper : end.Limits.Lower).Slope;
        double[] g = end.Direction;
        var released = new double[6, 6];
        for (int k = 0; k < 36; k++)
        {
            var (i, j) = (k / 6, k % 6);
            released[i, j] = tangent[i, j] - g.Select((share, n) => tangent[i, n] * share).Sum() * g.Select((share, n) => share * tangent[n, j]).Sum() / stiffness;
        }

        return released;
    }

    /// <summary>Newton's method on one slider's flow, kept within a bracket, since a hinge that yields beside it leaves next to no slope.</summary>
    private bool Return(Slider end, double[] deformation)
    {
        double sense = 0, flow = 0, low = 0, high = double.PositiveInfinity;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            end.Flow = sense * flow;
            if (material.Respond(OfMaterial(deformation), elasticTangent: false) is not var (force, tangent))
            {
                return false;
            }

            (double excess, sense, double modulus) = Excess(end, force, sense);
            end.IsAtLimit = excess > -1e-6 * end.Scale;
            if (Math.Abs(excess) <= Tolerance * end.Scale || (iteration == 0 && excess < 0) || high - low <= 1e-14 * low)
            {
                return true;
            }

            (low, high) = excess > 0 ? (flow, high) : (low, flow);
            double slope = Math.Max(Math.Max(Between(end.Direction, tangent, end.Direction), 0) + modulus, 1e-9 * end.Stiffness), newton = flow + excess / slope;
            flow = double.IsInfinity(high) ? Math.Min(newton, 4 * flow + 2 * excess / end.Stiffness) : newton > low && newton < high ? newton : (low + high) / 2;
        }

        return false;
    }
}
