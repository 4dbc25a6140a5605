using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// Turns a frame's panels into bars. For each sense of sway, one strut joins two corners, and one runs from the upper part of a column to the lower part of the other.
/// The struts are no members of the frame, so its storeys and spans owe nothing to them. Their ids lie below those of all members.
/// </summary>
/// <param name="mesh">With its members cut into bars.</param>
internal sealed class InfillStruts(Mesh mesh)
{
    /// <summary>The share of a panel's force that bears on the columns, as in the usual model of three struts.</summary>
    public const double OnColumns = 0.25;

    /// <summary>Where it does, as a share of the height from each corner: about the end of the length over which a panel stays in contact.</summary>
    private const double Contact = 0.25;

    private readonly ILookup<int, Bar> barsOf = mesh.Bars.ToLookup(bar => bar.Member.Id);
    private int lastId = Math.Min(0, mesh.Frame.Members.Min(member => member.Id));

    public IEnumerable<Bar> Of(InfillPanel panel)
    {
        var strength = new InfillStrength(panel);
        foreach (var (pushing, pushed) in ((PanelSide, PanelSide)[])[(panel.Left, panel.Right), (panel.Right, panel.Left)])
        {
            var (high, low) = (Bearing(pushing, 1 - Contact), Bearing(pushed, Contact));
            Bar Strut(int from, int to, double share, double lever)
            {
                Vector3D span = mesh.Joints[to].Position - mesh.Joints[from].Position;
                var law = strength.Strut(panel.Number, share, lever * Math.Abs(span.Unit.Dot(panel.Along)));
                var shape = new SolidRectangle(panel.Infill.Thickness, share * strength.Width);
                var section = new Section(Invariant($"infill {panel.Number}"), shape, new() { ElasticModulus = law.Stiffness * span.Length / shape.Area, Density = 0 });
                var member = new Member(--lastId, pushing.Head.Id, pushed.Foot.Id, section) { Kind = MemberKind.Truss, Strut = law };
                return new(member, (from, to), span, panel.Along.Cross(Vector3D.UnitZ), new(Release.Both, Release.Both), shape.TorsionConstant, shearDeformation: false);
            }

            yield return Strut(mesh.JointOf(pushing.Head.Id), mesh.JointOf(pushed.Foot.Id), (high, low) is ({ }, { }) ? 1 - OnColumns : 1, 1);
            if ((high, low) is ({ } top, { } bottom))
            {
                yield return Strut(top.Joint, bottom.Joint, OnColumns, Sway(top.Height) - Sway(bottom.Height));
            }
        }
    }

    /// <summary>The share of a storey's sway that a column has at a share of its height, if its ends do not turn.</summary>
    private static double Sway(double height) => height * height * (3 - 2 * height);

    /// <summary>Null if the column has no joint near enough. It goes by the members' own divisions, so that a finer mesh has the same struts.</summary>
    private (int Joint, double Height)? Bearing(PanelSide side, double height)
    {
        if (side.Points.Where(point => Math.Abs(point.Height - height) < Contact / 2).OrderBy(point => Math.Round(Math.Abs(point.Height - height), 9)).ThenBy(point => -Math.Abs(point.Height - 0.5)).ToArray() is not [var nearest, ..])
        {
            return null;
        }

        Bar[] pieces = [.. barsOf[nearest.Member.Id]];
        int after = (int)Math.Round(nearest.Along * pieces.Length);
        return (after == 0 ? pieces[0].A : pieces[after - 1].B, nearest.Height);
    }
}
