using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using Number = StochasticSeismic.Numerics.Scalar<double>;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// A brace of ideal steel that yields in tension is drawn perfectly straight. With no shaking to disturb it, it would then balance far past its buckling load.
/// So a member that has lost nearly all its bow is nudged sideways, by forces that are in equilibrium and vanish as the bow returns.
/// </summary>
internal sealed class BowKeeper
{
    /// <summary>The share of its first bow below which a member is nudged. The greatest nudge would bend it by as much.</summary>
    private const double LeastBow = 0.25;

    private readonly int[] joints;
    private readonly int middle;

    /// <summary>Where that joint lies, as a share of the span.</summary>
    private readonly double along;

    /// <summary>The nudge on each joint of a member that is quite straight.</summary>
    private readonly Vector3D[] forces;
    private readonly Vector3D span, bow;

    private BowKeeper(Mesh mesh, Bar[] bars)
    {
        joints = [bars[0].A, .. bars.Select(bar => bar.B)];
        middle = bars.Length / 2;
        Vector3D start = mesh.Joints[joints[0]].Position;
        span = mesh.Joints[joints[^1]].Position - start;
        double Along(int i) => bars.ElementAtOrDefault(i)?.UnequalPart?.From ?? (double)i / bars.Length;
        Vector3D[] offsets = [.. joints.Select((j, i) => mesh.Joints[j].Position - start - Along(i) * span)];
        along = Along(middle);
        bow = offsets[middle];

        // The load that holds a pinned beam in a half sine is EI (pi / L)^4 times its deflection.
        var (_, shape, material) = bars[0].Member.Section;
        double inertia = bars[0].Member.Bow.Weak == 0 ? shape.StrongInertia : shape.WeakInertia;
        double stiffness = material.ElasticModulus * inertia * Math.Pow(Math.PI / span.Length, 4) * span.Length / bars.Length;
        forces = Array.ConvertAll(offsets, offset => LeastBow * stiffness * offset);
        forces[0] = forces[^1] = -0.5 * forces.Aggregate((sum, force) => sum + force);
    }

    /// <summary>One for each bowed member that can yield.</summary>
    public static Dictionary<int, BowKeeper> Of(Mesh mesh) => mesh.Bars
        .Where(bar => bar.Member.Bow != default && bar.Member.Section.Material.Law.Yields)
        .GroupBy(bar => bar.Member.Id)
        .ToDictionary(bars => bars.Key, bars => new BowKeeper(mesh, [.. bars]));

    /// <summary>Adds the nudge to the bars' forces after a step.</summary>
    public void Nudge(Span<JointState<Number>> states)
    {
        Vector3D chord = (1 - along) * states[joints[0]].Displacement.Lane(0) + along * states[joints[^1]].Displacement.Lane(0);
        Vector3D offset = bow + states[joints[middle]].Displacement.Lane(0) - chord;

        // Uneven yielding moves the middle joint along the member too, which is no bow.
        Vector3D axis = (span + (states[joints[^1]].Displacement - states[joints[0]].Displacement).Lane(0)).Unit;
        double share = 1 - offset.Cross(axis).Length / (LeastBow * bow.Length);
        for (int i = 0; share > 0 && i < joints.Length; i++)
        {
            states[joints[i]].Force += share * forces[i];
        }
    }
}
