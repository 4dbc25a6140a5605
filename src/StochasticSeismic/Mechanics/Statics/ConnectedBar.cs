using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>A <see cref="PlasticBar"/> in series with the plastic rotations of its connections. Their elastic rotations are part of the bar's flexibility.</summary>
internal sealed class ConnectedBar(Bar bar, PlasticBar material)
{
    private const int MostIterations = 60;

    /// <summary>Of a connection's moment to its yield moment.</summary>
    private const double Tolerance = 1e-10;

    /// <summary>An ideally plastic connection hardens by this share of the bar's stiffness, so that a mechanism still has one solution.</summary>
    private const double Trace = 1e-7;

    private readonly End[] ends = [.. from side in Enumerable.Range(0, 2) where (side == 0 ? bar.EndA : bar.EndB).Connection?.YieldMoment is not null select new End(bar, side)];

    /// <summary>Whether a connection stood at its limit in the last response.</summary>
    public bool IsFlowing => Array.Exists(ends, end => end.IsAtLimit);

    /// <summary>As <see cref="PlasticBar.Respond"/>.</summary>
    public (double[] Force, double[,] Tangent)? Respond(double[] deformation, bool elasticTangent)
    {
        if (ends.Length == 0)
        {
            return material.Respond(deformation, elasticTangent);
        }

        // Each connection is returned to its limit with the other held, until neither moves.
        Array.ForEach(ends, end => end.Flow = 0);
        for (int sweep = 0; sweep < MostIterations; sweep++)
        {
            double first = ends[0].Flow, last = ends[^1].Flow;
            if (!Array.TrueForAll(ends, end => Return(end, deformation)))
            {
                return null;
            }

            if (ends.Length == 1 || (ends[0].IsNear(first) && ends[1].IsNear(last)))
            {
                var response = material.Respond(OfMaterial(deformation), elasticTangent);
                return response is var (force, tangent) && !elasticTangent ? (force, ends.Where(end => end.Flow != 0).Aggregate(tangent, Released)) : response;
            }
        }

        return null;
    }

    public void Commit() => Array.ForEach(ends, end => (end.Plastic, end.Flow) = (end.Plastic + end.Flow, 0));

    /// <summary>What is left of a deformation for the bar itself, at the last response.</summary>
    public double[] OfMaterial(double[] deformation) => ends.Aggregate(deformation, (left, end) => left.Plus(-(end.Plastic + end.Flow), end.Direction));

    /// <summary>The rotation of the connection at end 0 or 1, elastic and plastic, at the last response and its forces.</summary>
    public double Rotation(int side, double[] force) =>
        (DirectionOf(bar, side).Dot(force) / (side == 0 ? bar.EndA : bar.EndB).Connection?.Stiffness ?? 0) + ends.Where(end => end.Side == side).Sum(end => end.Plastic + end.Flow);

    /// <summary>The deformations that a unit rotation of a connection gives. Their product with the forces is its moment.</summary>
    private static double[] DirectionOf(Bar bar, int side)
    {
        double overhang = (side == 0 ? bar.EndA : bar.EndB).Overhang(bar.Length);
        return [0, 0, overhang + 1 - side, overhang + side, 0, 0];
    }

    private static double Between(double[] left, double[,] matrix, double[] right) => Enumerable.Range(0, 36).Sum(k => left[k / 6] * matrix[k / 6, k % 6] * right[k % 6]);

    /// <summary>The tangent with a connection free to follow.</summary>
    private static double[,] Released(double[,] tangent, End end)
    {
        double stiffness = Between(end.Direction, tangent, end.Direction) + end.Modulus;
        double[] g = end.Direction;
        var released = new double[6, 6];
        for (int k = 0; k < 36; k++)
        {
            var (i, j) = (k / 6, k % 6);
            released[i, j] = tangent[i, j] - (tangent[i, 2] * g[2] + tangent[i, 3] * g[3]) * (g[2] * tangent[2, j] + g[3] * tangent[3, j]) / stiffness;
        }

        return released;
    }

    /// <summary>Newton's method on one connection's flow, kept within a bracket, since a hinge that yields beside it leaves next to no slope.</summary>
    private bool Return(End end, double[] deformation)
    {
        double sense = 0, flow = 0, low = 0, high = double.PositiveInfinity;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            end.Flow = sense * flow;
            if (material.Respond(OfMaterial(deformation), elasticTangent: false) is not var (force, tangent))
            {
                return false;
            }

            double moment = end.Direction.Dot(force) - end.Modulus * (end.Plastic + end.Flow);
            sense = iteration == 0 ? Math.Sign(moment) : sense;
            double excess = sense * moment - end.YieldMoment;
            end.IsAtLimit = excess > -1e-6 * end.YieldMoment;
            if (Math.Abs(excess) <= Tolerance * end.YieldMoment || (iteration == 0 && excess < 0) || high - low <= 1e-14 * low)
            {
                return true;
            }

            (low, high) = excess > 0 ? (flow, high) : (low, flow);
            double slope = Math.Max(Between(end.Direction, tangent, end.Direction), 0) + end.Modulus, newton = flow + excess / slope;
            flow = double.IsInfinity(high) ? Math.Min(newton, 4 * flow + 2 * excess / end.Stiffness) : newton > low && newton < high ? newton : (low + high) / 2;
        }

        return false;
    }

    private sealed class End
    {
        public End(Bar bar, int side)
        {
            var connection = (side == 0 ? bar.EndA : bar.EndB).Connection!;
            (Side, Direction, YieldMoment) = (side, DirectionOf(bar, side), connection.YieldMoment!.Value);
            Stiffness = Direction.Dot(bar.Stiffness.Times(Direction));
            Modulus = Math.Max(connection.PlasticModulus, Trace * Stiffness);
        }

        public int Side { get; }

        public double[] Direction { get; }

        public double YieldMoment { get; }

        /// <summary>Of the elastic bar against its rotation.</summary>
        public double Stiffness { get; }

        public double Modulus { get; }

        /// <summary>Its committed plastic rotation.</summary>
        public double Plastic { get; set; }

        /// <summary>What the last response adds to that.</summary>
        public double Flow { get; set; }

        public bool IsAtLimit { get; set; }

        public bool IsNear(double flow) => Math.Abs(Flow - flow) * Stiffness <= 10 * Tolerance * YieldMoment;
    }
}
