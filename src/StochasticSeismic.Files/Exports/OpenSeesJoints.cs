using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>
/// Writes what lies between the joints of a mesh and its bars: offsets as stiff elements, connections as springs, and the stubs before reduced sections.
/// A panel zone is a second node, which turns with the beams' ends while the joint's own turns with the columns'.
/// </summary>
/// <param name="mesh">The frame.</param>
/// <param name="script">Receives the lines.</param>
/// <param name="newNode">Writes a node at a position, and gives its tag.</param>
/// <param name="nextElement">Gives the tag for a new element.</param>
/// <param name="nextMaterial">Likewise for a material.</param>
internal sealed class OpenSeesJoints(Mesh mesh, TclScript script, Func<Vector3D, int> newNode, Func<int> nextElement, Func<int> nextMaterial)
{
    /// <summary>What is rigid gets so many times the rigidity of its member.</summary>
    private const double Rigid = 300;

    /// <summary>Newton's method needs a little hardening where a connection has none.</summary>
    private const double LeastHardening = 1e-6;

    public static IEnumerable<string> Differences(Frame frame) => frame.Members.Any(member => member.CanFracture) ? ["in the script no connection breaks"] : [];

    /// <summary>A field of loads, with the moment on each panel's shear strain put on its two nodes.</summary>
    public static double[] OnNodes(Mesh mesh, double[] loads)
    {
        double[] field = [.. loads];
        foreach (var (node, joint) in mesh.Panels)
        {
            var panel = (Panel)mesh.Joints[joint].Owner;
            Vector3D own = loads.Rotation(joint), moment = own.X * (panel.Strong?.Normal ?? default) + own.Y * (panel.Weak?.Normal ?? default);
            field.Add(joint, default, moment - own);
            field.Add(mesh.JointOf(node), default, -1 * moment);
        }

        return field;
    }

    /// <summary>The second node of each panel zone, under the number of its joint, and the spring between the two.</summary>
    public void WritePanels()
    {
        foreach (var (node, joint) in mesh.Panels)
        {
            var panel = (Panel)mesh.Joints[joint].Owner;
            script.Line($"node {joint + 1} {TclScript.Of(mesh.Joints[joint].Position)} ;# {mesh.Joints[joint].Name}");
            HoldInPlane(joint + 1);
            var plane = panel.Strong ?? panel.Weak!;
            double turning = Rigid * plane.Law.Stiffness, sliding = turning / (plane.Height * plane.Height);
            int?[] laws = [Law(plane.Law), panel.Strong is null ? null : Law(panel.Weak?.Law)];
            Link(mesh.JointOf(node) + 1, joint + 1, [.. Enumerable.Range(0, 6).Select(i => (i > 3 ? laws[i - 4] : null) ?? Elastic(i < 3 ? sliding : turning))], plane.Normal.Cross(plane.Along), plane.Normal);
        }
    }

    /// <summary>Writes both ends of a bar, and gives the nodes that its element runs between.</summary>
    public ((int Node, Vector3D Position) A, (int Node, Vector3D Position) B) Tips(Bar bar) => (Tip(bar, bar.EndA, bar.A), Tip(bar, bar.EndB, bar.B));

    private (int Node, Vector3D Position) Tip(Bar bar, BarEnd end, int joint)
    {
        var (node, reached) = (joint + 1, 0.0);
        Vector3D At(double distance) => distance == 0 ? mesh.Joints[joint].Position : mesh.Joints[joint].Position + distance / end.Layout.Reach * end.Arm;
        void Extend(double distance, double rigidity)
        {
            if (distance > reached + FrameRules.SamePoint)
            {
                (node, reached) = (Beam(bar, node, Node(At(distance)), rigidity), distance);
            }
        }

        if (end.Panel is { } panel)
        {
            // The side of the parallelogram moves with one of the panel's nodes, and turns with the other.
            bool isBeam = end.EndShear != default;
            double lever = end.Layout.Reach * Math.Max(end.ArmShear.Strong.Length, end.ArmShear.Weak.Length);
            node = isBeam ? joint + 1 : panel + 1;
            Extend(isBeam ? end.Layout.Reach - lever : lever, Rigid);
            node = Side(bar, node, isBeam ? panel + 1 : joint + 1, Node(At(reached)));
        }

        Extend(end.Layout.Offset, Rigid);
        if (end.Connection is { } connection && (connection.Stiffness ?? connection.YieldMoment) is not null)
        {
            node = Connect(bar, connection, node, Node(At(reached)));
        }

        Extend(end.Layout.Reach, 1);
        return (node, At(reached));
    }

