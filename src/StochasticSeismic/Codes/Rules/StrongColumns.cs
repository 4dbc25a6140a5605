using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>EN 1998-1, 4.4.2.3(4): at a joint of a moment frame, below the roof, the columns resist 1.3 times the moments of the beams.</summary>
internal class StrongColumns(Quake quake) : SeismicDetailing
{
    private const double Margin = 1.3;

    protected Quake Quake => quake;

    protected Framing Framing => quake.Framing;

    public override Utilisation Joints(Member member, Hinges hinges)
    {
        Utilisation worst = default;
        foreach (var joint in Framing.RoleOf(member) == Role.Column ? Framing.JointsOf(member, member.Start).Concat(Framing.JointsOf(member, member.End)) : [])
        {
            if (joint.IsBetweenStoreys && Strengths(joint, hinges) is var (beams, columns) && beams > 0)
            {
                worst = Utilisation.Worse(worst, new(Margin * beams / columns, Check.StrongColumn, true, "EN 1998-1, 4.4.2.3(4)"));
            }
        }

        return worst;
    }

    /// <summary>The sums for the beams, in the worse sense of sway, and for the columns, under their worst axial force. A column that has no bars yet is taken to bring its share.</summary>
    protected (double Beams, double Columns) Strengths(FrameJoint joint, Hinges hinges)
    {
        double Swaying(int sense) => joint.Beams.Sum(beam =>
        {
            double toward = Framing.Away(beam, joint.Node).Dot(joint.Along);
            return Math.Abs(toward) * (hinges.At(beam, joint.Node)?.Invoke(true, sense * toward < 0 == beam.WebAcross(Framing.Axis(beam)).Z > 0, 0) ?? 0);
        });
        double beams = Math.Max(Swaying(1), Swaying(-1));
        double Size(Member column) => hinges.SectionOf(column).Shape is var shape && Math.Abs(Web(column).Dot(joint.Along)) > 0.7 ? shape.StrongPlasticModulus : shape.WeakPlasticModulus;
        return (beams, joint.Columns.Sum(column => Least(column, joint, hinges) ?? (1 + 1e-6) * Margin * beams * Size(column) / joint.Columns.Sum(Size)));
    }

    protected Vector3D Web(Member member) => member.WebAcross(Framing.Axis(member));

    /// <summary>The compressions at the two ends of a member's range in the earthquake.</summary>
    protected (double Least, double Most) Compressions(Member member)
    {
        var loads = Demands(member, quake.LoadsOf(member));
        return (loads.Min(one => one.LeastCompression), loads.Max(one => one.Compression));
    }

    /// <summary>A skew plane bends a column about both axes, whose strengths are joined by an ellipse.</summary>
    private double? Least(Member column, FrameJoint joint, Hinges hinges)
    {
        if (hinges.At(column, joint.Node) is not { } strength)
        {
            return null;
        }

        var (least, most) = Compressions(column);
        double along = Math.Pow(Web(column).Dot(joint.Along), 2);
        double Share(bool isStrong, double share, Release pin) => share < 1e-6 ? 0 : column.ReleaseAt(joint.Node).HasFlag(pin) ? double.PositiveInfinity
            : share / Math.Pow(Math.Min(Math.Min(strength(isStrong, true, least), strength(isStrong, false, least)), Math.Min(strength(isStrong, true, most), strength(isStrong, false, most))), 2);
        return 1 / Math.Sqrt(Share(true, along, Release.Strong) + Share(false, 1 - along, Release.Weak));
    }
}
