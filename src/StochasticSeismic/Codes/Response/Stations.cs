using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The sections at which forces are read: the ends of every bar, points between, and after those the root of each stub before a reduced section. Forces are arrays of five values a station.</summary>
internal sealed class Stations
{
    /// <summary>The least number of gaps along a member with a point load, with a line load, and along any other.</summary>
    private const int PointedGaps = 32, LoadedGaps = 8, PlainGaps = 2;

    private readonly LinearSystem system;
    private readonly ILookup<int, LineLoad> lineLoads;
    private readonly (int First, int Gaps, int Piece)[] ofBar;
    private readonly Dictionary<int, (int First, int Count)> ofMember = [];
    private readonly Dictionary<int, ReducedSection> cuts = [];
    private readonly List<double> positions = [];

    public Stations(LinearSystem system)
    {
        this.system = system;
        lineLoads = system.Mesh.LineLoads;
        ofBar = new (int, int, int)[system.Bars.Count];
        foreach (var (index, bar) in system.Mesh.Bars.Index())
        {
            int gaps = 1 + ((system.Mesh.PointLoads.Contains(bar.Member.Id) ? PointedGaps : lineLoads.Contains(bar.Member.Id) ? LoadedGaps : PlainGaps) - 1) / bar.Member.Divisions;
            var (first, before) = ofMember.GetValueOrDefault(bar.Member.Id, (Count, 0));
            int count = gaps + 1 + Stubs(bar).Count();
            ofBar[index] = (Count, gaps, before == 0 ? 0 : ofBar[index - 1].Piece + 1);
            ofMember[bar.Member.Id] = (first, before + count);
            foreach (var (side, _) in Stubs(bar))
            {
                cuts[Count + side * gaps] = (side == 0 ? bar.Member.AtStart : bar.Member.AtEnd)!.ReducedSection!;
            }

            var shares = Enumerable.Range(0, gaps + 1).Select(s => (double)s / gaps).Concat(Stubs(bar).Select(stub => stub.Root / bar.Length));
            positions.AddRange(shares.Select(share => double.Lerp(bar.FlexiblePart.From, bar.FlexiblePart.To, bar.UnequalPart is var (from, to) ? double.Lerp(from, to, share) : (ofBar[index].Piece + share) / bar.Member.Divisions)));
            Count += count;
        }
    }

    public int Count { get; }

    public IEnumerable<int> Of(Member member) => Enumerable.Range(ofMember[member.Id].First, ofMember[member.Id].Count);

    /// <summary>As a share of its member's length from node to node.</summary>
    public double PositionOf(int station) => positions[station];

    /// <summary>The reduced section whose centre a station is, if any.</summary>
    public ReducedSection? CutAt(int station) => cuts.GetValueOrDefault(station);

    /// <summary>Under displacements that loads at the joints alone have caused.</summary>
    public double[] Forces(double[] displacements) => FromEnds(i => system.Bars[i].Stiffness.Times(system.Bars[i].Deformation(displacements)));

    /// <summary>
    /// A rod that counts as one of a pair is found to take equal tension and compression. In truth one of the pair is slack and the other takes twice as much,
    /// which is as if both were also tightened by that force. This adds what the tightening does to the rods, and to the struts and columns that they pull on.
    /// </summary>
    /// <param name="peaks">The sizes of the forces in a vibration.</param>
    public double[] WithSlackRods(double[] peaks)
    {
        double Tightening(int i) => system.Bars[i].Share < 1 ? DesignForces.At(peaks, ofBar[i].First).Axial : 0;
        int[] rods = [.. Enumerable.Range(0, ofBar.Length).Where(i => Tightening(i) > 0)];
        if (rods.Length == 0)
        {
            return peaks;
        }

        double[] pull = new double[system.Mesh.FieldSize];
        Array.ForEach(rods, i => system.Bars[i].AddEndActions([-Tightening(i), 0, 0, 0, 0, 0], pull));
        double[] moved = system.Displacements(pull);
        double[] added = FromEnds(i => system.Bars[i].Share < 1 ? [Tightening(i), 0, 0, 0, 0, 0] : system.Bars[i].Stiffness.Times(system.Bars[i].Deformation(moved)));
        return [.. peaks.Zip(added, (peak, more) => peak + Math.Abs(more))];
    }

