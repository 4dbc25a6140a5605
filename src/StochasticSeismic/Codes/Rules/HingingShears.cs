using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>EN 1998-1, 5.4.2: a concrete beam or column resists the shear that it has when both its ends have yielded.</summary>
internal abstract class HingingShears(Quake quake) : StrongColumns(quake)
{
    public override (double Strong, double Weak, string Clause)? HingingShear(Member member, Hinges hinges)
    {
        var (ends, clear) = (Framing.SpanOf(member).Ends, Framing.ClearLength(member, hinges.SectionOf));
        if (Framing.RoleOf(member) == Role.Beam)
        {
            double At(int end, bool hogs) => Framing.IsHinge(ends[end].Member, ends[end].Node) ? hinges.At(ends[end].Member, ends[end].Node)?.Invoke(true, hogs, 0) ?? 0 : 0;
            return (GravityShear(member) + Math.Max(At(0, true) + At(1, false), At(0, false) + At(1, true)) / clear, 0, "EN 1998-1, 5.4.2.2");
        }

        // Formula 5.9. The strength is greatest at some compression within the range, so that is sampled.
        var (least, most) = Compressions(member);
        double AtEnd((Member Member, int Node) end, bool isStrong)
        {
            var along = isStrong ? Web(member) : Web(member).Cross(Framing.Axis(member));
            var joint = Framing.JointsOf(end.Member, end.Node).FirstOrDefault(one => Math.Abs(one.Along.Dot(along)) > 0.7);
            bool bends = Quake.LoadsOf(end.Member).Any(loads => (isStrong ? loads.Greatest.StrongShear : loads.Greatest.WeakShear) > 1e-6 * Math.Abs(most));
            if (!bends || !Framing.HoldsAgainstTurning(end.Node) || end.Member.ReleaseAt(end.Node).HasFlag(isStrong ? Release.Strong : Release.Weak) || hinges.At(end.Member, end.Node) is not { } strength)
            {
                return 0;
            }

            double own = ((double[])[least, (least + most) / 2, most]).Max(compression => Math.Max(strength(isStrong, true, compression), isStrong ? strength(true, false, compression) : 0));
            return joint is not null && Strengths(joint, hinges) is ( > 0 and var beams, var columns) ? own * Math.Min(1, beams / columns) : own;
        }

        return (1.1 * ends.Sum(end => AtEnd(end, true)) / clear, 1.1 * ends.Sum(end => AtEnd(end, false)) / clear, "EN 1998-1, 5.4.2.3");
    }

    protected double GravityShear(Member beam) => Framing.SpanOf(beam).Members.Max(part => Quake.LoadsOf(part)[0].Sections.Max(at => Math.Abs(at.Sustained.StrongShear)));
}
