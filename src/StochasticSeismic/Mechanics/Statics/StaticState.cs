using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>A node in equilibrium, in the global axes.</summary>
/// <param name="Displacement">In m.</param>
/// <param name="Rotation">In rad. Large rotations are the sum of their increments.</param>
/// <param name="Reaction">The force of its supports, springs and bed on it, in N.</param>
/// <param name="ReactionMoment">Their moment, in N m.</param>
public sealed record NodeState(Vector3D Displacement, Vector3D Rotation, Vector3D Reaction, Vector3D ReactionMoment)
{
    /// <summary>The size of the shear strain of its panel zone, in rad, in the plane where that is greater; null without one. The rotation is then that of the columns' ends.</summary>
    public double? PanelShear { get; init; }
}

/// <summary>
/// What the part of a member toward its end exerts on the part toward its start, in N and N m, in the member's axes:
/// x from start to end, z along the web (in an angle, its principal direction), and y = z x x.
/// </summary>
/// <param name="Position">As a share of the length from the start.</param>
/// <param name="Axial">Along x: tension is positive.</param>
/// <param name="StrongShear">Along z.</param>
/// <param name="WeakShear">Along y.</param>
/// <param name="Torque">About x.</param>
/// <param name="StrongMoment">About y: positive where it stretches the side that the web points to, so a floor beam's sagging is negative.</param>
/// <param name="WeakMoment">About z.</param>
public sealed record SectionForces(double Position, double Axial, double StrongShear, double WeakShear, double Torque, double StrongMoment, double WeakMoment);

/// <summary>A member in equilibrium.</summary>
/// <param name="Axial">Its mean axial force, in N, tension positive.</param>
/// <param name="Sections">The forces at evenly spaced sections from its start to its end, of which the nearest moves to each point load and has the forces just before it. They leave out its rigid offsets; with a reduced section, the first gap is the one to the centre of the cut.</param>
/// <param name="PlasticStrain">The greatest in it, accumulated.</param>
public sealed record MemberState(double Axial, IReadOnlyList<SectionForces> Sections, double PlasticStrain);

/// <summary>A frame in equilibrium.</summary>
public sealed class StaticState
{
    private readonly Lazy<ElementStresses> stresses;

    /// <param name="mesh">The frame.</param>
    /// <param name="displacements">A field.</param>
    /// <param name="loads">A field, with the loads along bars lumped in it.</param>
    /// <param name="bars">Those that stand.</param>
    /// <param name="elements">The shells and solids that stand.</param>
    /// <param name="strains">The displacements that have strained each of those.</param>
    internal StaticState(Mesh mesh, double[] displacements, double[] loads, IReadOnlyList<BarForces> bars, IReadOnlyList<FiniteElement> elements, double[][] strains)
    {
        Frame = mesh.Frame;
        stresses = new(() =>
        {
            var recovery = new StressRecovery(elements);
            return recovery.Named(recovery.Values(i => strains[i]));
        });
        double[] reactions = loads.Scaled(-1), springs = mesh.Springs();
        foreach (var bar in bars)
        {
            bar.AddTo(reactions);
        }

        var ofBeds = new double[reactions.Length];
        foreach (var (element, strain) in elements.Zip(strains))
        {
            element.AddForces(1, strain, reactions);
            if (element.Form.IsGrounded)
            {
                element.AddForces(-1, strain, ofBeds);
            }
        }

        mesh.Ties.Carry(reactions);

        // What is left at a free joint is rounding, or the pull of its rigid floor.
        for (int slot = 0; slot < reactions.Length; slot++)
        {
            reactions[slot] = mesh.Joints[slot / 6].Held.Has(slot % 6) ? reactions[slot] : springs[slot] > 0 ? -springs[slot] * displacements[slot] : 0;
        }

        reactions.Add(1, ofBeds);
        HashSet<int> inPlace = [.. bars.SelectMany<BarForces, int>(bar => [bar.Bar.A, bar.Bar.B]), .. elements.SelectMany(element => element.Joints)];
        inPlace.UnionWith([.. mesh.Ties.All.Where(tie => inPlace.Contains(tie.Joint)).SelectMany(tie => tie.Leaders)]);
        inPlace.UnionWith([.. mesh.Ties.All.Where(tie => !mesh.Frame.HasElements && tie.Leaders.All(inPlace.Contains)).Select(tie => tie.Joint)]);
        var panelShears = mesh.Panels.ToDictionary(panel => panel.Node, panel => Math.Max(Math.Abs(displacements.Rotation(panel.Joint).X), Math.Abs(displacements.Rotation(panel.Joint).Y)));
        Nodes = mesh.Frame.Nodes.Index().Where(node => inPlace.Contains(node.Index) || node.Item.Fixed == Freedoms.All).ToDictionary(
            node => node.Item.Id,
            node => new NodeState(displacements.Translation(node.Index), displacements.Rotation(node.Index), reactions.Translation(node.Index), reactions.Rotation(node.Index))
            {
                PanelShear = panelShears.TryGetValue(node.Item.Id, out double shear) ? shear : null,
            });
        Members = bars.Where(bar => !bar.Bar.Member.IsStrut).GroupBy(bar => bar.Bar.Member.Id).ToDictionary(member => member.Key, member =>
        {
            BarForces[] pieces = [.. member];
            var (from, to) = pieces[0].Bar.FlexiblePart;
            return new MemberState(
                pieces.Average(piece => piece.ForceB.Dot(piece.Axis)),
                [.. pieces[0].AtFaceA(), pieces[0].AtA(from), .. pieces.Select((piece, i) => piece.AtB(piece.Bar.UnequalPart is { } part ? double.Lerp(from, to, part.To) : from + (to - from) * (i + 1.0) / pieces.Length)), .. pieces[^1].AtFaceB()],
                pieces.Max(piece => piece.PlasticStrain));
        });
    }

