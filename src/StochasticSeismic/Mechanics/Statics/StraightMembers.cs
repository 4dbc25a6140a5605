using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>An undivided member stays straight under any compression, so past its Euler load it is stronger in the model than in life.</summary>
public static class StraightMembers
{
    /// <summary>No steel member reaches this axial strain elastically, so one whose Euler load lies beyond it need not be watched.</summary>
    private const double GreatestStrain = 0.005;

    private const int MostNamed = 12;

    /// <summary>The warning for some members that were pushed past their Euler load; null if there are none.</summary>
    public static string? Warning(IReadOnlyCollection<int> members) => members.Count == 0 ? null
        : $"straight {(members.Count == 1 ? "member" : "members")} {Named(members)} went past the Euler load, but an undivided member cannot buckle, so the result is too favourable; "
            + "give such braces a bow, as in bow = \"1/500\"";

    /// <summary>The ids of the undivided truss members that are past their Euler load in a state of a frame. Statics divides the others itself.</summary>
    public static IReadOnlyList<int> PastEulerLoad(Frame frame, StaticState state) =>
        !frame.Members.Any(member => member.IsAxialBar) ? [] : [.. PastEulerLoad(frame, new Mesh(frame).Bars.Select(bar => (bar, state.Members.GetValueOrDefault(bar.Member.Id)?.Axial ?? 0)))];

    internal static IEnumerable<int> PastEulerLoad(Frame frame, IEnumerable<(Bar Bar, double Axial)> forces) =>
        forces.Where(one => one.Bar.IsTruss && -one.Axial > BucklingLoad(one.Bar, frame)).Select(one => one.Bar.Member.Id);

    internal static string Named(IReadOnlyCollection<int> members) =>
        string.Join(", ", members.Order().Take(MostNamed).Select(id => Invariant($"{id}"))) + (members.Count > MostNamed ? Invariant($" … ({members.Count})") : "");

    /// <summary>The compression, in N, at which a bar that cannot buckle would surely have done so; null for one that can, or that never gets there.</summary>
    internal static double? BucklingLoad(Bar bar, Frame frame)
    {
        var (_, shape, material) = bar.Section;
        double load = BestEndFixity(bar.Pins) * EulerLoad(bar, frame);

        // A level beam with fixed ends is held by its floor.
        bool isFloorBeam = Math.Abs(bar.Axis.Z) < 0.02 && !bar.Pins.All;
        double greatest = (2 * material.CompressiveStrength ?? GreatestStrain * material.ElasticModulus) * shape.Area;
        return bar.Member is { Divisions: 1, IsOneWay: false } && !isFloorBeam && load < greatest ? load : null;
    }

    /// <summary>With both ends pinned, about the weaker of the axes that the frame lets it bend about.</summary>
    internal static double EulerLoad(Bar bar, Frame frame)
    {
        var (_, shape, material) = bar.Section;
        bool Free(Vector3D sway) => Enumerable.Range(0, 3).Any(axis => !frame.HeldByPlane.Has(axis) && Math.Abs(sway[axis]) > 1e-6);
        double inertia = Math.Min(
            Free(bar.Web) ? bar.Cracking.Strong * shape.StrongInertia : double.PositiveInfinity,
            Free(bar.Web.Cross(bar.Axis)) ? bar.Cracking.Weak * shape.WeakInertia : double.PositiveInfinity);
        return Math.PI * Math.PI * material.ElasticModulus * inertia / (bar.Length * bar.Length);
    }

    internal static double BestEndFixity(Pins pins) => pins.All ? 1 : pins.NoneInBending ? 4 : 2.05;
}
