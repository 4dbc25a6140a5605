using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>A mesh too coarse for the mass along its members.</summary>
/// <param name="Member">The one most to blame.</param>
/// <param name="Period">The fundamental one, in s.</param>
/// <param name="FinePeriod">What it is once the members are divided.</param>
internal sealed record CoarseMesh(Member Member, double Period, double FinePeriod)
{
    public string Text => Invariant(
        $"the mesh is too coarse for the mass along its members: the period is {Period:G4} s, and {FinePeriod:G4} s with more divisions. Give divisions = {MeshCheck.Fine} to member {Member.Id} and those like it");
}

/// <summary>Checks that lumping the mass of each bar at its ends does not spoil the fundamental period.</summary>
internal static class MeshCheck
{
    public const int Fine = 8;

    /// <summary>The error in the period that is warned of.</summary>
    private const double Tolerance = 0.05;

    /// <summary>Whether shells and solids have so much of the mass that the members' divisions cannot matter. It spares a large model a second analysis.</summary>
    public static bool IsCarriedByElements(Mesh mesh) => mesh.Elements.Count > 0 && (mesh.Bars.Count == 0 || mesh.Joints.Sum(joint => joint.ElementMass) > 0.7 * mesh.Joints.Sum(joint => joint.Mass));

    /// <summary>Null if the mesh will do. A cheap estimate comes first, so that most frames are not analysed twice.</summary>
    public static CoarseMesh? Of(Mesh mesh, FundamentalMode fundamental)
    {
        double[] shape = fundamental.Analysis.Shapes[fundamental.Index];
        var carried = mesh.Frame.LineLoads.ToLookup(load => load.Member, load => load.Mass);
        double whole = mesh.Joints.Sum(joint => joint.GreatestMass), frequency = fundamental.Mode.Frequency;

        // The share of the mode's mass that a bar may get wrong: by what lumping adds to it, and by its own bending between its ends.
        double Doubt(Bar bar)
        {
            var (_, section, material) = bar.Section;
            double perLength = material.Density * section.Area + carried[bar.Member.Id].Sum() + mesh.PointLoads[bar.Member.Id].Sum(load => bar.Member.Divisions == 1 ? load.Mass / bar.Length : 0);
            double lumping = perLength * bar.Length * Math.Pow((shape.Translation(bar.A) - shape.Translation(bar.B)).Length, 2) / 6;
            double pinnedFrequency = Math.PI / 2 * Math.Sqrt(material.ElasticModulus * section.WeakInertia / perLength) / (bar.Length * bar.Length);
            return lumping + perLength * bar.Length / whole * Math.Min(1, Math.Pow(frequency / pinnedFrequency, 2));
        }

        var doubts = mesh.Bars.Where(bar => bar.Member is { Kind: MemberKind.Frame, Divisions: < Fine }).GroupBy(bar => bar.Member, (member, bars) => (Member: member, Doubt: bars.Sum(Doubt))).ToList();
        double sum = doubts.Sum(one => one.Doubt);
        if (sum < Tolerance)
        {
            return null;
        }

        var divided = doubts.Where(one => one.Doubt > 0.1 * sum / doubts.Count).Select(one => one.Member.Id).ToHashSet();
        var fine = new Mesh(mesh.Frame, member => divided.Contains(member.Id) ? Fine : member.Divisions);
        double period = new FundamentalMode(new(fine), fundamental.Index + 1).Mode.Period;
        return Math.Abs(fundamental.Mode.Period / period - 1) > Tolerance ? new(doubts.MaxBy(one => one.Doubt).Member, fundamental.Mode.Period, period) : null;
    }
}
