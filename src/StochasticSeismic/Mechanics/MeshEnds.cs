using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Makes the ends of a mesh's members, and the joints that stand for its panel zones.</summary>
internal sealed class MeshEnds
{
    private readonly JointLayout? layout;
    private readonly Dictionary<int, (Panel Panel, int Joint)> panels;
    private readonly Dictionary<(Section, double), Section> reduced = [];

    /// <param name="frame">A valid frame.</param>
    /// <param name="firstPanel">The index that the first panel's joint will have.</param>
    public MeshEnds(Frame frame, int firstPanel)
    {
        layout = JointLayout.Of(frame);
        Panels = layout is null ? [] : [.. frame.Nodes.Select(layout.PanelAt).OfType<Panel>()];
        panels = Panels.Index().ToDictionary(panel => panel.Item.Node.Id, panel => (panel.Item, firstPanel + panel.Index));
    }

    public IReadOnlyList<Panel> Panels { get; }

    /// <summary>Its first two rotations are the panel's shear strains, and all else is held.</summary>
    public static Joint JointOf(Panel panel, Vector3D position) => new()
    {
        Owner = panel,
        Position = position,
        Held = Freedoms.Translations | Freedoms.RZ | (panel.Strong is null ? Freedoms.RX : Freedoms.None) | (panel.Weak is null ? Freedoms.RY : Freedoms.None),
    };

    /// <param name="member">The member.</param>
    /// <param name="node">The id of one of its nodes.</param>
    /// <param name="inward">The unit vector from that node along the member.</param>
    public BarEnd Of(Member member, int node, Vector3D inward)
    {
        if (layout?.EndOf(member, node) is not { } end || end == EndLayout.Plain)
        {
            return BarEnd.Plain;
        }

        var plain = new BarEnd(end, end.Reach * inward);
        if (end.Reach == 0 || !panels.TryGetValue(node, out var at))
        {
            return plain;
        }

        (Vector3D Arm, Vector3D End) Axes(PanelPlane? plane) => plane is not null && layout.Shearing(member, node, plane) is var (lever, turnsEnd)
            ? (lever / end.Reach * plane.Normal, turnsEnd ? plane.Normal : default)
            : default;
        var (strong, weak) = (Axes(at.Panel.Strong), Axes(at.Panel.Weak));
        return (strong, weak) == default ? plain : plain with { Panel = at.Joint, ArmShear = new(strong.Arm, weak.Arm), EndShear = new(strong.End, weak.End) };
    }

    /// <summary>The section that yields in a bar with these ends. Like cuts share one, so that their bars share a law.</summary>
    public Section HingeSection(Section whole, BarEnd a, BarEnd b) => (a.Layout.Cut ?? b.Layout.Cut) is not { } cut ? whole
        : reduced.TryGetValue((whole, cut.Depth), out var section) ? section
        : reduced[(whole, cut.Depth)] = cut.Of(whole);
}