    private static double Sliding(Bar bar) => 1e3 * bar.Stiffness.Axial;

    private static double Turning(Bar bar) => 3e3 * bar.Member.Section.Material.ElasticModulus * bar.Member.Section.Shape.StrongInertia / (bar.Length * bar.Member.Divisions);

    private int Node(Vector3D position)
    {
        int node = newNode(position);
        HoldInPlane(node);
        return node;
    }

    private void HoldInPlane(int node)
    {
        if (mesh.Frame.HeldByPlane != Freedoms.None)
        {
            script.Line($"fix {node} {string.Join(' ', Enumerable.Range(0, 6).Select(i => mesh.Frame.HeldByPlane.Has(i) ? 1 : 0))}");
        }
    }

    private int Beam(Bar bar, int from, int to, double rigidity)
    {
        var (_, shape, material) = bar.Member.Section;
        int tag = nextElement();
        var (weak, torsion) = rigidity == 1 ? (shape.WeakInertia, bar.TorsionConstant) : (shape.StrongInertia, shape.StrongInertia);
        script.Line($"geomTransf Corotational {tag} {TclScript.Of(bar.Web)}");
        script.Line($"element elasticBeamColumn {tag} {from} {to} {shape.Area} {rigidity * material.ElasticModulus} {rigidity * material.ShearModulus} {torsion} {shape.StrongInertia} {weak} {tag}");
        return to;
    }

    private int Side(Bar bar, int moving, int turning, int side)
    {
        int sliding = Elastic(Sliding(bar)), rigid = Elastic(Turning(bar));
        Link(moving, side, [sliding, sliding, sliding], Vector3D.UnitX, Vector3D.UnitY);
        script.Line($"element twoNodeLink {nextElement()} {turning} {side} -mat {rigid} {rigid} {rigid} -dir 4 5 6 -orient {TclScript.Of(bar.Web)}");
        return side;
    }

    private int Connect(Bar bar, Connection connection, int from, int to)
    {
        int sliding = Elastic(Sliding(bar)), rigid = Elastic(Turning(bar));
        double stiffness = connection.Stiffness ?? Turning(bar);
        int law = connection.YieldMoment is { } moment ? Material($"Steel01 {moment} {stiffness} {Math.Max(connection.Hardening, LeastHardening)}") : Elastic(stiffness);
        Link(from, to, [sliding, sliding, sliding, rigid, law, rigid], bar.Axis, bar.Web.Cross(bar.Axis));
        return to;
    }

    private int? Law(PanelLaw? law)
    {
        if (law is null)
        {
            return null;
        }

        (double Stiffness, double Strain)[] yielding = [(law.Web, law.YieldStrain), (law.Flanges, PanelLaw.FlangeYield * law.YieldStrain)];
        int[] springs = [Elastic(Math.Max(law.Hardening, LeastHardening * law.Stiffness)), .. yielding.Where(spring => spring.Stiffness > 0).Select(spring => Material($"ElasticPP {spring.Stiffness} {spring.Strain}"))];
        return Material($"Parallel {string.Join(' ', springs)}");
    }

    private int Elastic(double stiffness) => Material($"Elastic {stiffness}");

    /// <summary>From its type and its arguments, between which its tag is put.</summary>
    private int Material(FormattableString definition)
    {
        int tag = nextMaterial();
        string[] parts = Invariant(definition).Split(' ', 2);
        script.Line($"uniaxialMaterial {parts[0]} {tag} {parts[1]}");
        return tag;
    }

    private void Link(int from, int to, int[] materials, Vector3D x, Vector3D y) => script.Line(
        $"element zeroLength {nextElement()} {from} {to} -mat {string.Join(' ', materials)} -dir {string.Join(' ', Enumerable.Range(1, materials.Length))} -orient {TclScript.Of(x)} {TclScript.Of(y)} -doRayleigh 1");
}
