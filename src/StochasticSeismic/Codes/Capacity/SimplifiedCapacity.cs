using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>Where the demand meets a capacity spectrum, and so the category of the building's technical condition.</summary>
public enum Condition
{
    /// <summary>Category 1: elastic, well short of yield.</summary>
    Elastic,

    /// <summary>Category 2: elastic, near yield.</summary>
    NearYield,

    /// <summary>Category 2 to 2/3: yielding, within what K1 and the drift limit allow.</summary>
    WithinLimits,

    /// <summary>Category 3 to 3/4: past those limits, but short of the greatest drift.</summary>
    PastLimits,

    /// <summary>Category 4: the two do not meet.</summary>
    NoCrossing,
}

/// <summary>A bilinear capacity spectrum against a demand. Displacements are spectral, in m.</summary>
/// <param name="Yield">Its corner.</param>
/// <param name="Allowed">The displacement that K1 and the drift limit allow.</param>
/// <param name="Ultimate">The displacement at which it ends.</param>
/// <param name="Ductility">The displacement asked for, over that at yield. Infinite if no displacement is enough.</param>
/// <param name="Condition">The verdict.</param>
/// <param name="RoofFactor">The roof's displacement over the spectral one.</param>
/// <param name="DriftAtYield">The greatest storey drift at the corner.</param>
public sealed record CapacityResult(SpectralPoint Yield, double Allowed, double Ultimate, double Ductility, Condition Condition, double RoofFactor, double DriftAtYield)
{
    /// <summary>Where the demand meets the spectrum, or would if that went on.</summary>
    public SpectralPoint Performance => Yield.Stretched(Ductility);
}

/// <summary>
/// Khokhlin's simplified capacity spectrum. It takes the frame to yield under the design forces of its main mode,
/// and so needs no nonlinear analysis; it is right only for a frame that was sized for those forces.
/// </summary>
public sealed record SimplifiedCapacity
{
    /// <summary>The storey drift that is allowed. By default 0.012, the DBN's for a steel frame in the design earthquake.</summary>
    public double DriftLimit { get; init => field = Guard.Positive(value, nameof(DriftLimit)); } = 0.012;

    /// <summary>The storey drift at which capacity ends. By default 0.02, the DBN's for a steel frame in the maximum earthquake.</summary>
    public double UltimateDrift { get; init => field = Guard.Positive(value, nameof(UltimateDrift)); } = 0.02;

    /// <summary>A demand within this share of yield is near it. The method says 5 to 10 %; by default 0.1.</summary>
    public double NearYield { get; init => field = Guard.Within(value, 0, 1, nameof(NearYield)); } = 0.1;

    /// <summary>The moduli of the linear analysis over the model's, to stand for damage or early yielding. By default 1.</summary>
    public double StiffnessFactor { get; init => field = Guard.Positive(value, nameof(StiffnessFactor)); } = 1;

    /// <summary>The frame's strength over the design forces, if it is known. By default 1, as the method has it.</summary>
    public double Overstrength { get; init => field = Guard.Positive(value, nameof(Overstrength)); } = 1;

    /// <summary>Judges a frame along <see cref="Freedoms.X"/> or Y.</summary>
    /// <exception cref="FrameException">The frame cannot be analysed, has no columns, or cannot move that way.</exception>
    public CapacityResult Run(Frame frame, Freedoms direction, Demand demand)
    {
        int axis = Array.IndexOf([Freedoms.X, Freedoms.Y], direction);
        ArgumentOutOfRangeException.ThrowIfNegative(axis, nameof(direction));
        static Material Softened(Material material, double factor) => material with { ElasticModulus = factor * material.ElasticModulus };
        var response = ResponseAnalysis.Run(frame with { Members = [.. frame.Members.Select(member => member.With(material => Softened(material, StiffnessFactor)))] }, demand.Code);
        var mode = response.Directions.FirstOrDefault(one => one.Axis == axis)?.MainMode;
        if (mode is null || response.Levels.Drifts(mode.Displacements).LargestMagnitude() is not (> 0 and var drift))
        {
            throw new FrameException($"the capacity spectrum needs columns that drift along {FreedomIndex.Names[axis]}, and the frame has none");
        }

        // Each inertia of a node is one more mass that moves one way. A rotation stands as if it were along Z, so that it adds only to the energy.
        IEnumerable<(double, Vector3D, Vector3D)> Inertias() =>
            from node in frame.Nodes.Index()
            where node.Item.HasInertia
            from i in Enumerable.Range(0, 6)
            let slot = 6 * node.Index + i
            let way = Overstrength * Vector3D.Of(along => along == Math.Min(i, 2) ? 1 : 0)
            select (i < 3 ? node.Item.Inertia[i] : node.Item.RotaryInertia[i - 3], mode.Displacements[slot] * way, i < 3 ? default : mode.Forces[slot] * way);
        var corner = Equivalent(
            [.. response.System.Mesh.Joints.Select((joint, j) => (joint.Mass, Overstrength * mode.Displacements.Translation(j), Overstrength * mode.Forces.Translation(j))), .. Inertias()], axis);
        double roof = mode.Displacements[6 * response.System.Mesh.JointOf(response.System.Mesh.Storeys.RoofNode.Id) + axis] * Overstrength / corner.Displacement;
        return Judge(corner, Overstrength * drift, demand) with { RoofFactor = Math.Abs(roof) };
    }

    /// <summary>Judges a yield point, at which the greatest storey drift is given.</summary>
    public CapacityResult Judge(SpectralPoint yield, double drift, Demand demand)
    {
        double allowed = Math.Min(demand.Ductility(1 / demand.Code.K1, yield.Period), DriftLimit / drift), ultimate = UltimateDrift / drift;
        double asked = demand.Ductility(demand.Elastic(yield.Period) / yield.Acceleration, yield.Period);

        // A frame under the very spectrum that it was designed for lands on the limit that K1 sets, and rounding must not push it over.
        var condition = asked > ultimate ? Condition.NoCrossing
            : asked > allowed * (1 + 1e-9) ? Condition.PastLimits
            : asked > 1 + 1e-9 ? Condition.WithinLimits
            : asked > 1 - NearYield ? Condition.NearYield
            : Condition.Elastic;
        return new(yield, allowed * yield.Displacement, ultimate * yield.Displacement, asked, condition, 1, drift);
    }

    /// <summary>The point of the equivalent oscillator for action along an axis, from masses, their displacements and the forces on them.</summary>
    internal static SpectralPoint Equivalent(IReadOnlyList<(double Mass, Vector3D Displacement, Vector3D Force)> masses, int axis)
    {
        double square = masses.Sum(one => one.Mass * one.Displacement.Dot(one.Displacement));
        double acceleration = square / Math.Pow(masses.Sum(one => one.Mass * one.Displacement[axis]), 2) * masses.Sum(one => one.Force[axis]);
        return new(acceleration * square / masses.Sum(one => one.Force.Dot(one.Displacement)), acceleration);
    }
}