    /// <summary>Under the weight and the frame's loads, with what lies along a bar acting where it lies.</summary>
    public double[] Sustained()
    {
        double[] loads = system.Mesh.SustainedLoads();
        var clamping = system.Bars.ToDictionary(bar => bar, bar => bar.Bar.Stiffness.Times((bar.Bar.Weight + bar.Bar.Load).Deformation(bar.Bar)));
        foreach (var bar in system.Bars)
        {
            bar.AddEndActions(clamping[bar], loads);
        }

        // A rod hangs under its own weight, and does not bend.
        var isRod = Enumerable.Range(0, ofBar.Length).ToLookup(i => system.Bars[i].Bar.Member.IsOneWay);
        var (solved, displacements) = TautRods.Solve(system, [.. isRod[true]], trial => trial.Displacements(loads), (i, field) => system.Bars[i].Deformation(field)[0]);
        double[] values = FromEnds(i => solved.Bars[i].Stiffness.Times(solved.Bars[i].Deformation(displacements)).Plus(-1, clamping[system.Bars[i]]));
        foreach (int index in isRod[false])
        {
            AddSimpleSpan(index, values);
        }

        return values;
    }

    /// <summary>The ends of a bar that have a stub, 0 for A and 1 for B, each with the distance of its root from A.</summary>
    private static IEnumerable<(int Side, double Root)> Stubs(Bar bar) =>
        ((IEnumerable<(int Side, double Root)>)[(0, -bar.EndA.Layout.Stub), (1, bar.Length + bar.EndB.Layout.Stub)]).Where(end => (end.Side == 0 ? bar.EndA : bar.EndB).Layout.Cut is not null);

    private static void Add(double[] values, int station, ReadOnlySpan<double> forces)
    {
        for (int i = 0; i < DesignForces.Size; i++)
        {
            values[DesignForces.Size * station + i] += forces[i];
        }
    }

    private double[] FromEnds(Func<int, double[]> barForces)
    {
        var values = new double[DesignForces.Size * Count];
        for (int index = 0; index < ofBar.Length; index++)
        {
            double[] q = barForces(index);
            double length = system.Bars[index].Bar.Length;
            var (first, gaps, _) = ofBar[index];
            foreach (var (s, x) in Enumerable.Range(0, gaps + 1).Select(s => (double)s / gaps).Concat(Stubs(system.Bars[index].Bar).Select(stub => stub.Root / length)).Index())
            {
                Add(values, first + s, [q[0], (q[2] + q[3]) / length, (q[4] + q[5]) / length, double.Lerp(-q[2], q[3], x), double.Lerp(-q[4], q[5], x)]);
            }
        }

        return values;
    }

    /// <summary>Adds the forces that the loads along a bar would give it on simple supports.</summary>
    private void AddSimpleSpan(int index, double[] values)
    {
        var bar = system.Mesh.Bars[index];
        var (first, gaps, piece) = ofBar[index];
        Vector3D gravity = (system.Mesh.Frame.Gravity ? -StandardGravity.Acceleration : 0) * Vector3D.UnitZ, across = bar.Web.Cross(bar.Axis);
        LineLoad[] loads = [.. bar.Member.OwnMass, .. lineLoads[bar.Member.Id]];
        Vector3D shear = (bar.Weight + bar.Load).AtA, moment = default;
        void AddAt(int s, Vector3D shear, Vector3D moment) => Add(values, first + s, [shear.Dot(bar.Axis), shear.Dot(bar.Web), -shear.Dot(across), moment.Dot(bar.Web), -moment.Dot(across)]);
        foreach (var (i, (side, _)) in Stubs(bar).Index())
        {
            var whole = bar.Weight + bar.Load;
            var (end, atTip, onArm) = side == 0 ? (bar.EndA, whole.AtA, whole.OnArmA) : (bar.EndB, whole.AtB, whole.OnArmB);
            AddAt(gaps + 1 + i, (1 - 2 * side) * (atTip + end.Layout.Stub / end.Layout.Reach * onArm.Whole), -end.Layout.Stub * (atTip + onArm.OnStub(end)));
        }

        for (int s = 0; s <= gaps; s++)
        {
            AddAt(s, shear, moment);
            (double, double)? unequal = bar.UnequalPart is var (from, to) ? (double.Lerp(from, to, (double)s / gaps), double.Lerp(from, to, (s + 1.0) / gaps)) : null;
            var within = new PieceLoads(bar.FlexiblePart, piece * gaps + s, bar.Member.Divisions * gaps, unequal, bar.Length / gaps * bar.Axis, (BarEnd.Plain, BarEnd.Plain));
            var gap = within.Spread(loads, load => load.Force + load.Mass * gravity) + within.AtPoints(system.Mesh.PointLoads[bar.Member.Id], load => (load.Force + load.Mass * gravity, load.Moment));
            moment += bar.Length / gaps * (shear - gap.AtA);
            shear -= gap.AtA + gap.AtB;
        }
    }
}