    /// <summary>By id, for the nodes that are in place.</summary>
    public IReadOnlyDictionary<int, NodeState> Nodes { get; }

    /// <summary>By id, for the members that are in place.</summary>
    public IReadOnlyDictionary<int, MemberState> Members { get; }

    /// <summary>Of the shells and solids that are in place.</summary>
    public ElementStresses Stresses => stresses.Value;

    /// <summary>With all that is ever in place.</summary>
    internal Frame Frame { get; }
}

/// <summary>What a bar needs at its ends to hold its forces, with its axes as they now lie.</summary>
internal sealed record BarForces(Bar Bar, Vector3D Axis, Vector3D Web, Vector3D ForceB, Vector3D MomentA, Vector3D MomentB)
{
    /// <summary>The load along it, which its ends must also hold up.</summary>
    public SpanLoad Load { get; init; }

    public double PlasticStrain { get; init; }

    /// <summary>From its joints to its ends, as they now lie.</summary>
    public (Vector3D A, Vector3D B) Arms { get; init; } = (Bar.EndA.Arm, Bar.EndB.Arm);

    /// <summary>Adds what it needs of its joints to a field.</summary>
    public void AddTo(double[] field)
    {
        field.Add(Bar.A, -1 * ForceB, default);
        field.Add(Bar.B, ForceB, default);
        field.AddThrough(Bar.EndA, Bar.A, ForceB.Cross(Arms.A), MomentA);
        field.AddThrough(Bar.EndB, Bar.B, Arms.B.Cross(ForceB), MomentB);
    }

    /// <summary>At the root of the stub before a reduced section at A; none without one.</summary>
    public SectionForces[] AtFaceA() => Bar.EndA.Layout is not { Stub: > 0 } end ? [] : [Section(
        Bar.FlexiblePart.From * end.Offset / end.Reach,
        ForceB + Load.AtA + end.Stub / end.Reach * Load.OnArmA.Whole,
        end.Stub * Axis.Cross(ForceB + Load.AtA + Load.OnArmA.OnStub(Bar.EndA)) - MomentA)];

    /// <summary>Likewise at B.</summary>
    public SectionForces[] AtFaceB() => Bar.EndB.Layout is not { Stub: > 0 } end ? [] : [Section(
        1 - (1 - Bar.FlexiblePart.To) * end.Offset / end.Reach,
        ForceB - Load.AtB - end.Stub / end.Reach * Load.OnArmB.Whole,
        MomentB - end.Stub * Axis.Cross(ForceB - Load.AtB - Load.OnArmB.OnStub(Bar.EndB)))];

    public SectionForces AtA(double position) => Section(position, ForceB + Load.AtA, Load.Torques.A - MomentA);

    public SectionForces AtB(double position) => Section(position, ForceB - Load.AtB, MomentB - Load.Torques.B);

    private SectionForces Section(double position, Vector3D force, Vector3D moment)
    {
        Vector3D across = Web.Cross(Axis);
        return new(position, force.Dot(Axis), force.Dot(Web), force.Dot(across), moment.Dot(Axis), moment.Dot(across), moment.Dot(Web));
    }
}
