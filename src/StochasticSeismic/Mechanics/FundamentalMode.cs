using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>The lowest mode in which the frame moves as a whole. The damping and T1 hang on it, and not on the swing of a hanger or the bounce of a beam.</summary>
internal sealed class FundamentalMode
{
    /// <summary>A mode that moves less of the mass is local.</summary>
    private const double LeastShare = 0.1;

    /// <summary>So is one that has the first share of its kinetic energy in the second share of the mass, as when a slender rod swings and tugs at the floor.</summary>
    private const double LocalEnergy = 2.0 / 3, LocalMass = 0.02;

    private const int MostModes = 384;

    /// <param name="system">The frame.</param>
    /// <param name="count">How many modes to find at least.</param>
    /// <exception cref="Structures.FrameException">The frame has no mass.</exception>
    public FundamentalMode(LinearSystem system, int count)
    {
        double[] shares;
        int whole;
        for (; ; count *= 2)
        {
            Analysis = new(system, count);
            shares = [.. Analysis.Shapes.Select(shape => MovedShare(system.Mesh, shape))];
            whole = Enumerable.Range(0, shares.Length).FirstOrDefault(i => shares[i] >= LeastShare && !IsConfined(system.Mesh, Analysis.Shapes[i]), -1);
            if (whole >= 0 || shares.Length < count || count >= MostModes)
            {
                break;
            }
        }

        Index = whole >= 0 ? whole : Array.IndexOf(shares, shares.Max());
        FirstShare = shares[0];
        Share = shares[Index];
    }

    /// <summary>It has this mode, and all below it.</summary>
    public ModalAnalysis Analysis { get; }

    /// <summary>From 0.</summary>
    public int Index { get; }

    public Mode Mode => Analysis.Modes[Index];

    /// <summary>Of the mass, what this mode moves.</summary>
    public double Share { get; }

    /// <summary>And what the first mode moves.</summary>
    public double FirstShare { get; }

    /// <summary>Null if it is the first mode and moves enough of the mass.</summary>
    public string? Warning =>
        Share < LeastShare ? Invariant($"no mode of the lowest {Analysis.Modes.Count} moves a tenth of the mass; the default damping and T1 follow mode {Index + 1}, at {Mode.Period:G3} s, so state both")
        : Index > 0 ? Invariant($"the first mode, at {Analysis.Modes[0].Period:G3} s, is local: it moves {100 * FirstShare:0.#} % of the mass. The default damping and T1 follow mode {Index + 1}, at {Mode.Period:G3} s")
        : null;

    /// <summary>The speed at which a joint's greatest mass would have the kinetic energy that all its inertias have.</summary>
    private static double Speed(Joint joint, Vector3D along, Vector3D about) => (joint.Inertia, joint.RotaryInertia) == default || joint.GreatestMass == 0
        ? along.Length
        : Math.Sqrt(Enumerable.Range(0, 3).Sum(i => joint.MassOn(i) * along[i] * along[i] + joint.MassOn(3 + i) * about[i] * about[i]) / joint.GreatestMass);

    /// <summary>Whether the fastest joints, though they are light, have most of the kinetic energy. The shape has unit modal mass.</summary>
    private static bool IsConfined(Mesh mesh, double[] shape)
    {
        double massLeft = LocalMass * mesh.Joints.Sum(joint => joint.GreatestMass - joint.SoilMass), energy = 0;
        foreach (var (j, joint) in mesh.Joints.Index().OrderByDescending(joint => Speed(joint.Item, shape.Translation(joint.Index), shape.Rotation(joint.Index))))
        {
            double mass = Math.Min(joint.GreatestMass - joint.SoilMass, massLeft);
            massLeft -= mass;
            energy += mass * Math.Pow(Speed(joint, shape.Translation(j), shape.Rotation(j)), 2);
        }

        return energy > LocalEnergy;
    }

    /// <summary>
    /// (sum of m |phi|)^2 / (M sum of m phi^2). Unlike the effective mass, it counts a twist of the floors too.
    /// In a frame with storeys only the horizontal movement counts above the line.
    /// </summary>
    private static double MovedShare(Mesh mesh, double[] shape)
    {
        double vertical = mesh.Storeys.Levels.Count > 0 ? 0 : 1, moved = 0, whole = 0;
        foreach (var (j, joint) in mesh.Joints.Index().Where(joint => !joint.Item.Held.HasFlag(Structures.Freedoms.Translations)))
        {
            var movement = shape.Translation(j);
            moved += (joint.GreatestMass - joint.SoilMass) * Speed(joint, movement with { Z = vertical * movement.Z }, shape.Rotation(j));
            whole += joint.GreatestMass - joint.SoilMass;
        }

        return moved * moved / whole;
    }
}
